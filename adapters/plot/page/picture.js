// Draws the scene's paths and groups through a camera.

const INK = "#1c2733";
const FAINT_INK = "#5b6875";
const HIGHLIGHT = "#e0218a";

function stroke(context, style, trace) {
  context.beginPath();
  trace();
  context.setLineDash(style.dashed ? [4, 3] : []);
  Object.assign(context, { strokeStyle: style.colour, lineWidth: style.width });
  context.stroke();
  context.setLineDash([]);
}

function label(context, text, x, y, colour, textAlign = "left") {
  Object.assign(context, { fillStyle: colour, strokeStyle: "#fff", lineWidth: 3, textAlign });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

class Picture {
  constructor(camera) {
    this.camera = camera;
    this.context = camera.clear();
  }

  trace(line) {
    line.forEach((point, i) => {
      this.context[i === 0 ? "moveTo" : "lineTo"](...this.camera.project(point));
    });
  }

  lines(group) {
    stroke(this.context, group, () => group.lines.forEach((line) => this.trace(line)));
  }

  curves(paths, style) {
    const verbs = ["moveTo", "lineTo", "quadraticCurveTo", "bezierCurveTo"];
    this.context.lineCap = "round";
    stroke(this.context, style, () => {
      for (const segment of paths.flatMap((path) => path.outline)) {
        const [start, ...rest] = segment.map((point) => this.camera.project(point));
        this.context.moveTo(...start);
        if (rest.length > 0) this.context[verbs[rest.length]](...rest.flat());
      }
    });
    this.context.lineCap = "butt";
  }

  combs(paths, scene, factor) {
    const tip = (sample) => between(sample.point, sample.tip, factor);
    const teeth = [];
    const envelope = [];
    for (const path of paths) {
      envelope.push([]);
      for (const sample of path.samples) {
        if (sample.tip && sample.hasTooth) teeth.push([sample.point, tip(sample)]);
        if (!sample.tip || sample.isCut || sample.afterGap) envelope.push([]);
        if (sample.tip && !sample.isCut) envelope.at(-1).push(tip(sample));
      }
    }
    this.lines({ ...scene.teeth, lines: teeth });
    this.lines({ ...scene.envelope, lines: envelope });
  }

  // With `crowd`, a mark shrinks to the room that it has.
  marks(group, largest = 1, crowd = null) {
    const { context, camera } = this;
    const shape = new Path2D(group.marker);
    context.fillStyle = group.hollow ? "#fff" : group.colour;
    context.strokeStyle = group.hollow ? group.colour : "#fff";
    context.lineWidth = group.width;
    for (const [point, , room] of group.marks.filter(([point]) => camera.sees(point))) {
      const fitting = crowd && room ? Math.max(room * camera.scale / crowd.room, crowd.smallest) : 1;
      const scale = Math.min(fitting, largest);
      context.save();
      context.transform(scale, 0, 0, scale, ...camera.project(point));
      context.fill(shape);
      context.stroke(shape);
      context.restore();
    }
  }

  // Each goes to the first corner of its mark that is clear of these paths, if there is one.
  labels(group, avoided = []) {
    const { context, camera } = this;
    const marks = group.marks.filter(([point, text]) => text && camera.sees(point));
    if (marks.length > group.mostLabels) return;
    for (const [point, text] of marks) {
      const [x, y] = camera.project(point);
      const half = context.measureText(text).width / 2;
      const corners = (group.isLevel ? [13, -12] : [-12, 13])
        .flatMap((dy) => [[x + 7 + half, y + dy], [x - 7 - half, y + dy]]);
      const [middle, height] = corners.find((at) => !pick(avoided, camera, ...at, 11)) ?? corners[0];
      label(context, text, middle, height + 4, group.colour, "center");
    }
  }

  ring(point, radius) {
    stroke(this.context, { colour: HIGHLIGHT, width: 2 }, () => {
      this.context.arc(...this.camera.project(point), radius, 0, 2 * Math.PI);
    });
  }

  scaleBar(unit) {
    const { context, camera } = this;
    const length = roundStep(140 / camera.scale);
    const [end, y] = [camera.width - 20, 30];
    const start = end - length * camera.scale;
    stroke(context, { colour: INK, width: 1 }, () => {
      [[start, y - 5], [start, y], [end, y], [end, y - 5]].forEach((at) => context.lineTo(...at));
    });
    label(context, `${short(length)} ${unit}`, (start + end) / 2, y - 6, INK, "center");
  }

  triad() {
    const { context, camera } = this;
    const [x, y] = [44, camera.height - 44];
    [..."xyz"].forEach((name, k) => {
      const [dx, dy] = [camera.right[k], -camera.up[k]];
      if (Math.hypot(dx, dy) < 0.05) return;
      stroke(context, { colour: FAINT_INK, width: 1 }, () => {
        context.moveTo(x, y);
        context.lineTo(x + 24 * dx, y + 24 * dy);
      });
      const reach = 24 + 8 / Math.hypot(dx, dy);
      label(context, name, x + reach * dx, y + reach * dy + 4, FAINT_INK, "center");
    });
  }
}

// The place on a path that is nearest to a pixel and within `reach` of it, or null.
function pick(paths, camera, x, y, reach = 9) {
  let found = null;
  for (const path of paths) {
    let [ax, ay] = camera.project(path.samples[0].point);
    for (let i = 1; i < path.samples.length; i++) {
      const [bx, by] = camera.project(path.samples[i].point);
      const [dx, dy] = [bx - ax, by - ay];
      const squared = dx * dx + dy * dy;
      const share = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / squared || 0, 0), 1);
      // Seen close up, the curve bulges visibly between two samples.
      const bulge = Math.abs(path.samples[i].curvature) * squared * share * (1 - share) / 2;
      const distance = Math.hypot(ax + share * dx - x, ay + share * dy - y) - bulge / camera.scale;
      if (distance < reach && !path.samples[i].afterGap) {
        reach = distance;
        found = placeOn(path, i, share);
      }
      [ax, ay] = [bx, by];
    }
  }
  return found;
}

// Between samples i - 1 and i.
function placeOn(path, i, share) {
  const [a, b] = [path.samples[i - 1], path.samples[i]];
  const mix = (key) => a[key] === null || b[key] === null ? null : a[key] + share * (b[key] - a[key]);
  return { path, point: between(a.point, b.point, share),
           t: mix("t"), length: mix("length"), curvature: mix("curvature") };
}

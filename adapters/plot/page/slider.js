// The slider for t on the chosen path. It has a canvas of its own over the picture, so that moving
// it does not draw a large model again.

// To six digits of `extent`, however large the value is.
function roundedFor(extent, value) {
  return Number(value.toFixed(Math.min(Math.max(5 - Math.floor(Math.log10(extent)), 0), 100)));
}

class Slider {
  // `on` has firstUse() and change().
  constructor(camera, scene, on) {
    this.camera = Object.assign(Object.create(camera), { canvas: byId("overlay") });
    Object.assign(this, { scene, on, used: false });
    this.boxes = [byId("show-construction"), byId("show-circle")];
    byId("t-slider").oninput = ({ target }) => this.move(this.stop(target.value / target.max));
    byId("t").onchange = ({ target }) => this.move(target.valueAsNumber);
    // The browser would step by 1, whatever the interval.
    byId("t").onkeydown = (event) => {
      const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (!way) return;
      event.preventDefault();
      const span = this.interval[1] - this.interval[0];
      this.move(roundedFor(span, this.probe.t + way * span / 100));
    };
    for (const box of this.boxes) box.onchange = () => this.use();
  }

  at(share) {
    const [start, end] = this.interval;
    return share === 1 ? end : start + share * (end - start);
  }

  // Between the ends, a short decimal, so that the t which is shown is the t which is used.
  stop(share) {
    const [start, end] = this.interval;
    return share === 0 || share === 1 ? this.at(share) : roundedFor(end - start, this.at(share));
  }

  // It starts where --at says, if the path has that parameter.
  choose(path) {
    if (path === this.probe?.path) return;
    const { at, relative } = this.scene;
    const [start, end] = this.interval = [path.exact[0][0], path.exact.at(-1)[1]];
    Object.assign(byId("t"), { min: start, max: end });
    const asked = at !== null && relative ? this.at(at) : at;
    this.set(path, asked !== null && asked >= start && asked <= end ? asked : this.stop(0.5));
  }

  move(t) {
    const [start, end] = this.interval;
    this.set(this.probe.path, Number.isNaN(t) ? this.probe.t : Math.min(Math.max(t, start), end));
    if (!this.used) this.boxes.forEach((box) => { box.checked = true; });
    this.use();
  }

  use() {
    if (!this.used) this.on.firstUse();
    this.used = true;
    this.on.change();
  }

  set(path, t) {
    const [start, end] = this.interval;
    this.probe = probeAt(path, t, this.scene.origin);
    byId("t").value = Number(t.toPrecision(12));
    byId("t-slider").value = byId("t-slider").max * (t - start) / (end - start);
    byId("t-slider").setAttribute("aria-valuetext", `t = ${byId("t").value}`);
    byId("t-values").textContent = this.describe().join("; ");
  }

  describe() {
    const { path, point, extent, rows, tangent, normal, curvature } = this.probe;
    const { origin, unit, normal: up } = this.scene;
    const coordinates = plus(origin, 1, point).map((value) => roundedFor(extent || 1, value));
    const sign = up && normal && dot(cross(tangent, normal), up) < 0 ? -1 : 1;
    const bend = curvature === null ? "curvature undefined, so there is no osculating circle"
      : curvature === 0 ? "straight here: curvature 0, so there is no osculating circle"
      : `curvature ${short(sign * curvature)} /${unit}, radius ${short(1 / curvature)} ${unit}`;
    const degree = rows.length - 1;
    const drawn = rowsToDraw(degree).length;
    return [`point (${coordinates.slice(0, path.dimension).join(", ")}) ${unit}`, bend,
            drawn < degree - 1 && `the construction shows ${drawn} of its ${degree - 1} rows`]
      .filter(Boolean);
  }

  drawConstruction(picture) {
    const { rows } = this.probe;
    const { polygon, construction } = this.scene.slider;
    const draw = (style, row) => {
      picture.lines({ ...style, lines: [row] });
      if (row.length <= 12) picture.marks({ ...style, marks: row.map((point) => [point, ""]) });
    };
    if (rows.length > 2) draw(polygon, rows[0]);
    rowsToDraw(rows.length - 1).forEach((row, i, all) => {
      const share = (i + 1) / all.length;
      picture.context.globalAlpha = 0.4 + 0.6 * share;
      draw({ ...construction, width: 0.8 + 0.7 * share }, rows[row]);
    });
  }

  drawCircle(picture) {
    const { camera, probe: { point, normal, curvature }, scene } = this;
    const reach = 10 * ((camera.width + camera.height) / camera.scale +
                        size(plus(point, -1, camera.target)));
    const radius = 1 / curvature;
    const lines = [circleLine(this.probe, reach), [point, plus(point, Math.min(radius, reach), normal)]];
    picture.lines({ ...scene.slider.circle, lines });
    picture.marks({ ...scene.slider.circle, marks: [[plus(point, radius, normal), ""]] });
  }

  draw() {
    const picture = new Picture(this.camera);
    if (!this.used) return;
    const [construction, circle] = this.boxes.map((box) => box.checked);
    if (circle && this.probe.curvature) this.drawCircle(picture);
    if (construction) this.drawConstruction(picture);
    picture.marks({ ...this.scene.slider.place, marks: [[this.probe.point, ""]] });
  }
}

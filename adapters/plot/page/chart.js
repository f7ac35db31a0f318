// Curvature against arc length, for one path.

class Chart {
  constructor(canvas, scene) {
    this.camera = new Camera(canvas, scene.views[0][1]);
    this.scene = scene;
    this.margin = { left: 64, right: 16, top: 22, bottom: 26 };
  }

  x(length) {
    const { left, right } = this.margin;
    return left + (this.camera.width - left - right) * length / this.length;
  }

  y(curvature) {
    const { top, bottom } = this.margin;
    const share = (curvature - this.low) / (this.high - this.low);
    return top + (this.camera.height - top - bottom) * (1 - Math.min(Math.max(share, -1), 2));
  }

  // The peak at a cusp has no height, so a peak far above all teeth leaves the chart.
  frame(path) {
    const known = path.samples.filter((sample) => sample.curvature !== null);
    const sizes = known.filter((sample) => sample.hasTooth)
      .map((sample) => Math.abs(sample.curvature)).sort((a, b) => a - b);
    const limit = 30 * sizes[Math.floor(0.75 * sizes.length)] || Infinity;
    const [low, high] = range([0].concat(known.map((sample) => sample.curvature)));
    const slack = 0.06 * (Math.min(high, limit) - Math.max(low, -limit)) || 1;
    [this.low, this.high] = [Math.max(low, -limit) - slack, Math.min(high, limit) + slack];
    this.length = path.samples.at(-1).length || 1;
  }

  axes(context) {
    const rule = (from, to, colour) => stroke(context, { colour, width: 1 }, () => {
      context.moveTo(...from);
      context.lineTo(...to);
    });
    const across = roundStep(this.length * 130 / this.camera.width);
    for (let i = 0; i * across <= this.length; i++) {
      const x = this.x(i * across);
      rule([x, this.y(this.low)], [x, this.y(this.high)], "#e9edf1");
      label(context, short(i * across), x, this.y(this.low) + 16, FAINT_INK, "center");
    }
    const up = roundStep((this.high - this.low) / 2.5);
    for (let i = Math.ceil(this.low / up); i * up <= this.high; i++) {
      const y = this.y(i * up);
      rule([this.x(0), y], [this.x(this.length), y], i === 0 ? "#8a96a3" : "#e9edf1");
      label(context, short(i * up), this.x(0) - 6, y + 4, FAINT_INK, "right");
    }
    const { unit, flat } = this.scene;
    label(context, `${flat ? "signed " : ""}curvature, 1/${unit}`, this.x(0), 15, FAINT_INK);
    label(context, `length ${short(this.length)} ${unit}`, this.x(this.length), 15, FAINT_INK, "right");
  }

  rule(context, t) {
    const { samples } = this.path;
    // The samples' parameters are rounded, so t may lie just past the last.
    const i = Math.min(Math.max(samples.findLastIndex((sample) => sample.t < t), 0) + 1, samples.length - 1);
    const share = (t - samples[i - 1].t) / (samples[i].t - samples[i - 1].t) || 0;
    const x = this.x(placeOn(this.path, i, Math.min(share, 1)).length);
    stroke(context, this.scene.slider.construction, () => {
      context.moveTo(x, this.y(this.low));
      context.lineTo(x, this.y(this.high));
    });
  }

  // `t` is the slider's, or null.
  draw(path, place, t) {
    const context = this.camera.clear();
    this.path = path;
    if (!path || this.camera.width === 0) return;
    this.frame(path);
    this.axes(context);
    const window = new Path2D();
    window.rect(0, this.y(this.high), this.camera.width, this.y(this.low) - this.y(this.high));
    context.clip(window);
    stroke(context, { ...this.scene.envelope, width: 1.8 }, () => {
      path.samples.forEach(({ length, curvature }, i) => {
        if (curvature === null) return;
        const joined = i > 0 && path.samples[i - 1].curvature !== null;
        context[joined ? "lineTo" : "moveTo"](this.x(length), this.y(curvature));
      });
    });
    if (t !== null) this.rule(context, t);
    if (place?.path !== path || place.curvature === null) return;
    stroke(context, { colour: HIGHLIGHT, width: 2 }, () => {
      context.arc(this.x(place.length), this.y(place.curvature), 4, 0, 2 * Math.PI);
    });
  }

  // The place on the path above a pixel column, or null.
  pick(x) {
    const samples = this.path?.samples ?? [];
    const i = samples.findIndex((sample) => this.x(sample.length) >= x);
    if (i < 1) return null;
    const [from, to] = [this.x(samples[i - 1].length), this.x(samples[i].length)];
    return placeOn(this.path, i, (x - from) / (to - from));
  }
}

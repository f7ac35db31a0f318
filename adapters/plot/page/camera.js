// A parallel projection from the scene's coordinates to a canvas's CSS pixels.

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const plus = (a, factor, b) => a.map((value, k) => value + factor * b[k]);
const between = (a, b, share) => plus(a, share, plus(b, -1, a));
const cross = (a, b) => [0, 1, 2].map((k) => {
  const [i, j] = [(k + 1) % 3, (k + 2) % 3];
  return a[i] * b[j] - a[j] * b[i];
});

function rotated(vector, axis, angle) {
  const along = plus([0, 0, 0], dot(axis, vector), axis);
  const across = plus(along, Math.cos(angle), plus(vector, -1, along));
  return plus(across, Math.sin(angle), cross(axis, vector));
}

class Camera {
  constructor(canvas, view) {
    this.canvas = canvas;
    this.target = [0, 0, 0];
    this.scale = 1;
    this.look(view);
  }

  look(view) {
    [this.right, this.up] = [view.right, view.up];
  }

  // Matches the canvas to its place on the page, and gives its cleared context.
  clear() {
    const ratio = window.devicePixelRatio;
    [this.width, this.height] = [this.canvas.clientWidth, this.canvas.clientHeight];
    [this.canvas.width, this.canvas.height] = [this.width * ratio, this.height * ratio];
    const context = this.canvas.getContext("2d");
    context.scale(ratio, ratio);
    return Object.assign(context, { font: "12px system-ui, sans-serif", lineJoin: "round" });
  }

  project(point) {
    const { target, scale } = this;
    const offset = [point[0] - target[0], point[1] - target[1], point[2] - target[2]];
    return [this.width / 2 + scale * dot(offset, this.right),
            this.height / 2 - scale * dot(offset, this.up)];
  }

  sees(point) {
    const [x, y] = this.project(point);
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  fit(points) {
    this.clear();
    this.target = [0, 0, 0];
    const [width, height] = [this.right, this.up, cross(this.right, this.up)].map((axis) => {
      const [low, high] = range(points.map((point) => dot(point, axis)));
      this.target = plus(this.target, (low + high) / 2, axis);
      return high - low;
    });
    const scale = 0.86 * Math.min(this.width / width, this.height / height);
    this.scale = this.fitted = scale > 0 && scale < Infinity ? scale : 1;
  }

  pan(dx, dy) {
    this.target = plus(plus(this.target, -dx / this.scale, this.right), dy / this.scale, this.up);
  }

  // The point under (x, y) stays there.
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    this.pan(this.width / 2 - x, this.height / 2 - y);
    this.scale = Math.min(Math.max(this.scale * factor, this.fitted / 20), this.fitted * 1e4);
    this.pan(x - this.width / 2, y - this.height / 2);
  }

  turn(dx, dy) {
    this.right = rotated(this.right, this.up, -dx / 150);
    this.up = rotated(this.up, this.right, -dy / 150);
  }
}

function range(values) {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)],
                       values.length > 0 ? [Infinity, -Infinity] : [0, 0]);
}

// The largest of 1, 2 or 5 times a power of ten that is not above `limit`.
function roundStep(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((step) => step * power <= limit) ?? 1);
}

const short = (number) => String(Number(number.toPrecision(4)));

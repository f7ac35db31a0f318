// De Casteljau's construction and the osculating circle of one segment, from its control points.
// A segment's points are measured from its `start`, so that a small one keeps its digits.

const size = (vector) => Math.hypot(...vector);
const times = (factor, vector) => vector.map((value) => factor * value);

// At a joint, the later segment.
function segmentAt(path, t) {
  const index = Math.max(path.exact.findLastIndex(([from]) => from <= t), 0);
  const [from, to, start, points, weights] = path.exact[index];
  const poles = [[0, 0, 0], ...points].map((point, i) => ({ point, weight: weights[i] ?? 1 }));
  return { start, poles, share: (t - from) / (to - from) };
}

// Row 0 is the control polygon, and the last is the point on the curve.
function triangle(poles, share) {
  const rows = [poles];
  for (let row = poles; row.length > 1; rows.push(row)) {
    row = row.slice(1).map((b, i) => {
      const a = rows.at(-1)[i];
      const weight = (1 - share) * a.weight + share * b.weight;
      return { point: between(a.point, b.point, share * b.weight / weight), weight };
    });
  }
  return rows;
}

function binomial(n, k) {
  return k === 0 ? 1 : binomial(n - 1, k - 1) * n / k;
}

// The tangent, normal and curvature at the first pole. If pole p is the first that is elsewhere and
// pole q the first off the tangent, the curvature is unbounded for q < 2p, and 0 for q > 2p.
// Distances up to `noise` are rounding. An undefined curvature is null.
function bendAtStart(poles, noise, isInside) {
  const offsets = poles.map(({ point }) => plus(point, -1, poles[0].point));
  const p = offsets.findIndex((offset) => size(offset) > noise);
  // For an even p, the curve turns back here.
  if (p < 0 || (isInside && p % 2 === 0)) return { curvature: null };
  const handle = size(offsets[p]);
  const tangent = times(1 / handle, offsets[p]);
  const aside = offsets.map((offset) => plus(offset, -dot(offset, tangent), tangent));
  const q = aside.findIndex((offset, i) => size(offset) > noise * (1 + size(offsets[i]) / handle));
  if (q < 0 || q > 2 * p) return { tangent, curvature: 0 };
  if (q < 2 * p) return { curvature: null };
  const factor = (i) => binomial(poles.length - 1, i) * poles[i].weight / poles[0].weight;
  return { tangent, normal: times(1 / size(aside[q]), aside[q]),
           curvature: 2 * factor(q) * size(aside[q]) / (factor(p) * handle) ** 2 };
}

// `origin` is where the scene's coordinates start in the model's, which sets their rounding.
function probeAt(path, t, origin) {
  const { start, poles, share } = segmentAt(path, t);
  const rows = triangle(poles, share);
  const extent = Math.max(...poles.map(({ point }) => size(point)));
  const noise = Number.EPSILON * (size(plus(origin, 1, start)) + poles.length * extent);
  // The sides of the triangle are the two parts of the curve. The longer has the more digits.
  const forwards = share <= 0.5;
  const part = rows.map((row) => row.at(forwards ? -1 : 0)).reverse();
  const bend = bendAtStart(part, noise, share > 0 && share < 1);
  return { ...bend, tangent: bend.tangent && times(forwards ? 1 : -1, bend.tangent),
           path, t, extent, point: plus(start, 1, part[0].point),
           rows: rows.map((row) => row.map(({ point }) => plus(start, 1, point))) };
}

// Which rows between the polygon and the point are drawn: all of a few, else evenly spaced ones and
// the last, which is the tangent.
function rowsToDraw(degree) {
  const count = Math.min(degree - 1, 6);
  return Array.from({ length: count }, (_, i) => Math.round((i + 1) * (degree - 1) / count));
}

// The circle as far as `reach` from the curve's point, where its steps are finest.
function circleLine({ point, tangent, normal, curvature }, reach) {
  const steps = 240;
  const sweep = Math.min(Math.PI, reach * curvature);
  return Array.from({ length: 2 * steps + 1 }, (_, i) => {
    const share = i / steps - 1;
    const angle = sweep * share * Math.abs(share);
    return plus(plus(point, Math.sin(angle) / curvature, tangent),
                2 * Math.sin(angle / 2) ** 2 / curvature, normal);
  });
}

import { clamp } from '../../core/arrays';

// A curve is the x and y of its start, and then of two control points and an end for each cubic Bézier.

/** How much of its slope an edge keeps at a vertex: enough that edges can be told apart. */
const END_SLOPE = 0.6;
/** An edge that passed a layer more flatly would graze the vertices beside it. */
const MOST_SLOPE = 0.6;

/** A smooth curve through the points of a route that does not overshoot between them. `bow` bends it sideways. */
export function curveThrough(route: Float64Array, bow: number): number[] {
  const chord = (at: number): number =>
    (route[at + 2] - route[at]) / (route[at + 3] - route[at + 1]);
  const slopeAt = (at: number): number => {
    if (at === 0 || at === route.length - 2) return chord(Math.max(0, at - 2)) * END_SLOPE;
    const [before, after] = [chord(at - 2), chord(at)];
    const slope = before * after > 0 ? (2 * before * after) / (before + after) : 0;
    return clamp(slope, -MOST_SLOPE, MOST_SLOPE);
  };
  const curve = [route[0], route[1]];
  for (let at = 0; at < route.length - 2; at += 2) {
    const [x, y, nextX, nextY] = route.subarray(at, at + 4);
    const reach = (nextY - y) / 3;
    const aside = bow / Math.hypot(nextX - x, nextY - y);
    const [asideX, asideY] = [(y - nextY) * aside, (nextX - x) * aside];
    curve.push(x + slopeAt(at) * reach + asideX, y + reach + asideY);
    curve.push(nextX - slopeAt(at + 2) * reach + asideX, nextY - reach + asideY, nextX, nextY);
  }
  return curve;
}

/** One cubic that covers about `length` of a curve, around the middle of its middle piece. */
export function middleOfCurve(curve: number[], length: number): number[] {
  const start = Math.floor((curve.length - 2) / 12) * 6;
  const chord = Math.hypot(curve[start + 6] - curve[start], curve[start + 7] - curve[start + 1]);
  const half = Math.min(0.2, length / chord / 2);
  const blossom = (axis: number, shares: number[]): number =>
    shares.reduce(
      (values, share) =>
        values.slice(1).map((value, at) => values[at] + (value - values[at]) * share),
      [0, 2, 4, 6].map((at) => curve[start + at + axis]),
    )[0];
  return [0, 1, 2, 3].flatMap((late) => {
    const shares = [0, 1, 2].map((at) => (at < late ? 0.5 + half : 0.5 - half));
    return [blossom(0, shares), blossom(1, shares)];
  });
}

import type { Combination } from '../analysis/combinations';
import { clamp, sumOf } from '../core/arrays';
import { Random } from '../core/random';
import { type Circle, regionAreas } from './circles';

export interface Venn {
  /** The areas of all regions should add up to 1. */
  circles: Circle[];
  /** The set that each circle stands for: the largest ones. */
  sets: number[];
  /** Wilkinson's stress: the share of the areas' squares that the counts do not explain. */
  stress: number;
  /** The largest difference between a region's share of the area and its share of the counts. */
  worstError: number;
  /** The masks of the combinations that the circles give no region. */
  missing: number[];
}

export const MOST_CIRCLES = 8;
const STARTS = 4;
const FINEST_STEP = 0.002;
const ROUNDS_PER_STEP = 6;
const NO_AREA = 1e-9;

/** A combination's region: its mask over the sets that have a circle. */
export function regionOf(sets: number[], mask: number): number {
  return sets.reduce((region, set, at) => region | (((mask >> set) & 1) << at), 0);
}

/** What remains of the areas after regressing them on the counts, through the origin. */
export function stressOf(areas: Float64Array, counts: Float64Array): number {
  let [products, areaSquares, countSquares] = [0, 0, 0];
  for (let region = 1; region < areas.length; region++) {
    products += areas[region] * counts[region];
    areaSquares += areas[region] ** 2;
    countSquares += counts[region] ** 2;
  }
  return Math.max(0, 1 - products ** 2 / (areaSquares * countSquares));
}

/**
 * Circles with areas in proportion to their sets, moved to the least stress (Wilkinson 2012, "Exact
 * and approximate area-proportional circular Venn and Euler diagrams"). Needs a combination.
 */
export function fitVenn(combinations: Combination[]): Venn {
  const sets = largestSets(combinations);
  const shares = new Float64Array(2 ** sets.length);
  for (const { mask, count } of combinations) shares[regionOf(sets, mask)] += count;
  shares[0] = 0;
  const total = sumOf(shares);
  shares.forEach((count, region) => (shares[region] = count / total));

  const overlap = (mask: number): number =>
    sumOf(shares.filter((_, region) => (region & mask) === mask));
  const radii = sets.map((_, at) => Math.sqrt(overlap(1 << at) / Math.PI));
  const overlaps = sets.map((_, a) => sets.map((_, b) => overlap((1 << a) | (1 << b))));
  const ranges = radii.map((a, row) => radii.map((b, at) => rangeOf(a, b, overlaps[row][at])));
  const random = new Random(1);
  const { circles, stress } = Array.from({ length: STARTS }, () => {
    const circles = placedByPairs(radii, ranges, random);
    return { circles, stress: descend(circles, shares) };
  }).reduce((best, next) => (next.stress < best.stress ? next : best));

  const areas = regionAreas(circles);
  const covered = sumOf(areas);
  return {
    circles: turnedFlat(circles),
    sets,
    stress,
    worstError: Math.max(...areas.map((area, region) => Math.abs(area / covered - shares[region]))),
    missing: combinations
      .map(({ mask }) => mask)
      .filter((mask) => areas[regionOf(sets, mask)] < NO_AREA),
  };
}

function largestSets(combinations: Combination[]): number[] {
  const sizes: number[] = new Array(32).fill(0);
  for (const { mask, count } of combinations) {
    for (let set = 0; mask >> set > 0; set++) sizes[set] += ((mask >> set) & 1) * count;
  }
  return [...sizes.keys()]
    .filter((set) => sizes[set] > 0)
    .sort((a, b) => sizes[b] - sizes[a] || a - b)
    .slice(0, MOST_CIRCLES);
}

/** The least and the greatest distance at which two circles overlap by this much. */
function rangeOf(a: number, b: number, overlap: number): [number, number] {
  if (overlap === 0) return [a + b + 0.02, a + b + 1];
  let [near, far] = [Math.abs(a - b), a + b];
  if (overlap > Math.PI * Math.min(a, b) ** 2 - NO_AREA) return [0, near * 0.9];
  for (let step = 0; step < 24; step++) {
    const x = (near + far) / 2;
    const pair = [a, b].map((radius, at) => ({ x: at * x, y: 0, radius }));
    if (regionAreas(pair)[3] > overlap) near = x;
    else far = x;
  }
  return [near, far];
}

/** Starting positions with about the right overlap for each pair. The smaller of two circles moves more. */
function placedByPairs(radii: number[], ranges: [number, number][][], random: Random): Circle[] {
  const circles = radii.map((radius) => ({ x: random.next(), y: random.next(), radius }));
  for (let round = 0; round < 200; round++) {
    circles.forEach((circle, a) =>
      circles.forEach((other, b) => {
        const [dx, dy] = [circle.x - other.x, circle.y - other.y];
        const distance = Math.hypot(dx, dy);
        if (distance === 0) return;
        const wanted = clamp(distance, ...ranges[a][b]);
        const pull = (wanted / distance - 1) * (other.radius / (circle.radius + other.radius));
        circle.x += dx * pull * (1 - round / 200);
        circle.y += dy * pull * (1 - round / 200);
      }),
    );
  }
  return circles;
}

/** A compass search, which needs no gradient where a region appears or vanishes. Returns the stress. */
function descend(circles: Circle[], shares: Float64Array): number {
  const areas = new Float64Array(shares.length);
  let least = stressOf(regionAreas(circles, areas), shares);
  const tryMove = (circle: Circle, axis: 'x' | 'y', by: number): boolean => {
    const before = circle[axis];
    circle[axis] += by;
    const stress = stressOf(regionAreas(circles, areas), shares);
    const isBetter = stress < least - 1e-12;
    if (isBetter) least = stress;
    else circle[axis] = before;
    return isBetter;
  };
  for (let step = 0.128; step >= FINEST_STEP; step /= 2) {
    for (let round = 0, before = Infinity; round < ROUNDS_PER_STEP && least < before; round++) {
      before = least;
      for (const circle of circles) {
        for (const axis of ['x', 'y'] as const) {
          if (!tryMove(circle, axis, step)) tryMove(circle, axis, -step);
        }
      }
    }
  }
  return least;
}

/** Moves the largest circle to the origin, and rotates so that the farthest circle is to its right. */
function turnedFlat(circles: Circle[]): Circle[] {
  const [first] = circles;
  const moved = circles.map(({ x, y, radius }) => ({ x: x - first.x, y: y - first.y, radius }));
  const reach = ({ x, y, radius }: Circle): number => (x || y ? Math.hypot(x, y) + radius : 0);
  const farthest = moved.reduce((a, b) => (reach(b) > reach(a) ? b : a));
  const angle = Math.atan2(farthest.y, farthest.x);
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  return moved.map(({ x, y, radius }) => ({
    x: x * cosine + y * sine,
    y: y * cosine - x * sine,
    radius,
  }));
}

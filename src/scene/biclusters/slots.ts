import type { Place } from '../diagram/diagram';

export interface Bounds {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The room for one subgraph, on one side of the bicluster graph. */
export interface Slot extends Bounds {
  side: 'left' | 'right' | 'above' | 'below';
}

/** The bicluster graph fits into a square of this size around the origin. */
export const CENTRE_SIZE = 100;
export const GAP = 7;

/** For 1 to 6 open biclusters: the width of the side columns, the slots in each, and the height of the rows above and below. */
const PLANS = [
  { width: 80, left: 0, right: 1, below: 0, above: 0 },
  { width: 66, left: 1, right: 1, below: 0, above: 0 },
  { width: 60, left: 1, right: 1, below: 76, above: 0 },
  { width: 66, left: 2, right: 2, below: 0, above: 0 },
  { width: 66, left: 2, right: 2, below: 70, above: 0 },
  { width: 70, left: 2, right: 2, below: 42, above: 42 },
];

export function slotsAround(centre: Bounds, count: number): Slot[] {
  if (count === 0) return [];
  const plan = PLANS[count - 1];
  const [below, above] = [plan.below, plan.above].map((height) => height && height + GAP);
  const inner = Math.max(centre.width, CENTRE_SIZE * 0.8);
  const spare = Math.max(0, (count > 1 ? 180 : 130) - centre.height - below - above);
  const top = centre.top - above - spare / 2;
  const height = centre.height + below + above + spare;
  const slots: Slot[] = [];
  for (const side of ['left', 'right'] as const) {
    const each = (height + GAP) / plan[side] - GAP;
    const left = side === 'left' ? -inner / 2 - GAP - plan.width : inner / 2 + GAP;
    for (let at = 0; at < plan[side]; at++)
      slots.push({ side, left, top: top + at * (each + GAP), width: plan.width, height: each });
  }
  const row = { left: -inner / 2, width: inner };
  if (below)
    slots.push({
      ...row,
      side: 'below',
      top: centre.top + centre.height + GAP,
      height: plan.below,
    });
  if (above) slots.push({ ...row, side: 'above', top: centre.top - above, height: plan.above });
  return slots;
}

/** Assigns a slot to each place, so that the lines between them are short and seldom cross. */
export function assigned(places: Place[], slots: Slot[]): Slot[] {
  const cost = ({ x, y }: Place, { left, top, width, height }: Slot): number =>
    (x - left - width / 2) ** 2 + (y - top - height / 2) ** 2;
  const chosen = [...slots];
  for (let hasSwapped = true; hasSwapped;) {
    hasSwapped = false;
    for (let a = 0; a < places.length; a++)
      for (let b = 0; b < a; b++) {
        const before = cost(places[a], chosen[a]) + cost(places[b], chosen[b]);
        if (cost(places[a], chosen[b]) + cost(places[b], chosen[a]) >= before - 1e-9) continue;
        [chosen[a], chosen[b]] = [chosen[b], chosen[a]];
        hasSwapped = true;
      }
  }
  return chosen;
}

/** The aspect ratio for a subgraph's layout. There are only four, so that a cached layout usually suits a new slot too. */
export function aspectFor({ width, height }: Slot): number {
  return [2.4, 1.4, 0.85].find((aspect) => width / height > aspect * 0.75) ?? 0.55;
}

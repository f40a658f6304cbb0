import { formatCount, formatWeight } from '../../graph/wording';
import type { Stretch } from '../../layout/hive/star';
import type { DiagramBuilder } from '../diagram/builder';
import type { Caption } from '../diagram/diagram';
import { naming } from '../diagram/naming';
import type { Context } from './context';
import { type Pane, placeOn } from './panes';

const QUARTER = Math.PI / 2;
/** Far above those of nodes' names, and in the order in which they get room. */
const WEIGHTS = { copy: 1e11, segment: 1e10, lastTick: 1e9, tick: 1e8 };

/** The side that lies in a direction. `sideways` is the sine from which that is left or right. */
export function sideTowards(angle: number, sideways = 0.7): Caption['side'] {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return Math.abs(sin) > sideways ? (sin > 0 ? 'right' : 'left') : cos > 0 ? 'above' : 'below';
}

export const times = (factor = 1): string => (factor === 1 ? '' : ` ×${formatWeight(factor)}`);

export function shown(value: number | string): string {
  if (typeof value === 'string') return value;
  return Number.isInteger(value) ? formatCount(value) : formatWeight(value);
}

/** The smaller the plots, the less is said. */
export function captionAxis(
  { resolvedOptions }: Context,
  builder: DiagramBuilder,
  pane: Pane,
  axis: number,
  paneCount: number,
): void {
  const { star, centre, arrangement, curves } = pane;
  const { angles, stretches, end } = star.spokes[axis];
  const middle = (angles[0] + angles[1]) / 2;
  const count = stretches.reduce((sum, { seats }) => sum + seats.length, 0);
  const factors = stretches.map((stretch) => pane.magnification(axis, stretch) / pane.factor);
  const isEven = factors.every((factor) => factor === factors[0]);
  const name = arrangement.seating.axisNames[axis];
  const suffix = `${paneCount > 1 ? '' : ` (${formatCount(count)})`}${isEven ? times(factors[0]) : ''}`;
  // A short axis ends among the links of the others, so its name stands out beyond them.
  const neighbours = [-1, 1].map((step) => star.spokes.at((axis + step) % star.spokes.length)!.end);
  const clear =
    count === 0 ? end : Math.max(end, Math.min(end + 0.2, Math.min(...neighbours) * 0.5));
  builder.caption({
    ...naming(name, suffix, 'axis'),
    at: placeOn(centre, middle, clear + (pane.doubled[axis] ? 0.08 : 0.05)),
    side: sideTowards(middle, paneCount === 1 ? 0.6 : 0.95),
    narrowSide: Math.cos(middle) > 0 ? 'above' : 'below',
    weight: Infinity,
    bold: paneCount === 1,
    size: paneCount > 2 ? 10 : 12,
  });
  if (paneCount > 2) return;
  if (pane.doubled[axis] && resolvedOptions.hiveAxes === 'role')
    ['in', 'out'].forEach((way, copy) =>
      builder.caption({
        text: way,
        at: placeOn(centre, angles[copy], end + 0.02),
        side: sideTowards(angles[copy]),
        size: 10,
        weight: WEIGHTS.copy,
      }),
    );
  stretches.forEach((stretch, at) => {
    if (!isEven && factors[at] !== 1)
      builder.caption({
        text: stretch.name + times(factors[at]),
        at: placeOn(centre, angles[1], (stretch.from + stretch.to) / 2, curves.margin + 0.015),
        side: sideTowards(angles[1] + QUARTER),
        size: 10,
        weight: WEIGHTS.segment,
      });
    for (const [seat, weight] of ticksOf(pane, stretch))
      builder.caption({
        text: shown(arrangement.position.values[arrangement.seating.nodes[seat]]),
        at: placeOn(centre, angles[0], star.radii[seat], -curves.margin - 0.014),
        side: sideTowards(angles[0] - QUARTER),
        size: 9,
        weight,
      });
  });
}

/** Seats whose values are written beside the axis: the last, and a few where the value has just risen. */
function ticksOf({ star: { radii }, arrangement }: Pane, { seats }: Stretch): [number, number][] {
  const valueOf = (seat: number): unknown =>
    arrangement.position.values[arrangement.seating.nodes[seat]];
  const last = seats[seats.length - 1];
  const ticks: [number, number][] = [[last, WEIGHTS.lastTick]];
  let previous = -Infinity;
  seats.forEach((seat, rank) => {
    const isNew = rank === 0 || valueOf(seat) !== valueOf(seats[rank - 1]);
    if (!isNew || radii[seat] - previous < 0.18 || radii[last] - radii[seat] < 0.12) return;
    ticks.push([seat, WEIGHTS.tick]);
    previous = radii[seat];
  });
  return ticks;
}

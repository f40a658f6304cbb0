import { formatCount, formatWeight } from '../../core/wording';
import type { AxisSegment } from '../../layout/hive/geometry';
import type { DiagramBuilder } from '../diagram/builder';
import { axisCaption } from '../diagram/caption-text';
import type { Caption } from '../diagram/diagram';
import type { HiveContext } from './context';
import { MOST_CAPTIONED, type Pane, placeOnRay } from './panes';

const QUARTER = Math.PI / 2;
const INWARD = 0.22;
/** These outweigh all node names, and are placed in this order. */
const WEIGHTS = { axis: 1e12, copy: 1e11, segment: 1e10, lastTick: 1e9, tick: 1e8 };

/** The side that an angle points to. It is left or right when the size of the sine exceeds `sideways`. */
export function sideTowards(angle: number, sideways = 0.7): Caption['side'] {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return Math.abs(sin) > sideways ? (sin > 0 ? 'right' : 'left') : cos > 0 ? 'above' : 'below';
}

export const formatFactor = (factor = 1): string =>
  factor === 1 ? '' : ` ×${formatWeight(factor)}`;

export function formatAxisValue(value: number | string): string {
  if (typeof value === 'string') return value;
  return Number.isInteger(value) ? formatCount(value) : formatWeight(value);
}

/** Captions an axis. The more panels there are, the fewer captions each gets. */
export function captionAxis(
  { resolvedOptions }: HiveContext,
  builder: DiagramBuilder,
  pane: Pane,
  axis: number,
  paneCount: number,
): void {
  const { geometry, centre, arrangement, curves } = pane;
  const { angles, axisSegments, end } = geometry.hiveAxes[axis];
  const middle = (angles[0] + angles[1]) / 2;
  const count = axisSegments.reduce((sum, { slots }) => sum + slots.length, 0);
  const factors = axisSegments.map((segment) => pane.magnification(axis, segment) / pane.factor);
  const isEven = factors.every((factor) => factor === factors[0]);
  const name = arrangement.assignment.axisNames[axis];
  const suffix = `${paneCount > 1 ? '' : ` (${formatCount(count)})`}${isEven ? formatFactor(factors[0]) : ''}`;
  // A short axis ends among the links of its neighbours, so its name is moved out beyond them.
  const neighbours = [-1, 1].map(
    (step) => geometry.hiveAxes.at((axis + step) % geometry.hiveAxes.length)!.end,
  );
  const clear =
    count === 0 ? end : Math.max(end, Math.min(end + 0.2, Math.min(...neighbours) * 0.5));
  const tip = placeOnRay(centre, middle, clear + (pane.doubled[axis] ? 0.08 : 0.05));
  builder.caption({
    ...axisCaption(name, suffix),
    // In a small panel the name moves inward, or it could be read as the next panel's.
    at: paneCount > MOST_CAPTIONED ? { ...tip, x: tip.x - INWARD * Math.sin(middle) } : tip,
    side: sideTowards(middle, paneCount === 1 ? 0.6 : 0.95),
    narrowSide: Math.cos(middle) > 0 ? 'above' : 'below',
    // Among many small panels, the later ones name their axes only where there is room.
    weight: paneCount <= MOST_CAPTIONED || pane.index === 0 ? Infinity : WEIGHTS.axis - pane.index,
    bold: paneCount === 1,
    size: paneCount > MOST_CAPTIONED ? 9 : paneCount > 2 ? 10 : 12,
  });
  if (paneCount > 2) return;
  if (pane.doubled[axis] && resolvedOptions.hiveAxes === 'role')
    ['in', 'out'].forEach((way, copy) =>
      builder.caption({
        text: way,
        at: placeOnRay(centre, angles[copy], end + 0.02),
        side: sideTowards(angles[copy]),
        size: 10,
        weight: WEIGHTS.copy,
      }),
    );
  axisSegments.forEach((segment, at) => {
    if (!isEven && factors[at] !== 1)
      builder.caption({
        text: segment.name + formatFactor(factors[at]),
        at: placeOnRay(centre, angles[1], (segment.from + segment.to) / 2, curves.margin + 0.015),
        side: sideTowards(angles[1] + QUARTER),
        size: 10,
        weight: WEIGHTS.segment,
      });
    for (const [slot, weight] of ticksOf(pane, segment))
      builder.caption({
        text: formatAxisValue(arrangement.position.values[arrangement.assignment.nodes[slot]]),
        at: placeOnRay(centre, angles[0], geometry.radii[slot], -curves.margin - 0.014),
        side: sideTowards(angles[0] - QUARTER),
        size: 9,
        weight,
      });
  });
}

/** The slots whose values are written beside the axis, with their weights: the last, and a few where the value changes. */
function ticksOf(
  { geometry: { radii }, arrangement }: Pane,
  { slots }: AxisSegment,
): [number, number][] {
  const valueOf = (slot: number): unknown =>
    arrangement.position.values[arrangement.assignment.nodes[slot]];
  const last = slots[slots.length - 1];
  const ticks: [number, number][] = [[last, WEIGHTS.lastTick]];
  let previous = -Infinity;
  slots.forEach((slot, rank) => {
    const isNew = rank === 0 || valueOf(slot) !== valueOf(slots[rank - 1]);
    if (!isNew || radii[slot] - previous < 0.18 || radii[last] - radii[slot] < 0.12) return;
    ticks.push([slot, WEIGHTS.tick]);
    previous = radii[slot];
  });
  return ticks;
}

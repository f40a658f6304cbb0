import { clamp } from '../../core/arrays';
import { MOST_CLASSES } from '../../layout/hive/classes';
import type { AxisSegment } from '../../layout/hive/geometry';
import type { DiagramBuilder } from '../diagram/builder';
import type { ColourToken } from '../diagram/colour-tokens';
import type { HiveContext } from './context';
import { type Pane, placeOnRay } from './panes';
import { quantiles } from './quantiles';

/** The limit for the whole picture. Nodes that share a cell are averaged. */
const MOST_CELLS = 3000;
/** This share of the values at each end is clipped, or outliers would use up the colour range. */
const CLIPPED = 0.01;
const LEVELS = 32;
const WIDEST_CELL = 0.02;

/** Each cell's inner radius, outer radius, and the mean of the known values in it. */
function cellsOf(
  { geometry, heat, arrangement }: Pane,
  segment: AxisSegment,
  most: number,
  isRanked: boolean,
): number[][] {
  const { slots, from, to } = segment;
  const count = isRanked
    ? Math.min(slots.length, most)
    : clamp(Math.ceil((2 * (to - from)) / WIDEST_CELL), 1, most);
  const [sums, known] = [new Float64Array(count), new Uint32Array(count)];
  for (const slot of slots) {
    const value = heat![arrangement.assignment.nodes[slot]];
    if (Number.isNaN(value)) continue;
    const cell = clamp(
      Math.floor(((geometry.radii[slot] - from) / (to - from || 1)) * count),
      0,
      count - 1,
    );
    sums[cell] += value;
    known[cell]++;
  }
  const [start, length] =
    to - from < WIDEST_CELL / 2 && !isRanked
      ? [from - WIDEST_CELL / 4, to - from + WIDEST_CELL / 2]
      : [from, to - from];
  return [...known.keys()]
    .filter((cell) => known[cell] > 0)
    .map((cell) => [
      start + (length * cell) / count,
      start + (length * (cell + 1)) / count,
      sums[cell] / known[cell],
    ]);
}

/** A band under each axis, on one scale for all panels. It is centred on 0 if any value is negative. */
export function drawHeat(
  context: HiveContext,
  builder: DiagramBuilder,
  panes: Pane[],
  title: string,
): void {
  if (!panes[0].heat) return;
  const placedValues = panes.map(({ heat, arrangement }) =>
    Float64Array.from(arrangement.assignment.nodes, (node) => heat![node]),
  );
  let [low, high] = quantiles(placedValues, [CLIPPED, 1 - CLIPPED]);
  if (low === high) [low, high] = quantiles(placedValues, [0, 1]);
  if (low === undefined) {
    context.notes.add(
      'No node on the axes has a value for the heat map. Check that the names agree.',
    );
    return;
  }
  const ramp = low < 0 ? 'diverging' : 'heat';
  if (low < 0) [low, high] = [-Math.max(-low, high), Math.max(-low, high)];
  const [least, most] = quantiles(placedValues, [0, 1]);
  const clipping = least < low || most > high ? ' (outliers clipped)' : '';
  builder.legendEntry({ label: `Margin: ${title}${clipping}`, ramp, low, high });
  const colourOf = (value: number): ColourToken => {
    const share = high > low ? clamp((value - low) / (high - low), 0, 1) : 0.5;
    return `${ramp}:${Math.round(share * LEVELS) / LEVELS}`;
  };
  for (const pane of panes) {
    const { geometry, centre, curves } = pane;
    const half = curves.margin * 0.85;
    const rays = geometry.hiveAxes.reduce((sum, { angles }) => sum + new Set(angles).size, 0);
    geometry.hiveAxes.forEach(({ angles, axisSegments }, axis) => {
      const most = Math.ceil(MOST_CELLS / panes.length / rays / axisSegments.length);
      const cells = axisSegments.flatMap((segment) =>
        cellsOf(pane, segment, most, context.options.hiveScale === 'rank'),
      );
      [...new Set(angles)].forEach((angle, copy) => {
        const ray = (pane.index * MOST_CLASSES + axis) * 2 + copy;
        cells.forEach(([from, to, value], cell) => {
          const [inner, outer] = [from, to].map((radius) =>
            [-half, half].map((aside) => placeOnRay(centre, angle, radius, aside)),
          );
          builder.area({ inner, outer, colour: colourOf(value), key: ray * 2 * MOST_CELLS + cell });
        });
      });
    });
  }
}

import { clamp } from '../../core/arrays';
import { along, Curves, type Emit } from '../../layout/hive/curves';
import type { DiagramBuilder } from '../diagram/builder';
import type { Place } from '../diagram/diagram';
import type { ShapedPlot } from './shape';

/** More plots than this are too small to name nodes. */
export const MOST_CAPTIONED = 4;
const HEAT_MARGIN = 0.034;
/** Around each plot, for its captions. */
const ROOM = { across: 0.36, above: 0.33, below: 0.26 };
/** The width over the height of a typical window. */
const ASPECT = 1.3;

/** A plot at its place in the picture. */
export interface Pane extends ShapedPlot {
  index: number;
  /** It has room for the names of a few nodes. */
  namesNodes: boolean;
  centre: Place;
  /** The position of its title. */
  head: Place;
  curves: Curves;
  /** Adds a point of a stroke, given from the centre. */
  emit: Emit;
}

/** The point at an angle and a radius from a centre, moved `aside` at a right angle, clockwise. */
export function placeOnRay({ x, y }: Place, angle: number, radius: number, aside = 0): Place {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return { x: x + radius * sin + aside * cos, y: y - radius * cos + aside * sin };
}

function curvesOf({ geometry: { hiveAxes, hole } }: ShapedPlot, margin: number): Curves {
  const angles = hiveAxes.map((axis) => axis.angles);
  return new Curves(angles, hole, margin);
}

/** Left, top, right and bottom of the axes, and of the widest links that there can be between them. */
function boxOf(plot: ShapedPlot): number[] {
  const { hiveAxes } = plot.geometry;
  const curves = curvesOf(plot, 0);
  const [xs, ys] = [[0], [0]];
  hiveAxes.forEach(({ end }, axis) => {
    const next = (axis + 1) % hiveAxes.length;
    const [across, down]: number[][] = [[], []];
    const emit: Emit = (x, y) => [across.push(x), down.push(y)];
    if (next === axis) curves.inside(axis, end, end, emit);
    else curves.between(axis, end, next, hiveAxes[next].end, emit);
    for (let time = 0; time <= 1; time += 0.125) {
      xs.push(along(across, time));
      ys.push(along(down, time));
    }
  });
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** The number of columns that lets plots of this size be largest. */
function columnsFor(count: number, width: number, height: number): number {
  const extent = (columns: number): number =>
    Math.max((columns * width) / ASPECT, Math.ceil(count / columns) * height);
  const choices = Array.from({ length: count }, (_, at) => at + 1);
  return count === 2 ? 2 : choices.sort((a, b) => extent(a) - extent(b) || a - b)[0];
}

/** Arranges the plots in a grid of equal cells. In a single row, each takes only the width that it needs. */
export function panesOf(plots: ShapedPlot[], builder: DiagramBuilder): Pane[] {
  const boxes = plots.map(boxOf);
  const whole = [Math.min, Math.min, Math.max, Math.max].map((most, side) =>
    most(...boxes.map((box) => box[side])),
  );
  const widthOf = ([left, , right]: number[]): number => Math.max(0.6, right - left) + ROOM.across;
  const above = ROOM.above * (plots.length === 1 ? 0.5 : plots.length <= MOST_CAPTIONED ? 1 : 1.3);
  const height = whole[3] - whole[1] + above + ROOM.below;
  const columns = columnsFor(plots.length, widthOf(whole), height);
  const margin = HEAT_MARGIN * clamp(0.7 * columns, 1, 2.5);
  let edge = 0;
  return plots.map((plot, index) => {
    const box = columns === plots.length ? boxes[index] : whole;
    if (index % columns === 0) edge = 0;
    const middle = edge + widthOf(box) / 2;
    edge += widthOf(box);
    const shift = plots.length === 1 ? 0 : middle - (box[0] + box[2]) / 2;
    const centre = { x: shift, y: Math.floor(index / columns) * height };
    return {
      ...plot,
      index,
      namesNodes: plots.length <= (index === 0 ? MOST_CAPTIONED : 2),
      centre,
      head: { x: centre.x, y: centre.y + whole[1] - above },
      curves: curvesOf(plot, plot.heat ? margin : 0),
      emit: (x, y) => builder.point(centre.x + x, centre.y + y),
    };
  });
}

import { sumOf } from '../../core/arrays';
import type { Interval, Intervals, Ratios } from '../../formats/ribbons';
import { along, Curves } from './curves';
import { anglesOf, holeFor, TURN } from './geometry';

const MARGIN = 0.012;

export interface RibbonAxis {
  /** One, or one for the stack on each side, counter-clockwise first. */
  names: string[];
  angle: number;
  /** The values at its two ends. With two stacks, those of the taller. */
  low: number;
  high: number;
  /** The radius at which it ends. */
  end: number;
}

/** A row of the table between two axes. Its ends are in radii. */
export interface RibbonBand {
  row: number;
  ends: [Interval, Interval];
}

export interface RibbonLayout {
  axes: RibbonAxis[];
  bands: RibbonBand[];
  hole: number;
  curves: Curves;
  /** Bands go round clockwise, even where the other way is as short. */
  isRing: boolean;
}

export interface RibbonRule {
  normalised: boolean;
  magnification(name: string): number;
}

/** The scale factor for each span of values, such that the longest has length 1. */
function scalesOf(spans: number[], names: string[], rule: RibbonRule): number[] {
  const scales = spans.map(
    (span, at) => rule.magnification(names[at]) / (rule.normalised ? span || 1 : 1),
  );
  const longest = Math.max(...spans.map((span, at) => span * scales[at])) || 1;
  return scales.map((scale) => scale / longest);
}

/** An axis runs from 0, or from its least value if that is below 0, to its greatest. */
export function layIntervals({ axes, ribbons }: Intervals, rule: RibbonRule): RibbonLayout {
  const [lows, highs] = [axes.map(() => 0), axes.map(() => 0)];
  for (const { axis, start, end } of ribbons.flatMap(({ ends }) => ends)) {
    lows[axis] = Math.min(lows[axis], start, end);
    highs[axis] = Math.max(highs[axis], start, end);
  }
  const spans = highs.map((high, axis) => high - lows[axis]);
  const scales = scalesOf(spans, axes, rule);
  const hole = holeFor(axes.length);
  const angles = anglesOf(axes.map(() => false));
  const radiusOf = (axis: number, value: number): number =>
    hole + (value - lows[axis]) * scales[axis];
  const inRadii = ({ axis, start, end }: Interval): Interval => ({
    axis,
    start: radiusOf(axis, start),
    end: radiusOf(axis, end),
  });
  return {
    axes: axes.map((name, axis) => ({
      names: [name],
      angle: angles[axis][0],
      low: lows[axis],
      high: highs[axis],
      end: radiusOf(axis, highs[axis]),
    })),
    bands: ribbons.map(({ ends }, row) => ({ row, ends: [inRadii(ends[0]), inRadii(ends[1])] })),
    hole,
    curves: new Curves(angles, hole, MARGIN, 1),
    isRing: false,
  };
}

/** Rows are stacked outward. Columns go clockwise from the top, `perAxis` to each axis. */
export function layStacks(
  { stacks, ribbons }: Ratios,
  perAxis: number,
  rule: RibbonRule,
): RibbonLayout {
  const totals = stacks.map((_, stack) => sumOf(ribbons, ({ values }) => values[stack]));
  const scales = scalesOf(totals, stacks, rule);
  const count = stacks.length / perAxis;
  const hole = holeFor(count);
  const angles = Array.from({ length: count }, (_, axis) => (axis * TURN) / count);
  const sides = angles.map((angle): [number, number] => [angle, angle]);
  const tops = stacks.map(() => hole);
  const bands = ribbons.flatMap(({ values }, row) => {
    const cells = values.map((value, stack) => ({
      axis: Math.floor(stack / perAxis),
      start: tops[stack],
      end: (tops[stack] += value * scales[stack]),
    }));
    return angles.map((_, axis): RibbonBand => {
      const next = (axis + 1) * perAxis;
      return { row, ends: [cells[next - 1], cells[next % stacks.length]] };
    });
  });
  const ofAxis = <Value>(all: Value[], axis: number): Value[] =>
    all.slice(axis * perAxis, (axis + 1) * perAxis);
  return {
    axes: angles.map((angle, axis) => ({
      names: ofAxis(stacks, axis),
      angle,
      low: 0,
      high: Math.max(...ofAxis(totals, axis)),
      end: Math.max(...ofAxis(tops, axis)),
    })),
    bands,
    hole,
    curves: new Curves(sides, hole, MARGIN, 1),
    isRing: true,
  };
}

/** The two edges of a band, each as `steps` + 1 points for every cubic curve in it. */
export function railsOf(
  { curves, isRing }: RibbonLayout,
  { ends: [a, b] }: RibbonBand,
  steps: number,
): { x: number; y: number }[][] {
  // A loop's edges nest only if the far end of one interval meets the far end of the other.
  const farEnds = a.axis === b.axis ? [b.end, b.start] : [b.start, b.end];
  return [a.start, a.end].map((from, edge) => {
    const to = farEnds[edge];
    const [xs, ys]: number[][] = [[], []];
    const emit = (x: number, y: number): unknown => [xs.push(x), ys.push(y)];
    if (a.axis === b.axis) curves.beside(a.axis, from, to, emit);
    else curves.between(a.axis, from, b.axis, to, emit, isRing || undefined);
    const total = (steps * (xs.length - 1)) / 3;
    return Array.from({ length: total + 1 }, (_, at) => ({
      x: along(xs, at / steps),
      y: along(ys, at / steps),
    }));
  });
}

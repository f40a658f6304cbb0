import { clamp } from '../../core/arrays';
import { cellSize } from './lens';
import { type Axis, type Projection, visibleCells } from './projection';

/** Some cells of an axis, divided into bins. */
export interface Partition {
  /** Bin `b` has the cells from `edges[b]` up to `edges[b + 1]`. */
  edges: Uint32Array;
  /** All edges but the grid's end are multiples of this power of two. */
  grain: number;
}

/** The number of cells in a bin, on each axis. Equal bins are what keeps stripes out of the picture. */
export type Steps = { x: number; y: number };

/** The bins from `first` up to `end`, among those of `step` cells that divide an axis of `count`. */
export function evenPartition(first: number, end: number, step: number, count: number): Partition {
  const edges = new Uint32Array(Math.max(0, Math.min(end, Math.ceil(count / step)) - first) + 1);
  for (let bin = 0; bin < edges.length; bin++) edges[bin] = Math.min(count, (first + bin) * step);
  return { edges, grain: step & -step };
}

/** All the bins of `step` cells that are in view. */
export function visiblePartition(axis: Axis, step: number): Partition {
  const [first, end] = visibleCells(axis);
  return evenPartition(Math.floor(first / step), Math.ceil(end / step), step, axis.count);
}

/**
 * Around the lens's focus, where bins of `step` cells would be wider than `binSize` pixels: finer
 * ones, which halve towards the focus. They start and end with whole steps. Null if none is needed.
 */
export function lensPartition(
  { lens, count }: Axis,
  step: number,
  binSize: number,
): Partition | null {
  if (step === 1 || lens.focusSize === lens.baseSize) return null;
  const widthAt = (cell: number): number => {
    const size = cellSize(lens, cell);
    return size <= lens.baseSize * 1.001
      ? step
      : 2 ** Math.max(0, Math.ceil(Math.log2(binSize / size)));
  };
  const focus = clamp(Math.floor(lens.cell), 0, count - 1);
  let [from, to] = [focus - (focus % step), focus - (focus % step) + step];
  while (from > 0 && widthAt(from - 1) < step) from -= step;
  while (to < count && widthAt(to) < step) to += step;
  to = Math.min(to, count);
  const edges = [from];
  for (let cell = from; cell < to;) {
    let width = Math.min(step, widthAt(cell), to - cell);
    while (width > 1 && widthAt(cell + width - 1) < width) width >>= 1;
    edges.push((cell += width));
  }
  return { edges: Uint32Array.from(edges), grain: 1 };
}

/**
 * The smallest steps whose bins are at least `binSize` pixels wide. They are powers of two, or with
 * `halfOctaves` also three times those, so that the pyramid's blocks fit into them.
 */
export function stepsFor({ x, y }: Projection, binSize: number, halfOctaves = true): Steps {
  const stepOn = ({ lens }: Axis): number => {
    const cells = Math.max(1, binSize / lens.baseSize - 1e-9);
    const power = 2 ** Math.ceil(Math.log2(cells));
    return halfOctaves && power >= 4 && power * 0.75 >= cells ? power * 0.75 : power;
  };
  return { x: stepOn(x), y: stepOn(y) };
}

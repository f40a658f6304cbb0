import type { Task } from '../../core/task';
import { type Cells, CellWriter, transposed } from './cells';

/** Fewer entries than this are gathered in about a millisecond, and need no summary. */
const FEW_ENTRIES = 60_000;
/** A level is worth its memory only if it has at most this share of the last one's entries. */
const WORTHWHILE_SHARE = 0.6;
/** While a side has more blocks than this, little of it is in view at once, and every other level will do. */
const SKIP_ABOVE = 8000;
/** A step of a search through rows takes about 30 ns, as it mostly misses the cache. */
const MOST_SEARCH_STEPS = 150_000;

/** A grid that is `width` blocks wide, each of 2^byX by 2^byY entries of a finer one. */
interface Blocks {
  width: number;
  byX: number;
  byY: number;
}

/**
 * The cells in ever larger blocks, finest first. From far away a frame gathers blocks instead of
 * cells, so its cost follows the pixels and not the network.
 */
export function* pyramidOf(cells: Cells, width: number, height: number): Task<Cells[]> {
  const pyramid: Cells[] = [];
  let finer = cells;
  let [shiftX, shiftY] = [0, 0];
  while (finer.columns.length > FEW_ENTRIES) {
    // The longer side goes first, as it has more cells to a pixel.
    const [across, down] = [width >> shiftX, height >> shiftY];
    const step = Math.min(across, down) > SKIP_ABOVE ? 2 : 1;
    if (across * 1.5 > down) shiftX += step;
    if (down * 1.5 > across) shiftY += step;
    const blocks = {
      width: (width >> shiftX) + 1,
      byX: shiftX - finer.shiftX,
      byY: shiftY - finer.shiftY,
    };
    const count = filledCount(finer, blocks);
    if (count <= finer.columns.length * WORTHWHILE_SHARE)
      pyramid.push((finer = coarsened(finer, blocks, count)));
    yield 1;
  }
  return pyramid;
}

/** The cells column by column, if the rows are too many to search in a frame. */
export function byColumnOf(cells: Cells, width: number): Cells | undefined {
  const height = cells.rowOffsets.length - 1;
  const steps = height * Math.log2(1 + cells.columns.length / height);
  return steps > MOST_SEARCH_STEPS ? transposed(cells, width) : undefined;
}

/** Counting the blocks of a level costs a tenth of making it. */
function filledCount({ rowOffsets, columns }: Cells, { width, byX, byY }: Blocks): number {
  const lastRowIn = new Int32Array(width).fill(-1);
  let count = 0;
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (; at < rowOffsets[row + 1]; at++) {
      count += Number(lastRowIn[columns[at] >> byX] !== row >> byY);
      lastRowIn[columns[at] >> byX] = row >> byY;
    }
  }
  return count;
}

function coarsened(cells: Cells, { width, byX, byY }: Blocks, capacity: number): Cells {
  const { rowOffsets, columns, marks, counts } = cells;
  const oldHeight = rowOffsets.length - 1;
  const height = Math.ceil(oldHeight / 2 ** byY);
  const writer = new CellWriter({ width, height, capacity, counted: true });
  for (let row = 0; row < height; row++) {
    const end = rowOffsets[Math.min(oldHeight, (row + 1) << byY)];
    for (let at = rowOffsets[row << byY]; at < end; at++) {
      writer.add(columns[at] >> byX, marks[at], counts ? counts[at] : 1);
    }
    writer.endRow();
  }
  return writer.finish(cells.shiftX + byX, cells.shiftY + byY);
}

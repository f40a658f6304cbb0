import type { Task } from '../../core/task';
import { type Cells, CellWriter, transposed } from './cells';
import { type GridDensity, densityOf } from './density';
import { DIM_TONE, FULL_TONE, isDim, NO_WEIGHT_BIT, withTone } from './marks';

/** Fewer entries than this are binned in about a millisecond, and need no coarser level. */
const FEW_ENTRIES = 60_000;
/** A level is worth its memory only if it has at most this share of the last one's entries. */
const WORTHWHILE_SHARE = 0.6;
/** While a side has more blocks than this, little of it is in view at once, and every other level will do. */
const SKIP_ABOVE = 8000;
/** Not even the minimap has fewer bins along its longer side. */
const FEWEST_BLOCKS = 128;
/** A step of a search through rows takes about 30 ns, as it mostly misses the cache. */
const MOST_SEARCH_STEPS = 50_000;

/** A grid's cells, with all that the worker works out so that the page can draw them at any zoom. */
export interface SummarisedCells {
  cells: Cells;
  /** The cells in ever larger blocks, finest first, so that a tile's cost follows its pixels. */
  pyramid: Cells[];
  /** In a tall grid: the cells transposed, so that the lens need not search every row for its columns. */
  byColumn?: Cells;
  density: GridDensity;
}

/** A grid that is `width` blocks wide, each of 2^byX by 2^byY entries of a finer one. */
interface Blocks {
  width: number;
  byX: number;
  byY: number;
}

export function* summarised(cells: Cells, width: number, height: number): Task<SummarisedCells> {
  const { marks, weights } = cells;
  for (let at = 0; weights && at < weights.length; at++)
    if (Number.isNaN(weights[at])) marks[at] |= NO_WEIGHT_BIT;
  const pyramid = yield* pyramidOf(cells, width, height);
  const searchSteps = height * (0.2 + Math.log2(1 + marks.length / height));
  return {
    cells,
    pyramid,
    byColumn: searchSteps > MOST_SEARCH_STEPS ? transposed(cells, width) : undefined,
    density: densityOf([cells, ...pyramid], width, height),
  };
}

function* pyramidOf(cells: Cells, width: number, height: number): Task<Cells[]> {
  const pyramid: Cells[] = [];
  let finer = cells;
  let [shiftX, shiftY] = [0, 0];
  while (finer.columns.length > FEW_ENTRIES) {
    // The longer side goes first, as it has more cells to a pixel.
    const [across, down] = [width >> shiftX, height >> shiftY];
    if (Math.max(across, down) < 2 * FEWEST_BLOCKS) break;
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

/** In a block, tone shows density, so marks keep only whether they are dim. */
function coarsened(cells: Cells, { width, byX, byY }: Blocks, capacity: number): Cells {
  const { rowOffsets, columns, marks, weights, counts } = cells;
  const oldHeight = rowOffsets.length - 1;
  const height = Math.ceil(oldHeight / 2 ** byY);
  const writer = new CellWriter({ width, height, capacity, counted: true, weighted: !!weights });
  for (let row = 0; row < height; row++) {
    const end = rowOffsets[Math.min(oldHeight, (row + 1) << byY)];
    for (let at = rowOffsets[row << byY]; at < end; at++) {
      const mark = withTone(marks[at], isDim(marks[at]) ? DIM_TONE : FULL_TONE);
      writer.add(columns[at] >> byX, mark, weights ? weights[at] : 0, counts ? counts[at] : 1);
    }
    writer.endRow();
  }
  return writer.finish(cells.shiftX + byX, cells.shiftY + byY);
}

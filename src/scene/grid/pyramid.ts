import { lowerBound } from '../../core/arrays';
import type { Task } from '../../core/task';
import { CellWriter } from './cell-writer';
import { type Cells, transposed } from './cells';
import { densityOf, type GridDensity } from './density';
import { blockMark, hashOfMark, NO_WEIGHT_BIT } from './marks';
import { type BlockGrid, talliedBlocks } from './tallied-blocks';

/** Fewer entries than this are binned in about a millisecond, and need no coarser level. */
const FEW_ENTRIES = 60_000;
/** A level is worth its memory only if it has at most this share of the last one's entries. */
const WORTHWHILE_SHARE = 0.48;
/** The blocks of a level are counted in so many of its rows, to tell whether it is worthwhile. */
const SAMPLED_ROWS = 48;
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
  /** Makes `byColumn`, where the picture should not wait for that. The page gets `true` in its place. */
  makeByColumn?: (() => Cells) | true;
  density: GridDensity;
}

/** `transpose` says that the cells are their own transpose, or how to make that at any later time. */
export function* summarised(
  cells: Cells,
  width: number,
  height: number,
  transpose?: 'symmetric' | (() => Cells),
): Task<SummarisedCells> {
  const { marks, weights } = cells;
  if (weights) flagMissing(weights, marks);
  const pyramid = yield* pyramidOf(cells, width, height);
  const searchSteps = height * (0.2 + Math.log2(1 + marks.length / height));
  const isTall = searchSteps > MOST_SEARCH_STEPS;
  return {
    cells,
    pyramid,
    byColumn:
      transpose === 'symmetric'
        ? cells
        : isTall && !transpose
          ? transposed(cells, width)
          : undefined,
    makeByColumn: isTall && transpose !== 'symmetric' ? transpose : undefined,
    density: densityOf([cells, ...pyramid], width, height),
  };
}

function flagMissing(weights: Float32Array, marks: Uint32Array): void {
  for (let at = 0; at < weights.length; at++)
    if (Number.isNaN(weights[at])) marks[at] |= NO_WEIGHT_BIT;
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
    const share = blocksForEntry(finer, blocks);
    if (share <= WORTHWHILE_SHARE) pyramid.push((finer = coarsened(finer, blocks, share)));
    yield 1;
  }
  return pyramid;
}

/** How many entries the blocks would have for each of the present ones, in a sample of rows. */
function blocksForEntry(
  { rowOffsets, columns, marks }: Cells,
  { width, byX, byY }: BlockGrid,
): number {
  const oldHeight = rowOffsets.length - 1;
  // A bit for each mark that a block has. Two marks may share one, which is near enough.
  const marksIn = new Int32Array(width);
  let shares = 0;
  // Rows are drawn by their entries, so that a few hubs count for what they hold.
  for (let sample = 0, row = -1, share = 0; sample < SAMPLED_ROWS; sample++) {
    const entry = Math.floor(((sample + 0.5) / SAMPLED_ROWS) * columns.length);
    const next = (lowerBound(rowOffsets, entry + 1, 0, oldHeight) - 1) >> byY;
    if (next !== row) {
      row = next;
      const [from, to] = [
        rowOffsets[row << byY],
        rowOffsets[Math.min(oldHeight, (row + 1) << byY)],
      ];
      let count = 0;
      for (let at = from; at < to; at++) {
        const bit = hashOfMark(blockMark(marks[at])) >>> 27;
        count += (~marksIn[columns[at] >> byX] >>> bit) & 1;
        marksIn[columns[at] >> byX] |= 1 << bit;
      }
      for (let at = from; at < to; at++) marksIn[columns[at] >> byX] = 0;
      share = count / (to - from);
    }
    shares += share;
  }
  return shares / SAMPLED_ROWS;
}

function coarsened(cells: Cells, blocks: BlockGrid, share: number): Cells {
  const { width, byX, byY } = blocks;
  const { rowOffsets, columns, weights } = cells;
  const oldHeight = rowOffsets.length - 1;
  const height = Math.ceil(oldHeight / 2 ** byY);
  const capacity = Math.ceil(columns.length * share * 1.08);
  const tallied = talliedBlocks(cells, blocks, capacity);
  if (tallied) return tallied;
  const writer = new CellWriter({ width, height, capacity, counted: true, weighted: !!weights });
  for (let row = 0; row < height; row++) {
    const end = rowOffsets[Math.min(oldHeight, (row + 1) << byY)];
    writer.addBlocks(cells, rowOffsets[row << byY], end, byX);
    writer.endRow();
  }
  return writer.finish(cells.shiftX + byX, cells.shiftY + byY);
}

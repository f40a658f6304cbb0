import { type Cells, makeRoom, trimmed } from './cells';
import { blockMark, hashOfMark } from './marks';

/** A grid that is `width` blocks wide, each of 2^byX by 2^byY entries of a finer one. */
export interface BlockGrid {
  width: number;
  byX: number;
  byY: number;
}

const MOST_MARKS = 32;
/** Scanning this many counters costs about as much as sorting one entry into its block. */
const COUNTERS_FOR_AN_ENTRY = 5;
const SLOT_BITS = 12;

/**
 * The quick way to coarsen a crowded grid: a counter for each block and mark, so that no step
 * depends on what a block has already. Null where there would be too many counters.
 */
export function talliedBlocks(finer: Cells, blocks: BlockGrid, capacity: number): Cells | null {
  const oldHeight = finer.rowOffsets.length - 1;
  const height = Math.ceil(oldHeight / 2 ** blocks.byY);
  const affordable = (COUNTERS_FOR_AN_ENTRY * finer.columns.length) / (blocks.width * height);
  if (affordable < 1) return null;
  const tally = new Tally(finer, blocks, Math.min(MOST_MARKS, Math.floor(affordable)));
  const cells: Cells = {
    rowOffsets: new Uint32Array(height + 1),
    columns: new Uint32Array(capacity),
    marks: new Uint32Array(capacity),
    weights: finer.weights && new Float32Array(capacity),
    counts: new Uint32Array(capacity),
    shiftX: finer.shiftX + blocks.byX,
    shiftY: finer.shiftY + blocks.byY,
  };
  for (let row = 0; row < height; row++) {
    const end = finer.rowOffsets[Math.min(oldHeight, (row + 1) << blocks.byY)];
    if (!tally.add(finer.rowOffsets[row << blocks.byY], end)) return null;
    tally.endRow(cells, row);
  }
  return trimmed(cells, cells.rowOffsets[height]);
}

class Tally {
  /** The marks seen so far, and by slot of a hash table where the counters of each begin. */
  private readonly marks: Int32Array;
  private markCount = 0;
  private readonly markInSlot = new Int32Array(1 << SLOT_BITS);
  private readonly startOfSlot = new Int32Array(1 << SLOT_BITS);
  private readonly counts: Int32Array;
  private readonly weightSums: Float64Array;

  constructor(
    private readonly finer: Cells,
    private readonly blocks: BlockGrid,
    mostMarks: number,
  ) {
    this.marks = new Int32Array(mostMarks);
    this.counts = new Int32Array(mostMarks * blocks.width);
    this.weightSums = new Float64Array(finer.weights ? this.counts.length : 0);
  }

  /** False if the entries have too many marks. */
  add(from: number, to: number): boolean {
    const { columns, marks, weights, counts: sizes } = this.finer;
    const { markInSlot, startOfSlot, counts, weightSums } = this;
    const { byX } = this.blocks;
    for (let at = from; at < to; at++) {
      const mark = blockMark(marks[at]);
      const slot = hashOfMark(mark) >>> (32 - SLOT_BITS);
      if (markInSlot[slot] !== mark && !this.learn(slot, mark)) return false;
      const counter = startOfSlot[slot] + (columns[at] >> byX);
      const count = sizes === null ? 1 : sizes[at] | 0;
      counts[counter] += count;
      if (weights !== null) weightSums[counter] += weights[at] * count;
    }
    return true;
  }

  endRow(cells: Cells, row: number): void {
    const { marks, markCount, counts, weightSums } = this;
    const { width } = this.blocks;
    let at = cells.rowOffsets[row] | 0;
    makeRoom(cells, at + width * markCount);
    const { columns, marks: newMarks, weights } = cells;
    const newCounts = cells.counts!;
    for (let column = 0; column < width; column++) {
      for (let index = 0, counter = column; index < markCount; index++, counter += width) {
        const count = counts[counter];
        columns[at] = column;
        newMarks[at] = marks[index];
        newCounts[at] = count;
        if (weights !== null) weights[at] = weightSums[counter] / count;
        at += (0 - count) >>> 31;
      }
    }
    counts.fill(0, 0, width * markCount);
    weightSums.fill(0, 0, width * markCount);
    cells.rowOffsets[row + 1] = at;
  }

  private learn(slot: number, mark: number): boolean {
    let index = this.marks.indexOf(mark);
    if (index < 0) {
      if (this.markCount === this.marks.length) return false;
      this.marks[(index = this.markCount++)] = mark;
    }
    this.markInSlot[slot] = mark;
    this.startOfSlot[slot] = index * this.blocks.width;
    return true;
  }
}

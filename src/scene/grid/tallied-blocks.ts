import { type Cells, makeRoom, trimmed } from './cells';
import { blockMark, hashOfMark } from './marks';

/** A grid that is `width` blocks wide, each of 2^byX by 2^byY entries of a finer one. */
export interface BlockGrid {
  width: number;
  byX: number;
  byY: number;
}

/** A block has a counter for each of 2^bits marks. */
const MARK_BITS = { least: 2, most: 5 };
/** Passing over this many unused counters costs about as much as sorting one entry into its block. */
const COUNTERS_FOR_AN_ENTRY = 128;
const SLOT_BITS = 12;

/**
 * The quick way to coarsen a crowded grid: a counter for each block and mark, so that no step
 * depends on what a block has already. Null where there would be too many counters.
 */
export function talliedBlocks(finer: Cells, blocks: BlockGrid, capacity: number): Cells | null {
  const oldHeight = finer.rowOffsets.length - 1;
  const height = Math.ceil(oldHeight / 2 ** blocks.byY);
  const affordable = (COUNTERS_FOR_AN_ENTRY * finer.columns.length) / (blocks.width * height);
  const mostBits = Math.min(MARK_BITS.most, Math.log2(affordable));
  if (mostBits < MARK_BITS.least) return null;
  let tally = new Tally(finer, blocks, MARK_BITS.least);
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
    const from = finer.rowOffsets[row << blocks.byY];
    const to = finer.rowOffsets[Math.min(oldHeight, (row + 1) << blocks.byY)];
    while (!tally.add(from, to)) {
      if (tally.markBits + 1 > mostBits) return null;
      tally = new Tally(finer, blocks, tally.markBits + 1);
    }
    tally.endRow(cells, row, to - from);
  }
  return trimmed(cells, cells.rowOffsets[height]);
}

class Tally {
  /** The marks seen so far, and by slot of a hash table the number of each. */
  private readonly marks: Int32Array;
  private markCount = 0;
  private readonly markInSlot = new Int32Array(1 << SLOT_BITS);
  private readonly indexOfSlot = new Int32Array(1 << SLOT_BITS);
  private readonly counts: Int32Array;
  private readonly weightSums: Float64Array;
  /** A bit for each counter that the row has used. */
  private readonly used: Int32Array;

  constructor(
    private readonly finer: Cells,
    private readonly blocks: BlockGrid,
    readonly markBits: number,
  ) {
    this.marks = new Int32Array(1 << markBits);
    this.counts = new Int32Array(blocks.width << markBits);
    this.weightSums = new Float64Array(finer.weights ? this.counts.length : 0);
    this.used = new Int32Array((this.counts.length >> 5) + 1);
  }

  /** False if the entries have too many marks. */
  add(from: number, to: number): boolean {
    const { columns, marks, weights, counts: sizes } = this.finer;
    const { markInSlot, indexOfSlot, counts, weightSums, used, markBits } = this;
    const { byX } = this.blocks;
    for (let at = from; at < to; at++) {
      const mark = blockMark(marks[at]);
      const slot = hashOfMark(mark) >>> (32 - SLOT_BITS);
      if (markInSlot[slot] !== mark && !this.learn(slot, mark)) return false;
      const counter = ((columns[at] >> byX) << markBits) | indexOfSlot[slot];
      const count = sizes === null ? 1 : sizes[at] | 0;
      counts[counter] += count;
      used[counter >> 5] |= 1 << counter;
      if (weights !== null) weightSums[counter] += weights[at] * count;
    }
    return true;
  }

  endRow(cells: Cells, row: number, added: number): void {
    const { marks, counts, weightSums, used, markBits } = this;
    let at = cells.rowOffsets[row] | 0;
    makeRoom(cells, at + Math.min(added, this.blocks.width * this.markCount));
    const { columns, marks: newMarks, weights } = cells;
    const newCounts = cells.counts!;
    for (let word = 0; word < used.length; word++) {
      for (let bits = used[word]; bits !== 0; bits &= bits - 1, at++) {
        const counter = (word << 5) | (31 - Math.clz32(bits & (0 - bits)));
        columns[at] = counter >> markBits;
        newMarks[at] = marks[counter & (marks.length - 1)];
        newCounts[at] = counts[counter];
        if (weights !== null) {
          weights[at] = weightSums[counter] / counts[counter];
          weightSums[counter] = 0;
        }
        counts[counter] = 0;
      }
    }
    used.fill(0);
    cells.rowOffsets[row + 1] = at;
  }

  private learn(slot: number, mark: number): boolean {
    let index = this.marks.indexOf(mark);
    if (index < 0) {
      if (this.markCount === this.marks.length) return false;
      this.marks[(index = this.markCount++)] = mark;
    }
    this.markInSlot[slot] = mark;
    this.indexOfSlot[slot] = index;
    return true;
  }
}

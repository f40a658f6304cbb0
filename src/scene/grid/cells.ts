import { grown, offsetsOf, release } from '../../core/arrays';
import { BinTally, mergeMarks } from './marks';

/** A copy of an array that is this full would cost more than it frees. */
const FULL_ENOUGH = 0.9;
/** Sorting costs about as much for a cell as scanning this many words of bits. */
const WORDS_FOR_A_CELL = 24;

/** The filled cells of a grid, row by row and left to right. */
export interface Cells {
  rowOffsets: Uint32Array;
  columns: Uint32Array;
  marks: Uint32Array;
  /** Each entry stands for a block of 2^shift cells along that axis. */
  shiftX: number;
  shiftY: number;
  /** The number of filled cells in each block; null where blocks are single cells. */
  counts: Uint32Array | null;
}

/** Single cells with rows and columns swapped. The result is sorted even if the rows of `cells` are not. */
export function transposed(cells: Cells, width: number): Cells {
  const { rowOffsets, columns, marks } = cells;
  const offsets = offsetsOf(columns, width);
  const next = offsets.slice();
  const [rows, movedMarks] = [0, 0].map(() => new Uint32Array(marks.length));
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (; at < rowOffsets[row + 1]; at++) {
      const place = next[columns[at]]++;
      rows[place] = row;
      movedMarks[place] = marks[at];
    }
  }
  return { ...cells, rowOffsets: offsets, columns: rows, marks: movedMarks };
}

/** Merges the entries of each cell, which stand side by side. It uses `cells` up. */
export function withoutRepeats(cells: Cells): Cells {
  const { rowOffsets, columns, marks } = cells;
  let length = 0;
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (let last = -1; at < rowOffsets[row + 1]; at++) {
      if (columns[at] === last) marks[length - 1] = mergeMarks(marks[length - 1], marks[at]);
      else {
        last = columns[length] = columns[at];
        marks[length++] = marks[at];
      }
    }
    rowOffsets[row + 1] = length;
  }
  return { ...cells, columns: trimmed(columns, length), marks: trimmed(marks, length) };
}

function trimmed(array: Uint32Array, length: number): Uint32Array {
  if (length >= array.length * FULL_ENOUGH) return array.subarray(0, length);
  const copy = array.slice(0, length);
  release(array);
  return copy;
}

/** Collects marks one row at a time, in any order of columns, and merges those that meet. */
export class CellWriter {
  private readonly rowOffsets: Uint32Array;
  private columns: Uint32Array;
  private marks: Uint32Array;
  private counts: Uint32Array | null;
  private readonly tally: BinTally;
  private readonly bits: Int32Array;
  private length = 0;
  private row = 0;

  constructor(size: { width: number; height: number; capacity: number; counted?: boolean }) {
    this.rowOffsets = new Uint32Array(size.height + 1);
    this.columns = new Uint32Array(size.capacity);
    this.marks = new Uint32Array(size.capacity);
    this.counts = size.counted ? new Uint32Array(size.capacity) : null;
    this.tally = new BinTally(size.width);
    this.bits = new Int32Array((size.width >>> 5) + 1);
  }

  add(column: number, mark: number, count = 1): void {
    const { tally } = this;
    if (tally.counts[column] === 0) {
      if (this.length === this.columns.length) this.grow();
      this.columns[this.length++] = column;
    }
    if (this.counts || tally.counts[column] === 0) tally.add(column, mark, count);
    else tally.marks[column] = mergeMarks(tally.marks[column], mark);
  }

  endRow(): void {
    const start = this.rowOffsets[this.row];
    if (this.length - start > 1) this.sortRow(start);
    for (let at = start; at < this.length; at++) {
      const column = this.columns[at];
      this.marks[at] = this.tally.marks[column];
      if (this.counts) this.counts[at] = this.tally.counts[column];
      this.tally.counts[column] = 0;
    }
    this.rowOffsets[++this.row] = this.length;
  }

  finish(shiftX = 0, shiftY = 0): Cells {
    const { rowOffsets, columns, marks, counts, length } = this;
    return {
      rowOffsets,
      columns: trimmed(columns, length),
      marks: trimmed(marks, length),
      counts: counts && trimmed(counts, length),
      shiftX,
      shiftY,
    };
  }

  /** A row with many cells for its width is sorted quickest by setting a bit for each. */
  private sortRow(start: number): void {
    const { columns, bits, length } = this;
    if ((length - start) * WORDS_FOR_A_CELL < bits.length) {
      columns.subarray(start, length).sort();
      return;
    }
    for (let at = start; at < length; at++) bits[columns[at] >>> 5] |= 1 << columns[at];
    for (let word = 0, at = start; at < length; word++) {
      for (let left = bits[word]; left !== 0; left &= left - 1)
        columns[at++] = word * 32 + 31 - Math.clz32(left & -left);
      bits[word] = 0;
    }
  }

  private grow(): void {
    const capacity = this.length * 2 + 16;
    this.columns = grown(this.columns, capacity);
    this.marks = grown(this.marks, capacity);
    if (this.counts) this.counts = grown(this.counts, capacity);
  }
}

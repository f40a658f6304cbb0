import { grown } from '../../core/arrays';
import { type Cells, makeRoom, trimmed } from './cells';
import { FilledColumns } from './filled-columns';
import { blockMark } from './marks';

/** Collects entries one row at a time, in any order of columns. Those with one column and mark add up. */
export class CellWriter {
  private readonly cells: Cells;
  private length = 0;
  private row = 0;
  private readonly filled: FilledColumns;
  private filledCount = 0;
  // The row so far. A column's first entry has its number, and leads to any others, which come after all those.
  private readonly width: number;
  private endOfEntries: number;
  private nextOfEntry: Uint32Array;
  private marks: Int32Array;
  private counts: Uint32Array;
  private weightSums: Float64Array;

  constructor(size: {
    width: number;
    height: number;
    capacity: number;
    counted?: boolean;
    weighted?: boolean;
  }) {
    this.cells = {
      rowOffsets: new Uint32Array(size.height + 1),
      columns: new Uint32Array(size.capacity),
      marks: new Uint32Array(size.capacity),
      weights: size.weighted ? new Float32Array(size.capacity) : null,
      counts: size.counted ? new Uint32Array(size.capacity) : null,
      shiftX: 0,
      shiftY: 0,
    };
    this.endOfEntries = this.width = size.width;
    this.filled = new FilledColumns(size.width);
    this.nextOfEntry = new Uint32Array(size.width + 64);
    this.marks = new Int32Array(size.width + 64);
    this.counts = new Uint32Array(size.width + 64);
    this.weightSums = new Float64Array(size.width + 64);
  }

  add(column: number, mark: number, weight = 0, count = 1): void {
    let entry = column;
    if (this.counts[column] === 0) {
      this.filled.columns[this.filledCount++] = column;
      this.marks[column] = mark;
    } else if (this.marks[column] !== (mark | 0)) entry = this.otherEntry(column, mark | 0);
    this.counts[entry] += count;
    this.weightSums[entry] += weight * count;
  }

  /** Adds some entries of a finer level, in blocks of 2^shift of its columns. It is `add`, written for speed. */
  addBlocks(finer: Cells, from: number, to: number, shift: number): void {
    const { columns, marks: given, weights, counts: sizes } = finer;
    const filled = this.filled.columns;
    let { marks, counts, weightSums, filledCount } = this;
    for (let at = from; at < to; at++) {
      const column = columns[at] >> shift;
      const mark = blockMark(given[at]);
      const count = sizes === null ? 1 : sizes[at];
      // Whether a block is new cannot be foreseen, so this does without a branch on that.
      const isNew = Number(counts[column] === 0);
      filled[filledCount] = column;
      filledCount += isNew;
      marks[column] ^= (marks[column] ^ mark) & -isNew;
      let entry = column;
      if (marks[column] !== mark) {
        entry = this.otherEntry(column, mark);
        ({ marks, counts, weightSums } = this);
      }
      counts[entry] += count;
      if (weights !== null) weightSums[entry] += weights[at] * count;
    }
    this.filledCount = filledCount;
  }

  endRow(): void {
    const { filledCount, nextOfEntry, marks: rowMarks, counts: rowCounts, weightSums } = this;
    this.filled.sort(filledCount);
    makeRoom(this.cells, this.length + filledCount + this.endOfEntries - this.width);
    const { rowOffsets, columns, marks, weights, counts } = this.cells;
    const filled = this.filled.columns;
    let at = this.length;
    for (let index = 0; index < filledCount; index++) {
      const column = filled[index];
      let entry = column;
      do {
        columns[at] = column;
        marks[at] = rowMarks[entry];
        if (counts !== null) counts[at] = rowCounts[entry];
        if (weights !== null) weights[at] = weightSums[entry] / rowCounts[entry];
        at++;
        rowCounts[entry] = weightSums[entry] = 0;
        entry = nextOfEntry[entry];
      } while (entry !== 0);
      nextOfEntry[column] = 0;
    }
    rowOffsets[++this.row] = this.length = at;
    this.filledCount = 0;
    this.endOfEntries = this.width;
  }

  finish(shiftX = 0, shiftY = 0): Cells {
    return { ...trimmed(this.cells, this.length), shiftX, shiftY };
  }

  private otherEntry(column: number, mark: number): number {
    let entry = this.nextOfEntry[column];
    while (entry !== 0 && this.marks[entry] !== mark) entry = this.nextOfEntry[entry];
    if (entry !== 0) return entry;
    if (this.endOfEntries === this.marks.length) this.growRow();
    entry = this.endOfEntries++;
    this.nextOfEntry[entry] = this.nextOfEntry[column];
    this.nextOfEntry[column] = entry;
    this.marks[entry] = mark;
    return entry;
  }

  private growRow(): void {
    const capacity = this.endOfEntries * 2;
    this.nextOfEntry = grown(this.nextOfEntry, capacity);
    this.marks = grown(this.marks, capacity);
    this.counts = grown(this.counts, capacity);
    this.weightSums = grown(this.weightSums, capacity);
  }
}

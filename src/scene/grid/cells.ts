import { grown, offsetsOf, release } from '../../core/arrays';
import { mergeMarks } from './marks';

/** A copy of an array that is this full would cost more than it frees. */
const FULL_ENOUGH = 0.9;
/** Sorting costs about as much for a cell as scanning this many words of bits. */
const WORDS_FOR_A_CELL = 24;

/** The filled cells of a grid, row by row and left to right. */
export interface Cells {
  rowOffsets: Uint32Array;
  columns: Uint32Array;
  marks: Uint32Array;
  /** In a heat map: the mean weight of each entry, or NaN. */
  weights: Float32Array | null;
  /** Rows and columns count blocks of 2^shift cells. A block has an entry for each of its marks. */
  shiftX: number;
  shiftY: number;
  /** The number of cells that each entry stands for; null where blocks are single cells. */
  counts: Uint32Array | null;
}

/** Single cells with rows and columns swapped. The result is sorted even if the rows of `cells` are not. */
export function transposed(cells: Cells, width: number): Cells {
  const { rowOffsets, columns, marks, weights } = cells;
  const offsets = offsetsOf(columns, width);
  const next = offsets.slice();
  const [rows, movedMarks] = [0, 0].map(() => new Uint32Array(marks.length));
  const movedWeights = weights && new Float32Array(marks.length);
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (; at < rowOffsets[row + 1]; at++) {
      const place = next[columns[at]]++;
      rows[place] = row;
      movedMarks[place] = marks[at];
      if (movedWeights) movedWeights[place] = weights![at];
    }
  }
  return { ...cells, rowOffsets: offsets, columns: rows, marks: movedMarks, weights: movedWeights };
}

/** Merges the entries of each cell, which stand side by side. It uses `cells` up. */
export function withoutRepeats(cells: Cells): Cells {
  const { rowOffsets, columns, marks, weights } = cells;
  let [length, weighed] = [0, 0];
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (let last = -1; at < rowOffsets[row + 1]; at++) {
      if (columns[at] === last) marks[length - 1] = mergeMarks(marks[length - 1], marks[at]);
      else {
        last = columns[length] = columns[at];
        marks[length++] = marks[at];
        weighed = 0;
      }
      if (!weights) continue;
      const weight = weights[at];
      if (weighed === 0) weights[length - 1] = weight;
      if (!Number.isNaN(weight)) weights[length - 1] += (weight - weights[length - 1]) / ++weighed;
    }
    rowOffsets[row + 1] = length;
  }
  return trimmed(cells, length);
}

function trimmed(cells: Cells, length: number): Cells {
  const trim = <Values extends Uint32Array | Float32Array>(array: Values): Values => {
    if (length >= array.length * FULL_ENOUGH) return array.subarray(0, length) as Values;
    const copy = array.slice(0, length) as Values;
    release(array);
    return copy;
  };
  const { columns, marks, weights, counts } = cells;
  return {
    ...cells,
    columns: trim(columns),
    marks: trim(marks),
    weights: weights && trim(weights),
    counts: counts && trim(counts),
  };
}

/** Collects entries one row at a time, in any order of columns. Those with one column and mark add up. */
export class CellWriter {
  private readonly cells: Cells;
  private length = 0;
  private row = 0;
  // The row so far: for each column a chain of entries, which are numbered from 1.
  private readonly firstOfColumn: Uint32Array;
  private readonly filledColumns: Uint32Array;
  private readonly bits: Int32Array;
  private filled = 0;
  private entries = 1;
  private nextOfEntry = new Uint32Array(64);
  private marks = new Uint32Array(64);
  private counts = new Uint32Array(64);
  private weightSums = new Float64Array(64);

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
    this.firstOfColumn = new Uint32Array(size.width);
    this.filledColumns = new Uint32Array(size.width);
    this.bits = new Int32Array((size.width >>> 5) + 1);
  }

  add(column: number, mark: number, weight = 0, count = 1): void {
    const first = this.firstOfColumn[column];
    if (first === 0) this.filledColumns[this.filled++] = column;
    let entry = first;
    while (entry !== 0 && this.marks[entry] !== mark >>> 0) entry = this.nextOfEntry[entry];
    if (entry === 0) {
      if (this.entries === this.marks.length) this.growRow();
      entry = this.firstOfColumn[column] = this.entries++;
      this.nextOfEntry[entry] = first;
      this.marks[entry] = mark;
      this.counts[entry] = this.weightSums[entry] = 0;
    }
    this.counts[entry] += count;
    this.weightSums[entry] += weight * count;
  }

  endRow(): void {
    if (this.filled > 1) this.sortRow();
    if (this.length + this.entries - 1 > this.cells.marks.length) this.growCells();
    const { rowOffsets, columns, marks, weights, counts } = this.cells;
    let at = this.length;
    for (let index = 0; index < this.filled; index++) {
      const column = this.filledColumns[index];
      for (let entry = this.firstOfColumn[column]; entry !== 0; entry = this.nextOfEntry[entry]) {
        columns[at] = column;
        marks[at] = this.marks[entry];
        if (counts) counts[at] = this.counts[entry];
        if (weights) weights[at] = this.weightSums[entry] / this.counts[entry];
        at++;
      }
      this.firstOfColumn[column] = 0;
    }
    rowOffsets[++this.row] = this.length = at;
    this.filled = 0;
    this.entries = 1;
  }

  finish(shiftX = 0, shiftY = 0): Cells {
    return { ...trimmed(this.cells, this.length), shiftX, shiftY };
  }

  /** A row with many cells for its width is sorted quickest by setting a bit for each. */
  private sortRow(): void {
    const { filledColumns: columns, bits, filled } = this;
    if (filled * WORDS_FOR_A_CELL < bits.length) {
      columns.subarray(0, filled).sort();
      return;
    }
    for (let at = 0; at < filled; at++) bits[columns[at] >>> 5] |= 1 << columns[at];
    for (let word = 0, at = 0; at < filled; word++) {
      for (let left = bits[word]; left !== 0; left &= left - 1)
        columns[at++] = word * 32 + 31 - Math.clz32(left & -left);
      bits[word] = 0;
    }
  }

  private growRow(): void {
    const capacity = this.entries * 2;
    this.nextOfEntry = grown(this.nextOfEntry, capacity);
    this.marks = grown(this.marks, capacity);
    this.counts = grown(this.counts, capacity);
    this.weightSums = grown(this.weightSums, capacity);
  }

  private growCells(): void {
    const { cells } = this;
    const capacity = Math.ceil((this.length + this.entries) * 1.5);
    cells.columns = grown(cells.columns, capacity);
    cells.marks = grown(cells.marks, capacity);
    cells.weights &&= grown(cells.weights, capacity);
    cells.counts &&= grown(cells.counts, capacity);
  }
}

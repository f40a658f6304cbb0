import { grown, offsetsOf, release } from '../../core/arrays';

/** A copy of an array that is this full would cost more than it frees. */
const FULL_ENOUGH = 0.8;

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

export function makeRoom(cells: Cells, needed: number): void {
  if (needed <= cells.marks.length) return;
  const capacity = Math.ceil(needed * 1.25);
  cells.columns = grown(cells.columns, capacity);
  cells.marks = grown(cells.marks, capacity);
  cells.weights &&= grown(cells.weights, capacity);
  cells.counts &&= grown(cells.counts, capacity);
}

/** Cuts arrays that were made too long. */
export function trimmed(cells: Cells, length: number): Cells {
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

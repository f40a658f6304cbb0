import type { Cells } from './cells';
import { isDim } from './marks';

/** More lit cells than this stand out by their number. */
const MOST_ENLARGED = 1200;

/** What stands out in a grid whose other cells are dim. */
export interface LitParts {
  /** By line. */
  rows: Uint8Array;
  columns: Uint8Array;
  /** The cells to draw larger, as a row and then an index into the cells. They are in the grid's order, so that where they overlap no type hides more than its share. */
  cells: Uint32Array;
}

/** Its lines are the grid's rows and columns, as in a plain matrix. */
export function litPartsOf({ rowOffsets, columns, marks }: Cells, width: number): LitParts {
  const height = rowOffsets.length - 1;
  const lit = { rows: new Uint8Array(height), columns: new Uint8Array(width) };
  const found: [row: number, at: number][] = [];
  for (let row = 0, at = 0; row < height; row++) {
    for (; at < rowOffsets[row + 1]; at++) {
      if (isDim(marks[at])) continue;
      lit.rows[row] = lit.columns[columns[at]] = 1;
      if (found.length <= MOST_ENLARGED) found.push([row, at]);
    }
  }
  return { ...lit, cells: Uint32Array.from(found.length > MOST_ENLARGED ? [] : found.flat()) };
}

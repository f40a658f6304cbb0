import { lowerBound } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import type { CellLayer } from './layer';

/** Visits the filled cells in a box, with their positions, until `visit` returns false. Says whether it saw all. */
export function forEachCellIn(
  { cells: { rowOffsets, columns, marks }, motion }: CellLayer,
  { left, top, right, bottom }: Box,
  visit: (x: number, y: number, mark: number) => boolean,
): boolean {
  for (let row = motion ? 0 : top; row < (motion ? motion.rows.length : bottom); row++) {
    const y = motion ? motion.rows[row] : row;
    if (y <= top - 1 || y >= bottom) continue;
    const [start, end] = [rowOffsets[row], rowOffsets[row + 1]];
    const last = motion ? end : lowerBound(columns, right, start, end);
    for (let at = motion ? start : lowerBound(columns, left, start, end); at < last; at++) {
      const x = motion ? motion.columns[columns[at]] : columns[at];
      if (x > left - 1 && x < right && !visit(x, y, marks[at])) return false;
    }
  }
  return true;
}

import { lowerBound } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import { pointedMark } from '../../scene/grid/marks';
import type { Span } from './guides';
import type { SceneLayer } from './layer';

/** Visits the filled cells in a box, with their positions, until `visit` returns false. Says whether it saw all. */
export function forEachCellIn(
  { scene, motion, palette }: SceneLayer,
  { left, top, right, bottom }: Box,
  visit: (x: number, y: number, mark: number, weight: number) => boolean,
): boolean {
  const { rowOffsets, columns, marks, weights } = motion?.cells ?? scene.cells;
  for (let row = motion ? 0 : top; row < (motion ? motion.rows.length : bottom); row++) {
    const y = motion ? motion.rows[row] : row;
    if (y <= top - 1 || y >= bottom) continue;
    const [start, end] = [rowOffsets[row], rowOffsets[row + 1]];
    const last = motion ? end : lowerBound(columns, right, start, end);
    for (let at = motion ? start : lowerBound(columns, left, start, end); at < last; at++) {
      const x = motion ? motion.columns[columns[at]] : columns[at];
      if (x <= left - 1 || x >= right) continue;
      if (!visit(x, y, pointedMark(marks[at], palette.pointed), weights ? weights[at] : NaN))
        return false;
    }
  }
  return true;
}

/** The box around the runs of both axes. */
export function boxOfSpans(columns: Span[], rows: Span[]): Box {
  const [left, top] = [columns[0]?.[0] ?? 0, rows[0]?.[0] ?? 0];
  return { left, top, right: columns.at(-1)?.[1] ?? 0, bottom: rows.at(-1)?.[1] ?? 0 };
}

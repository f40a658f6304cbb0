import { clamp, lowerBound } from '../../core/arrays';
import type { Point } from '../../core/geometry';
import { isDim } from '../../scene/grid/marks';
import type { GridScene } from '../../scene/scene';
import { binAt, type Bins } from './bins';
import type { Span } from './guides';
import type { Grid } from './layer';
import { cellSize, toCell } from './lens';
import type { Axis } from './projection';

export interface CellHit {
  row: number;
  column: number;
  /** Other filled cells within reach of the point. */
  others: number;
}

/** The cell of one axis at a pixel, kept inside the bin that is drawn there; −1 off the scene. */
export function placeAt(axis: Axis, bins: Bins, pixel: number): number {
  const bin = binAt(axis, bins, pixel);
  return bin < 0
    ? -1
    : clamp(Math.floor(toCell(axis.lens, pixel)), bins.edges[bin], bins.edges[bin + 1] - 1);
}

/** A mark may be drawn this many pixels from its cell, since it fills a whole bin. */
const REACH = 2.25;

/** The cell at a point. Where cells are too small to point at, that is the nearest filled one, lit if possible. */
export function cellAt(
  { cells }: GridScene,
  { projection: { x, y }, xBins, yBins }: Grid,
  point: Point,
): CellHit | null {
  const aim = { row: placeAt(y, yBins, point.y), column: placeAt(x, xBins, point.x) };
  if (aim.row < 0 || aim.column < 0) return null;
  const within = ({ lens, count }: Axis, bins: Bins, pixel: number, cell: number): Span =>
    cellSize(lens, cell) >= bins.slotSize
      ? [cell, cell + 1]
      : [
          Math.max(0, Math.floor(toCell(lens, pixel - REACH))),
          Math.min(count, Math.ceil(toCell(lens, pixel + REACH))),
        ];
  const [left, right] = within(x, xBins, point.x, aim.column);
  const [top, bottom] = within(y, yBins, point.y, aim.row);
  const [width, height] = [cellSize(x.lens, aim.column), cellSize(y.lens, aim.row)];
  const hit = { ...aim, others: 0 };
  let [nearest, found] = [Infinity, 0];
  for (let row = top; row < bottom; row++) {
    const end = cells.rowOffsets[row + 1];
    let at = lowerBound(cells.columns, left, cells.rowOffsets[row], end);
    for (; at < end && cells.columns[at] < right; at++, found++) {
      const distance =
        Math.abs(row - aim.row) * height +
        Math.abs(cells.columns[at] - aim.column) * width +
        (isDim(cells.marks[at]) ? 4 * REACH : 0);
      if (distance < nearest) [nearest, hit.row, hit.column] = [distance, row, cells.columns[at]];
    }
  }
  return { ...hit, others: Math.max(0, found - 1) };
}

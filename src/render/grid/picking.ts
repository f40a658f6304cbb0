import { clamp, lowerBound } from '../../core/arrays';
import type { Point } from '../../core/geometry';
import { BinTally, isDim, leadSector } from '../../scene/grid/marks';
import type { GridScene } from '../../scene/scene';
import { binAt, type Bins } from './bins';
import type { Grid } from './layer';
import { toCell } from './lens';
import type { Axis } from './projection';

export interface CellHit {
  row: number;
  column: number;
  /** Other filled cells that share its pixels. */
  others: number;
}

/** The cell of one axis at a pixel, kept inside the bin that is drawn there; −1 off the scene. */
export function placeAt(axis: Axis, bins: Bins, pixel: number): number {
  const bin = binAt(axis, bins, pixel);
  return bin < 0
    ? -1
    : clamp(Math.floor(toCell(axis.lens, pixel)), bins.edges[bin], bins.edges[bin + 1] - 1);
}

/** The cell at a point. Where many share it, that is the nearest of those that give it its colour. */
export function cellAt(
  { cells }: GridScene,
  { projection, xBins, yBins }: Grid,
  point: Point,
): CellHit | null {
  const [xBin, yBin] = [binAt(projection.x, xBins, point.x), binAt(projection.y, yBins, point.y)];
  if (xBin < 0 || yBin < 0) return null;
  const aim = {
    row: placeAt(projection.y, yBins, point.y),
    column: placeAt(projection.x, xBins, point.x),
  };
  const forEachFilled = (visit: (row: number, at: number) => void): void => {
    for (let row = yBins.edges[yBin]; row < yBins.edges[yBin + 1]; row++) {
      const end = cells.rowOffsets[row + 1];
      let at = lowerBound(cells.columns, xBins.edges[xBin], cells.rowOffsets[row], end);
      while (at < end && cells.columns[at] < xBins.edges[xBin + 1]) visit(row, at++);
    }
  };
  const tally = new BinTally(1);
  forEachFilled((_row, at) => tally.add(0, cells.marks[at], 1));

  const hit = { ...aim, others: Math.max(0, tally.counts[0] - 1) };
  let nearest = Infinity;
  forEachFilled((row, at) => {
    const distance = Math.abs(row - aim.row) + Math.abs(cells.columns[at] - aim.column);
    if (distance >= nearest || !looksAlike(cells.marks[at], tally.marks[0])) return;
    [nearest, hit.row, hit.column] = [distance, row, cells.columns[at]];
  });
  return hit;
}

function looksAlike(a: number, b: number): boolean {
  return leadSector(a) === leadSector(b) && isDim(a) === isDim(b);
}

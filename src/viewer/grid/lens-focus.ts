import { clamp } from '../../core/arrays';
import type { Point } from '../../core/geometry';
import type { Grid } from '../../render/grid/layer';
import { toCell } from '../../render/grid/lens';
import { cellAt } from '../../render/grid/picking';
import { type Axis, type Focus, pixelSpan } from '../../render/grid/projection';
import { areaAt, labelledPlace, type Viewpoint } from './hit-test';

export type Foci = { x: Focus | null; y: Focus | null };

/**
 * Where one pixel holds many cells, the lens opens on the relation, the dot or the label that was
 * drawn under the pointer. Otherwise it would nearly always open on an empty cell beside it.
 */
export function focusAt(viewpoint: Viewpoint, grid: Grid, point: Point): Foci {
  const { scene, framing } = viewpoint;
  const area = areaAt(grid, framing, point);
  if (area === null) return { x: null, y: null };
  const { x, y } = grid.projection;
  const inside = (axis: Axis, pixel: number): number => {
    const [from, to] = pixelSpan(axis, 0, axis.count);
    return clamp(pixel, from, to - 1e-6);
  };
  const at = { x: inside(x, point.x), y: inside(y, point.y) };
  const focus = (axis: Axis, pixel: number, place: number | undefined): Focus => {
    const isCrowded = axis.lens.baseSize < grid.xBins.slotSize && place !== undefined && place >= 0;
    return { pixel, cell: isCrowded ? place + 0.5 : toCell(axis.lens, pixel) };
  };
  if (area === 'rows')
    return { x: null, y: focus(y, at.y, labelledPlace(viewpoint, grid, area, at.y)) };
  if (area === 'columns')
    return { x: focus(x, at.x, labelledPlace(viewpoint, grid, area, at.x)), y: null };
  const { dots } = scene.overlay;
  const dot = dots?.dotAt(grid, at) ?? -1;
  const cell =
    dots && dot >= 0
      ? { column: dots.x[dot] - 0.5, row: dots.y[dot] - 0.5 }
      : cellAt(scene, grid, at);
  return { x: focus(x, at.x, cell?.column), y: focus(y, at.y, cell?.row) };
}

import type { Cells } from '../../scene/grid/cells';
import { drawsPies, type GridScene } from '../../scene/scene';
import type { Palette } from '../palette';
import { binAxis, type Bins, slotSizeFor } from './bins';
import type { Axis, Projection } from './projection';

/** Where the lines and dots of a scene are on their way, in cells. */
export interface Motion {
  /** The scene's cells, with lines for rows and columns. */
  cells: Cells;
  rows: Float64Array;
  columns: Float64Array;
  dotX: Float64Array;
  dotY: Float64Array;
}

/** A projection with the bins that divide it. Drawing and picking share it. */
export interface Grid {
  projection: Projection;
  xBins: Bins;
  yBins: Bins;
  /** The summaries whose blocks fit the largest bins, finest first. */
  pyramid: Cells[];
}

export interface CellLayer {
  grid: Grid;
  palette: Palette;
  cells: Cells;
  byColumn?: Cells;
  /** A disc is all in its lead's colour, with a halo. Glyph-sizes.ts has the measures of both. */
  glyph: 'pie' | 'disc';
  /** The mean number of filled cells in a slot's square, over the whole scene. */
  crowding: number;
  motion: Motion | null;
  opacity: number;
}

/** One scene in a frame. There are two while one dissolves into the other. */
export interface SceneLayer<Of extends GridScene = GridScene> {
  scene: Of;
  grid: Grid;
  palette: Palette;
  motion: Motion | null;
  opacity: number;
}

/** `slotSize` is the least size of a bin. */
export function gridOf(
  { pyramid }: GridScene,
  projection: Projection,
  slotSize = slotSizeFor(projection.pixelRatio),
): Grid {
  const { x, y } = projection;
  const fits = (shift: number, { lens }: Axis): boolean =>
    shift === 0 || lens.baseSize * 2 ** shift <= slotSize;
  const fitting = pyramid.filter(({ shiftX, shiftY }) => fits(shiftX, x) && fits(shiftY, y));
  const level = fitting.at(-1);
  return {
    projection,
    xBins: binAxis(x, slotSize, 2 ** (level?.shiftX ?? 0)),
    yBins: binAxis(y, slotSize, 2 ** (level?.shiftY ?? 0)),
    pyramid: fitting,
  };
}

export function layerOf({ scene, grid, palette, motion, opacity }: SceneLayer): CellLayer {
  const { x, y } = grid.projection;
  const pixels = x.count * x.lens.baseSize * y.count * y.lens.baseSize;
  const crowding = (scene.cells.columns.length * grid.xBins.slotSize ** 2) / pixels;
  const glyph = drawsPies(scene, palette.look.colourBlind) ? 'pie' : 'disc';
  return {
    grid,
    palette,
    cells: motion?.cells ?? scene.cells,
    byColumn: scene.byColumn,
    glyph,
    crowding,
    motion,
    opacity,
  };
}

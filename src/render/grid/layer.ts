import type { Cells } from '../../scene/grid/cells';
import { drawsPies, type GridScene } from '../../scene/scene';
import type { Palette } from '../palette';
import { binAxis, type Bins, slotSizeFor } from './bins';
import type { Projection } from './projection';
import { type DensityCurve, toneCurveOf } from './tone';

/** Where the lines and dots of a scene are on their way, in cells. */
export interface Motion {
  /** The scene's cells, with lines for rows and columns. */
  cells: Cells;
  rows: Float64Array;
  columns: Float64Array;
  dotX: Float64Array;
  dotY: Float64Array;
}

/** A projection, with its axes divided into bins of about two pixels for labels, guides and picking. */
export interface Grid {
  projection: Projection;
  xBins: Bins;
  yBins: Bins;
}

/** The cells of one scene in a frame. */
export interface CellLayer extends SceneLayer {
  /** A disc is all in its lead's colour, with a halo. A heat map has no glyphs, and fills its cells. */
  glyph: 'pie' | 'disc' | null;
  curve: DensityCurve;
}

/** One scene in a frame. There are two while one dissolves into the other. */
export interface SceneLayer<Of extends GridScene = GridScene> {
  scene: Of;
  grid: Grid;
  palette: Palette;
  motion: Motion | null;
  opacity: number;
}

export function gridOf(projection: Projection): Grid {
  const slotSize = slotSizeFor(projection.pixelRatio);
  const [xBins, yBins] = [projection.x, projection.y].map((axis) => binAxis(axis, slotSize));
  return { projection, xBins, yBins };
}

export function layerOf(layer: SceneLayer): CellLayer {
  const { scene, grid, palette } = layer;
  const glyph = palette.ramp ? null : drawsPies(scene, palette.look.colourBlind) ? 'pie' : 'disc';
  return { ...layer, glyph, curve: toneCurveOf(scene.density, grid.projection, palette) };
}

import type { Box, Size } from '../core/geometry';
import { type BentShapes, discInPixels, elbowRibbon } from './grid/bent';
import { bandRect } from './grid/guides';
import type { Label } from './grid/labels';
import type { CellLayer } from './grid/layer';
import type { Projection } from './grid/projection';
import type { Palette } from './palette';
import type { Disc, Line, Rect, Ribbon, Sprite, Text, TextureSprite } from './primitives';

/** One picture in CSS pixels, for any backend. From `under` on, it is drawn in the order of its fields. */
export interface Frame {
  size: Size;
  /** All but `margins` and `edges` is cut to this box. */
  plot: Box;
  pixelRatio: number;
  palette: Palette;
  /** Shapes in cells. Each kind is drawn after its like in `under`, `bands`, `absences` and `discs`. */
  bent: BentShapes[];
  under: Rect[];
  bands: Ribbon[];
  /** Grey dots where there is no relation. */
  absences: Disc[];
  /** See-through discs whose outermost pixel is twice as strong. */
  spheres: Disc[];
  guides: Line[];
  layers: CellLayer[];
  sprites: Sprite[];
  textures?: TextureSprite[];
  lines: Line[];
  wires: Ribbon[];
  discs: Disc[];
  over: Rect[];
  texts: Text[];
  /** What lies outside the plot. */
  margins: { rects: Rect[]; texts: Text[] };
  /** The names of rows, which end at `left`, and of columns, which rise from `top`. On screen they are cut to the width and the height of `room`. */
  edges: {
    left: number;
    top: number;
    room: Size;
    leaderLength: number;
    rows: Label[];
    columns: Label[];
  };
}

export function blankFrame(size: Size, pixelRatio: number, palette: Palette): Frame {
  return {
    size,
    plot: { left: 0, top: 0, right: size.width, bottom: size.height },
    pixelRatio,
    palette,
    bent: [],
    ...{ under: [], bands: [], absences: [], spheres: [], guides: [], layers: [], sprites: [] },
    ...{ lines: [], wires: [], discs: [], over: [], texts: [] },
    margins: { rects: [], texts: [] },
    edges: {
      left: 0,
      top: 0,
      room: { width: 0, height: 0 },
      leaderLength: 0,
      rows: [],
      columns: [],
    },
  };
}

/** The same picture, with its bent shapes as shapes in pixels. */
export function flattened(frame: Frame): Frame {
  const { bent } = frame;
  const all = <Shape, Flat>(
    pick: (shapes: BentShapes) => Shape[],
    flat: (projection: Projection, shape: Shape) => Flat,
  ): Flat[] => bent.flatMap((shapes) => pick(shapes).map((one) => flat(shapes.projection, one)));
  return {
    ...frame,
    bent: [],
    under: frame.under.concat(all(({ guideBands }) => guideBands, bandRect)),
    bands: frame.bands.concat(all(({ elbows }) => elbows, elbowRibbon)),
    absences: frame.absences.concat(all(({ absences }) => absences, discInPixels)),
    discs: frame.discs.concat(all(({ nodes }) => nodes, discInPixels)),
  };
}

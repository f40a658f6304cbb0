import { hexOf } from '../../scene/colours';
import { FULL_TONE, leadSector, SECTOR_BITS, TONE_SHIFT } from '../../scene/grid/marks';
import { bitmapOf } from '../grid/bitmap';
import { boxOfSpans, forEachCellIn } from '../grid/cells-in-box';
import { GLYPH_SIZES, RADII } from '../grid/glyph-sizes';
import type { CellLayer } from '../grid/layer';
import { toPixel } from '../grid/lens';
import { type Partition, stepsFor } from '../grid/partition';
import { type Axis, visibleCells } from '../grid/projection';
import type { Palette } from '../palette';
import { type Item, type Shape, slicePath } from './drawing';

/** On screen a square dissolves into its glyph. On paper it is one or the other. */
const GLYPH_FROM = (GLYPH_SIZES.squareUpTo + GLYPH_SIZES.pieFrom) / 2;
const EMPTY_SECTOR_OPACITY = 0.07;
/** Tones are rounded up to every eighth, so that cells share glyphs. */
const TONE_GRAIN = 7;
const SEAMS_FROM = 10_000;

/** How far small glyphs have come to look like large ones, as in glyph-shape.glsl. */
function greynessAt(side: number): number {
  const way = Math.min(1, Math.max(0, (side - GLYPH_SIZES.pieFrom + 2) / 7));
  return way * way * (3 - 2 * way);
}

export function pieOf(mark: number, side: number, palette: Palette): Shape[] {
  const { colours, theme, sectorCount } = palette;
  const tone = (mark >>> TONE_SHIFT) / FULL_TONE;
  const radius = side * RADII.pie;
  const greyness = greynessAt(side);
  const path = slicePath(radius);
  const slices = colours.slice(0, sectorCount).map((colour, sector) => ({
    path: slicePath(radius, sector / sectorCount, (sector + 1) / sectorCount, side * 0.02),
    colour,
    opacity: mark & (1 << sector) ? tone : 0,
  }));
  const empty = [
    { path, colour: theme.foreground, opacity: EMPTY_SECTOR_OPACITY * greyness },
    { path, colour: colours[leadSector(mark)], opacity: 0.3 * tone * (1 - greyness) },
  ];
  return [...(sectorCount > 1 ? empty : []), ...slices].filter(({ opacity }) => opacity > 0.004);
}

export function discOf(mark: number, side: number, { colours, theme }: Palette): Shape[] {
  const opacity = (mark >>> TONE_SHIFT) / FULL_TONE;
  const radius = RADII.halo + (RADII.disc - RADII.halo) * greynessAt(side);
  return [
    { path: slicePath(side * RADII.halo), colour: theme.paper, opacity },
    { path: slicePath(side * radius), colour: colours[leadSector(mark)], opacity },
  ];
}

export interface CellItems {
  items: Item[];
  /** What the cells were drawn as. */
  form: 'glyphs' | 'squares' | 'bitmap';
}

export function binsIn({ grid: { projection }, curve }: CellLayer): number {
  const steps = stepsFor(projection, curve.binSize);
  const [[left, right], [top, bottom]] = [visibleCells(projection.x), visibleCells(projection.y)];
  return ((right - left) / steps.x) * ((bottom - top) / steps.y);
}

/** A layer as glyphs or squares, or as a bitmap if it has more than `mostMarks` of them. */
export function cellItems(layer: CellLayer, mostMarks: number): CellItems {
  const { x, y } = layer.grid.projection;
  const side = Math.min(x.lens.baseSize, y.lens.baseSize);
  const items = layer.glyph && side >= GLYPH_FROM && glyphItems(layer, side, mostMarks);
  if (items) return { form: 'glyphs', items };

  const bitmap = bitmapOf(layer);
  const { width, height, rgba, texels, filled } = bitmap;
  // The last bin keeps its full width, however few cells are left for it.
  const pixelEdges = ({ lens }: Axis, { edges }: Partition): number[] =>
    Array.from(edges, (_, bin) => toPixel(lens, edges[0] + bin * (edges[1] - edges[0])));
  const [xs, ys] = [pixelEdges(x, bitmap.x), pixelEdges(y, bitmap.y)];
  // Readers leave pale seams between tiny squares, which would put stripes on a full picture.
  const wouldShowSeams = side < GLYPH_FROM && filled > Math.max(SEAMS_FROM, texels.length / 2);
  if (filled > mostMarks || wouldShowSeams) {
    const box = { left: xs[0], top: ys[0], right: xs[width], bottom: ys[height] };
    return { form: 'bitmap', items: [{ kind: 'bitmap', bitmap: { width, height, rgba }, box }] };
  }

  const byColour = new Map<number, Item & { kind: 'boxes' }>();
  for (let row = 0, bin = 0; row < height; row++) {
    for (let column = 0; column < width; column++, bin++) {
      const texel = texels[bin];
      if (texel === 0) continue;
      if (!byColour.has(texel)) {
        const colour = hexOf([...rgba.subarray(bin * 4, bin * 4 + 3)]);
        byColour.set(texel, { kind: 'boxes', boxes: [], colour, opacity: (texel >>> 24) / 255 });
      }
      const { boxes } = byColour.get(texel)!;
      const step = xs[column + 1] - xs[column];
      if (column > 0 && texels[bin - 1] === texel) boxes[boxes.length - 2] += step;
      else boxes.push(xs[column], ys[row], step, ys[row + 1] - ys[row]);
    }
  }
  return { form: 'squares', items: [...byColour.values()] };
}

/** Null if there are more than `mostMarks`. */
function glyphItems(layer: CellLayer, side: number, mostMarks: number): Item[] | null {
  const { x, y } = layer.grid.projection;
  const placesByMark = new Map<number, number[]>();
  let count = 0;
  const box = boxOfSpans([visibleCells(x)], [visibleCells(y)]);
  const areFew = forEachCellIn(layer, box, (column, row, mark) => {
    const rounded = (mark | (TONE_GRAIN << TONE_SHIFT)) >>> 0;
    if (!placesByMark.has(rounded)) placesByMark.set(rounded, []);
    placesByMark.get(rounded)!.push(toPixel(x.lens, column + 0.5), toPixel(y.lens, row + 0.5));
    return ++count <= mostMarks;
  });
  if (!areFew) return null;
  const glyphOf = layer.glyph === 'pie' ? pieOf : discOf;
  return Array.from(placesByMark, ([mark, at]) => ({
    kind: 'stamps',
    glyph: glyphOf(mark, side, layer.palette),
    reach: side,
    at,
  }));
}

/** The sectors that some cell has. */
export function sectorsIn({ scene }: CellLayer): number {
  const { marks } = scene.pyramid.at(-1) ?? scene.cells;
  let sectors = 0;
  for (let at = 0; at < marks.length; at++) sectors |= marks[at];
  return sectors & SECTOR_BITS;
}

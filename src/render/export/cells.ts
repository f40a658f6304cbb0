import { FULL_TONE, leadSector, SECTOR_BITS, TONE_SHIFT } from '../../scene/grid/marks';
import { BinBuffer } from '../grid/bin-buffer';
import { binCount, type Bins } from '../grid/bins';
import { GLYPH_SIZES, RADII, SQUARE_OPACITY } from '../grid/glyph-sizes';
import type { CellLayer } from '../grid/layer';
import { toPixel } from '../grid/lens';
import type { Axis } from '../grid/projection';
import type { Palette } from '../palette';
import { type Item, type Shape, slicePath } from './drawing';

/** On screen a square dissolves into its glyph. On paper it is one or the other. */
const GLYPH_FROM = (GLYPH_SIZES.squareUpTo + GLYPH_SIZES.pieFrom) / 2;
const EMPTY_SECTOR_OPACITY = 0.07;
/** Tones are rounded up to every eighth, so that cells share glyphs. */
const TONE_GRAIN = 7;

/** Where each bin starts, and the last one ends. A figure has no lens, so they are all of a size. */
function pixelEdges({ lens }: Axis, { edges, zones, slotSize }: Bins): Float64Array {
  const pixels = new Float64Array(edges.length);
  for (const { firstBin, endBin, slotOrigin } of zones) {
    for (let bin = firstBin; bin <= endBin; bin++) {
      pixels[bin] =
        slotOrigin === null ? toPixel(lens, edges[bin]) : slotOrigin + (bin - firstBin) * slotSize;
    }
  }
  return pixels;
}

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

export function binsIn({ grid }: CellLayer): number {
  return binCount(grid.xBins) * binCount(grid.yBins);
}

/** A layer as glyphs or squares, or as a bitmap if it has more than `mostMarks` of them. */
export function cellItems(layer: CellLayer, mostMarks: number): CellItems {
  const { projection, xBins, yBins } = layer.grid;
  const binBuffer = new BinBuffer();
  binBuffer.fill(layer);
  const { width, height, colours, marks } = binBuffer;
  const [xs, ys] = [pixelEdges(projection.x, xBins), pixelEdges(projection.y, yBins)];
  let filled = 0;
  for (let bin = 0; bin < width * height; bin++) if (colours[bin] !== 0) filled++;

  if (filled > mostMarks) {
    const rgba = binBuffer.straightColours();
    for (let at = 3; at < rgba.length; at += 4) rgba[at] *= SQUARE_OPACITY;
    const box = { left: xs[0], top: ys[0], right: xs[width], bottom: ys[height] };
    return { form: 'bitmap', items: [{ kind: 'bitmap', bitmap: { width, height, rgba }, box }] };
  }

  const side = Math.min(projection.x.lens.baseSize, projection.y.lens.baseSize);
  const hasGlyphs = side >= GLYPH_FROM;
  // By look: a mark for glyphs, and a lead and an opacity for squares.
  const places = new Map<number, number[]>();
  const placesOf = (look: number): number[] => places.get(look) ?? places.set(look, []).get(look)!;
  for (let row = 0, bin = 0; row < height; row++) {
    for (let column = 0; column < width; column++, bin++) {
      if (colours[bin] === 0) continue;
      if (hasGlyphs) {
        const look = (marks[bin] | (TONE_GRAIN << TONE_SHIFT)) >>> 0;
        placesOf(look).push((xs[column] + xs[column + 1]) / 2, (ys[row] + ys[row + 1]) / 2);
        continue;
      }
      const boxes = placesOf((leadSector(marks[bin]) << 8) | (colours[bin] >>> 24));
      const step = xs[column + 1] - xs[column];
      if (column > 0 && colours[bin - 1] === colours[bin] && boxes.length > 0)
        boxes[boxes.length - 2] += step;
      else boxes.push(xs[column], ys[row], step, ys[row + 1] - ys[row]);
    }
  }
  const glyphOf = layer.glyph === 'pie' ? pieOf : discOf;
  const items = [...places].map(([look, at]): Item => {
    if (hasGlyphs)
      return { kind: 'stamps', glyph: glyphOf(look, side, layer.palette), reach: side, at };
    const opacity = ((look & 255) / 255) * SQUARE_OPACITY;
    return { kind: 'boxes', boxes: at, colour: layer.palette.colours[look >> 8], opacity };
  });
  return { form: hasGlyphs ? 'glyphs' : 'squares', items };
}

/** The sectors that some cell has. */
export function sectorsIn({ cells: { marks } }: CellLayer): number {
  let sectors = 0;
  for (let at = 0; at < marks.length; at++) sectors |= marks[at];
  return sectors & SECTOR_BITS;
}

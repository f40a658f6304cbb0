import type { Box, Size } from '../../core/geometry';
import { type Rgb, rgbOf } from '../../scene/colours';
import type { Diagram } from '../../scene/diagram/diagram';
import { FADED_SHARE, litOpacity, type Paints } from './paints';
import { strokeWidthOf } from './projected-stroke';
import type { DiagramView, StrokeGeometry } from './view';

// What the CPU's and the GPU's rasterisers share, so that they draw the same bitmap.

/** Strokes of more straight pieces than this are too many triangles for a frame. */
const MOST_PIECES = 7000;
const PIECES_A_CURVE = 10;
/** Enough for a 5K screen. Each pixel takes 16 bytes in each layer. */
const MOST_PIXELS = 16e6;

/** Whether a diagram's strokes are drawn as a bitmap rather than as lines. */
export function isHeavy({ strokes, pens, orbit }: Diagram): boolean {
  let pieces = 0;
  for (let stroke = 0; stroke < strokes.pens.length && pieces <= MOST_PIECES; stroke++) {
    const steps = strokes.offsets[stroke + 1] - strokes.offsets[stroke] - 1;
    pieces += pens[strokes.pens[stroke]].curved ? (steps / 3) * PIECES_A_CURVE : steps;
  }
  return !orbit && pieces > MOST_PIECES;
}

export interface BitmapRequest {
  view: DiagramView<StrokeGeometry>;
  paints: Pick<Paints, 'pens'>;
  pixelRatio: number;
  /** Which strokes the selection highlights, and how many. The others fade. */
  selected: { isLit: Uint8Array; strokes: { length: number } } | null;
  /** Draws only these strokes, highlighted and in one colour. */
  only?: { strokes: number[]; colour: string };
  /** How many strokes each one stands for, in a diagram that is a sample. */
  gain?: number;
  mostPixels?: number;
}

export interface BitmapExtent extends Size {
  /** The bitmap's pixels for each CSS pixel. */
  scale: number;
  /** What it covers, in CSS pixels. */
  box: Box;
}

export function bitmapExtentOf(request: BitmapRequest): BitmapExtent {
  const { view, pixelRatio, mostPixels = MOST_PIXELS } = request;
  const area = view.size.width * view.size.height || 1;
  const scale = Math.min(pixelRatio, Math.sqrt(mostPixels / area));
  const width = Math.ceil(view.size.width * scale) || 1;
  const height = Math.ceil(view.size.height * scale) || 1;
  const box = { left: 0, top: 0, right: width / scale, bottom: height / scale };
  return { width, height, scale, box };
}

/** A bitmap has two layers, each with its own tone curve, so that a few strokes stand out over many. */
export const BITMAP_LAYERS = [0, 1];

/** The upper layer has the selected strokes or, without a selection, those whose pen is on top. */
export function layerOfStroke({ view, selected, only }: BitmapRequest, stroke: number): number {
  if (selected) return selected.isLit[stroke];
  const { pens, strokes } = view.diagram;
  return !only && pens[strokes.pens[stroke]].onTop ? 1 : 0;
}

/** What a layer's opacities are multiplied by after tone mapping. */
export function layerStrength({ selected }: BitmapRequest, layer: number): number {
  return selected && layer === 0 ? FADED_SHARE : 1;
}

export interface StrokeStyle {
  rgb: Rgb;
  opacity: number;
  /** In CSS pixels. */
  width: number;
}

/** How each pen draws in a layer. */
export function strokeStylesIn(request: BitmapRequest, layer: number): StrokeStyle[] {
  const { view, paints, selected, only } = request;
  const lit = only ?? (layer === 1 ? selected : null);
  return paints.pens.map((paint, pen) => {
    const width = strokeWidthOf(view.diagram.pens[pen], view);
    return {
      rgb: rgbOf(only?.colour ?? paint.colour),
      opacity: lit ? litOpacity(paint, lit.strokes.length) : paint.opacity,
      width: lit ? Math.max(1, width) : width,
    };
  });
}

/** The order of drawing. It is scattered, so that an unfinished bitmap shows an even sample of the strokes. */
export function drawingOrderOf({ view, only }: Pick<BitmapRequest, 'view' | 'only'>): {
  count: number;
  strokeAt: (turn: number) => number;
} {
  const count = only?.strokes.length ?? view.diagram.strokes.pens.length;
  // A stride that shares no divisor with the count reaches each stroke once.
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = Math.max(1, Math.round(count * 0.618));
  while (divisor(count, stride) > 1) stride++;
  const indexAt = (turn: number): number => ((turn * stride) % count) | 0;
  return { count, strokeAt: only ? (turn) => only.strokes[indexAt(turn)] : indexAt };
}

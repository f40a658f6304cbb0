import type { Box, Point, Size } from '../../core/geometry';
import type { Paint, Text } from '../primitives';
import { short } from './markup';

// A figure as a list of drawing primitives, in CSS pixels. The SVG, PDF and PNG writers know only these.

/** `path` is in SVG's syntax, with only the absolute commands M, L, C and Z. */
export interface Shape extends Paint {
  path: string;
}

/** RGBA that is not premultiplied. Its pixels are drawn as sharp squares. */
export interface Bitmap extends Size {
  rgba: Uint8ClampedArray<ArrayBuffer>;
}

export type Item =
  /** Four numbers a box: left, top, width and height. */
  | ({ kind: 'boxes'; boxes: number[] } & Paint)
  | ({ kind: 'shape' } & Shape)
  /** Open paths, each painted by itself, so that they darken where they cross. */
  | ({ kind: 'strokes'; paths: string[]; width: number } & Paint)
  /** One glyph in many places. `at` has x and y for each, and `reach` bounds the glyph. */
  | { kind: 'stamps'; glyph: Shape[]; reach: number; at: number[] }
  | { kind: 'bitmap'; bitmap: Bitmap; box: Box }
  | ({ kind: 'text' } & Omit<Text, 'hasHalo'>);

/** A named group, which an editor shows as a layer. */
export interface Layer {
  name: string;
  clip?: Box;
  items: Item[];
}

export interface Drawing {
  box: Box;
  paper: string;
  title: string;
  layers: Layer[];
  /** Set where it was given a size in print. */
  pointsAPixel?: number;
}

/** How far a text's baseline lies below its middle, in ems. */
export const BASELINE = 0.35;
/** The embedded font, Arimo, has the metrics of Arial and Helvetica, which nearly every computer has. */
export const FIGURE_FONTS = "Arial, Helvetica, Arimo, 'Liberation Sans', sans-serif";

export function sizeOf({ left, top, right, bottom }: Box): Size {
  return { width: right - left, height: bottom - top };
}

export function boxItem({ left, top, right, bottom }: Box, { colour, opacity }: Paint): Item {
  return { kind: 'boxes', boxes: [left, top, right - left, bottom - top], colour, opacity };
}

/** A slice of a disc, in turns clockwise from the top. A whole turn is the disc. */
export function slicePath(
  radius: number,
  from = 0,
  to = 1,
  seam = 0,
  middle: Point = { x: 0, y: 0 },
): string {
  const isWhole = to - from >= 1;
  // Both straight edges move inwards by half of `seam`, which leaves a gap between slices.
  const inset = isWhole ? 0 : Math.min(seam / 2 / radius, (to - from) * 0.8);
  const [start, end] = [from * 2 * Math.PI + inset, to * 2 * Math.PI - inset];
  const point = (angle: number, along = 0, out = radius): string =>
    `${short(middle.x + out * (Math.sin(angle) + along * Math.cos(angle)))} ` +
    short(middle.y + out * (along * Math.sin(angle) - Math.cos(angle)));
  const arcs = Math.ceil((to - from) * 4);
  const step = (end - start) / arcs;
  const handle = (4 / 3) * Math.tan(step / 4);
  const tip = point((start + end) / 2, 0, (inset * radius) / Math.sin((to - from) * Math.PI));
  let path = isWhole ? `M${point(start)}` : `M${tip}L${point(start)}`;
  for (let arc = 0; arc < arcs; arc++) {
    const [a, b] = [start + arc * step, start + (arc + 1) * step];
    path += `C${point(a, handle)} ${point(b, -handle)} ${point(b)}`;
  }
  return `${path}Z`;
}

/** Drops the items that lie outside a box, so that a tile paints only its own part of the drawing. */
export function windowOn(drawing: Drawing, box: Box): Drawing {
  const meets = (x: number, y: number, width: number, height: number): boolean =>
    x <= box.right && y <= box.bottom && x + width >= box.left && y + height >= box.top;
  const near = (x: number, y: number, reach: number): boolean =>
    meets(x - reach, y - reach, 2 * reach, 2 * reach);
  const kept = (values: number[], stride: number, keeps: (at: number) => boolean): number[] =>
    values.filter((_, at) => keeps(at - (at % stride)));
  const cut = (item: Item): Item[] => {
    if (item.kind === 'text')
      return near(item.x, item.y, item.size * (item.text.length + 1) * 1.2) ? [item] : [];
    if (item.kind === 'boxes') {
      const all = item.boxes;
      const boxes = kept(all, 4, (at) => meets(all[at], all[at + 1], all[at + 2], all[at + 3]));
      return boxes.length > 0 ? [{ ...item, boxes }] : [];
    }
    if (item.kind !== 'stamps') return [item];
    const at = kept(item.at, 2, (at) => near(item.at[at], item.at[at + 1], item.reach));
    return at.length > 0 ? [{ ...item, at }] : [];
  };
  const layers = drawing.layers.map((layer) => ({ ...layer, items: layer.items.flatMap(cut) }));
  return { ...drawing, box, layers };
}

import type { Box, Point, Size } from '../core/geometry';

// Shapes in CSS pixels, which every backend can draw. Colours are `#rrggbb`.

export interface Paint {
  colour: string;
  opacity: number;
}

export type Rect = Box & Paint;

/** The area between two rails with equally many points. */
export interface Ribbon extends Paint {
  inner: Point[];
  outer: Point[];
}

/** `points` has x and y of its corners, or of a start and then two handles and an end for each cubic curve. */
export interface Line extends Paint {
  points: number[];
  curved: boolean;
  width: number;
}

/** A bitmap of premultiplied RGBA, and where it goes. */
export interface Sprite extends Size {
  rgba: Uint8Array;
  box: Box;
}

/** A bitmap that is on the GPU already, and where it goes. Figures have none. */
export interface TextureSprite {
  /** A texture of regl, which is not named here because the library's public types include this file. */
  texture: object;
  box: Box;
}

/** `halo` is the width of a ring around it in the paper's colour. */
export interface Disc extends Point, Paint {
  radius: number;
  halo: number;
}

/** One line of text, whose start, middle or end is at the point, and whose middle height too. */
export interface Text extends Point {
  text: string;
  /** The whole of a text that was cut short. */
  title?: string;
  size: number;
  colour: string;
  bold: boolean;
  anchor: 'start' | 'middle' | 'end';
  /** Turned a quarter to the left, so that it reads upwards. */
  upright: boolean;
  /** Outlined in the paper's colour. */
  hasHalo: boolean;
}

/** A line along some points as a ribbon. `width` may vary from point to point. */
export function strokeAlong(
  points: Point[],
  width: (index: number) => number,
  { colour, opacity }: Paint,
): Ribbon {
  const inner: Point[] = [];
  const outer: Point[] = [];
  points.forEach(({ x, y }, index) => {
    const before = points[Math.max(0, index - 1)];
    const after = points[Math.min(points.length - 1, index + 1)];
    const alongX = after.x - before.x;
    const alongY = after.y - before.y;
    const scale = width(index) / 2 / (Math.sqrt(alongX * alongX + alongY * alongY) || 1);
    inner.push({ x: x - alongY * scale, y: y + alongX * scale });
    outer.push({ x: x + alongY * scale, y: y - alongX * scale });
  });
  return { inner, outer, colour, opacity };
}

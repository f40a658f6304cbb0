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
  paint: Paint,
): Ribbon {
  const rail = (side: number): Point[] =>
    points.map(({ x, y }, index) => {
      const [before, after] = [
        points[Math.max(0, index - 1)],
        points[Math.min(points.length - 1, index + 1)],
      ];
      const scale =
        (side * width(index)) / 2 / (Math.hypot(after.x - before.x, after.y - before.y) || 1);
      return { x: x - (after.y - before.y) * scale, y: y + (after.x - before.x) * scale };
    });
  return { inner: rail(1), outer: rail(-1), ...paint };
}

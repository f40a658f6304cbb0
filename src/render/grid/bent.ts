// Shapes that are given in cells. On screen the lens bends them in a shader (gl/bent.ts), and for
// figures the functions here do the same.

import type { Point } from '../../core/geometry';
import { type Disc, type Paint, type Ribbon, strokeAlong } from '../primitives';
import type { GuideBand } from './guides';
import { toPixel } from './lens';
import type { Projection } from './projection';

/** The lower left quarter of a ring. */
export interface Elbow extends Paint {
  pivot: Point;
  /** The radii of its two edges. Without `outer`, it is a line of one device pixel. */
  inner: Point;
  outer: Point | null;
  /** How many straight pieces it is made of. */
  steps: number;
}

/** A disc at a point in cells. Its other measures are in CSS pixels. */
export interface CellDisc extends Paint {
  column: number;
  row: number;
  shiftX: number;
  shiftY: number;
  radius: number;
  halo: number;
}

export interface BentShapes {
  projection: Projection;
  /** These three lie under the cells. `absences` are grey dots where there is no relation. */
  guideBands: GuideBand[];
  elbows: Elbow[];
  absences: CellDisc[];
  nodes: CellDisc[];
}

export function elbowRibbon({ x, y, pixelRatio }: Projection, elbow: Elbow): Ribbon {
  const { pivot, inner, outer, steps, colour, opacity } = elbow;
  const rail = (radii: Point): Point[] =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const angle = (Math.PI / 2) * (step / steps);
      return {
        x: toPixel(x.lens, pivot.x - radii.x * Math.cos(angle)),
        y: toPixel(y.lens, pivot.y + radii.y * Math.sin(angle)),
      };
    });
  return outer
    ? { inner: rail(inner), outer: rail(outer), colour, opacity }
    : strokeAlong(rail(inner), () => 1 / pixelRatio, { colour, opacity });
}

export function discInPixels({ x, y }: Projection, disc: CellDisc): Disc {
  const { column, row, shiftX, shiftY, ...look } = disc;
  return { x: toPixel(x.lens, column) + shiftX, y: toPixel(y.lens, row) + shiftY, ...look };
}

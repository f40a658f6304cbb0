import { grown } from '../core/arrays';

/** How far a curve may be from the straight pieces that stand for it, in pixels. */
export const CURVE_TOLERANCE = 0.3;
export const MOST_CURVE_PIECES = 96;

/** How many straight pieces a cubic curve needs. `bend` is the longer second difference of its points, in pixels. */
export function piecesFor(bend: number): number {
  return Math.min(MOST_CURVE_PIECES, Math.ceil(Math.sqrt((0.75 * bend) / CURVE_TOLERANCE)) || 1);
}

/** A line as straight pieces, in a buffer that is used again for the next one. */
export class Polyline {
  /** x and y of each corner. */
  corners = new Float64Array(512);
  length = 0;

  /** `points` has x and y of corners, or of a start and then two handles and an end for each cubic curve. */
  through(points: ArrayLike<number>, length: number, curved: boolean): this {
    const needed = curved ? length * MOST_CURVE_PIECES : length;
    if (needed > this.corners.length) this.corners = grown(this.corners, needed);
    const { corners } = this;
    let count = 0;
    for (; count < (curved ? 2 : length); count++) corners[count] = points[count];
    for (let at = 0; curved && at + 7 < length; at += 6) {
      const [x0, y0, x1, y1] = [points[at], points[at + 1], points[at + 2], points[at + 3]];
      const [x2, y2, x3, y3] = [points[at + 4], points[at + 5], points[at + 6], points[at + 7]];
      const [bx, by] = [x0 - 2 * x1 + x2, y0 - 2 * y1 + y2];
      const [ex, ey] = [x1 - 2 * x2 + x3, y1 - 2 * y2 + y3];
      const bend = Math.sqrt(Math.max(bx * bx + by * by, ex * ex + ey * ey));
      const pieces = piecesFor(bend);
      for (let piece = 1; piece <= pieces; piece++) {
        const t = piece / pieces;
        corners[count++] = x0 + t * (3 * (x1 - x0) + t * (3 * bx + t * (ex - bx)));
        corners[count++] = y0 + t * (3 * (y1 - y0) + t * (3 * by + t * (ey - by)));
      }
    }
    this.length = count;
    return this;
  }

  distanceTo(x: number, y: number): number {
    const { corners } = this;
    let least = Infinity;
    for (let at = 0; at + 3 < this.length; at += 2) {
      const [dx, dy] = [corners[at + 2] - corners[at], corners[at + 3] - corners[at + 1]];
      const [px, py] = [x - corners[at], y - corners[at + 1]];
      const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
      least = Math.min(least, (px - t * dx) ** 2 + (py - t * dy) ** 2);
    }
    return Math.sqrt(least);
  }
}

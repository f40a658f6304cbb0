import { clamp, grown } from '../../core/arrays';
import type { Pen } from '../../scene/diagram/diagram';
import { Polyline } from '../polyline';
import { transform } from './fit';
import type { DiagramView, StrokeGeometry, ViewTransform } from './view';

/** A stroke that is this many pixels outside the screen cannot show on it. */
export const OVERHANG = 16;
const seen = new Float64Array(3);

export function strokeWidthOf(
  { width = 1, scaledWidth = Infinity }: Pen,
  { scale }: ViewTransform,
): number {
  return Math.min(width, scaledWidth * scale);
}

/** The length of an arrow's head on a stroke of some width, in pixels. */
export function headLengthOf(width: number): number {
  return Math.min(4.5 + 2.2 * width, 9 * width);
}

/** A reusable buffer for one stroke in pixels, trimmed to the rims of its dots and the base of its arrowhead. */
export class ProjectedStroke {
  /** x and y of each point or control point. */
  points = new Float64Array(64);
  length = 0;
  curved = false;
  /** The x and y of the head's base and of its tip, and its half width, which is 0 if there is none. */
  readonly head = new Float64Array(5);
  private readonly line = new Polyline();

  constructor(private readonly view: DiagramView<StrokeGeometry>) {}

  /** Projects a stroke into this buffer. Returns false if it is out of view. */
  follow(stroke: number): boolean {
    const { diagram, matrix, scale, x, y, size, dots } = this.view;
    const { offsets, points: places, pens, fromDots, toDots } = diagram.strokes;
    const [start, end] = [offsets[stroke] * 3, offsets[stroke + 1] * 3];
    if (end - start > this.points.length) this.points = grown(this.points, end - start);
    const { points } = this;
    let [length, outside] = [0, 15];
    for (let at = start; at < end; at += 3) {
      transform(matrix, places[at], places[at + 1], places[at + 2], seen);
      const across = (points[length++] = seen[0] * scale + x);
      const down = (points[length++] = seen[1] * scale + y);
      outside &=
        (across < -OVERHANG ? 1 : across > size.width + OVERHANG ? 2 : 0) |
        (down < -OVERHANG ? 4 : down > size.height + OVERHANG ? 8 : 0);
    }
    if (outside !== 0 || length < 4) return false;
    const pen = diagram.pens[pens[stroke]];
    this.length = length;
    this.curved = pen.curved === true;
    this.head[4] = 0;
    if (fromDots[stroke] >= 0) this.leaveDot(0, 2, dots, fromDots[stroke] * 3, 0);
    if (toDots[stroke] >= 0) this.leaveDot(length - 2, -2, dots, toDots[stroke] * 3, 0.5);
    if (pen.arrow) this.makeHead(strokeWidthOf(pen, this.view));
    return true;
  }

  flattened(): Polyline {
    return this.line.through(this.points, this.length, this.curved);
  }

  private leaveDot(end: number, step: number, dots: Float32Array, at: number, gap: number): void {
    const inside = Math.hypot(this.points[end] - dots[at], this.points[end + 1] - dots[at + 1]);
    if (inside < dots[at + 2]) this.shorten(end, step, dots[at + 2] + gap - inside);
  }

  private makeHead(width: number): void {
    const { points, head, length } = this;
    const end = length - 2;
    const span = Math.hypot(points[end] - points[0], points[end + 1] - points[1]);
    const wanted = headLengthOf(width);
    [head[2], head[3]] = [points[end], points[end + 1]];
    // A loop's ends are close together however large it is.
    const size = this.shorten(end, -2, length > 4 ? wanted : Math.min(wanted, span / 2));
    [head[0], head[1]] = [points[end], points[end + 1]];
    head[4] = size < 2 ? 0 : Math.max(size * 0.36, width * 0.8);
  }

  /** Moves an end, and any points that it passes, back along the stroke. Returns the distance moved. */
  private shorten(end: number, step: number, by: number): number {
    const { points } = this;
    const away = (at: number): number =>
      Math.hypot(points[at] - points[end], points[at + 1] - points[end + 1]);
    const last = step > 0 ? this.length - 2 : 0;
    let beyond = end + step;
    while (beyond !== last && away(beyond) <= by) beyond += step;
    const distance = away(beyond);
    const share = clamp(by / (distance || 1), 0, 0.95);
    const x = points[end] + (points[beyond] - points[end]) * share;
    const y = points[end + 1] + (points[beyond + 1] - points[end + 1]) * share;
    for (let at = end; at !== beyond; at += step) [points[at], points[at + 1]] = [x, y];
    return distance * share;
  }
}

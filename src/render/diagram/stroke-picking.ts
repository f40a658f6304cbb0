import type { Point } from '../../core/geometry';
import type { BitmapRequest } from './bitmap-request';
import { ProjectedStroke, strokeWidthOf } from './projected-stroke';
import type { DiagramView, StrokeGeometry } from './view';

/** Among very many strokes, one within this many pixels is as good as any, and ends the search. */
const CLOSE_ENOUGH = 0.25;
/** Stopping at a dot's rim or an arrow's head bends a curve a little, in pixels. */
const TRIM_SLACK = 3;
const HALVINGS = 5;
/** Once a stroke is within reach, a nearer one is looked for among only this many more. */
const MOST_RIVALS = 40_000;

/** Returns a function that gives a stroke's distance from the point in pixels, or Infinity if it is out of view. */
function distancesFrom(view: DiagramView<StrokeGeometry>, at: Point): (stroke: number) => number {
  const { strokes, pens } = view.diagram;
  const trace = new ProjectedStroke(view);
  return (stroke) => {
    const pen = pens[strokes.pens[stroke]];
    if (pen.isGuide || !trace.follow(stroke)) return Infinity;
    return Math.max(0, trace.flattened().distanceTo(at.x, at.y) - strokeWidthOf(pen, view) / 2);
  };
}

/** The stroke nearest to a point within a reach, or −1. It measures every stroke. */
export function nearestStroke(view: DiagramView<StrokeGeometry>, at: Point, reach: number): number {
  const distanceOf = distancesFrom(view, at);
  let [found, least] = [-1, reach];
  for (let stroke = 0; stroke < view.diagram.strokes.pens.length; stroke++) {
    const distance = distanceOf(stroke);
    if (distance <= least) [found, least] = [stroke, distance];
  }
  return found;
}

/** Curves that are still to be tested: x and y of four points, relative to the pointer. */
const pending = new Float64Array(8 * (HALVINGS + 2));
const halvingsLeft = new Uint8Array(HALVINGS + 2);

function isBeyond(a: number, b: number, c: number, d: number, margin: number): boolean {
  return a > margin
    ? b > margin && c > margin && d > margin
    : a < -margin && b < -margin && c < -margin && d < -margin;
}

/**
 * False if the first pending curve surely stays further than `margin` from the pointer. A cubic
 * curve lies within the box of its four points, and so does each half of it.
 */
function mayPassPointer(margin: number): boolean {
  const p = pending;
  halvingsLeft[0] = HALVINGS;
  for (let top = 0; top >= 0;) {
    const at = top * 8;
    if (
      isBeyond(p[at], p[at + 2], p[at + 4], p[at + 6], margin) ||
      isBeyond(p[at + 1], p[at + 3], p[at + 5], p[at + 7], margin)
    ) {
      top--;
      continue;
    }
    if (halvingsLeft[top] === 0) return true;
    // De Casteljau's construction: the first half stays in place, and the second goes on top.
    for (let x = at; x < at + 2; x++) {
      const middleHandle = (p[x + 2] + p[x + 4]) / 2;
      p[x + 14] = p[x + 6];
      p[x + 12] = (p[x + 4] + p[x + 6]) / 2;
      p[x + 10] = (middleHandle + p[x + 12]) / 2;
      p[x + 2] = (p[x] + p[x + 2]) / 2;
      p[x + 4] = (p[x + 2] + middleHandle) / 2;
      p[x + 6] = p[x + 8] = (p[x + 4] + p[x + 10]) / 2;
    }
    halvingsLeft[top + 1] = --halvingsLeft[top];
    top++;
  }
  return false;
}

/**
 * The stroke at a point of a heavy diagram, or −1. The bitmap's upper layer comes first. Such a
 * diagram is flat, so most strokes can be ruled out in its own units, without projecting them.
 */
export function strokeInBitmap(request: BitmapRequest, at: Point, reach: number): number {
  const { view, selected } = request;
  const { pens } = view.diagram;
  const { offsets, points, pens: penOf } = view.diagram.strokes;
  const x = (at.x - view.x) / view.scale;
  const y = (at.y - view.y) / view.scale;
  const margins = Float64Array.from(
    pens,
    (pen) => (reach + TRIM_SLACK + strokeWidthOf(pen, view) / 2) / view.scale,
  );
  const isCurved = Uint8Array.from(pens, ({ curved }) => Number(curved === true));
  const isOnTop = Uint8Array.from(pens, ({ onTop }) => Number(onTop === true));
  const distanceOf = distancesFrom(view, at);

  for (let layer = selected || isOnTop.includes(1) ? 1 : 0; layer >= 0; layer--) {
    let found = -1;
    let least = reach;
    let last = 0;
    for (let stroke = penOf.length - 1; stroke >= last && least > CLOSE_ENOUGH; stroke--) {
      const pen = penOf[stroke];
      if ((selected ? selected.isLit[stroke] : isOnTop[pen]) !== layer) continue;
      // A straight piece is a curve whose handles are on its ends.
      const handle = isCurved[pen] * 3;
      const step = 3 + 2 * handle;
      let isNear = false;
      for (let a = offsets[stroke] * 3; !isNear && a + step < offsets[stroke + 1] * 3; a += step) {
        const b = a + handle;
        const d = a + step;
        const c = d - handle;
        if (isBeyond(points[a] - x, points[b] - x, points[c] - x, points[d] - x, margins[pen]))
          continue;
        for (let axis = 0; axis < 2; axis++) {
          const origin = axis === 0 ? x : y;
          pending[axis] = points[a + axis] - origin;
          pending[axis + 2] = points[b + axis] - origin;
          pending[axis + 4] = points[c + axis] - origin;
          pending[axis + 6] = points[d + axis] - origin;
        }
        isNear = mayPassPointer(margins[pen]);
      }
      const distance = isNear ? distanceOf(stroke) : Infinity;
      if (distance >= least) continue;
      if (found < 0) last = Math.max(0, stroke - MOST_RIVALS);
      [found, least] = [stroke, distance];
    }
    if (found >= 0) return found;
  }
  return -1;
}

import { type BitmapRequest, drawingOrderOf, layerOfStroke } from './bitmap-request';
import { OVERHANG } from './projected-stroke';
import { largestRadiusOf } from './view';

/** Few enough that even a slow GPU draws one batch without holding up the page. */
const STROKES_A_BATCH = 1024;
/** Where each attribute of shaders/curves.vert starts in an instance, in floats. */
export const CURVE_LAYOUT = { start: 0, end: 4, fromDot: 8, toDot: 12, penAndHead: 16 };
export const FLOATS_A_CURVE = 18;
/** Stands for Infinity, which shaders need not support. */
const NO_LIMIT = 1e9;

/** Some strokes of a flat diagram, ready to be drawn as instanced cubic curves. No camera changes it. */
export interface CurveBatch {
  strokes: Int32Array;
  /** For each stroke: left, top, right and bottom, in the diagram's units. */
  bounds: Float32Array;
  /** For each curve, its stroke. A stroke may consist of several curves. */
  strokeOfCurve: Int32Array;
  /** The greatest bend of its curves in the diagram's units, for `piecesFor`. */
  bend: number;
}

export function batchCountOf(request: BitmapRequest): number {
  return Math.ceil(drawingOrderOf(request).count / STROKES_A_BATCH);
}

/** One batch of a request's strokes, and the instances to upload for it. */
export function packCurves(
  request: BitmapRequest,
  index: number,
): { batch: CurveBatch; instances: Float32Array } {
  const { pens, dots, dotStyles } = request.view.diagram;
  const { offsets, points, pens: penOf, fromDots, toDots } = request.view.diagram.strokes;
  const { count, strokeAt } = drawingOrderOf(request);
  const first = index * STROKES_A_BATCH;
  const strokes = new Int32Array(Math.min(STROKES_A_BATCH, count - first))
    .map((_, turn) => strokeAt(first + turn))
    .filter((stroke) => !pens[penOf[stroke]].isGuide && offsets[stroke + 1] - offsets[stroke] > 1);
  const curvesOf = (stroke: number): number =>
    Math.floor((offsets[stroke + 1] - offsets[stroke] - 1) / (pens[penOf[stroke]].curved ? 3 : 1));
  const strokeOfCurve = new Int32Array(strokes.reduce((sum, stroke) => sum + curvesOf(stroke), 0));
  const instances = new Float32Array(strokeOfCurve.length * FLOATS_A_CURVE);
  const bounds = new Float32Array(strokes.length * 4);

  const writeDot = (dot: number, to: number): void => {
    if (dot < 0) return;
    instances[to] = dots.places[dot * 3];
    instances[to + 1] = dots.places[dot * 3 + 1];
    instances[to + 2] = dots.radii[dot];
    instances[to + 3] = Math.min(NO_LIMIT, largestRadiusOf(dotStyles[dots.styles[dot]]));
  };
  const bendAt = (at: number): number =>
    (points[at - 3] - 2 * points[at] + points[at + 3]) ** 2 +
    (points[at - 2] - 2 * points[at + 1] + points[at + 4]) ** 2;

  let [curve, squaredBend] = [0, 0];
  strokes.forEach((stroke, place) => {
    const { curved, arrow } = pens[penOf[stroke]];
    const [start, end, curves] = [offsets[stroke] * 3, offsets[stroke + 1] * 3, curvesOf(stroke)];
    // A straight piece is a curve whose handles are on its ends.
    const [step, handle] = curved ? [9, 3] : [3, 0];
    for (let part = 0, at = start; part < curves; part++, curve++, at += step) {
      const to = curve * FLOATS_A_CURVE;
      for (let axis = 0; axis < 2; axis++) {
        instances[to + CURVE_LAYOUT.start + axis] = points[at + axis];
        instances[to + CURVE_LAYOUT.start + 2 + axis] = points[at + handle + axis];
        instances[to + CURVE_LAYOUT.end + axis] = points[at + step - handle + axis];
        instances[to + CURVE_LAYOUT.end + 2 + axis] = points[at + step + axis];
      }
      instances[to + CURVE_LAYOUT.penAndHead] = penOf[stroke];
      if (part === 0) writeDot(fromDots[stroke], to + CURVE_LAYOUT.fromDot);
      if (part === curves - 1) {
        writeDot(toDots[stroke], to + CURVE_LAYOUT.toDot);
        if (arrow) instances[to + CURVE_LAYOUT.penAndHead + 1] = end - start > 6 ? 1 : 2;
      }
      if (curved) squaredBend = Math.max(squaredBend, bendAt(at + 3), bendAt(at + 6));
      strokeOfCurve[curve] = stroke;
    }
    for (let axis = 0; axis < 2; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let at = start + axis; at < end; at += 3) {
        low = Math.min(low, points[at]);
        high = Math.max(high, points[at]);
      }
      bounds[place * 4 + axis] = low;
      bounds[place * 4 + 2 + axis] = high;
    }
  });
  return { batch: { strokes, bounds, strokeOfCurve, bend: Math.sqrt(squaredBend) }, instances };
}

/** How many of a batch's strokes are in view in each layer, by the test that `ProjectedStroke` makes. */
export function countInView({ strokes, bounds }: CurveBatch, request: BitmapRequest): number[] {
  const { x, y, scale, size } = request.view;
  const [left, right] = [-OVERHANG, size.width + OVERHANG].map((edge) => (edge - x) / scale);
  const [top, bottom] = [-OVERHANG, size.height + OVERHANG].map((edge) => (edge - y) / scale);
  const counts = [0, 0];
  for (let at = 0; at < bounds.length; at += 4) {
    const isInView =
      bounds[at] <= right &&
      bounds[at + 1] <= bottom &&
      bounds[at + 2] >= left &&
      bounds[at + 3] >= top;
    if (isInView) counts[layerOfStroke(request, strokes[at / 4])]++;
  }
  return counts;
}

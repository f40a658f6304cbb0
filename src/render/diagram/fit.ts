import { glMatrix, mat4 } from 'gl-matrix';
import type { Box, Size } from '../../core/geometry';
import type { Caption, Diagram, Place } from '../../scene/diagram/diagram';
import { boxBeside, CAPTION_SIZE, firstSideOf } from './caption-boxes';

/** How a diagram fits the window: its projection, and the part of the projected image that the overview shows. */
export interface DiagramFit {
  /** Null for a flat diagram, which needs no projection. */
  eye: Perspective | null;
  image: Box;
  /** Pixels to a unit of the image in the overview. */
  scale: number;
}

export interface Perspective {
  pivot: [number, number, number];
  distance: number;
  yaw: number;
  pitch: number;
}

const MARGIN = 24;
const MOST_MEASURED_STROKES = 40_000;
const SAMPLES = [0.25, 0.5, 0.75];
/** In multiples of the diagram's size. At this distance depth shows, and the far side of a plane is still legible. */
const EYE_DISTANCE = 3.5;
/** A diagram of a few dots is not blown up until they are larger than this. */
const LARGEST_OVERVIEW_RADIUS = 20;

/** Projects the diagram's space to the image. Lengths at the pivot's depth are unchanged. */
export function viewMatrixOf({ pivot, distance, yaw, pitch }: Perspective): mat4 {
  const matrix = mat4.create();
  matrix[11] = -1 / distance;
  mat4.rotateX(matrix, matrix, glMatrix.toRadian(-pitch));
  mat4.rotateY(matrix, matrix, glMatrix.toRadian(-yaw));
  return mat4.translate(matrix, matrix, [-pivot[0], -pivot[1], -pivot[2]]);
}

/** Writes a point's projected x and y to `out`, and then the perspective's magnification there. */
export function transform(m: mat4, x: number, y: number, z: number, out: Float64Array): void {
  const nearness = 1 / (m[3] * x + m[7] * y + m[11] * z + m[15]);
  out[0] = (m[0] * x + m[4] * y + m[8] * z + m[12]) * nearness;
  out[1] = (m[1] * x + m[5] * y + m[9] * z + m[13]) * nearness;
  out[2] = nearness;
}

type Visit = (x: number, y: number, z: number, radius: number) => void;

/** Visits enough points to bound all marks. Curves are sampled, since their control points lie well outside them. */
function visitOutline({ dots, dotStyles, strokes, pens, areas }: Diagram, visit: Visit): void {
  const { places, radii, styles } = dots;
  for (let dot = 0; dot < radii.length; dot++) {
    const radius = dotStyles[styles[dot]].largest === undefined ? radii[dot] : 0;
    visit(places[dot * 3], places[dot * 3 + 1], places[dot * 3 + 2], radius);
  }
  for (const { inner, outer } of areas)
    for (const { x, y, z = 0 } of [...inner, ...outer]) visit(x, y, z, 0);
  const { offsets, points } = strokes;
  const along = (at: number, t: number): number =>
    (1 - t) * (1 - t) * (1 - t) * points[at] +
    3 * (1 - t) * t * ((1 - t) * points[at + 3] + t * points[at + 6]) +
    t * t * t * points[at + 9];
  // With very many strokes only a sample is measured. The margin covers the error.
  const step = Math.ceil(strokes.pens.length / MOST_MEASURED_STROKES);
  for (let stroke = 0; stroke < strokes.pens.length; stroke += step) {
    const { curved } = pens[strokes.pens[stroke]];
    const end = offsets[stroke + 1] * 3;
    for (let at = offsets[stroke] * 3; at < end; at += curved ? 9 : 3) {
      visit(points[at], points[at + 1], points[at + 2], 0);
      if (curved && at + 9 < end)
        for (const t of SAMPLES) visit(along(at, t), along(at + 1, t), along(at + 2, t), 0);
    }
  }
}

function eyeFor(diagram: Diagram): Perspective | null {
  if (!diagram.orbit) return null;
  const [low, high] = [Infinity, -Infinity].map((start) => [start, start, start]);
  const widen = (axis: number, value: number): void => {
    low[axis] = Math.min(low[axis], value);
    high[axis] = Math.max(high[axis], value);
  };
  visitOutline(diagram, (x, y, z) => {
    widen(0, x);
    widen(1, y);
    widen(2, z);
  });
  if (low[0] > high[0]) return null;
  const size = Math.hypot(...high.map((value, axis) => value - low[axis])) || 1;
  const pivot = low.map((value, axis) => (value + high[axis]) / 2) as Perspective['pivot'];
  return { pivot, distance: size * EYE_DISTANCE, ...diagram.orbit };
}

function include(box: Box, x: number, y: number, radius = 0): void {
  if (x - radius < box.left) box.left = x - radius;
  if (x + radius > box.right) box.right = x + radius;
  if (y - radius < box.top) box.top = y - radius;
  if (y + radius > box.bottom) box.bottom = y + radius;
}

interface Outline {
  eye: Perspective | null;
  marks: Box;
  /** The captions that must show, and where they are in the image. */
  captions: { x: number; y: number; caption: Caption }[];
  largestScale: number;
}

const outlines = new WeakMap<Diagram, Outline>();

export function outlineOf(diagram: Diagram): Outline {
  if (!outlines.has(diagram)) outlines.set(diagram, measureOutline(diagram));
  return outlines.get(diagram)!;
}

function measureOutline(diagram: Diagram): Outline {
  const eye = eyeFor(diagram);
  const matrix = eye ? viewMatrixOf(eye) : mat4.create();
  const marks = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  const seen = new Float64Array(3);
  visitOutline(diagram, (x, y, z, radius) => {
    transform(matrix, x, y, z, seen);
    include(marks, seen[0], seen[1], radius * seen[2]);
  });
  const { places, radii, styles } = diagram.dots;
  const captions = diagram.captions.flatMap((caption) => {
    const { at, weight, side, fromScale } = caption;
    const isOfDot = typeof at === 'number';
    // A name above or below an outermost dot cannot move to another side, so the fit leaves room for it.
    const needsRoom = !fromScale && (side === 'above' || side === 'below');
    if (isOfDot && weight < Infinity && !needsRoom) return [];
    const place: Place = isOfDot
      ? { x: places[at * 3], y: places[at * 3 + 1], z: places[at * 3 + 2] }
      : at;
    transform(matrix, place.x, place.y, place.z ?? 0, seen);
    include(marks, seen[0], seen[1]);
    const shift = isOfDot && needsRoom ? radii[at] * (side === 'above' ? -1 : 1) : 0;
    const isCapped = isOfDot && diagram.dotStyles[styles[at]].largest !== undefined;
    return { x: seen[0], y: seen[1] + (isCapped ? 0 : shift), caption };
  });
  const largestRadius = radii.reduce((most, radius, dot) => {
    const { largest, encloses } = diagram.dotStyles[styles[dot]];
    return encloses || (largest ?? Infinity) < 8 ? most : Math.max(most, radius);
  }, 0);
  if (marks.left > marks.right) include(marks, 0, 0);
  return { eye, marks, captions, largestScale: LARGEST_OVERVIEW_RADIUS / largestRadius };
}

export function fitOf(diagram: Diagram, { width, height }: Size): DiagramFit {
  const { eye, marks, captions, largestScale } = outlineOf(diagram);
  const scaleFor = ({ left, top, right, bottom }: Box): number =>
    Math.min(
      Math.max(1, width - 2 * MARGIN) / (right - left || 1e-9),
      Math.max(1, height - 2 * MARGIN) / (bottom - top || 1e-9),
      largestScale,
      1e6,
    );
  let image = marks;
  // Captions keep their size in pixels, so the room that they need follows from the scale.
  for (let round = 0; round < 4; round++) {
    const scale = Math.max(scaleFor(image), scaleFor(marks) / 2);
    image = { ...marks };
    for (const { x, y, caption } of captions) {
      const { text, size = CAPTION_SIZE } = caption;
      const side = firstSideOf(caption, { width, height });
      const box = boxBeside({ x: 0, y: 0 }, 0, side, text, size);
      include(image, x + box.left / scale, y + box.top / scale);
      include(image, x + box.right / scale, y + box.bottom / scale);
    }
  }
  return { eye, image, scale: scaleFor(image) };
}

/** Interpolates between two fits that are both flat or both in perspective. */
export function fitBetween(from: DiagramFit, to: DiagramFit, share: number): DiagramFit {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  const edge = (side: keyof Box): number => mix(from.image[side], to.image[side]);
  const [a, b] = [from.eye, to.eye];
  return {
    eye: a &&
      b && {
        pivot: a.pivot.map((value, axis) => mix(value, b.pivot[axis])) as Perspective['pivot'],
        distance: mix(a.distance, b.distance),
        yaw: mix(a.yaw, b.yaw),
        pitch: mix(a.pitch, b.pitch),
      },
    image: { left: edge('left'), top: edge('top'), right: edge('right'), bottom: edge('bottom') },
    scale: 1 / mix(1 / from.scale, 1 / to.scale),
  };
}

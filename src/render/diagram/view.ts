import { mat4 } from 'gl-matrix';
import { clamp } from '../../core/arrays';
import type { Box, Point, Size } from '../../core/geometry';
import type { Diagram, Dots, DotStyle, Place, Strokes } from '../../scene/diagram/diagram';
import type { Camera } from '../camera';
import { type DiagramFit, transform, viewMatrixOf } from './fit';

/** The part of a diagram that is needed to rasterise its strokes. */
export interface StrokeGeometry extends Pick<Diagram, 'pens' | 'dotStyles'> {
  dots: Pick<Dots, 'places' | 'radii' | 'styles'>;
  strokes: Pick<Strokes, 'offsets' | 'points' | 'pens' | 'fromDots' | 'toDots'>;
}

/** Where the camera puts a diagram on screen. */
export interface ViewTransform {
  size: Size;
  /** From the diagram's space to its image. */
  matrix: mat4;
  /** From the image to CSS pixels: times `scale`, plus `x` and `y`. */
  scale: number;
  x: number;
  y: number;
}

/** A diagram on screen. Drawing and picking share it. */
export interface DiagramView<Of extends StrokeGeometry = Diagram> extends ViewTransform {
  diagram: Of;
  /** By dot, in pixels: x, y and the radius. */
  dots: Float32Array;
  /** Each dot's magnification by perspective, which is above 1 in front of the pivot. */
  nearness: Float32Array;
}

const MOST_ZOOM = 256;
const STEEPEST = 89;
export const SMALLEST_DOT_RADIUS = 0.9;
const LARGEST_RADIUS = 40;

function sizeOfImage({ image }: DiagramFit): Size {
  return { width: image.right - image.left || 1e-9, height: image.bottom - image.top || 1e-9 };
}

/** Clamps a camera so that the middle of the window stays on the diagram, and the pitch stays short of vertical. */
export function confined({ eye }: DiagramFit, camera: Camera): Camera {
  const zoom = clamp(camera.zoom, 1, MOST_ZOOM);
  const slack = Math.min(0.5, (zoom - 1) / 2);
  const [x, y] = [camera.x, camera.y].map((share) => clamp(share, 0.5 - slack, 0.5 + slack));
  if (!eye || !(camera.yaw || camera.pitch)) return { x, y, zoom };
  const pitch = clamp(camera.pitch ?? 0, -STEEPEST - eye.pitch, STEEPEST - eye.pitch);
  return { x, y, zoom, yaw: (camera.yaw ?? 0) % 360, pitch };
}

export function viewOf(diagram: Diagram, fit: DiagramFit, size: Size, wanted: Camera): DiagramView {
  const camera = confined(fit, wanted);
  const { eye, image } = fit;
  const { yaw = 0, pitch = 0 } = camera;
  const matrix = eye
    ? viewMatrixOf({ ...eye, yaw: eye.yaw + yaw, pitch: eye.pitch + pitch })
    : mat4.create();
  const scale = fit.scale * camera.zoom;
  const { width, height } = sizeOfImage(fit);
  const x = size.width / 2 - (image.left + camera.x * width) * scale;
  const y = size.height / 2 - (image.top + camera.y * height) * scale;
  return projectedView(diagram, { size, matrix, scale, x, y });
}

/** In pixels. */
export function largestRadiusOf({ largest, encloses }: DotStyle): number {
  return largest ?? (encloses ? Infinity : LARGEST_RADIUS);
}

export function projectedView<Of extends StrokeGeometry>(
  diagram: Of,
  { size, matrix, scale, x, y }: ViewTransform,
): DiagramView<Of> {
  const { places, radii, styles } = diagram.dots;
  const limits = diagram.dotStyles.map(largestRadiusOf);
  const [dots, nearness] = [new Float32Array(places.length), new Float32Array(radii.length)];
  const seen = new Float64Array(3);
  for (let dot = 0; dot < radii.length; dot++) {
    transform(matrix, places[dot * 3], places[dot * 3 + 1], places[dot * 3 + 2], seen);
    dots[dot * 3] = seen[0] * scale + x;
    dots[dot * 3 + 1] = seen[1] * scale + y;
    dots[dot * 3 + 2] =
      radii[dot] && clamp(radii[dot] * scale * seen[2], SMALLEST_DOT_RADIUS, limits[styles[dot]]);
    nearness[dot] = seen[2];
  }
  return { diagram, size, matrix, scale, x, y, dots, nearness };
}

const scratch = new Float64Array(3);

export function pixelOf(view: DiagramView, { x, y, z = 0 }: Place): Point {
  transform(view.matrix, x, y, z, scratch);
  return { x: scratch[0] * view.scale + view.x, y: scratch[1] * view.scale + view.y };
}

export function pixelOfDot({ dots }: DiagramView, dot: number): Point {
  return { x: dots[dot * 3], y: dots[dot * 3 + 1] };
}

export function isDotInView({ dots, size }: DiagramView, dot: number): boolean {
  const [x, y, radius] = [dots[dot * 3], dots[dot * 3 + 1], dots[dot * 3 + 2]];
  return x > -radius && y > -radius && x < size.width + radius && y < size.height + radius;
}

/** The camera that moves what is at the pixel `from` to the pixel `to`, and zooms in by `factor`. */
export function movedCamera(
  fit: DiagramFit,
  size: Size,
  wanted: Camera,
  { from, to = from, factor = 1 }: { from: Point; to?: Point; factor?: number },
): Camera {
  const camera = confined(fit, wanted);
  const zoom = clamp(camera.zoom * factor, 1, MOST_ZOOM);
  const image = sizeOfImage(fit);
  const along = (axis: 'x' | 'y', side: keyof Size): number => {
    const offset = (point: Point, closeness: number): number =>
      (point[axis] - size[side] / 2) / (fit.scale * closeness * image[side]);
    return camera[axis] + offset(from, camera.zoom) - offset(to, zoom);
  };
  return confined(fit, { ...camera, x: along('x', 'width'), y: along('y', 'height'), zoom });
}

/** The camera that centres on a box of the current screen, with a zoom of at most `closest`. */
export function cameraAround(
  fit: DiagramFit,
  size: Size,
  camera: Camera,
  box: Box,
  closest: number,
): Camera {
  const factor = Math.min(
    (size.width * 0.7) / (box.right - box.left || 1e-9),
    (size.height * 0.7) / (box.bottom - box.top || 1e-9),
    closest / confined(fit, camera).zoom,
  );
  const from = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
  return movedCamera(fit, size, camera, {
    from,
    to: { x: size.width / 2, y: size.height / 2 },
    factor,
  });
}

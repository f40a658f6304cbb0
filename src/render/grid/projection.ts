import { clamp } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import type { Camera } from '../camera';
import { cellSizes, type Framing, PADDING } from './framing';
import { flatLens, type Lens, lensSide, toCell, toPixel } from './lens';

/** How the cells of one direction map to the screen. */
export interface Axis {
  count: number;
  /** The room on screen. */
  from: number;
  to: number;
  lens: Lens;
  /** Where cell 0 would start without the lens: on a device pixel, so that panning does not shimmer. */
  origin: number;
}

export interface Projection {
  x: Axis;
  y: Axis;
  pixelRatio: number;
}

/** Where the lens is on one axis, and the position in cells to draw there. */
export interface Focus {
  pixel: number;
  cell: number;
}

export interface LensSettings {
  /** The lens's width in pixels. */
  lensSize: number;
  /** The size of a cell under the lens, in pixels. */
  lensStrength: number;
}

const WEAKEST_MAGNIFICATION = 1.04;
const SHORTEST_SIDE = 8;

export function project(framing: Framing, camera: Camera, pixelRatio: number): Projection {
  const { scene, plot } = framing;
  const size = cellSizes(framing, camera.zoom);
  const axis = (
    count: number,
    from: number,
    to: number,
    middle: number,
    cellSize: number,
  ): Axis => {
    const origin =
      Math.round(((from + to) / 2 - middle * count * cellSize) * pixelRatio) / pixelRatio;
    // Anchored on screen, so that the GPU's single precision never sees a large coordinate.
    return { count, from, to, origin, lens: flatLens(from, (from - origin) / cellSize, cellSize) };
  };
  return {
    x: axis(scene.width, plot.left, plot.right, camera.x, size.x),
    y: axis(scene.height, plot.top, plot.bottom, camera.y, size.y),
    pixelRatio,
  };
}

/** The part of an axis that the scene covers, with its padding. */
export function coveredRange({ from, to, origin, count, lens }: Axis): [number, number] {
  return [Math.max(from, origin - PADDING), Math.min(to, origin + count * lens.baseSize + PADDING)];
}

export function coveredBox({ x, y }: Projection): Box {
  const [[left, right], [top, bottom]] = [coveredRange(x), coveredRange(y)];
  return { left, top, right, bottom };
}

/** The cells that are at least partly on screen, the last one excluded. */
export function visibleCells({ from, to, count, lens }: Axis): [number, number] {
  return [
    clamp(Math.floor(toCell(lens, from)), 0, count),
    clamp(Math.ceil(toCell(lens, to)), 0, count),
  ];
}

/** Puts the lens over a plain projection. An axis without a focus stays plain. */
export function withLens(
  plain: Projection,
  focus: { x: Focus | null; y: Focus | null },
  settings: LensSettings,
): Projection {
  // Tends to the plain size on zooming in, so the lens fades once it is no longer needed.
  const focusSize = Math.hypot(
    settings.lensStrength,
    Math.max(plain.x.lens.baseSize, plain.y.lens.baseSize),
  );
  const bend = (axis: Axis, at: Focus | null): Axis => {
    if (!at || focusSize < axis.lens.baseSize * WEAKEST_MAGNIFICATION) return axis;
    // Each side stops at the edge of the picture, so the lens pushes nothing out of sight.
    const [before, after] = coveredRange(axis).map((edge, side) => {
      const direction = side === 0 ? -1 : 1;
      const rim = clamp((edge - at.pixel) * direction, SHORTEST_SIDE, settings.lensSize / 2);
      return lensSide(
        rim,
        Math.abs(toCell(axis.lens, at.pixel + direction * rim) - at.cell),
        focusSize,
      );
    });
    return { ...axis, lens: { ...at, focusSize, baseSize: axis.lens.baseSize, before, after } };
  };
  return { ...plain, x: bend(plain.x, focus.x), y: bend(plain.y, focus.y) };
}

/** The pixels that a run of cells covers, widened so that it can be seen, and cut to the screen. */
export function pixelSpan(axis: Axis, first: number, end: number, least = 0): [number, number] {
  const [from, to] = [toPixel(axis.lens, first), toPixel(axis.lens, end)];
  const extra = Math.max(0, least - (to - from)) / 2;
  return [clamp(from - extra, axis.from, axis.to), clamp(to + extra, axis.from, axis.to)];
}

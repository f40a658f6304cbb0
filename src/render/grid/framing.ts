import { clamp } from '../../core/arrays';
import type { Box, Point, Size } from '../../core/geometry';
import type { Network } from '../../graph/network';
import type { GridScene } from '../../scene/scene';
import type { Camera } from '../camera';
import { trackNameRoom, trackRoom } from './track-room';

/** A scene, in cells, and the room for it on screen, in CSS pixels. */
export interface Framing {
  scene: Size;
  plot: Box;
  /** Set where names stand among the cells, so that any room between the lines is of use. */
  isLoose?: boolean;
}

/** Free space around the whole scene, into which the lens can push its edge. */
export const PADDING = 10;
const LARGEST_CELL = 160;
const LARGEST_OVERVIEW_CELL = 44;
/** Cells are square from this size on, at the latest when they show glyphs. */
const SQUARE_FROM = 10;
const LONGEST_LOOSE_SIDE = 36;
/** A scene is stretched to the window only if it would otherwise fill less than this share. */
const STRETCH_BELOW = 0.5;

function overviewSizes({ scene, plot, isLoose }: Framing): Point {
  const fit = (pixels: number, cells: number): number =>
    Math.min(LARGEST_OVERVIEW_CELL, Math.max(1, pixels - 2 * PADDING) / Math.max(1, cells));
  const x = fit(plot.right - plot.left, scene.width);
  const y = fit(plot.bottom - plot.top, scene.height);
  const tight = Math.min(x, y);
  const isSquarish = scene.width === scene.height || tight >= Math.max(x, y) * STRETCH_BELOW;
  const longest = isLoose ? LONGEST_LOOSE_SIDE : 2 * SQUARE_FROM;
  if (isSquarish || tight >= longest / 2) return { x: tight, y: tight };
  return { x: Math.min(x, longest), y: Math.min(y, longest) };
}

/** A cell's size in pixels. A stretched scene grows more slowly along its short side until cells are square. */
export function cellSizes(framing: Framing, zoom: number): Point {
  const { x, y } = overviewSizes(framing);
  const [tight, loose] = [Math.min(x, y), Math.max(x, y)];
  const square = Math.max(SQUARE_FROM, loose);
  const size = tight * zoom;
  const other =
    tight === loose || size >= square
      ? size
      : loose * (square / loose) ** (Math.log(zoom) / Math.log(square / tight));
  return x <= y ? { x: size, y: other } : { x: other, y: size };
}

/** The zoom at which a cell's shorter side has this many pixels. */
export function zoomForCellSize(framing: Framing, size: number): number {
  const { x, y } = overviewSizes(framing);
  return Math.max(1, size / Math.min(x, y));
}

function clampedZoom(framing: Framing, zoom: number): number {
  return clamp(zoom, 1, zoomForCellSize(framing, LARGEST_CELL));
}

/** The nearest camera at which the scene still covers the place of its overview. */
export function confinedCamera(framing: Framing, camera: Camera): Camera {
  const zoom = clampedZoom(framing, camera.zoom);
  const [far, near] = [cellSizes(framing, 1), cellSizes(framing, zoom)];
  const within = (share: number, margin: number): number => clamp(share, margin, 1 - margin);
  return { x: within(camera.x, far.x / near.x / 2), y: within(camera.y, far.y / near.y / 2), zoom };
}

/** The camera that draws `cell` at `pixel`, as nearly as the edges of the scene allow. */
export function cameraWithCellAt(
  framing: Framing,
  cell: Point,
  pixel: Point,
  wantedZoom: number,
): Camera {
  const { scene, plot } = framing;
  const zoom = clampedZoom(framing, wantedZoom);
  const size = cellSizes(framing, zoom);
  return confinedCamera(framing, {
    x: (cell.x - (pixel.x - (plot.left + plot.right) / 2) / size.x) / scene.width,
    y: (cell.y - (pixel.y - (plot.top + plot.bottom) / 2) / size.y) / scene.height,
    zoom,
  });
}

export function pannedCamera(framing: Framing, camera: Camera, by: Point): Camera {
  const size = cellSizes(framing, camera.zoom);
  const x = camera.x - by.x / size.x / framing.scene.width;
  return confinedCamera(framing, {
    x,
    y: camera.y - by.y / size.y / framing.scene.height,
    zoom: camera.zoom,
  });
}

/** The closest camera that shows a box of cells, with cells no larger than `largest`. */
export function cameraForBox(framing: Framing, cells: Box, largest: number): Camera {
  const { scene, plot } = framing;
  const fits = (zoom: number): boolean => {
    const size = cellSizes(framing, zoom);
    return (
      (cells.right - cells.left) * size.x <= (plot.right - plot.left) * 0.9 &&
      (cells.bottom - cells.top) * size.y <= (plot.bottom - plot.top) * 0.9
    );
  };
  let zoom = zoomForCellSize(framing, largest);
  while (zoom > 1 && !fits(zoom)) zoom /= 1.05;
  const x = (cells.left + cells.right) / 2 / scene.width;
  return confinedCamera(framing, { x, y: (cells.top + cells.bottom) / 2 / scene.height, zoom });
}

const EDGE_MARGIN = 6;
export const COLOUR_BAR_ROOM = 22;
/** A scene with fewer lines than this has a pixel for each, even on a phone. */
const BINNED_FROM = 200;

/** Leaves room for the names and tracks on the left and on top, and below for colour bars if any may be needed. */
export function framingOf({ names }: Network, scene: GridScene, { width, height }: Size): Framing {
  const suffix = scene.columns.members.length > scene.columns.places.length ? 4 : 0;
  const [left, top] = [width, height].map(
    (side, at) =>
      Math.max(
        labelRoom(names, side, suffix),
        trackNameRoom(scene, side),
        moduleNameRoom(scene, side, at === 1),
      ) + trackRoom(scene, { width, height }),
  );
  const hasBars =
    scene.cellsShow === 'weight' || Math.max(scene.width, scene.height) >= BINNED_FROM;
  const [right, bottom] = [
    Math.max(left + 1, width - EDGE_MARGIN),
    Math.max(top + 1, height - (hasBars ? COLOUR_BAR_ROOM : EDGE_MARGIN)),
  ];
  return { scene, plot: { left, top, right, bottom }, isLoose: scene.rows.extents !== null };
}

/** Names that stand upright are harder to read, and height is scarcer, so they get less. */
function moduleNameRoom(scene: GridScene, available: number, upright: boolean): number {
  if (!scene.hasLongLabels) return 0;
  const isFull = !upright || scene.columns.titles;
  return Math.round(Math.min(isFull ? 176 : 120, available * (isFull ? 0.22 : 0.14)));
}

/** Room for all but the longest names, judged by their length so that it is the same on every machine. */
function labelRoom(names: string[], available: number, extraCharacters = 0): number {
  const step = Math.ceil(names.length / 2000);
  const lengths = new Uint32Array(Math.ceil(names.length / step) || 0)
    .map((_, at) => names[at * step].length)
    .sort();
  const usual = lengths[Math.floor(lengths.length * (lengths.length > 100 ? 0.95 : 0.999))] ?? 0;
  return Math.round(
    Math.max(36, Math.min((usual + extraCharacters) * 7.4 + 16, 150, available * 0.22)),
  );
}

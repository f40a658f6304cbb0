import type { Box, Point } from '../core/geometry';
import type { Network } from '../graph/network';
import type { Camera } from '../render/camera';
import type { Frame } from '../render/frame';
import type { DrawableScene, RegionHit } from '../render/grid/overlay';
import type { Palette } from '../render/palette';
import type { Topic } from '../scene/diagram/diagram';
import type { ViewerState } from './state';

export interface Shown<Of extends DrawableScene = DrawableScene> {
  network: Network;
  scene: Of;
}

/** The position of the pointer, and that of the lens, which Shift may hold elsewhere. */
export interface Pointing {
  pointer: Point;
  lensAt: Point;
}

/** What is under the pointer. A relation has sources and targets, and a node has only one of the two. */
export interface Hit {
  at: Point;
  sources: Uint32Array;
  targets: Uint32Array;
  /** Other filled cells that share the cell's pixels. */
  others: number;
  /** Set for a label or a dot. */
  isNode?: true;
  topic?: Topic;
  /** The module that is named here, or that the cell lies in. */
  region?: RegionHit | null;
}

export interface Composition {
  frame: Frame;
  hit: Hit | null;
  /** The distance that the tooltip must keep from the pointer. */
  clearance: number;
}

/** A grid or a diagram on screen. Its methods return changes of state, and never apply them. */
export interface Picture {
  readonly shown: Shown;
  /** Whether the next frame will differ. */
  readonly isAnimating: boolean;
  /** Whether a sharper picture is being computed. The picture requests a frame itself when that is ready. */
  readonly isSharpening: boolean;
  /** Shows another scene of the same kind. `atOnce` skips the animation, for a scene that differs only in its highlight. */
  show(next: Shown, atOnce: boolean): void;
  /** `previewed` are the names that a panel highlights temporarily. */
  compose(
    state: ViewerState,
    now: number,
    palette: Palette,
    previewed: readonly string[],
  ): Composition;
  aimAt(pointing: Pointing | null): void;
  hit(state: ViewerState): Hit | null;
  /** Moves the keyboard cursor to the next mark in a direction. Returns a camera if one is needed to keep it in view. */
  step(state: ViewerState, by: Point): Camera | null;

  confined(camera: Camera): Camera;
  /** Zooms around a point: by default the pointer or keyboard cursor, or else the middle. */
  zoomed(state: ViewerState, factor: number, point?: Point): Camera;
  panned(state: ViewerState, by: Point): Camera;
  /** In a grid: the camera that shows a box of cells. */
  framingCells?(box: Box): Camera;
  /** Null if none of the nodes is drawn. */
  revealing(state: ViewerState, nodes: number[]): Camera | null;

  anchorBlock(state: ViewerState, point: Point): void;
  stretchBlock(state: ViewerState, point: Point): void;
  /** Ends the drag, and returns what it selects. */
  finishBlock(state: ViewerState): Partial<ViewerState> | null;
  destroy(): void;
}

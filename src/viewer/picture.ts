import type { Point } from '../core/geometry';
import type { Network } from '../graph/network';
import type { Camera } from '../render/camera';
import type { Frame } from '../render/frame';
import type { DrawableScene } from '../render/grid/overlay';
import type { Palette } from '../render/palette';
import type { Topic } from '../scene/diagram/diagram';
import type { ViewerState } from './state';

export interface Shown<Of extends DrawableScene = DrawableScene> {
  network: Network;
  scene: Of;
}

/** A place of the pointer. The lens may be held elsewhere. */
export interface Pointing {
  pointer: Point;
  lensAt: Point;
}

/** What is aimed at: a relation has sources and targets, and a node has one of them. */
export interface Hit {
  at: Point;
  sources: Uint32Array;
  targets: Uint32Array;
  /** Other filled cells that share the cell's pixels. */
  others: number;
  /** Set for a label or a dot. */
  isNode?: true;
  topic?: Topic;
}

export interface Composition {
  frame: Frame;
  hit: Hit | null;
  /** How far from the pointer the picture must stay uncovered. */
  clearance: number;
}

/** One kind of scene on screen: a grid or a diagram. It answers with changes of state, and makes none. */
export interface Picture {
  readonly shown: Shown;
  /** Whether the next frame will differ. */
  readonly isAnimating: boolean;
  /** Whether a sharper picture is on its way. It asks for its own frame. */
  readonly isSharpening: boolean;
  /** Takes another scene of its kind. `atOnce` is for one that differs only in what is highlighted. */
  show(next: Shown, atOnce: boolean): void;
  /** `previewed` are names that a panel lights for a moment. */
  compose(
    state: ViewerState,
    now: number,
    palette: Palette,
    previewed: readonly string[],
  ): Composition;
  aimAt(pointing: Pointing | null): void;
  hit(state: ViewerState): Hit | null;
  /** Aims at the next mark in a direction. Returns the camera that keeps it in view, if that is another. */
  step(state: ViewerState, by: Point): Camera | null;

  confined(camera: Camera): Camera;
  /** What is at the point stays there; by default what is aimed at, or else the middle. */
  zoomed(state: ViewerState, factor: number, point?: Point): Camera;
  panned(state: ViewerState, by: Point): Camera;
  /** Null if none of the nodes is drawn. */
  revealing(state: ViewerState, nodes: number[]): Camera | null;

  anchorBlock(state: ViewerState, point: Point): void;
  stretchBlock(state: ViewerState, point: Point): void;
  /** Ends the drag, and returns what it selects. */
  finishBlock(state: ViewerState): Partial<ViewerState> | null;
  destroy(): void;
}

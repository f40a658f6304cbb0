import type { Point } from '../../core/geometry';
import type { Network } from '../../graph/network';
import type { LegendEntry } from '../../scene/diagram/diagram';
import type { DiagramScene, GridScene, MessageScene } from '../../scene/scene';
import type { Frame } from '../frame';
import type { BentShapes } from './bent';
import type { Emphasis } from './emphasis';
import type { Grid, SceneLayer } from './layer';

/** What a view draws around and over the cells of its grid, and how that is hit. */
export interface GridOverlay {
  shapes(network: Network, layer: SceneLayer, emphasis: Emphasis): OverlayShapes;
  /** Set where nodes are drawn in the picture, and not only named at its edges. */
  dots?: NodeDots;
  /** What a figure's legend must explain beyond the cells: a bit for each sector in use, and further keys. */
  legend?: { sectors: number; keys: LegendEntry[] };
}

export type OverlayShapes = Partial<
  Pick<Frame, 'under' | 'bands' | 'wires' | 'over' | 'texts'> & Omit<BentShapes, 'projection'>
> & {
  /** Which lines may be named at the edges, if not all. */
  isPinned?: Record<'row' | 'column', (line: number) => boolean>;
};

/** Nodes that are drawn as dots, each of which stands for the members of a row or a column. */
export interface NodeDots {
  /** By dot: its middle, in cells. */
  x: Float32Array;
  y: Float32Array;
  /** By dot: its lines, or −1. */
  row: Int32Array;
  column: Int32Array;
  membersOf(dot: number): Uint32Array;
  /** A node's dot, or −1. */
  dotOf(node: number): number;
  /** The dot at a point of the screen, or −1. */
  dotAt(grid: Grid, point: Point): number;
  /** The two dots of the arc at a point of the screen. */
  arcAt(grid: Grid, point: Point): [from: number, to: number] | null;
}

export type DrawableGrid = GridScene & { overlay: GridOverlay };
export type DrawableScene = DrawableGrid | DiagramScene | MessageScene;

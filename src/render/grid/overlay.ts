import type { Box, Point } from '../../core/geometry';
import type { Network } from '../../graph/network';
import type { Theme } from '../../scene/colours';
import type { LegendEntry, Topic } from '../../scene/diagram/diagram';
import type { DiagramScene, GridScene, MessageScene } from '../../scene/scene';
import type { Frame } from '../frame';
import type { Rect } from '../primitives';
import type { BentShapes } from './bent';
import type { Emphasis } from './emphasis';
import type { Label } from './labels';
import type { Grid, SceneLayer } from './layer';
import type { Projection } from './projection';

/** What a view draws around and over the cells of its grid, and how that is hit. */
export interface GridOverlay {
  shapes(network: Network, layer: SceneLayer, emphasis: Emphasis): OverlayShapes;
  /** Set where nodes are drawn in the picture, and not only named at its edges. */
  dots?: NodeDots;
  /** Set where runs of rows and columns are outlined and named. */
  regions?: RegionOverlay;
  /** What a figure's legend must explain beyond the cells: a bit for each sector in use, and further keys. */
  legend?: { sectors: number; keys: LegendEntry[] };
}

export type OverlayShapes = Partial<
  Pick<Frame, 'under' | 'bands' | 'wires' | 'over' | 'texts'> & Omit<BentShapes, 'projection'>
> & {
  /** Which lines may be named at the edges, if not all. */
  isNamedAtEdge?: Record<'row' | 'column', (line: number) => boolean>;
};

/** A module under the pointer: what to say of it, and its box in cells. */
export interface RegionHit {
  topic: Topic;
  box: Box;
}

export interface RegionOverlay {
  /** The labels of an edge, given those of its nodes. */
  edgeLabels(projection: Projection, side: 'rows' | 'columns', nodes: Label[]): Label[];
  brackets(projection: Projection, edges: { left: number; top: number }, theme: Theme): Rect[];
  /** The region whose name is at a point of the picture without the lens. */
  namedAt(
    network: Network,
    projection: Projection,
    area: 'rows' | 'columns' | 'cells',
    point: Point,
  ): RegionHit | null;
  /** The region of the current level that a cell lies in. */
  around(network: Network, projection: Projection, row: number, column: number): RegionHit | null;
}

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

import type { OptionValues } from '../option';
import type { ColourToken } from './colour-tokens';

// A picture of freely placed dots, strokes, areas and captions, as opposed to a grid. Places are in the
// diagram's own units, with y downward and z towards the reader. `DiagramBuilder` makes one.

export interface Place {
  x: number;
  y: number;
  z?: number;
}

/** The tooltip and click action of a mark that is more than one node or one relation. */
export interface Topic {
  title: string;
  /** More lines for the tooltip. */
  lines?: string[];
  /** The nodes that a click selects. The mark counts as selected when all of them are. */
  nodes: number[];
  /** Options that a click sets, instead of selecting. */
  change?: OptionValues;
}

export interface DotStyle {
  colour: ColourToken;
  opacity?: number;
  /** The radius in pixels at which zooming stops enlarging it. */
  largest?: number;
  /** A rim around it, such as 'paper' to part it from what lies behind. */
  rim?: ColourToken;
  /** A see-through sphere around other marks: it lies behind them, and they are picked first. */
  encloses?: boolean;
}

export interface Pen {
  colour: ColourToken;
  opacity?: number;
  /** In pixels. */
  width?: number;
  /** The width in the diagram's units. It is used while it gives fewer pixels than `width`. */
  scaledWidth?: number;
  /** The points are a start, then two control points and an end for each cubic Bézier. Otherwise they form a polyline. */
  curved?: boolean;
  /** An arrowhead at the last point. */
  arrow?: boolean;
  /** Drawn over the strokes of other pens. */
  onTop?: boolean;
  /** Structure, such as an axis: neither picked nor faded by a highlight, and never part of a bitmap. */
  isGuide?: boolean;
}

/** For each mark: the index of its topic, or −1, and the key that pairs it with a mark of the previous diagram in an animation. */
interface Identities {
  topics: Int32Array;
  keys: Float64Array;
}

export interface Dots extends Identities {
  /** x, y and z of each. */
  places: Float32Array;
  radii: Float32Array;
  styles: Uint16Array;
  /** The node, or −1. A node may have several dots. */
  nodes: Int32Array;
}

export interface Strokes extends Identities {
  /** Stroke `s` has the points from `offsets[s]` up to `offsets[s + 1]`. */
  offsets: Uint32Array;
  /** x, y and z of each point. */
  points: Float32Array;
  pens: Uint16Array;
  /** The nodes whose relations it shows, or −1. */
  sources: Int32Array;
  targets: Int32Array;
  /** The dots that it joins, or −1. It stops at their rims, and is highlighted with them. */
  fromDots: Int32Array;
  toDots: Int32Array;
}

/** The area between two polylines with equally many points: a plane, a bar or a ribbon. */
export interface Area {
  inner: Place[];
  outer: Place[];
  colour: ColourToken;
  opacity?: number;
  topic?: number;
  key?: number;
}

/** Captions never overlap: the weightier ones are placed first, and the rest appear on zooming in. */
export interface Caption {
  text: string;
  /** The full text, if `text` was shortened. Figures include it. */
  title?: string;
  /** A place, or the dot that it stands beside, on whichever side is free. */
  at: Place | number;
  /** Infinity for one that must always show. */
  weight: number;
  /** For a dot, the side to try first. 'centre' is on the dot or the place itself, and is the default for a place. */
  side?: 'right' | 'left' | 'above' | 'below' | 'centre';
  /** Takes the place of `side` in a window as narrow as a phone's. */
  narrowSide?: 'above' | 'below';
  /** For a dot, the only sides that it may take, in order. */
  sides?: ('right' | 'left' | 'above' | 'below')[];
  /** It is hidden until a unit of the diagram has this many pixels, or a selection highlights its dot. */
  fromScale?: number;
  /** Where no side is free, it may hide other dots. */
  coversDots?: boolean;
  /** In pixels; 11 by default. */
  size?: number;
  colour?: ColourToken;
  bold?: boolean;
}

/** An entry of the legend, in the panel and under a figure. One with a `heading` starts a group. */
export type LegendEntry = { label: string; heading?: string } & (
  | { colour: ColourToken; mark: 'dot' | 'line' | 'area' }
  | { ramp: 'heat' | 'diverging'; low: number; high: number; isClipped?: boolean }
);

export interface Diagram {
  dots: Dots;
  dotStyles: DotStyle[];
  strokes: Strokes;
  pens: Pen[];
  areas: Area[];
  captions: Caption[];
  topics: Topic[];
  /** What the colours mean. Those of relation types are added from the pens that use them. */
  legend: LegendEntry[];
  /** Set for a diagram with depth: the initial viewing angles, in degrees to the right and up. */
  orbit: { yaw: number; pitch: number } | null;
  /** Whether dots get their node's name where there is room, or from which radius in pixels (ignoring `largest`). */
  namesDots: boolean | number;
}

import { indexesByKey, offsetsOf } from '../../core/arrays';
import { type Task, withProgressRange } from '../../core/task';
import { weakComponents } from '../../graph/components';
import { type Arcs, type Digraph, digraphOf, digraphOfArcs } from './arcs';
import { extentOf, horizontalCoordinates } from './coordinates';
import { type Hierarchy, hierarchyOf } from './hierarchy';
import { assignLayers } from './layering';
import { orderLayers } from './ordering';
import { leastWidth, squeezed } from './squeeze';

/** A connected component, with its own numbers for vertices and arcs. */
export interface GraphPart {
  graph: Digraph;
  /** What its vertices and its arcs are in the whole graph. */
  vertices: Uint32Array;
  arcs: Uint32Array;
}

export interface DrawnPart extends GraphPart {
  hierarchy: Hierarchy;
  /** By vertex of the hierarchy, from 0 to `width`. */
  x: Float64Array;
  width: number;
}

export interface PartOptions {
  maxWidth: number;
  aspect: number;
  /** The width of a vertex of the whole graph. */
  room(vertex: number): number;
}

/** The width of an edge that passes a layer, and the limit for all of them as a share of the widest layer's vertices. */
const BEND_WIDTH = 0.2;
const BEND_SHARE = 0.45;
/** Under a width limit, a part is at most this many times as wide as its widest layer, unless it is narrow or tall anyway. */
const SLACK = 1.08;
const ALWAYS_LEGIBLE = 14;
export const USUAL_GAP = 1.5;

/** The components that have arcs, the largest first. */
export function connectedPartsOf(whole: Arcs): GraphPart[] {
  const { size, from, outgoing, incoming } = digraphOf(whole);
  const { componentOf, sizes } = weakComponents({
    outgoing: { offsets: outgoing.offsets, nodes: outgoing.ends },
    incoming: { offsets: incoming.offsets, nodes: incoming.ends },
  });
  const grouped = (keys: ArrayLike<number>): ((component: number) => Uint32Array) => {
    const starts = offsetsOf(keys, sizes.length);
    const sorted = indexesByKey(keys, sizes.length);
    return (component) => sorted.subarray(starts[component], starts[component + 1]);
  };
  const verticesOf = grouped(componentOf);
  const arcsOf = grouped(from.map((vertex) => componentOf[vertex]));
  const local = new Uint32Array(size);
  return [...sizes.keys()]
    .filter((component) => sizes[component] > 1)
    .sort((a, b) => sizes[b] - sizes[a])
    .map((component) => {
      const [vertices, arcs] = [verticesOf(component), arcsOf(component)];
      vertices.forEach((vertex, at) => (local[vertex] = at));
      return { graph: digraphOfArcs(whole, arcs, local, vertices.length), vertices, arcs };
    });
}

/** Layers, order and x for an acyclic part. */
export function* drawPart(
  part: GraphPart,
  { maxWidth, aspect, room }: PartOptions,
): Task<DrawnPart> {
  const { graph, vertices } = part;
  const layers = yield* withProgressRange(assignLayers(graph, maxWidth), 0, 0.1);
  const hierarchy = hierarchyOf(graph, layers);
  yield* withProgressRange(orderLayers(hierarchy), 0.1, 0.9);
  const roomy = Math.max(
    ALWAYS_LEGIBLE * Math.sqrt(aspect),
    (hierarchy.starts.length - 2) * USUAL_GAP * aspect,
  );
  const widths = new Float64Array(hierarchy.size);
  vertices.forEach((vertex, at) => (widths[at] = room(vertex)));
  const isBend = widths.map((_, vertex) => Number(vertex >= graph.size));
  const mostBends = leastWidth(hierarchy, isBend);
  const bendRoom = Math.max(leastWidth(hierarchy, widths) * BEND_SHARE, roomy / 2);
  widths.fill(Math.min(BEND_WIDTH, bendRoom / mostBends), graph.size);
  let x = yield* withProgressRange(horizontalCoordinates(hierarchy, widths), 0.9, 0.95);
  const boundsOf = (centres: Float64Array): number[] => [
    extentOf(centres.map((centre, at) => centre - widths[at] / 2)).low,
    extentOf(centres.map((centre, at) => centre + widths[at] / 2)).high,
  ];
  let [low, high] = boundsOf(x);
  const wanted = Math.max(leastWidth(hierarchy, widths) * SLACK, roomy);
  if (maxWidth < Infinity && high - low > wanted) {
    const scaled = x.map((centre) => ((centre - low) / (high - low)) * wanted);
    x = yield* withProgressRange(squeezed(hierarchy, widths, scaled, wanted), 0.95, 1);
    [low, high] = boundsOf(x);
  }
  return { ...part, hierarchy, x: x.map((centre) => centre - low), width: high - low };
}

import { sequence } from '../../core/arrays';
import { type Task, withProgressRange } from '../../core/task';
import { upwardArcs } from './orientation';
import { placeParts } from './part-placement';
import { connectedPartsOf, type DrawnPart, drawPart } from './parts';
import { layoutWeights } from './weights';

/** Vertices are the numbers below `size`. Self-links are allowed, and get no points. */
export interface WeightedGraph {
  size: number;
  /** By edge. */
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  /** By edge; signs are ignored. */
  weights: ArrayLike<number>;
  /** For all edges, or by edge as 1 or 0. An edge without a direction may run either way. */
  directed: boolean | ArrayLike<number>;
  /** By vertex. Infinity and NaN are allowed. */
  vertexWeights?: ArrayLike<number>;
  /** By vertex: the width reserved for it, 1 by default. This is the unit of the layout. */
  sizes?: ArrayLike<number>;
}

export interface LayoutOptions {
  /** The most vertices in a layer, or Infinity. By default, what suits `aspect`. */
  maxWidth?: number;
  /** The width over the height that the drawing should come near. */
  aspect?: number;
}

export interface LayeredLayout {
  /** Everything lies between 0 and these, with half of a vertex's room as the margin. */
  width: number;
  height: number;
  /** By vertex. y grows downward, and is the same throughout a layer. */
  x: Float64Array;
  y: Float64Array;
  layers: Int32Array;
  /** The layers from this one on are rows of the vertices that have no edges. */
  linkedLayers: number;
  /** By edge: 1 if it runs upward from its source. */
  reversed: Uint8Array;
  /** Edge `e` has the points from `offsets[e]` up to `offsets[e + 1]`, from its source to its target. */
  offsets: Uint32Array;
  /** x and y of each point. */
  points: Float64Array;
}

const WINDOW_ASPECT = 1.4;

function suitableWidth(vertexCount: number, aspect: number): number {
  return Math.max(6, Math.ceil(Math.sqrt(vertexCount * aspect * 2)));
}

/** The weighted layered drawing. The same graph always gives the same drawing. */
export function* layeredLayout(
  graph: WeightedGraph,
  options: LayoutOptions = {},
): Task<LayeredLayout> {
  const { size, sources, targets, directed, sizes } = graph;
  const { aspect = WINDOW_ASPECT } = options;
  const room = (vertex: number): number => sizes?.[vertex] ?? 1;
  const edges = sequence(sources.length).filter((edge) => sources[edge] !== targets[edge]);
  const [from, to] = [edges.map((edge) => sources[edge]), edges.map((edge) => targets[edge])];
  const given = new Float64Array(edges).map((edge) => graph.weights[edge]);
  const weights = layoutWeights({ from, to, weights: given }, graph.vertexWeights);
  const isDirected = (arc: number): boolean =>
    typeof directed === 'boolean' ? directed : directed[edges[arc]] === 1;
  const arcs = { size, from, to, weights };
  const upward = yield* withProgressRange(upwardArcs(arcs, isDirected), 0, 0.05);
  const reversed = new Uint8Array(sources.length);
  upward.forEach((isUpward, arc) => {
    reversed[edges[arc]] = isUpward;
    if (isUpward) [from[arc], to[arc]] = [to[arc], from[arc]];
  });

  const maxWidth = options.maxWidth ?? suitableWidth(size, aspect);
  const parts: DrawnPart[] = [];
  let done = 0.05;
  for (const part of connectedPartsOf(arcs)) {
    const share = (0.95 * part.arcs.length) / edges.length;
    parts.push(
      yield* withProgressRange(drawPart(part, { maxWidth, aspect, room }), done, (done += share)),
    );
  }

  // An automatic width limit only shapes each part. The whole drawing is shaped by `aspect` instead.
  const frame = placeParts(size, parts, { maxWidth: options.maxWidth ?? Infinity, aspect, room });
  const { levels, corners, stretch } = frame;
  const routes = new Array<number[]>(sources.length).fill([]);
  parts.forEach((part, index) => {
    const { x, layer } = corners[index];
    part.arcs.forEach((arc, at) => {
      const chain = upward[arc] ? chainOf(part, at).reverse() : chainOf(part, at);
      const route: number[] = (routes[edges[arc]] = []);
      for (const vertex of chain)
        route.push((x + part.x[vertex]) * stretch, levels[layer + part.hierarchy.layers[vertex]]);
    });
  });
  const offsets = new Uint32Array(routes.length + 1);
  routes.forEach((route, edge) => (offsets[edge + 1] = offsets[edge] + route.length / 2));
  const points = new Float64Array(offsets[routes.length] * 2);
  routes.forEach((route, edge) => points.set(route, offsets[edge] * 2));
  const { width, height, x, layers, linkedLayers } = frame;
  const y = new Float64Array(layers).map((layer) => levels[layer]);
  return { width, height, x, y, layers, linkedLayers, reversed, offsets, points };
}

/** The vertices at which an arc starts, turns and ends, from the top. */
function chainOf({ hierarchy, x }: DrawnPart, arc: number): number[] {
  const { from, to, firstSegments, realCount, outgoing } = hierarchy;
  const chain = [from[firstSegments[arc]]];
  let vertex = to[firstSegments[arc]];
  while (vertex >= realCount) {
    const next = outgoing.ends[outgoing.offsets[vertex]];
    if (x[vertex] !== x[chain[chain.length - 1]] || x[vertex] !== x[next]) chain.push(vertex);
    vertex = next;
  }
  chain.push(vertex);
  return chain;
}

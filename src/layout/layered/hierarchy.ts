import { maxOf, offsetsOf } from '../../core/arrays';
import { LimitError } from '../../core/errors';
import { type Digraph, digraphOf } from './arcs';

/** A layered graph in which long arcs are chains of bends, so that every segment joins neighbouring layers. */
export interface Hierarchy extends Digraph {
  /** The vertices from here on are bends. */
  realCount: number;
  layers: Int32Array;
  /** Layer `l` is `order[starts[l] … starts[l + 1])`, from left to right. */
  starts: Uint32Array;
  order: Uint32Array;
  /** By vertex: its place in its layer, from 0. */
  positions: Uint32Array;
  /** By arc: the segment at its top. */
  firstSegments: Uint32Array;
}

/** More would take minutes and gigabytes. */
const MOST_BENDS = 8_000_000;

export function hierarchyOf(graph: Digraph, realLayers: Int32Array): Hierarchy {
  const arcCount = graph.from.length;
  const layerCount = maxOf(realLayers) + 1;
  const [opened, closed] = [graph.from, graph.to].map((ends) =>
    offsetsOf(
      ends.map((vertex) => realLayers[vertex]),
      layerCount,
    ),
  );
  // Bends and segments are numbered layer by layer, since that is how they are walked.
  const [nextBend, nextSegment] = [new Uint32Array(layerCount), new Uint32Array(layerCount)];
  let [size, segmentCount] = [graph.size, 0];
  for (let layer = 0; layer < layerCount; layer++) {
    [nextBend[layer], nextSegment[layer]] = [size, segmentCount];
    size += opened[layer] - closed[layer + 1];
    segmentCount += opened[layer + 1] - closed[layer + 1];
  }
  if (size > MOST_BENDS)
    throw new LimitError(
      'The edges pass through too many layers to be drawn. Allow wider layers, or draw fewer edges.',
    );
  const [from, to] = [new Uint32Array(segmentCount), new Uint32Array(segmentCount)];
  const weights = new Float64Array(segmentCount);
  const firstSegments = new Uint32Array(arcCount);
  const layers = new Int32Array(size);
  layers.set(realLayers);
  for (let arc = 0; arc < arcCount; arc++) {
    const last = graph.to[arc];
    firstSegments[arc] = nextSegment[layers[graph.from[arc]]];
    for (let upper = graph.from[arc], layer = layers[upper]; upper !== last;) {
      const segment = nextSegment[layer++]++;
      from[segment] = upper;
      to[segment] = upper = layer === layers[last] ? last : nextBend[layer]++;
      weights[segment] = graph.weights[arc];
      layers[upper] = layer;
    }
  }
  return {
    ...digraphOf({ size, from, to, weights }),
    realCount: graph.size,
    layers,
    starts: offsetsOf(layers, layerCount),
    order: new Uint32Array(size),
    positions: new Uint32Array(size),
    firstSegments,
  };
}

/** Orders every layer as `vertices`, which holds each vertex once, does. */
export function setLayerOrder(hierarchy: Hierarchy, vertices: Uint32Array): void {
  const { layers, starts, order, positions } = hierarchy;
  const counts = new Uint32Array(starts.length);
  for (let at = 0; at < vertices.length; at++) {
    const vertex = vertices[at];
    positions[vertex] = counts[layers[vertex]]++;
    order[starts[layers[vertex]] + positions[vertex]] = vertex;
  }
}

/** The sum, over the pairs of segments that cross, of the product of their weights. */
export function crossingCost(hierarchy: Hierarchy): number {
  const { starts, order, positions, weights } = hierarchy;
  const { offsets, arcs, ends } = hierarchy.outgoing;
  const widest = maxOf(starts.subarray(1).map((end, layer) => end - starts[layer]));
  // A Fenwick tree of the weight that has arrived so far, counted from the right.
  const tree = new Float64Array(widest + 1);
  let cost = 0;
  for (let layer = 0; layer < starts.length - 2; layer++) {
    const width = starts[layer + 2] - starts[layer + 1];
    tree.fill(0, 0, width + 1);
    for (let place = starts[layer]; place < starts[layer + 1]; place++) {
      const first = offsets[order[place]];
      const last = offsets[order[place] + 1];
      for (let at = first; at < last; at++) {
        let passed = 0;
        for (let node = width - positions[ends[at]] - 1; node > 0; node &= node - 1)
          passed += tree[node];
        cost += passed * weights[arcs[at]];
      }
      for (let at = first; at < last; at++)
        for (let node = width - positions[ends[at]]; node <= width; node += node & -node)
          tree[node] += weights[arcs[at]];
    }
  }
  return cost;
}

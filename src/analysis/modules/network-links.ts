import type { Task } from '../../core/task';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { type Network, relationCount } from '../../graph/network';
import { LinkGraph, LINKS_BETWEEN_PAUSES } from './link-graph';

/** A network as the clustering sees it. */
export interface NetworkLinks {
  /** One link for each related pair, with the weight of its strongest relation. Self-links are left out. */
  graph: LinkGraph;
  /** By vertex. In a two-sided graph a node may be both a row and a column. */
  nodes: Uint32Array;
}

/** The least magnitude of a link, as a share of a typical one: a weight of 0 is still a relation. */
export const FAINTEST = 1e-6;
/** The greatest, so that no sum overflows. */
const STRONGEST = 1e6;
const SAMPLE = 4096;

/** Weights are divided by this: about their median magnitude. */
function typicalWeight(weights: Float64Array): number {
  const sample: number[] = [];
  const step = Math.max(1, weights.length / SAMPLE);
  for (let at = 0; at < weights.length; at += step) {
    const magnitude = Math.abs(weights[Math.floor(at)]);
    if (magnitude > 0 && magnitude < Infinity) sample.push(magnitude);
  }
  return Float64Array.from(sample).sort()[sample.length >> 1] ?? 1;
}

/** Fills `values` by relation, with 0 for those that do not pass. Marks the nodes that have a row or a column. */
function* weigh(
  network: Network,
  filter: RelationFilter,
  unit: number,
  values: Float32Array,
  hasRow: Uint8Array,
  hasColumn: Uint8Array,
): Task<void> {
  const { outgoing, weights, types, relationTypes } = network;
  const passes = relationTest(network, filter);
  const isUndirected = Uint8Array.from(types, ({ directed }) => Number(!directed));
  yield* byNodes(network, (source) => {
    for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++) {
      if (!passes(at)) continue;
      const target = outgoing.nodes[at];
      const value = weights && !Number.isNaN(weights[at]) ? weights[at] / unit : 1;
      const magnitude = Math.min(STRONGEST, Math.max(FAINTEST, Math.abs(value)));
      values[at] = value < 0 ? -magnitude : magnitude;
      hasRow[source] = hasColumn[target] = 1;
      if (isUndirected[relationTypes[at]]) hasRow[target] = hasColumn[source] = 1;
    }
  });
}

function* byNodes(
  { names, outgoing, incoming }: Network,
  visit: (node: number) => void,
): Task<void> {
  let pauseAt = LINKS_BETWEEN_PAUSES;
  for (let node = 0; node < names.length; node++) {
    visit(node);
    const work = node + outgoing.offsets[node] + incoming.offsets[node];
    if (work < pauseAt) continue;
    pauseAt = work + LINKS_BETWEEN_PAUSES;
    yield 0;
  }
}

/** Also returns the weight that counts as 1 in the graph. */
export function* linksOfNetwork(
  network: Network,
  filter: RelationFilter,
  twoSided: boolean,
): Task<NetworkLinks & { unit: number }> {
  const { names, outgoing, incoming, types, relationTypes } = network;
  const unit = network.weights ? typicalWeight(network.weights) : 1;
  const values = new Float32Array(relationCount(network));
  const hasRow = new Uint8Array(names.length);
  const hasColumn = twoSided ? new Uint8Array(names.length) : hasRow;
  yield* weigh(network, filter, unit, values, hasRow, hasColumn);

  const nodes: number[] = [];
  const numbered = (has: Uint8Array): Int32Array => {
    const vertices = new Int32Array(has.length);
    for (let node = 0; node < has.length; node++)
      vertices[node] = has[node] ? nodes.push(node) - 1 : -1;
    return vertices;
  };
  const rows = numbered(hasRow);
  const rowCount = twoSided ? nodes.length : -1;
  const columns = twoSided ? numbered(hasColumn) : rows;
  const twice = types.reduce((sum, type) => sum + (twoSided && !type.directed ? type.count : 0), 0);
  const graph = new LinkGraph();
  graph.reset(nodes.length, rowCount, 2 * (values.length + twice));

  const { offsets, ends, weights } = graph;
  const isUndirected = Uint8Array.from(types, ({ directed }) => Number(!directed));
  const mostIncoming = names.reduce(
    (most, _, node) => Math.max(most, incoming.offsets[node + 1] - incoming.offsets[node]),
    0,
  );
  const fetched = new Float32Array(mostIncoming);
  const listedAt = new Int32Array(nodes.length).fill(-1);
  const add = (
    vertex: number,
    node: number,
    { offsets: starts, nodes: partners }: Network['outgoing'],
    relations: Uint32Array | null,
    vertices: Int32Array,
    takesDirected: boolean,
  ): void => {
    if (!takesDirected && twice === 0) return;
    const first = offsets[vertex];
    let length = offsets[vertex + 1];
    // In a loop of their own, the scattered fetches overlap.
    if (relations)
      for (let at = starts[node]; at < starts[node + 1]; at++)
        fetched[at - starts[node]] = values[relations[at]];
    for (let at = starts[node], end = starts[node + 1]; at < end; at++) {
      const relation = relations ? relations[at] : at;
      const value = relations ? fetched[at - starts[node]] : values[at];
      const other = vertices[partners[at]];
      if (value === 0 || other === vertex) continue;
      if (!takesDirected && !isUndirected[relationTypes[relation]]) continue;
      const listed = listedAt[other];
      if (listed < first) {
        listedAt[other] = length;
        ends[length] = other;
        weights[length++] = value;
      } else {
        // Between equals the positive one stays, so that both ends agree.
        const gain = Math.abs(value) - Math.abs(weights[listed]);
        if (gain > 0 || (gain === 0 && value > 0)) weights[listed] = value;
      }
    }
    offsets[vertex + 1] = length;
  };
  for (const own of twoSided ? [rows, columns] : [rows]) {
    const others = own === rows ? columns : rows;
    yield* byNodes(network, (node) => {
      const vertex = own[node];
      if (vertex < 0) return;
      offsets[vertex + 1] = offsets[vertex];
      add(vertex, node, outgoing, null, others, own === rows);
      add(vertex, node, incoming, incoming.relations, others, own === columns);
    });
  }
  return { graph, nodes: Uint32Array.from(nodes), unit };
}

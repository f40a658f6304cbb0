import { clamp, lowerBound, release } from '../../core/arrays';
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
/** So many values fit into a processor's cache. */
const LEAST_BLOCK = 2 ** 20;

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
  const { offsets, nodes } = outgoing;
  const passes = relationTest(network, filter);
  const isUndirected = Uint8Array.from(types, ({ directed }) => Number(!directed));
  yield* byNodes(network, (source) => {
    let [isRow, isColumn] = [0, 0];
    for (let at = offsets[source], end = offsets[source + 1]; at < end; at++) {
      if (!passes(at)) continue;
      const value = weights ? weights[at] / unit : 1;
      const magnitude = Math.abs(value);
      if (magnitude >= FAINTEST && magnitude <= STRONGEST) values[at] = value;
      else values[at] = withinBounds(value);
      isRow = hasColumn[nodes[at]] = 1;
      if (isUndirected[relationTypes[at]] === 1) isColumn = hasRow[nodes[at]] = 1;
    }
    hasRow[source] |= isRow;
    hasColumn[source] |= isColumn;
  });
}

function withinBounds(value: number): number {
  if (Number.isNaN(value)) return 1;
  const magnitude = clamp(Math.abs(value), FAINTEST, STRONGEST);
  return value < 0 ? -magnitude : magnitude;
}

/**
 * Gives the values of one node's incoming relations after another. Fetching each by its id would
 * miss the cache, so they are dealt out for a block of nodes at a time, in one sweep over the sources.
 */
class IncomingValues {
  /** The value at index `i` of the incoming relations is `values[i - first]`. */
  values = new Float32Array(0);
  first = 0;
  private blockEnd = 0;
  /** By source: its first relation that is not yet dealt. By target: where its next value goes. */
  private readonly undealt: Uint32Array;
  private readonly next: Uint32Array;

  constructor(
    private readonly network: Network,
    private readonly byRelation: Float32Array,
  ) {
    this.undealt = network.outgoing.offsets.slice();
    this.next = network.incoming.offsets.slice();
  }

  /** Nodes must come in rising order. */
  reach(node: number): void {
    while (node >= this.blockEnd) this.deal();
  }

  private deal(): void {
    const { byRelation, undealt, next } = this;
    const { names, outgoing, incoming } = this.network;
    const { offsets, nodes } = outgoing;
    const first = (this.first = incoming.offsets[this.blockEnd]);
    const wanted = first + Math.max(LEAST_BLOCK, 8 * names.length);
    const blockEnd = lowerBound(incoming.offsets, wanted, this.blockEnd + 1, names.length);
    const length = incoming.offsets[(this.blockEnd = blockEnd)] - first;
    if (this.values.length < length) this.values = new Float32Array(length);
    const { values } = this;
    for (let source = 0; source < names.length; source++) {
      let at = undealt[source];
      for (const end = offsets[source + 1]; at < end && nodes[at] < blockEnd; at++)
        values[next[nodes[at]]++ - first] = byRelation[at];
      undealt[source] = at;
    }
  }
}

/** Lists the links of one vertex after another. */
class LinkLister {
  /** By vertex: the latest place in the graph that has a link to it. */
  private readonly listedAt: Int32Array;

  constructor(private readonly graph: LinkGraph) {
    this.listedAt = new Int32Array(graph.size).fill(-1);
  }

  /** Links a vertex to the `vertices` of some partners, but for those with the value 0. */
  add(vertex: number, partners: Uint32Array, values: Float32Array, vertices: Int32Array): void {
    const { listedAt } = this;
    const { offsets, ends, weights } = this.graph;
    const first = offsets[vertex];
    let length = offsets[vertex + 1];
    for (let at = 0; at < partners.length; at++) {
      const value = values[at];
      const other = vertices[partners[at]];
      if (value === 0 || other === vertex) continue;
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
  }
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

  const lister = new LinkLister(graph);
  const isUndirected = (relation: number): boolean => !types[relationTypes[relation]].directed;
  for (const own of twoSided ? [rows, columns] : [rows]) {
    const others = own === rows ? columns : rows;
    // Only an undirected relation links the row of its target, or the column of its source.
    const [takesOutgoing, takesIncoming] = [own === rows, own === columns];
    const dealt = new IncomingValues(network, values);
    yield* byNodes(network, (node) => {
      const vertex = own[node];
      if (vertex < 0) return;
      graph.offsets[vertex + 1] = graph.offsets[vertex];
      let [from, to] = [outgoing.offsets[node], outgoing.offsets[node + 1]];
      if (from < to && (takesOutgoing || twice > 0)) {
        const all = values.subarray(from, to);
        const taken = takesOutgoing
          ? all
          : all.map((value, at) => value * +isUndirected(from + at));
        lister.add(vertex, outgoing.nodes.subarray(from, to), taken, others);
      }
      [from, to] = [incoming.offsets[node], incoming.offsets[node + 1]];
      if (from < to && (takesIncoming || twice > 0)) {
        dealt.reach(node);
        const all = dealt.values.subarray(from - dealt.first, to - dealt.first);
        const taken = takesIncoming
          ? all
          : all.map((value, at) => value * +isUndirected(incoming.relations[from + at]));
        lister.add(vertex, incoming.nodes.subarray(from, to), taken, others);
      }
    });
  }
  release(values);
  return { graph, nodes: Uint32Array.from(nodes), unit };
}

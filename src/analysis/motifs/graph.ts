import { lowerBound } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type RelationFilter, relationTest } from '../../graph/filter';
import type { Adjacency, Network } from '../../graph/network';
import { regulationOf } from '../../graph/signs';
import { upwardLinks } from '../metrics/clustering';

/** An edge's flags hold the bits of its sign, and this one if its pair is also linked the other way, or without direction. */
export const TWO_WAY = 4;
export const SIGN = 3;

export type Edges = Adjacency & { flags: Uint8Array };

/** What passes the filter, with one edge for each ordered pair. All lists rise, and none has a self-link. */
export interface MotifGraph {
  size: number;
  /** False where no relation has a direction. */
  directed: boolean;
  /** Directed relations only. */
  targets: Edges;
  regulators: Edges;
  /** Whatever the direction. */
  partners: Adjacency;
  /** By node: the sign of its self-regulation, or −1. */
  selfSigns: Int8Array;
}

class ListWriter {
  private readonly offsets: Uint32Array;
  private readonly nodes: Uint32Array;
  private readonly flags: Uint8Array;
  private length = 0;

  constructor(size: number, capacity: number) {
    this.offsets = new Uint32Array(size + 1);
    this.nodes = new Uint32Array(capacity);
    this.flags = new Uint8Array(capacity);
  }

  add(node: number, flags: number): void {
    this.nodes[this.length] = node;
    this.flags[this.length++] = flags;
  }

  end(node: number): void {
    this.offsets[node + 1] = this.length;
  }

  finish(): Edges {
    const { offsets, nodes, flags, length } = this;
    return { offsets, nodes: nodes.subarray(0, length), flags: flags.subarray(0, length) };
  }
}

// Flags that sum up the relations to one partner in one direction, stored above the sign bits.
const [DIRECTED, UNDIRECTED] = [4, 8];

export function* motifGraphOf(network: Network, filter: RelationFilter): Task<MotifGraph> {
  const { names, types, relationTypes, outgoing, incoming } = network;
  const passes = relationTest(network, filter);
  const bitsOfType = Uint8Array.from(types, ({ name, directed }) =>
    directed ? DIRECTED | regulationOf(name) : UNDIRECTED,
  );
  const bits = new Uint8Array(relationTypes.length);
  let seen = 0;
  for (let at = 0; at < bits.length; at++)
    if (passes(at)) seen |= bits[at] = bitsOfType[relationTypes[at]];

  const size = names.length;
  const [targets, regulators, partners] = [1, 1, 2].map(
    (share) => new ListWriter(size, share * bits.length),
  );
  const selfSigns = new Int8Array(size).fill(-1);
  for (let node = 0; node < size; node++) {
    let [out, into] = [outgoing.offsets[node], incoming.offsets[node]];
    const [outEnd, intoEnd] = [outgoing.offsets[node + 1], incoming.offsets[node + 1]];
    while (out < outEnd || into < intoEnd) {
      const partner = Math.min(
        out < outEnd ? outgoing.nodes[out] : size,
        into < intoEnd ? incoming.nodes[into] : size,
      );
      let forth = 0;
      let back = 0;
      while (out < outEnd && outgoing.nodes[out] === partner) forth |= bits[out++];
      while (into < intoEnd && incoming.nodes[into] === partner)
        back |= bits[incoming.relations[into++]];
      if (partner === node) {
        if (forth & DIRECTED) selfSigns[node] = forth & SIGN;
      } else if (forth | back) {
        const twoWay = (forth && back) || (forth | back) & UNDIRECTED ? TWO_WAY : 0;
        if (forth & DIRECTED) targets.add(partner, (forth & SIGN) | twoWay);
        if (back & DIRECTED) regulators.add(partner, (back & SIGN) | twoWay);
        partners.add(partner, 0);
      }
    }
    targets.end(node);
    regulators.end(node);
    partners.end(node);
    if (node % 4096 === 4095) yield node / size;
  }
  return {
    size,
    directed: seen
      ? (seen & DIRECTED) > 0
      : types.length === 0 || types.some((type) => type.directed),
    targets: targets.finish(),
    regulators: regulators.finish(),
    partners: partners.finish(),
    selfSigns,
  };
}

export function degreeIn({ offsets }: Adjacency, node: number): number {
  return offsets[node + 1] - offsets[node];
}

export function neighboursIn({ offsets, nodes }: Adjacency, node: number): Uint32Array {
  return nodes.subarray(offsets[node], offsets[node + 1]);
}

/** The place of an edge in its lists, or −1. */
export function edgeBetween({ offsets, nodes }: Adjacency, from: number, to: number): number {
  const at = lowerBound(nodes, to, offsets[from], offsets[from + 1]);
  return at < offsets[from + 1] && nodes[at] === to ? at : -1;
}

const upwardLists = new WeakMap<MotifGraph, Adjacency>();

/** The `upwardLinks` of the graph's partners, computed once. */
export function upwardOf(graph: MotifGraph): Adjacency {
  if (!upwardLists.has(graph)) upwardLists.set(graph, upwardLinks(graph.partners));
  return upwardLists.get(graph)!;
}

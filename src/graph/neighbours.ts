import type { Task } from '../core/task';
import type { Adjacency, Network } from './network';

/** How a node is linked to a neighbour, as bits. */
export const [TO, FROM, UNDIRECTED] = [1, 2, 4];

/** Each node's distinct neighbours, in order. Types, weights and self-links are dropped. */
export interface Neighbours extends Adjacency {
  /** By entry: `TO`, `FROM` and `UNDIRECTED`. */
  ways: Uint8Array;
}

export function* neighboursOf(
  { names, outgoing, incoming, types, relationTypes }: Network,
  passes: (relation: number) => boolean = () => true,
): Task<Neighbours> {
  const offsets = new Uint32Array(names.length + 1);
  const nodes = new Uint32Array(outgoing.nodes.length * 2);
  const ways = new Uint8Array(nodes.length);
  const isDirected = Uint8Array.from(types, ({ directed }) => Number(directed));
  let length = 0;
  for (let node = 0; node < names.length; node++) {
    const [outEnd, inEnd] = [outgoing.offsets[node + 1], incoming.offsets[node + 1]];
    let [out, into] = [outgoing.offsets[node], incoming.offsets[node]];
    // Both lists are sorted, so merging them brings a neighbour's relations together.
    while (out < outEnd || into < inEnd) {
      const isOut = into === inEnd || (out < outEnd && outgoing.nodes[out] <= incoming.nodes[into]);
      const partner = isOut ? outgoing.nodes[out] : incoming.nodes[into];
      const relation = isOut ? out++ : incoming.relations[into++];
      if (partner === node || !passes(relation)) continue;
      if (length === offsets[node] || nodes[length - 1] !== partner) nodes[length++] = partner;
      ways[length - 1] |= isDirected[relationTypes[relation]] ? (isOut ? TO : FROM) : UNDIRECTED;
    }
    offsets[node + 1] = length;
    if (node % 1024 === 0) yield node / names.length;
  }
  return { offsets, nodes: nodes.slice(0, length), ways: ways.slice(0, length) };
}

/** What a neighbour adds to each kind of degree. One that is both source and target counts twice in all. */
const DEGREE_TERMS = {
  degree: (way: number) => (way & TO && way & FROM ? 2 : 1),
  'in-degree': (way: number) => Number(way !== TO),
  'out-degree': (way: number) => Number(way !== FROM),
};

export function countNeighbours(
  { offsets, ways }: Neighbours,
  kind: keyof typeof DEGREE_TERMS,
): Float64Array {
  const terms = Uint8Array.from({ length: 8 }, (_, way) => DEGREE_TERMS[kind](way));
  const sums = new Float64Array(offsets.length - 1);
  for (let node = 0; node < sums.length; node++)
    for (let at = offsets[node]; at < offsets[node + 1]; at++) sums[node] += terms[ways[at]];
  return sums;
}

/** Where one step leads from each node. An undirected link leads both ways. */
export function successorsOf(neighbours: Neighbours): Adjacency {
  const counts = countNeighbours(neighbours, 'out-degree');
  const offsets = new Uint32Array(counts.length + 1);
  counts.forEach((count, node) => (offsets[node + 1] = offsets[node] + count));
  const nodes = new Uint32Array(offsets[counts.length]);
  for (let at = 0, length = 0; at < neighbours.ways.length; at++)
    if (neighbours.ways[at] !== FROM) nodes[length++] = neighbours.nodes[at];
  return { offsets, nodes };
}

import { indexesByKey, lowerBound, offsetsOf, positionsOf } from '../../core/arrays';
import type { Network } from '../../graph/network';
import { IN, MUTUAL, opposite, OUT } from './patterns';

/**
 * A network without self-links, signs or parallel relations: one link for each linked pair.
 * Nodes go by their rank, from the fewest partners to the most, which switching does not change.
 */
export interface CensusLinks {
  /** By rank: the node's id in the network. */
  nodes: Uint32Array;
  sources: Uint32Array;
  targets: Uint32Array;
  /** The first `oneWayCount` links run one way. The rest are mutual. */
  oneWayCount: number;
  /** False where no relation has a direction. */
  directed: boolean;
}

/** The same links by rank: `ends[offsets[r] … offsets[r + 1])` holds partner · 4 + kind, rising. */
export interface RankedAdjacency {
  nodes: Uint32Array;
  offsets: Uint32Array;
  ends: Uint32Array;
}

export type Topology = Pick<Network, 'types' | 'outgoing' | 'incoming' | 'relationTypes'>;

/** The links among the relations that pass. An undirected relation makes a mutual link. */
export function censusLinksOf(
  network: Topology,
  passes: (relation: number) => boolean,
): CensusLinks {
  const { types, outgoing, incoming, relationTypes } = network;
  const nodeCount = outgoing.offsets.length - 1;
  const kindsOfTypes = Uint8Array.from(types, ({ directed }) => (directed ? OUT : MUTUAL));
  const capacity = outgoing.nodes.length;
  const [sources, targets] = [new Uint32Array(capacity), new Uint32Array(capacity)];
  const [degrees, partners] = [new Uint32Array(nodeCount), new Uint32Array(nodeCount)];
  const kinds = new Uint8Array(nodeCount);
  let [oneWayCount, firstMutual, partnerCount, directed] = [0, capacity, 0, false];

  const meet = (partner: number, relation: number, isOutgoing: boolean): void => {
    if (!passes(relation)) return;
    const kind = kindsOfTypes[relationTypes[relation]];
    if (kind === OUT) directed = true;
    if (kinds[partner] === 0) partners[partnerCount++] = partner;
    kinds[partner] |= isOutgoing ? kind : opposite(kind);
  };
  for (let node = 0; node < nodeCount; node++) {
    for (let at = outgoing.offsets[node]; at < outgoing.offsets[node + 1]; at++)
      if (outgoing.nodes[at] > node) meet(outgoing.nodes[at], at, true);
    for (let at = incoming.offsets[node]; at < incoming.offsets[node + 1]; at++)
      if (incoming.nodes[at] > node) meet(incoming.nodes[at], incoming.relations[at], false);
    while (partnerCount > 0) {
      const partner = partners[--partnerCount];
      const link = kinds[partner] === MUTUAL ? --firstMutual : oneWayCount++;
      sources[link] = kinds[partner] === IN ? partner : node;
      targets[link] = kinds[partner] === IN ? node : partner;
      degrees[node]++;
      degrees[partner]++;
      kinds[partner] = 0;
    }
  }

  const nodes = indexesByKey(degrees, nodeCount);
  const ranks = positionsOf(nodes, nodeCount);
  const linkCount = oneWayCount + capacity - firstMutual;
  const ranked = (ends: Uint32Array): Uint32Array => {
    const result = ends.copyWithin(oneWayCount, firstMutual).slice(0, linkCount);
    for (let link = 0; link < linkCount; link++) result[link] = ranks[result[link]];
    return result;
  };
  return {
    nodes,
    sources: ranked(sources),
    targets: ranked(targets),
    oneWayCount,
    directed: linkCount === 0 ? kindsOfTypes.includes(OUT) : directed,
  };
}

/** Where each rank's list of links starts. */
export function offsetsOfLinks({ nodes, sources, targets }: CensusLinks): Uint32Array {
  const offsets = offsetsOf(sources, nodes.length);
  const targetOffsets = offsetsOf(targets, nodes.length);
  for (let node = 0; node <= nodes.length; node++) offsets[node] += targetOffsets[node];
  return offsets;
}

export function rankedAdjacencyOf(links: CensusLinks): RankedAdjacency {
  const { nodes, sources, targets, oneWayCount } = links;
  const offsets = offsetsOfLinks(links);
  const next = offsets.slice();
  const unsorted = new Int32Array(2 * sources.length);
  for (let link = 0; link < sources.length; link++) {
    unsorted[next[sources[link]]++] = (targets[link] << 2) | (link < oneWayCount ? OUT : MUTUAL);
    unsorted[next[targets[link]]++] = (sources[link] << 2) | (link < oneWayCount ? IN : MUTUAL);
  }
  // Writing each link at its other end sorts every list.
  next.set(offsets);
  const ends = new Uint32Array(unsorted.length);
  for (let node = 0; node < nodes.length; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++)
      ends[next[unsorted[at] >> 2]++] = (node << 2) | opposite(unsorted[at] & 3);
  }
  return { nodes, offsets, ends };
}

/** The first place in a node's list whose partner is `least` or above, or the list's end. */
export function placeFrom({ offsets, ends }: RankedAdjacency, node: number, least: number): number {
  return lowerBound(ends, least << 2, offsets[node], offsets[node + 1]);
}

/** The kind of link from one rank to another, or 0. It searches the lower rank's list, the shorter. */
export function kindBetween(ranked: RankedAdjacency, from: number, to: number): number {
  if (from > to) return opposite(kindBetween(ranked, to, from));
  const at = placeFrom(ranked, from, to);
  return at < ranked.offsets[from + 1] && ranked.ends[at] >> 2 === to ? ranked.ends[at] & 3 : 0;
}

/** By rank: where the partners of higher rank start in its list. */
export function upwardPlaces(ranked: RankedAdjacency): Uint32Array {
  return ranked.nodes.map((_, node) => placeFrom(ranked, node, node));
}

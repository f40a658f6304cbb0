import { countOfOnes, offsetsOf, positionsOf } from '../core/arrays';
import { incomingOf } from './build';
import { picked, pickedAttribute } from './coded';
import type { Attribute, Network } from './network';

/** Outgoing and incoming adjacency for relations that are already sorted by source and target. */
export function adjacencyOf(
  sources: Uint32Array,
  targets: Uint32Array,
  nodeCount: number,
): Pick<Network, 'outgoing' | 'incoming'> {
  const outgoing = { offsets: offsetsOf(sources, nodeCount), nodes: targets };
  return { outgoing, incoming: incomingOf(outgoing) };
}

export function sourcesOf({ outgoing: { offsets, nodes } }: Network): Uint32Array {
  const sources = new Uint32Array(nodes.length);
  for (let node = 0; node < offsets.length - 1; node++)
    sources.fill(node, offsets[node], offsets[node + 1]);
  return sources;
}

function indexesOf(mask: Uint8Array): Uint32Array {
  const count = countOfOnes(mask);
  const indexes = new Uint32Array(count);
  for (let at = 0, next = 0; next < count; at++) if (mask[at] === 1) indexes[next++] = at;
  return indexes;
}

/**
 * The relations and nodes that have 1 in their masks, with their attributes. A kept relation's ends
 * must be kept. Unless `keepsTypes` is set, unused types are dropped and the rest ranked anew.
 */
export function partOf(
  network: Network,
  keptRelations: Uint8Array,
  keptNodes: Uint8Array,
  keepsTypes = false,
): { part: Network; newNodes: Int32Array } {
  const { names, outgoing, weights, identifiers, files } = network;
  const [relations, nodes] = [keptRelations, keptNodes].map(indexesOf);
  const newNodes = positionsOf(nodes, names.length);
  const relationTypes = picked(network.relationTypes, relations);
  const counts = new Uint32Array(network.types.length);
  const [sources, targets] = [0, 0].map(() => new Uint32Array(relations.length));
  for (let at = 0, source = 0; at < relations.length; at++) {
    while (outgoing.offsets[source + 1] <= relations[at]) source++;
    sources[at] = newNodes[source];
    targets[at] = newNodes[outgoing.nodes[relations[at]]];
    counts[relationTypes[at]]++;
  }
  const types = [...counts.keys()].filter((type) => keepsTypes || counts[type] > 0);
  const nameOf = (type: number): string => network.types[type].name;
  if (!keepsTypes) types.sort((a, b) => counts[b] - counts[a] || (nameOf(a) < nameOf(b) ? -1 : 1));
  const newTypes = positionsOf(types, counts.length);
  for (let at = 0; at < relations.length; at++) relationTypes[at] = newTypes[relationTypes[at]];
  const attributes = (all: Attribute[] | undefined, kept: Uint32Array): Attribute[] | undefined =>
    all?.map((attribute) => pickedAttribute(attribute, kept));
  const part = {
    names: picked(names, nodes),
    types: types.map((type) => ({ ...network.types[type], count: counts[type] })),
    ...adjacencyOf(sources, targets, nodes.length),
    relationTypes,
    weights: weights && picked(weights, relations),
    origin: network.origin,
    nodeAttributes: attributes(network.nodeAttributes, nodes),
    relationAttributes: attributes(network.relationAttributes, relations),
    identifiers: identifiers && picked(identifiers, nodes),
    files: files && { names: files.names, bits: picked(files.bits, relations) },
  };
  return { part, newNodes };
}

/** The relations that pass, with their ends and the nodes that `keepsNode` asks for, and their attributes. */
export function subnetwork(
  network: Network,
  keepsRelation: (relation: number, source: number, target: number) => boolean,
  keepsNode: (node: number) => boolean,
): Network {
  const targets = network.outgoing.nodes;
  const nodes = Uint8Array.from(network.names, (_, node) => Number(keepsNode(node)));
  const relations = new Uint8Array(targets.length);
  sourcesOf(network).forEach((source, at) => {
    if (keepsRelation(at, source, targets[at]))
      relations[at] = nodes[source] = nodes[targets[at]] = 1;
  });
  return partOf(network, relations, nodes).part;
}

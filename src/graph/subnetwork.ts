import { offsetsOf, positionsOf, sequence } from '../core/arrays';
import { incomingOf } from './build';
import { type Attribute, type Network, relationCount } from './network';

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

type Values = string[] | Float64Array | Uint16Array | Uint32Array;

function picked<Kind extends Values>(values: Kind, indexes: Uint32Array): Kind {
  const result = values.slice(0, indexes.length) as Kind;
  for (let at = 0; at < indexes.length; at++) result[at] = values[indexes[at]];
  return result;
}

/** The relations that pass, with their ends and the nodes that `keepsNode` asks for, and their attributes. */
export function subnetwork(
  network: Network,
  keepsRelation: (relation: number, source: number, target: number) => boolean,
  keepsNode: (node: number) => boolean,
): Network {
  const { names, outgoing, weights, identifiers, files } = network;
  const sources = sourcesOf(network);
  const isEnd = new Uint8Array(names.length);
  const counts = new Uint32Array(network.types.length);
  const relations = sequence(relationCount(network)).filter((relation) => {
    if (!keepsRelation(relation, sources[relation], outgoing.nodes[relation])) return false;
    isEnd[sources[relation]] = isEnd[outgoing.nodes[relation]] = 1;
    counts[network.relationTypes[relation]]++;
    return true;
  });
  const nodes = sequence(names.length).filter((node) => isEnd[node] === 1 || keepsNode(node));
  const types = [...counts.keys()].filter((type) => counts[type] > 0);
  types.sort((a, b) => counts[b] - counts[a]);
  const [newNode, newType] = [positionsOf(nodes, names.length), positionsOf(types, counts.length)];
  const ends = (all: Uint32Array): Uint32Array => relations.map((at) => newNode[all[at]]);
  const attributes = (all: Attribute[] | undefined, kept: Uint32Array): Attribute[] | undefined =>
    all?.map(({ name, values }) => ({ name, values: picked(values, kept) }));
  return {
    names: picked(names, nodes),
    types: types.map((type) => ({ ...network.types[type], count: counts[type] })),
    ...adjacencyOf(ends(sources), ends(outgoing.nodes), nodes.length),
    relationTypes: picked(network.relationTypes, relations).map((type) => newType[type]),
    weights: weights && picked(weights, relations),
    origin: network.origin,
    nodeAttributes: attributes(network.nodeAttributes, nodes),
    relationAttributes: attributes(network.relationAttributes, relations),
    identifiers: identifiers && picked(identifiers, nodes),
    files: files && { names: files.names, bits: picked(files.bits, relations) },
  };
}

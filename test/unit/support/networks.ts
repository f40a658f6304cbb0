import fc from 'fast-check';
import { readNetwork, type ReadRequest } from '../../../src/formats/read';
import { buildNetwork } from '../../../src/graph/build';
import type { Attribute, Network } from '../../../src/graph/network';
import { RelationList } from '../../../src/graph/relation-list';

export const SEEDED = { seed: 1, numRuns: 150 };

export function read(content: string | Uint8Array, request: ReadRequest = {}): Promise<Network> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return readNetwork(bytes, { name: 'net.txt', ...request });
}

export type Triple = [source: number, type: number, target: number];

export function triplesOf({ names, outgoing, relationTypes }: Network): Triple[] {
  const triples: Triple[] = [];
  for (let source = 0; source < names.length; source++) {
    for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++)
      triples.push([source, relationTypes[at], outgoing.nodes[at]]);
  }
  return triples;
}

/** Each relation as `source type target weight`, sorted, with undirected ends in name order. */
export function relationsOf(network: Network): string[] {
  const { names, types, weights } = network;
  const lines = triplesOf(network).map(([source, type, target], relation) => {
    const ends = [names[source], names[target]];
    if (!types[type].directed) ends.sort();
    return `${ends[0]} ${types[type].name} ${ends[1]}${weights ? ` ${weights[relation]}` : ''}`;
  });
  return lines.sort();
}

export function noticesOf({ origin }: Network): string {
  return origin.notices.map(({ text }) => text).join('\n');
}

const TYPES = [
  { name: 'activation', directed: true },
  { name: 'repression', directed: true },
  { name: 'pp', directed: false },
];

/** Types 0 and 1 are directed, and 2 is not. */
export function networkOf(nodes: number | string[], triples: Triple[] = []): Network {
  const names = Array.isArray(nodes) ? nodes : Array.from({ length: nodes }, (_, id) => `n${id}`);
  const relations = new RelationList();
  for (const triple of triples) relations.add(...triple);
  const origin = { name: 'test', format: 'test', synthetic: true, facts: [], notices: [] };
  return buildNetwork({ names, types: TYPES, relations, origin }).network;
}

export const anyNetwork = fc.integer({ min: 1, max: 24 }).chain((count) => {
  const node = fc.nat(count - 1);
  return fc
    .array(fc.tuple(node, fc.nat(2), node), { maxLength: count * 3, size: 'max' })
    .map((triples) => networkOf(count, triples));
});

/** The values that are not missing, by node name and by `source type target`. */
export function attributesOf(network: Network) {
  const { names, types, nodeAttributes = [], relationAttributes = [] } = network;
  const valuesAt = (attributes: Attribute[], at: number) =>
    Object.fromEntries(
      attributes
        .map(({ name, values }) => [name, values[at]])
        .filter(([, value]) => value !== '' && !Number.isNaN(value)),
    );
  const titleOf = ([source, type, target]: Triple): string =>
    `${names[source]} ${types[type].name} ${names[target]}`;
  return {
    nodes: Object.fromEntries(names.map((name, node) => [name, valuesAt(nodeAttributes, node)])),
    relations: Object.fromEntries(
      triplesOf(network).map((triple, at) => [titleOf(triple), valuesAt(relationAttributes, at)]),
    ),
  };
}

/** Attaches sets of the nodes that `networkOf` names, as GMT. */
export function withGeneSets(network: Network, sets: Record<string, number[]>): Network {
  const text = Object.entries(sets)
    .map(([name, nodes]) => [name, '', ...nodes.map((node) => `n${node}`)].join('\t'))
    .join('\n');
  return { ...network, attachments: [{ role: 'geneSets', name: 'sets.gmt', text }] };
}

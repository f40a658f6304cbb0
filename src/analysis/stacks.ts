import { indexesByKey, lowerBound, offsetsOf, sequence } from '../core/arrays';
import { type RelationFilter, passingRelations } from '../graph/filter';
import type { Adjacency, Network } from '../graph/network';
import { regulationOf } from '../graph/signs';
import { compareKeys, nameSortKey } from './orders';
import { equalSetsOf, type FeatureSets } from './profiles';

/** `signs` has the bits of graph/signs.ts for each edge. */
export type SignedAdjacency = Adjacency & { signs: Uint8Array };

/** Genes with the same regulators, targets, signs and self-regulation, as the nodes of a graph. */
export interface Stacks {
  /** Stack `s` has the genes `members[offsets[s] … offsets[s + 1])`, by name. */
  offsets: Uint32Array;
  members: Uint32Array;
  /** By gene; −1 for one whose relations are all filtered out or undirected. */
  stackOf: Int32Array;
  outgoing: SignedAdjacency;
  incoming: SignedAdjacency;
  /** By stack: the sign of its self-regulation, or −1. */
  selfSigns: Int8Array;
}

// Each feature of a gene is encoded as partner · 16 + one of these kinds + sign.
const [OUT, IN, SELF] = [0, 4, 8];
const [PARTNER_SHIFT, KIND_BITS, SIGN_BITS] = [4, 12, 3];

export function stacksOf(network: Network, filter: RelationFilter): Stacks {
  const { names, outgoing, incoming } = network;
  const neighbourhoods = neighbourhoodsOf(network, filter);
  const { classOf, firstSets } = equalSetsOf(neighbourhoods);
  const isEmpty = ({ offsets }: { offsets: Uint32Array }, gene: number): boolean =>
    offsets[gene] === offsets[gene + 1];
  const genes = sequence(names.length).filter(
    (gene) =>
      !isEmpty(neighbourhoods, gene) || (isEmpty(outgoing, gene) && isEmpty(incoming, gene)),
  );

  const stackOfClass = new Int32Array(firstSets.length).fill(-1);
  const stackOf = new Int32Array(names.length).fill(-1);
  const leaders: number[] = [];
  for (const gene of genes) {
    if (stackOfClass[classOf[gene]] < 0) stackOfClass[classOf[gene]] = leaders.push(gene) - 1;
    stackOf[gene] = stackOfClass[classOf[gene]];
  }
  const keys = genes.map((gene) => stackOf[gene]);
  const offsets = offsetsOf(keys, leaders.length);
  const members = indexesByKey(keys, leaders.length).map((at) => genes[at]);
  for (let stack = 0; stack < leaders.length; stack++) {
    if (offsets[stack + 1] - offsets[stack] > 1)
      sortByName(members.subarray(offsets[stack], offsets[stack + 1]), names);
  }

  const selfSigns = new Int8Array(leaders.length).fill(-1);
  const edges = (kind: number): SignedAdjacency => {
    const result = {
      offsets: new Uint32Array(leaders.length + 1),
      nodes: new Uint32Array(neighbourhoods.features.length >> 1),
      signs: new Uint8Array(neighbourhoods.features.length >> 1),
    };
    let length = 0;
    leaders.forEach((gene, stack) => {
      for (let at = neighbourhoods.offsets[gene]; at < neighbourhoods.offsets[gene + 1]; at++) {
        const feature = neighbourhoods.features[at];
        const partner = feature >>> PARTNER_SHIFT;
        if ((feature & KIND_BITS) === SELF) selfSigns[stack] = feature & SIGN_BITS;
        // All genes of a stack have the same partners, so only the edges to its first gene are kept.
        if ((feature & KIND_BITS) !== kind || leaders[stackOf[partner]] !== partner) continue;
        result.nodes[length] = stackOf[partner];
        result.signs[length++] = feature & SIGN_BITS;
      }
      result.offsets[stack + 1] = length;
    });
    return { ...result, nodes: result.nodes.subarray(0, length) };
  };
  return { offsets, members, stackOf, outgoing: edges(OUT), incoming: edges(IN), selfSigns };
}

/** By gene, once it was needed. Each step of a filter sorts much the same genes. */
const sortKeys = new WeakMap<string[], string[]>();

function sortByName(genes: Uint32Array, names: string[]): void {
  if (!sortKeys.has(names)) sortKeys.set(names, new Array(names.length));
  const keys = sortKeys.get(names)!;
  for (const gene of genes) keys[gene] ??= nameSortKey(names[gene]);
  genes.sort((a, b) => compareKeys(keys[a], keys[b]) || a - b);
}

/** Each gene's targets, regulators and self-regulation, in an order that equal neighbourhoods share. */
function neighbourhoodsOf(network: Network, filter: RelationFilter): FeatureSets {
  const { names, types, relationTypes, outgoing, incoming } = network;
  const passing = passingRelations(network, filter);
  const signOfType = Int8Array.from(types, ({ name, directed }) =>
    directed ? regulationOf(name) : -1,
  );
  const signs = new Int8Array(passing.buffer);
  let count = 0;
  for (let relation = 0; relation < signs.length; relation++) {
    count += passing[relation];
    signs[relation] = signOfType[relationTypes[relation]] | (passing[relation] - 1);
  }

  const offsets = new Uint32Array(names.length + 1);
  const features = new Uint32Array(2 * count + names.length);
  for (let gene = 0; gene < names.length; gene++) {
    const first = offsets[gene];
    let end = addSide(outgoing, null, signs, gene, OUT, features, first);
    end = addSide(incoming, incoming.relations, signs, gene, IN, features, end);
    const selfSign = selfSignOf(outgoing, signs, gene);
    if (selfSign >= 0) features[end++] = SELF | selfSign;
    offsets[gene + 1] = end;
  }
  return { offsets, features, featureCount: names.length << PARTNER_SHIFT };
}

/** Writes a gene's partners on one side from `start` on, and returns where they end. A sign of −1 is not shown. */
function addSide(
  { offsets, nodes }: Adjacency,
  relations: Uint32Array | null,
  signs: Int8Array,
  gene: number,
  kind: number,
  features: Uint32Array,
  start: number,
): number {
  let end = start;
  let lastPartner = -1;
  for (let at = offsets[gene] | 0, last = offsets[gene + 1] | 0; at < last; at++) {
    const sign = signs[relations === null ? at : relations[at]];
    if (sign < 0 || nodes[at] === gene) continue;
    if (nodes[at] === lastPartner) features[end - 1] |= sign;
    else features[end++] = ((lastPartner = nodes[at] | 0) << PARTNER_SHIFT) | kind | sign;
  }
  return end;
}

function selfSignOf({ offsets, nodes }: Adjacency, signs: Int8Array, gene: number): number {
  const end = offsets[gene + 1];
  let sign = -1;
  for (let at = lowerBound(nodes, gene, offsets[gene], end); at < end && nodes[at] === gene; at++)
    if (signs[at] >= 0) sign = Math.max(sign, 0) | signs[at];
  return sign;
}

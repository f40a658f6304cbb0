import { indexesByKey, offsetsOf, sequence } from '../core/arrays';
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

function sortByName(genes: Uint32Array, names: string[]): void {
  const keyed = Array.from(genes, (gene) => ({ gene, key: nameSortKey(names[gene]) }));
  genes.set(keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ gene }) => gene));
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
  let length = 0;
  for (let gene = 0; gene < names.length; gene++) {
    let selfSign = -1;
    const add = (partner: number, kind: number, sign: number): void => {
      const feature = (partner << PARTNER_SHIFT) | kind;
      if (partner === gene) selfSign = Math.max(selfSign, 0) | sign;
      else if (length > offsets[gene] && (features[length - 1] & ~SIGN_BITS) === feature)
        features[length - 1] |= sign;
      else features[length++] = feature | sign;
    };
    for (let at = outgoing.offsets[gene]; at < outgoing.offsets[gene + 1]; at++)
      if (signs[at] >= 0) add(outgoing.nodes[at], OUT, signs[at]);
    for (let at = incoming.offsets[gene]; at < incoming.offsets[gene + 1]; at++) {
      const sign = signs[incoming.relations[at]];
      if (sign >= 0) add(incoming.nodes[at], IN, sign);
    }
    if (selfSign >= 0) features[length++] = SELF | selfSign;
    offsets[gene + 1] = length;
  }
  return { offsets, features, featureCount: names.length << PARTNER_SHIFT };
}

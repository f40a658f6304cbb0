import type { Network, RelationType } from './network';
import { regulationOf } from './signs';

// A file may list one pair of genes as an activation and again as a repression. The matrix and the
// hive plot draw both relations. The other views draw one mark for the pair, which is dual, and so
// they also count, list and filter it as dual.

const DUAL = 'dual';
const BOTH_SIGNS = 3;
const VIEWS_OF_PAIRS = ['compressed', 'motifs', 'layered'];

export interface InView {
  /** The view that the relations are shown in. */
  view?: string;
}

const known = new WeakMap<Network, number[][]>();

/** For each pair with several signs: its relations that have one. */
function pairsWithSeveralSigns(network: Network): number[][] {
  if (known.has(network)) return known.get(network)!;
  const { outgoing, relationTypes, types } = network;
  const { offsets, nodes } = outgoing;
  const isSigned = types.map(({ name }) => regulationOf(name) > 0);
  const pairs: number[][] = [];
  const sourceCount = isSigned.filter(Boolean).length > 1 ? offsets.length - 1 : 0;
  for (let source = 0; source < sourceCount; source++) {
    const last = offsets[source + 1];
    for (let start = offsets[source], end = start; start < last; start = end) {
      while (end < last && nodes[end] === nodes[start]) end++;
      if (end - start < 2) continue;
      const signed = [];
      for (let at = start; at < end; at++) if (isSigned[relationTypes[at]]) signed.push(at);
      if (signed.length > 1) pairs.push(signed);
    }
  }
  known.set(network, pairs);
  return pairs;
}

export function drawsPairs({ view = '' }: InView): boolean {
  return VIEWS_OF_PAIRS.includes(view);
}

/** The relations of each pair that a view draws as dual, among those that pass a test. */
export function dualPairsOf(
  network: Network,
  shown: InView,
  passes: (relation: number) => boolean,
): number[][] {
  if (!drawsPairs(shown)) return [];
  const signs = network.types.map(({ name }) => regulationOf(name));
  const signOf = (pair: number[]): number =>
    pair.reduce((bits, relation) => bits | signs[network.relationTypes[relation]], 0);
  return pairsWithSeveralSigns(network)
    .map((pair) => pair.filter(passes))
    .filter((pair) => pair.length > 1 && signOf(pair) === BOTH_SIGNS);
}

/** The network's types, and after them "dual" if only pairs with both signs have it. */
export function typesWithDual(network: Network): RelationType[] {
  const { types } = network;
  const isImplied = dualTypeOf(network) === types.length;
  return isImplied && pairsWithSeveralSigns(network).length > 0
    ? [...types, { name: DUAL, directed: types.some(({ directed }) => directed), count: 0 }]
    : types;
}

/** The index of "dual" in `typesWithDual`. */
export function dualTypeOf({ types }: Network): number {
  const type = types.findIndex(({ name }) => name === DUAL);
  return type < 0 ? types.length : type;
}

/** Gives the type that a relation is listed under. A dual pair is listed once, so its further relations give −1. */
export function listedTypeOf(network: Network, pairs: number[][]): (relation: number) => number {
  const dual = dualTypeOf(network);
  const moved = new Map<number, number>();
  for (const pair of pairs) pair.forEach((relation, at) => moved.set(relation, at ? -1 : dual));
  return (relation) => moved.get(relation) ?? network.relationTypes[relation];
}

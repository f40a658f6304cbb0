import { positionsOf } from '../core/arrays';
import { listedTypeOf, typesWithDual } from '../graph/dual-pairs';
import { type Direction, forEachInRow, forEachRelationOf, type Network } from '../graph/network';

/** A node's partners through one type, in one direction. */
export interface PartnerGroup {
  type: number;
  direction: Direction;
  partners: number[];
}

type Test = (relation: number) => boolean;
const ALL: Test = () => true;

/** Here and below, types are those of `typesWithDual`, and each of the `dualPairs` is one dual relation. */
export function partnersByType(
  network: Network,
  node: number,
  passes: Test = ALL,
  dualPairs: number[][] = [],
): PartnerGroup[] {
  const typeOf = listedTypeOf(network, dualPairs);
  const groups = new Map<number, PartnerGroup>();
  forEachRelationOf(network, node, (partner, relation, direction) => {
    const type = typeOf(relation);
    if (type < 0 || !passes(relation)) return;
    const key = type * 2 + Number(direction === 'in');
    if (!groups.has(key)) groups.set(key, { type, direction, partners: [] });
    groups.get(key)!.partners.push(partner);
  });
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

/** For each type, the number of relations from `sources` to `targets`. An undirected one counts once. */
export function countBetween(
  network: Network,
  sources: number[],
  targets: number[],
  passes: Test = ALL,
  dualPairs: number[][] = [],
): Uint32Array {
  const typeOf = listedTypeOf(network, dualPairs);
  const types = dualPairs.length > 0 ? typesWithDual(network) : network.types;
  const sourceAt = positionsOf(sources, network.names.length);
  const targetAt = positionsOf(targets, network.names.length);
  const counts = new Uint32Array(types.length);
  for (const source of sources) {
    forEachInRow(network, source, (target, relation) => {
      const type = typeOf(relation);
      if (type < 0 || !passes(relation)) return;
      const isMirrored = target < source && sourceAt[target] >= 0 && targetAt[source] >= 0;
      if (targetAt[target] >= 0 && (types[type].directed || !isMirrored)) counts[type]++;
    });
  }
  return counts;
}

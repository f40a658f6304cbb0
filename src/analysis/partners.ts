import { positionsOf } from '../core/arrays';
import { type Direction, forEachInRow, forEachRelationOf, type Network } from '../graph/network';

/** A node's partners through one type, in one direction. */
export interface PartnerGroup {
  type: number;
  direction: Direction;
  partners: number[];
}

type Test = (relation: number) => boolean;
const ALL: Test = () => true;

export function partnersByType(network: Network, node: number, passes: Test = ALL): PartnerGroup[] {
  const groups = new Map<number, PartnerGroup>();
  forEachRelationOf(network, node, (partner, relation, direction) => {
    if (!passes(relation)) return;
    const type = network.relationTypes[relation];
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
): Uint32Array {
  const sourceAt = positionsOf(sources, network.names.length);
  const targetAt = positionsOf(targets, network.names.length);
  const counts = new Uint32Array(network.types.length);
  for (const source of sources) {
    forEachInRow(network, source, (target, relation) => {
      if (!passes(relation)) return;
      const type = network.relationTypes[relation];
      const isMirrored = target < source && sourceAt[target] >= 0 && targetAt[source] >= 0;
      if (targetAt[target] >= 0 && (network.types[type].directed || !isMirrored)) counts[type]++;
    });
  }
  return counts;
}

import { indexesByKey, maxOf, ranksBySize, sequence, sortedByKey } from '../core/arrays';
import { atOnce, type Task } from '../core/task';
import { weakComponents } from '../graph/components';
import { degrees, type Network, relationCount } from '../graph/network';
import { reverseCuthillMcKee } from './cuthill-mckee';
import { profilesOf } from './profiles';
import { similarityChain } from './similarity';

export const ORDER_NAMES = ['similarity', 'degree', 'name', 'component', 'rcm', 'file'] as const;
export type OrderName = (typeof ORDER_NAMES)[number];

const EXACT_RELATIONS = 1_000_000;
/** Beyond that, the similarity order samples this many features in all, and makes about this many comparisons. */
const APPROXIMATE = { features: 3e6, leastOfNode: 32, work: 6e8 };

export function isSimilarityExact(network: Network): boolean {
  return relationCount(network) <= EXACT_RELATIONS;
}

/** All nodes in one order. `w` matters to the similarity order alone. */
export function* orderNodes(network: Network, order: OrderName, w: number): Task<Uint32Array> {
  if (order !== 'similarity') return yield* atOnce(() => QUICK_ORDERS[order](network));
  if (isSimilarityExact(network)) return yield* similarityChain(profilesOf(network), { w });
  const { features, leastOfNode, work } = APPROXIMATE;
  const sampled = profilesOf(
    network,
    Math.max(leastOfNode, Math.ceil(features / network.names.length)),
  );
  const reach = Math.ceil(work / sampled.features.length);
  return yield* similarityChain(sampled, { w, reach });
}

const QUICK_ORDERS: Record<Exclude<OrderName, 'similarity'>, (network: Network) => Uint32Array> = {
  file: ({ names }) => sequence(names.length),
  name: byName,
  degree: byDegree,
  component: byComponent,
  rcm: reverseCuthillMcKee,
};

/** Ignores letter case and counts numbers, so CDK2 precedes CDK10. No locale has a say. */
export function nameSortKey(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));
}

export function compareKeys(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function byName({ names }: Network): Uint32Array {
  const keys = names.map(nameSortKey);
  return sequence(names.length).sort(
    (a, b) => compareKeys(keys[a], keys[b]) || compareKeys(names[a], names[b]),
  );
}

function byDegree(network: Network): Uint32Array {
  const degree = degrees(network);
  const most = maxOf(degree);
  const keys = degree.map((value) => most - value);
  return indexesByKey(keys, most + 1);
}

/** The largest component first, and by degree within each. */
function byComponent(network: Network): Uint32Array {
  const { componentOf, sizes } = weakComponents(network);
  const rank = ranksBySize(sizes);
  const keys = componentOf.map((component) => rank[component]);
  return sortedByKey(byDegree(network), keys, sizes.length);
}

import { indexesByKey, maxOf, positionsOf } from '../core/arrays';
import type { Task } from '../core/task';
import { NearestSets } from './nearest-sets';
import { equalSetsOf, type FeatureSets, subsetOf } from './profiles';

export interface ChainOptions {
  /** How much a shared feature outweighs an unshared one. At least 0. */
  w: number;
  /** Looks at no more than this many sets for each feature, which makes the order approximate. */
  reach?: number;
}

const WORK_BETWEEN_YIELDS = 500_000;

/**
 * PathwayMatrix's order: from the largest set, always on to an unplaced set with the least
 * |A| + |B| − (w + 2)·|A ∩ B|. Ties go to the smaller set, and then to the earlier.
 */
export function* similarityChain(sets: FeatureSets, options: ChainOptions): Task<Uint32Array> {
  // Nothing is closer to a set than its equal, so equal sets are placed as one.
  const { classOf, firstSets } = equalSetsOf(sets);
  yield 0;
  const sizes = firstSets.map((set) => sets.offsets[set + 1] - sets.offsets[set]);
  const largest = maxOf(sizes);
  const bySize = indexesByKey(sizes, largest + 1);
  const distinct = subsetOf(
    sets,
    bySize.map((group) => firstSets[group]),
  );
  const chain = yield* chainFrom(bySize.indexOf(sizes.indexOf(largest)), distinct, options);
  const place = positionsOf(
    chain.map((set) => bySize[set]),
    chain.length,
  );
  const keys = classOf.map((group) => place[group]);
  return indexesByKey(keys, chain.length);
}

function* chainFrom(
  start: number,
  sets: FeatureSets,
  { w, reach }: ChainOptions,
): Task<Uint32Array> {
  const chain = new Uint32Array(sets.offsets.length - 1);
  const remaining = new NearestSets(sets, w + 2, reach);
  let nextYield = WORK_BETWEEN_YIELDS;
  for (let step = 0, current = start; step < chain.length; step++) {
    chain[step] = current;
    current = remaining.takeAndFindNearest(current);
    if (remaining.work < nextYield) continue;
    nextYield = remaining.work + WORK_BETWEEN_YIELDS;
    yield step / chain.length;
  }
  return chain;
}

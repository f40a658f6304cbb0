import { orderAgainstFeedback } from '../../analysis/feedback-order';
import { degreeIn } from '../../analysis/motifs/graph';
import { compareKeys, nameSortKey } from '../../analysis/orders';
import type { FeatureSets } from '../../analysis/profiles';
import { similarityChain } from '../../analysis/similarity';
import type { SignedAdjacency } from '../../analysis/stacks';
import { ranksBySize, sequence, sortedByKey, sumOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { ModuleRanks } from './module-ranks';
import { LEAF, SQUARE, type Structure } from './structure';

export type StackOrder = 'similarity' | 'in-degree' | 'out-degree' | 'name' | 'modules';

export interface StackOrders {
  leafOrder: StackOrder;
  regulatorOrder: StackOrder;
}

/** The exact similarity order is quadratic. Past this many units times edges, a class is sorted instead. */
const MOST_EXACT_WORK = 3e7;
const SHARED_WEIGHT = 2;

/** All stacks: by component, layer and shape, and within those as asked. `ranks` is for the order by modules. */
export function* orderStacks(
  structure: Structure,
  names: string[],
  options: StackOrders,
  ranks: ModuleRanks | null,
): Task<Uint32Array> {
  const { stacks, offsets, members, component, layer, shape } = structure;
  const count = layer.length;
  const units = [shape, layer, component].reduce<Uint32Array>(
    (order, keys) => sortedByKey(order, keys, count + LEAF + 1),
    sequence(count),
  );
  const degree = {
    'in-degree': geneDegrees(structure, stacks.incoming),
    'out-degree': geneDegrees(structure, stacks.outgoing),
  };

  for (let start = 0, end = 1; start < count; start = end++) {
    const first = units[start];
    while (end < count && [component, layer, shape].every((key) => key[units[end]] === key[first]))
      end++;
    if (end - start === 1) continue;
    const group = units.subarray(start, end);
    const arrangement = shape[first] === LEAF ? options.leafOrder : options.regulatorOrder;
    if (arrangement === 'similarity') {
      const sides = shape[first] === LEAF ? [stacks.incoming] : [stacks.outgoing, stacks.incoming];
      group.set(
        (yield* bySimilarity(neighbourhoodsOf(structure, group, sides))).map((at) => group[at]),
      );
    } else if (arrangement === 'modules') {
      const rank = shape[first] === LEAF ? ranks!.asTarget : ranks!.asRegulator;
      group.sort((a, b) => rank[members[offsets[a]]] - rank[members[offsets[b]]] || a - b);
    } else if (arrangement === 'name') {
      const keyOf = (unit: number): string =>
        nameSortKey(names[stacks.members[stacks.offsets[members[offsets[unit]]]]]);
      const keys = new Map(Array.from(group, (unit) => [unit, keyOf(unit)]));
      group.sort((a, b) => compareKeys(keys.get(a)!, keys.get(b)!) || a - b);
    } else group.sort((a, b) => degree[arrangement][b] - degree[arrangement][a] || a - b);
  }

  const arranged = new Uint32Array(members.length);
  const workspace = new Int32Array(members.length);
  let length = 0;
  for (const unit of units) {
    const own = members.subarray(offsets[unit], offsets[unit + 1]);
    if (shape[unit] !== SQUARE) arranged.set(own, length);
    else if (options.regulatorOrder === 'modules') {
      // Most regulators of a genome are in one cycle, so modules show only if they order it too.
      const rank = ranks!.asRegulator;
      arranged.set(
        own.toSorted((a, b) => rank[a] - rank[b]),
        length,
      );
    } else arranged.set(orderAgainstFeedback(own, stacks, workspace), length);
    length += own.length;
  }
  return arranged;
}

/** By unit: the most genes that one of its stacks has on that side. */
function geneDegrees(
  { stacks, unitOf, layer }: Structure,
  { offsets, nodes }: SignedAdjacency,
): Uint32Array {
  const degrees = new Uint32Array(layer.length);
  unitOf.forEach((unit, stack) => {
    let genes = 0;
    for (let edge = offsets[stack]; edge < offsets[stack + 1]; edge++)
      genes += stacks.offsets[nodes[edge] + 1] - stacks.offsets[nodes[edge]];
    degrees[unit] = Math.max(degrees[unit], genes);
  });
  return degrees;
}

/** The signed partners of each unit's first stack, numbered from the commonest. */
function neighbourhoodsOf(
  structure: Structure,
  units: Uint32Array,
  sides: SignedAdjacency[],
): FeatureSets {
  const stacks = units.map((unit) => structure.members[structure.offsets[unit]]);
  const offsets = new Uint32Array(units.length + 1);
  stacks.forEach((stack, at) => {
    offsets[at + 1] = offsets[at] + sumOf(sides, (side) => degreeIn(side, stack));
  });
  const features = new Uint32Array(offsets[units.length]);
  const ids = new Map<number, number>();
  const counts: number[] = [];
  let length = 0;
  for (const stack of stacks) {
    sides.forEach(({ offsets: edges, nodes, signs }, side) => {
      for (let edge = edges[stack]; edge < edges[stack + 1]; edge++) {
        const key = nodes[edge] * 8 + side * 4 + signs[edge];
        let id = ids.get(key);
        if (id === undefined) ids.set(key, (id = counts.push(0) - 1));
        counts[(features[length++] = id)]++;
      }
    });
  }
  const rank = ranksBySize(counts);
  for (let at = 0; at < length; at++) features[at] = rank[features[at]];
  for (let set = 0; set < units.length; set++)
    features.subarray(offsets[set], offsets[set + 1]).sort();
  return { offsets, features, featureCount: counts.length };
}

function* bySimilarity(sets: FeatureSets): Task<Uint32Array> {
  const { offsets, features } = sets;
  const count = offsets.length - 1;
  if (count * features.length <= MOST_EXACT_WORK)
    return yield* similarityChain(sets, { w: SHARED_WEIGHT });
  const featureAt = (set: number, step: number): number =>
    offsets[set] + step < offsets[set + 1] ? features[offsets[set] + step] : sets.featureCount;
  // In the order of a Gray code over the commonest partners, neighbours differ in few of those.
  return sequence(count).sort((a, b) => {
    for (let step = 0; ; step++) {
      const ofA = featureAt(a, step);
      const ofB = featureAt(b, step);
      if (ofA !== ofB) return step % 2 === 0 ? ofA - ofB : ofB - ofA;
      if (ofA === sets.featureCount) return a - b;
    }
  });
}

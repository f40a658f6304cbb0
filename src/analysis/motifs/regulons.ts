import { listAt, sequence } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { Family, Finder } from './family';
import { degreeIn, type MotifGraph, neighboursIn } from './graph';

const LEAST_SHARED = 2;
const LEAST_TARGETS = 4;

/** Disjoint sets that can be merged. Each is represented by its lowest member. */
export class UnionFind {
  private readonly parents: Uint32Array;

  constructor(size: number) {
    this.parents = sequence(size);
  }

  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  join(one: number, other: number): void {
    const [a, b] = [this.find(one), this.find(other)];
    this.parents[Math.max(a, b)] = Math.min(a, b);
  }

  /** The given members, divided into their sets. */
  groups(members: Iterable<number>): number[][] {
    const groups = new Map<number, number[]>();
    for (const member of members) listAt(groups, this.find(member)).push(member);
    return [...groups.values()];
  }
}

/** Joins each regulator to the one whose targets are most like its own, by the cosine of the two sets. */
function* alliesOf({ size, targets, regulators }: MotifGraph): Task<number[][]> {
  const unions = new UnionFind(size);
  const shared = new Uint32Array(size);
  const joined: number[] = [];
  for (let regulator = 0; regulator < size; regulator++) {
    if (degreeIn(targets, regulator) < LEAST_SHARED) continue;
    const others: number[] = [];
    for (const target of neighboursIn(targets, regulator)) {
      for (let at = regulators.offsets[target]; at < regulators.offsets[target + 1]; at++)
        if (shared[regulators.nodes[at]]++ === 0) others.push(regulators.nodes[at]);
    }
    let [best, bestLikeness] = [-1, 0];
    for (const other of others) {
      const likeness = shared[other] ** 2 / degreeIn(targets, other);
      const isBetter = likeness > bestLikeness || (likeness === bestLikeness && other < best);
      if (isBetter && other !== regulator && shared[other] >= LEAST_SHARED)
        [best, bestLikeness] = [other, likeness];
      shared[other] = 0;
    }
    if (best >= 0) {
      unions.join(regulator, best);
      joined.push(regulator);
    }
    yield regulator / size;
  }
  return unions.groups(joined);
}

export function* denseRegulons(graph: MotifGraph): Task<Finder> {
  const families = new Map<number, Family>();
  const inputs = new Uint32Array(graph.size);
  for (const allies of yield* alliesOf(graph)) {
    const reached: number[] = [];
    for (const ally of allies)
      for (const target of neighboursIn(graph.targets, ally))
        if (inputs[target]++ === 0) reached.push(target);
    // The two layers have no gene in common.
    for (const ally of allies) inputs[ally] = 0;
    const tails = Uint32Array.from(reached.filter((target) => inputs[target] > 1)).sort();
    const heads = allies.filter((ally) =>
      neighboursIn(graph.targets, ally).some((target) => inputs[target] > 1),
    );
    for (const target of reached) inputs[target] = 0;
    if (tails.length >= LEAST_TARGETS)
      families.set(heads[0], { name: 'dense-regulon', heads, tails, takes: 'all' });
  }
  return (anchor, visit) => {
    if (families.has(anchor)) visit(families.get(anchor)!);
  };
}

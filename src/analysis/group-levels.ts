import { offsetsOf, sequence } from '../core/arrays';
import type { Task } from '../core/task';
import type { Network } from '../graph/network';
import { LOOSEST_LEVEL, percentShared } from './group-looseness';
import { type Groups, groupSizes } from './groups';
import { type FeatureSets, profilesOf, subsetOf } from './profiles';

/** About how many steps a level may take to look for leaders. */
const WORK_PER_LEVEL = 4e7;
const LEAST_REACH = 8;
const GROUPS_BETWEEN_YIELDS = 256;

/**
 * Relaxes grouping by running PathwayMatrix's leader algorithm again at each level: from the
 * largest group down, each joins the most similar leader if that is similar enough, or else leads.
 * Returns, by level and exact group, the exact group that leads it. So levels nest.
 */
export function* groupLevels(network: Network, exact: Groups): Task<Uint32Array[]> {
  const profiles = subsetOf(profilesOf(network), exact.leaders);
  const index = new Leaders(profiles);
  const sizes = groupSizes(exact);
  const levels = [sequence(sizes.length)];
  let leading = sequence(sizes.length);
  for (let level = 1; level <= LOOSEST_LEVEL; level++) {
    const joins = sequence(sizes.length);
    leading.sort((a, b) => sizes[b] - sizes[a] || index.sizeOf(b) - index.sizeOf(a) || a - b);
    index.clear();
    for (let at = 0; at < leading.length; at++) {
      const group = leading[at];
      joins[group] = index.nearest(group, percentShared(level));
      if (joins[group] === group) index.add(group);
      else sizes[joins[group]] += sizes[group];
      if (at % GROUPS_BETWEEN_YIELDS === 0) yield (level - 1 + at / leading.length) / LOOSEST_LEVEL;
    }
    leading = leading.filter((group) => joins[group] === group);
    levels.push(levels[level - 1].map((group) => joins[group]));
  }
  return levels;
}

/** The leaders so far, by the features that they have. */
class Leaders {
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  private readonly holders: Uint32Array;
  private readonly shared: Uint32Array;
  private readonly touched: Uint32Array;
  /** Only this many leaders are checked for each feature, so in a large network a merge can be missed. */
  private readonly reach: number;

  constructor(private readonly sets: FeatureSets) {
    this.starts = offsetsOf(sets.features, sets.featureCount);
    this.ends = this.starts.slice();
    this.holders = new Uint32Array(sets.features.length);
    this.shared = new Uint32Array(sets.offsets.length);
    this.touched = new Uint32Array(sets.offsets.length);
    this.reach = Math.max(LEAST_REACH, Math.ceil(WORK_PER_LEVEL / (sets.features.length + 1)));
  }

  sizeOf(set: number): number {
    return this.sets.offsets[set + 1] - this.sets.offsets[set];
  }

  clear(): void {
    this.ends.set(this.starts);
  }

  add(set: number): void {
    const { offsets, features } = this.sets;
    for (let entry = offsets[set]; entry < offsets[set + 1]; entry++) {
      this.holders[this.ends[features[entry]]++] = set;
    }
  }

  /** The most similar leader if it shares `percent` of the joint features, or else the set itself. */
  nearest(set: number, percent: number): number {
    const { starts, ends, holders, shared, touched, reach } = this;
    const { offsets, features } = this.sets;
    let touchedCount = 0;
    for (let entry = offsets[set]; entry < offsets[set + 1]; entry++) {
      const end = ends[features[entry]];
      for (let place = Math.max(starts[features[entry]], end - reach); place < end; place++) {
        if (shared[holders[place]]++ === 0) touched[touchedCount++] = holders[place];
      }
    }
    let nearest = set;
    let best = 0;
    for (let at = 0; at < touchedCount; at++) {
      const other = touched[at];
      const similarity = shared[other] / (this.sizeOf(set) + this.sizeOf(other) - shared[other]);
      shared[other] = 0;
      if (similarity <= best) continue;
      nearest = other;
      best = similarity;
    }
    const common = this.commonTo(set, nearest);
    const joint = this.sizeOf(set) + this.sizeOf(nearest) - common;
    return common * 100 >= joint * percent ? nearest : set;
  }

  private commonTo(a: number, b: number): number {
    const { offsets, features } = this.sets;
    let common = 0;
    for (let left = offsets[a], right = offsets[b]; left < offsets[a + 1]; left++) {
      while (right < offsets[b + 1] && features[right] < features[left]) right++;
      if (right < offsets[b + 1] && features[right] === features[left]) common++;
    }
    return common;
  }
}

import { offsetsOf } from '../core/arrays';
import type { FeatureSets } from './profiles';

const NONE = -1;
const TAKEN = 2 ** 30;

/** For each feature, the sets that have it and are not taken yet. */
class Holders {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  readonly sets: Int32Array;
  /** For each place in `sets`, the entry of `features` that it stands for, and the reverse. */
  private readonly entryAt: Uint32Array;
  private readonly placeOf: Uint32Array;

  constructor({ offsets, features, featureCount }: FeatureSets) {
    this.starts = offsetsOf(features, featureCount);
    this.ends = this.starts.slice();
    this.sets = new Int32Array(features.length);
    this.entryAt = new Uint32Array(features.length);
    this.placeOf = new Uint32Array(features.length);
    for (let set = 0; set < offsets.length - 1; set++) {
      for (let entry = offsets[set]; entry < offsets[set + 1]; entry++) {
        const place = this.ends[features[entry]]++;
        this.sets[place] = set;
        this.entryAt[place] = entry;
        this.placeOf[entry] = place;
      }
    }
  }

  /** Returns how many holders are left. */
  remove(feature: number, entry: number): number {
    const last = --this.ends[feature];
    const hole = this.placeOf[entry];
    this.sets[hole] = this.sets[last];
    this.entryAt[hole] = this.entryAt[last];
    this.placeOf[this.entryAt[hole]] = hole;
    return last - this.starts[feature];
  }
}

/**
 * Finds the remaining set B with the least |B| − reward·|A ∩ B|, for one A after another.
 * The sets must be in order of rising size.
 */
export class NearestSets {
  /** The number of steps so far, for pacing. */
  work = 0;
  private readonly holders: Holders;
  /** `TAKEN` for the sets that are gone. */
  private readonly sizes: Int32Array;
  private readonly shared: Int32Array;
  private readonly touched: Int32Array;
  private smallest = 0;
  /** The set whose overlaps `shared` holds; with none, it is all zeros. */
  private counted = NONE;

  constructor(
    private readonly sets: FeatureSets,
    private readonly reward: number,
    private readonly reach?: number,
  ) {
    const { offsets } = sets;
    this.holders = new Holders(sets);
    this.sizes = Int32Array.from(offsets.subarray(1), (end, set) => end - offsets[set]);
    this.shared = new Int32Array(this.sizes.length);
    this.touched = new Int32Array(this.sizes.length);
  }

  takeAndFindNearest(set: number): number {
    const { offsets, features } = this.sets;
    let overlaps = 0;
    for (let entry = offsets[set]; entry < offsets[set + 1]; entry++) {
      overlaps += this.holders.remove(features[entry], entry);
    }
    this.sizes[set] = TAKEN;
    while (this.sizes[this.smallest] === TAKEN) this.smallest++;
    this.work += 8;
    const overlapsMost =
      this.reach === undefined && overlaps * 4 > this.sizes.length - this.smallest;
    return overlapsMost ? this.nearestOfAll(set) : this.nearestOfOverlapping(set);
  }

  /** For a set that overlaps few others. Of those that it does not overlap, only the smallest can be nearest. */
  private nearestOfOverlapping(set: number): number {
    const { sizes, shared, touched, reward, reach = TAKEN } = this;
    const { offsets, features } = this.sets;
    const { starts, ends, sets } = this.holders;
    if (this.counted !== NONE) shared.fill(0, this.smallest);
    this.counted = NONE;
    let touchedCount = 0;
    for (let entry = offsets[set]; entry < offsets[set + 1]; entry++) {
      const start = starts[features[entry]];
      const end = Math.min(ends[features[entry]], start + reach);
      for (let place = start; place < end; place++) {
        if (shared[sets[place]]++ === 0) touched[touchedCount++] = sets[place];
      }
      this.work += end - start + 1;
    }

    let nearest = this.smallest;
    let least = sizes[nearest];
    for (let at = 0; at < touchedCount; at++) {
      const other = touched[at];
      const distance = sizes[other] - reward * shared[other];
      shared[other] = 0;
      if (distance > least || (distance === least && other > nearest)) continue;
      nearest = other;
      least = distance;
    }
    return nearest;
  }

  /** For a set that overlaps many others, as the targets of a master regulator do. */
  private nearestOfAll(set: number): number {
    const { sizes, shared, reward } = this;
    this.recountFor(set);
    const mostReward = reward * (this.sets.offsets[set + 1] - this.sets.offsets[set]);
    let nearest = this.smallest;
    let least = sizes[nearest] - reward * shared[nearest];
    let other = nearest + 1;
    for (; other < sizes.length; other++) {
      const size = sizes[other];
      if (size === TAKEN) continue;
      if (size - mostReward >= least) break;
      const distance = size - reward * shared[other];
      if (distance >= least) continue;
      nearest = other;
      least = distance;
    }
    this.work += other - this.smallest;
    return nearest;
  }

  /** Successive sets have their commonest features in common, so only the difference is counted. */
  private recountFor(set: number): void {
    const { offsets, features } = this.sets;
    let old = this.counted === NONE ? 0 : offsets[this.counted];
    const oldEnd = this.counted === NONE ? 0 : offsets[this.counted + 1];
    for (let entry = offsets[set]; entry < offsets[set + 1]; entry++) {
      while (old < oldEnd && features[old] < features[entry]) this.count(features[old++], -1);
      if (old < oldEnd && features[old] === features[entry]) old++;
      else this.count(features[entry], 1);
    }
    while (old < oldEnd) this.count(features[old++], -1);
    this.counted = set;
  }

  private count(feature: number, change: number): void {
    const { shared } = this;
    const { starts, ends, sets } = this.holders;
    const end = ends[feature];
    for (let place = starts[feature]; place < end; place++) shared[sets[place]] += change;
    this.work += end - starts[feature] + 1;
  }
}

import { offsetsOf } from '../core/arrays';
import type { RelationList } from './relation-list';

/** Up to this many relations are sorted by insertion, which spares clearing the counts. */
const FEW = 32;
/** The most bits that one pass sorts by. Its counts then stay in the first cache. */
const DIGIT_BITS = 9;

/** Listed relations in order of source, target, type and their place in the list. */
export interface SortedRelations {
  /** Where each source's relations start, with the total as the last entry. */
  offsets: Uint32Array;
  targets: Uint32Array;
  /** Each one's place in the list. */
  indexes: Uint32Array;
}

/**
 * Sorts by counting: all relations by source, and then each source's by the digits of their targets.
 * That stays in the cache, where a pass by target over a whole large network would miss it for every relation.
 */
export function sortedRelations(
  list: RelationList,
  nodeCount: number,
  typeCount: number,
): SortedRelations {
  const sorted = bySource(list, nodeCount);
  const { offsets, targets, indexes } = sorted;
  let longest = 0;
  for (let source = 0; source < nodeCount; source++)
    longest = Math.max(longest, offsets[source + 1] - offsets[source]);
  const sorter = new RunSorter(targets, indexes, longest);
  for (let source = 0; source < nodeCount; source++)
    sorter.sort(offsets[source], offsets[source + 1], nodeCount);
  if (typeCount > 1) sortPairsByType(sorted, list.types, typeCount, sorter);
  return sorted;
}

function bySource({ sources, targets, length }: RelationList, nodeCount: number): SortedRelations {
  const offsets = offsetsOf(sources.subarray(0, length), nodeCount);
  const next = offsets.slice();
  const [moved, indexes] = [new Uint32Array(length), new Uint32Array(length)];
  for (let index = 0; index < length; index++) {
    const at = next[sources[index]]++;
    moved[at] = targets[index];
    indexes[at] = index;
  }
  return { offsets, targets: moved, indexes };
}

function sortPairsByType(
  { offsets, targets, indexes }: SortedRelations,
  types: Uint16Array,
  typeCount: number,
  sorter: RunSorter,
): void {
  for (let source = 0; source < offsets.length - 1; source++) {
    const end = offsets[source + 1];
    for (let from = offsets[source], to = from; from < end; from = to) {
      const target = targets[from];
      while (to < end && targets[to] === target) to++;
      if (to - from === 1) continue;
      // A pair's relations share their target, so its place can hold their types meanwhile.
      for (let at = from; at < to; at++) targets[at] = types[indexes[at]];
      sorter.sort(from, to, typeCount);
      for (let at = from; at < to; at++) targets[at] = target;
    }
  }
}

/** A stable sort of stretches of `keys`, which takes `values` along. */
class RunSorter {
  private readonly spareKeys: Uint32Array;
  private readonly spareValues: Uint32Array;
  private readonly counts = new Int32Array(2 ** DIGIT_BITS);

  constructor(
    private readonly keys: Uint32Array,
    private readonly values: Uint32Array,
    longest: number,
  ) {
    this.spareKeys = new Uint32Array(longest);
    this.spareValues = new Uint32Array(longest);
  }

  sort(from: number, to: number, keyCount: number): void {
    const { keys, values, spareKeys, spareValues } = this;
    const length = to - from;
    if (length <= FEW) return this.insert(from, to);
    let at = from + 1;
    while (at < to && keys[at - 1] <= keys[at]) at++;
    if (at === to) return;
    // The passes come in twos: to the spare arrays, and back.
    const bits = 32 - Math.clz32(keyCount - 1);
    const width = Math.ceil(bits / (2 * Math.ceil(bits / (2 * DIGIT_BITS))));
    for (let shift = 0; shift < bits; shift += 2 * width) {
      this.pass(keys, values, from, spareKeys, spareValues, 0, length, shift, width);
      this.pass(spareKeys, spareValues, 0, keys, values, from, length, shift + width, width);
    }
  }

  private insert(from: number, to: number): void {
    const { keys, values } = this;
    for (let next = from + 1; next < to; next++) {
      const key = keys[next];
      const value = values[next];
      let at = next;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        values[at] = values[at - 1];
      }
      keys[at] = key;
      values[at] = value;
    }
  }

  private pass(
    keys: Uint32Array,
    values: Uint32Array,
    from: number,
    movedKeys: Uint32Array,
    movedValues: Uint32Array,
    to: number,
    length: number,
    shift: number,
    width: number,
  ): void {
    const { counts } = this;
    const mask = (1 << width) - 1;
    const end = from + length;
    counts.fill(0, 0, mask + 1);
    for (let at = from; at < end; at++) counts[(keys[at] >>> shift) & mask]++;
    for (let digit = 0, start = to; digit <= mask; digit++) {
      const count = counts[digit];
      counts[digit] = start;
      start += count;
    }
    for (let at = from; at < end; at++) {
      const key = keys[at];
      const place = counts[(key >>> shift) & mask]++;
      movedKeys[place] = key;
      movedValues[place] = values[at];
    }
  }
}

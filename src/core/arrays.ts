type NumberArray =
  Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** 0, 1, … length − 1. */
export function sequence(length: number): Uint32Array {
  const result = new Uint32Array(length);
  for (let index = 0; index < length; index++) result[index] = index;
  return result;
}

/** For each value below `size`, its index in `values`, or −1. */
export function positionsOf(values: ArrayLike<number>, size: number): Int32Array {
  const positions = new Int32Array(size).fill(-1);
  for (let index = 0; index < values.length; index++) positions[values[index]] = index;
  return positions;
}

/** A longer copy. */
export function grown<T extends NumberArray>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}

/** A longer copy of the first `used` values. The old array is freed, so nothing else may hold it. */
export function regrown<T extends NumberArray>(array: T, length: number, used: number): T {
  const copy = grown(array.subarray(0, used) as T, length);
  release(array);
  return copy;
}

/** Moves the values at the rising indexes `kept` to stand together, from `from` on. */
export function moveDown(array: NumberArray, from: number, kept: Uint32Array): void {
  for (let at = 0; at < kept.length; at++) array[from + at] = array[kept[at]];
}

/** Empties arrays that nothing will read again. Left to the collector, large ones stay long enough to double the peak. */
export function release(...arrays: (NumberArray | null)[]): void {
  for (const array of arrays) {
    const buffer = array?.buffer as
      (ArrayBuffer & { transfer?(length: number): unknown }) | undefined;
    if (!buffer?.byteLength) continue;
    if (buffer.transfer) buffer.transfer(0);
    // Node 20 lacks `transfer`. Moved into a new object, the memory goes with the next minor collection.
    else if (buffer instanceof ArrayBuffer && buffer.byteLength > 2 ** 22)
      structuredClone(buffer, { transfer: [buffer] });
  }
}

/** Where each key's run starts once `keys` is sorted, with the total as the last entry. */
export function offsetsOf(keys: ArrayLike<number>, keyCount: number): Uint32Array {
  const offsets = new Uint32Array(keyCount + 1);
  for (let index = 0; index < keys.length; index++) offsets[keys[index] + 1]++;
  for (let key = 0; key < keyCount; key++) offsets[key + 1] += offsets[key];
  return offsets;
}

/** A stable counting sort of `items`, a permutation of the indexes of `keys`. */
export function sortedByKey(
  items: Uint32Array,
  keys: ArrayLike<number>,
  keyCount: number,
): Uint32Array {
  const next = offsetsOf(keys, keyCount);
  const sorted = new Uint32Array(items.length);
  for (let index = 0; index < items.length; index++) {
    sorted[next[keys[items[index]]]++] = items[index];
  }
  return sorted;
}

/** The indexes of `keys` in order of rising key. Ties keep their order. */
export function indexesByKey(keys: ArrayLike<number>, keyCount: number): Uint32Array {
  return sortedByKey(sequence(keys.length), keys, keyCount);
}

/** The rank of each size, from 0 for the largest. Ties keep their order. */
export function ranksBySize(sizes: number[]): Int32Array {
  const largestFirst = sequence(sizes.length).sort((a, b) => sizes[b] - sizes[a] || a - b);
  return positionsOf(largestFirst, sizes.length);
}

/** The first index in `sorted[from … to)` whose value is at least `value`, or `to`. */
export function lowerBound(sorted: Uint32Array, value: number, from: number, to: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

/**
 * The indices of some ranks, highest first and else in their order. Ranks are whole numbers whose
 * product with their count stays below 2^53. Sorting plain numbers is several times quicker than
 * sorting with a comparison.
 */
export function byFallingRank(ranks: ArrayLike<number>): Uint32Array {
  const count = ranks.length;
  const keys = new Float64Array(count);
  for (let at = 0; at < count; at++) keys[at] = at - ranks[at] * count;
  keys.sort();
  const order = new Uint32Array(count);
  for (let at = 0; at < count; at++) order[at] = keys[at] - Math.floor(keys[at] / count) * count;
  return order;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

export function sumOf<Item>(items: ArrayLike<Item>, of: (item: Item) => number = Number): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) sum += of(items[index]);
  return sum;
}

/** The largest value, or 0 if none is above 0. */
export function maxOf<Item>(items: ArrayLike<Item>, of: (item: Item) => number = Number): number {
  let most = 0;
  for (let index = 0; index < items.length; index++) most = Math.max(most, of(items[index]));
  return most;
}

/** The list under a key, which is created on first use. */
export function listAt<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}

export function countOfOnes(mask: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < mask.length; at++) count += mask[at];
  return count;
}

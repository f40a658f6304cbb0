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

/** Empties arrays that nothing will read again. Left to the collector, large ones stay long enough to double the peak. */
export function release(...arrays: (NumberArray | null)[]): void {
  for (const array of arrays)
    (array?.buffer as { transfer?: (length: number) => unknown } | undefined)?.transfer?.(0);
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

/** The first index in `sorted[from … to)` whose value is at least `value`, or `to`. */
export function lowerBound(sorted: Uint32Array, value: number, from: number, to: number): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] < value) from = middle + 1;
    else to = middle;
  }
  return from;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

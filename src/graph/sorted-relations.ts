import { offsetsOf, release } from '../core/arrays';
import { LimitError } from '../core/errors';
import type { RelationList } from './relation-list';

// A relation is packed into 64 bits: 22 of target, 16 of type, and 26 of its index in the list.
// Sorting those within each source stays in the cache, where sorting indexes would miss it for
// every relation of a large network. The lower 32 bits come first, as on every platform with WebGL.
const INDEX_BITS = 26;
const LOW_TYPE_BITS = 32 - INDEX_BITS;
const HIGH_TYPE_BITS = 16 - LOW_TYPE_BITS;

/** Listed relations in order of source, target, type and their place in the list. */
export class SortedRelations {
  /** Where each source's relations start, with the total as the last entry. */
  readonly offsets: Uint32Array;
  private readonly halves: Uint32Array;

  constructor({ sources, targets, types, length }: RelationList, nodeCount: number) {
    if (length > 2 ** INDEX_BITS || nodeCount > 2 ** (32 - HIGH_TYPE_BITS))
      throw new LimitError('The network has too many nodes or relations.');
    const offsets = (this.offsets = offsetsOf(sources.subarray(0, length), nodeCount));
    const halves = (this.halves = new Uint32Array(length * 2));
    const next = offsets.slice();
    for (let index = 0; index < length; index++) {
      const at = next[sources[index]]++ * 2;
      halves[at] = (types[index] << INDEX_BITS) | index;
      halves[at + 1] = (targets[index] << HIGH_TYPE_BITS) | (types[index] >>> LOW_TYPE_BITS);
    }
    const packed = new BigUint64Array(halves.buffer);
    for (let source = 0; source < nodeCount; source++) {
      if (offsets[source + 1] - offsets[source] > 1)
        packed.subarray(offsets[source], offsets[source + 1]).sort();
    }
  }

  targetAt(at: number): number {
    return this.halves[at * 2 + 1] >>> HIGH_TYPE_BITS;
  }

  typeAt(at: number): number {
    const { halves } = this;
    return ((halves[at * 2 + 1] << LOW_TYPE_BITS) | (halves[at * 2] >>> INDEX_BITS)) & 0xffff;
  }

  indexAt(at: number): number {
    return this.halves[at * 2] & ((1 << INDEX_BITS) - 1);
  }

  /** Whether a relation of `source` has the target and the type of the one before it. */
  isRepeat(source: number, at: number): boolean {
    return (
      at > this.offsets[source] &&
      this.targetAt(at) === this.targetAt(at - 1) &&
      this.typeAt(at) === this.typeAt(at - 1)
    );
  }

  /** Frees the memory. The object must not be used afterwards. */
  release(): void {
    release(this.halves);
  }

  get distinctCount(): number {
    const { offsets } = this;
    let count = 0;
    for (let source = 0; source < offsets.length - 1; source++) {
      for (let at = offsets[source]; at < offsets[source + 1]; at++)
        if (!this.isRepeat(source, at)) count++;
    }
    return count;
  }
}

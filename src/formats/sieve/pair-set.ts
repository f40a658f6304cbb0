/**
 * Pairs of numbers, in either order, as a Bloom filter. It may hold a pair that was never
 * added, which only makes the sieve keep a few rows more.
 */
export class PairSet {
  private readonly words: Int32Array;
  private readonly shift: number;

  /** Takes about 16 bytes for each of so many rows, and serves for ten times as many pairs. */
  constructor(rows: number) {
    const bits = Math.ceil(Math.log2(rows)) + 2;
    this.words = new Int32Array(2 ** bits);
    this.shift = 32 - bits;
  }

  add(a: number, b: number): void {
    this.words[hashOf(a, b, 0x9e3779b1) >>> this.shift] |= bitsOf(a, b);
  }

  has(a: number, b: number): boolean {
    const bits = bitsOf(a, b);
    return (this.words[hashOf(a, b, 0x9e3779b1) >>> this.shift] & bits) === bits;
  }
}

function hashOf(a: number, b: number, factor: number): number {
  const first = Math.imul(Math.min(a, b) + 1, factor);
  const second = Math.imul(first ^ (first >>> 15) ^ Math.max(a, b), 0x85ebca6b);
  return Math.imul(second ^ (second >>> 13), 0xc2b2ae35);
}

/** Three bits in one word, so that a look-up misses the cache once. */
function bitsOf(a: number, b: number): number {
  const hash = hashOf(a, b, 0x27d4eb2f);
  return (1 << (hash >>> 27)) | (1 << (hash >>> 22)) | (1 << (hash >>> 17));
}

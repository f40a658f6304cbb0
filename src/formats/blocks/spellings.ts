import { grown } from '../../core/arrays';

/** A cell that waits for its code is its start, key, last bytes and hash. */
export const CELL_WORDS = 4;
/** A key is a cell's length, then its column, then whether it is quoted. */
export const LENGTH_SHIFT = 16;
export const NO_KEY = -1;
export const LONGEST_SPELLING = 2 ** 14;
export const MOST_CODED_COLUMNS = 2 ** 15;
/** A record is a spelling's key, last bytes and code, and then its whole words. */
const HEAD_WORDS = 3;
/** Each thread has a table, so its records stop growing at 32 MB. */
const MOST_WORDS = 2 ** 23;
/** Slots are kept sparse, since each further probe is a branch that cannot be predicted. */
const SLOTS_FOR_ONE = 3;
/** Spellings that were made to collide cost no more than this. */
const MOST_PROBES = 32;

/** Numbers the spellings of cells from 1, by their bytes. One that it has no room for gets 0. */
export class Spellings {
  codeLimit = 1;
  /** Holds what `prefetch` read, so that the reads are not optimised away. */
  fetched = 0;
  /** Open addressing; a slot holds where a record starts, and 0 if it is free. */
  private slots = new Int32Array(2 ** 10);
  private shift = 32 - 10;
  private records = new Int32Array(2 ** 12);
  private recordsEnd = 1;
  /** By code. */
  private hashes = new Int32Array(this.slots.length / SLOTS_FOR_ONE + 2);

  /** Writes the codes of `count` cells, from `at` on. */
  code(text: DataView, cells: Int32Array, count: number, codes: Int32Array, at: number): void {
    this.prefetch(cells, count, codes, at);
    for (let cell = 0; cell < count * CELL_WORDS; cell += CELL_WORDS) {
      const key = cells[cell + 1];
      codes[at++] =
        key === NO_KEY ? 0 : this.codeOf(text, cells[cell], key, cells[cell + 2], cells[cell + 3]);
    }
  }

  /** A look-up misses the cache twice. In loops that do nothing else, the misses of many cells overlap. */
  private prefetch(cells: Int32Array, count: number, spare: Int32Array, at: number): void {
    const { slots, records, shift } = this;
    for (let cell = 0; cell < count; cell++)
      spare[at + cell] = slots[cells[cell * CELL_WORDS + 3] >>> shift];
    let fetched = 0;
    for (let cell = at; cell < at + count; cell++)
      fetched ^= records[spare[cell]] ^ records[spare[cell] + 7];
    this.fetched = fetched & 1;
  }

  private codeOf(text: DataView, start: number, key: number, tail: number, hash: number): number {
    const { slots, records } = this;
    let slot = hash >>> this.shift;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const record = slots[slot];
      if (record === 0) return this.add(text, start, key, tail, hash);
      if (records[record] === key && records[record + 1] === tail) {
        const end = record + HEAD_WORDS + (key >> (LENGTH_SHIFT + 2));
        let word = record + HEAD_WORDS;
        for (let at = start; word < end && records[word] === text.getInt32(at, true); at += 4)
          word++;
        if (word === end) return records[record + 2];
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return 0;
  }

  private add(text: DataView, start: number, key: number, tail: number, hash: number): number {
    const record = this.recordsEnd;
    const words = key >> (LENGTH_SHIFT + 2);
    const end = record + HEAD_WORDS + words;
    if (end > MOST_WORDS) return 0;
    if (end + 8 > this.records.length)
      this.records = grown(this.records, Math.min(2 * end, MOST_WORDS) + 8);
    const { records } = this;
    const code = this.codeLimit++;
    this.recordsEnd = end;
    this.hashes[code] = hash;
    records[record] = key;
    records[record + 1] = tail;
    records[record + 2] = code;
    for (let word = 0; word < words; word++)
      records[record + HEAD_WORDS + word] = text.getInt32(start + 4 * word, true);
    if (code < this.slots.length / SLOTS_FOR_ONE) this.place(record);
    else this.spread();
    return code;
  }

  private spread(): void {
    const { records, recordsEnd } = this;
    this.slots = new Int32Array(2 * this.slots.length);
    this.hashes = grown(this.hashes, this.slots.length / SLOTS_FOR_ONE + 2);
    this.shift--;
    for (let at = 1; at < recordsEnd; at += HEAD_WORDS + (records[at] >> (LENGTH_SHIFT + 2)))
      this.place(at);
  }

  private place(record: number): void {
    const { slots } = this;
    let slot = this.hashes[this.records[record + 2]] >>> this.shift;
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = record;
  }
}

import { grown } from '../core/arrays';
import { ReadError } from '../core/errors';
import type { ValueDecoder } from './encoding';
import { LIMITS, PAST_LIMIT } from './limits';
import { withoutFormulaGuard } from './spreadsheet';

/** Names that were copied from a web page may hold this invisible character. */
const ZERO_WIDTH_SPACE = '\u200b';
/** A record is a spelling's hash, length and id, and then its bytes, which keeps a look-up in one cache line. */
const HEAD_WORDS = 3;
const wordsOfRecord = (length: number): number => HEAD_WORDS + ((length + 3) >>> 2);

/** Numbers distinct strings. Looks them up by their bytes, so a repeat makes no string. */
export class StringTable {
  readonly values: string[] = [];
  /** Ids by value. It is built only once a value comes as a string, or may have a second spelling. */
  private ids: Map<string, number> | null = null;

  /** Open addressing; a slot holds where a record starts, and 0 if it is free. */
  private slots = new Int32Array(1024);
  private records = new Int32Array(4096);
  private text = new Uint8Array(this.records.buffer);
  private recordCount = 0;
  private recordsEnd = 1;

  constructor(
    private readonly decoder: ValueDecoder,
    private readonly limit: 'nodes' | 'types',
  ) {}

  idOf(value: string): number {
    const ids = this.lookUp();
    let id = ids.get(value);
    if (id === undefined) ids.set(value, (id = this.addValue(value)));
    return id;
  }

  /** Forgets every string. */
  clear(): void {
    this.values.length = this.recordCount = 0;
    this.ids = null;
    this.slots.fill(0);
    this.recordsEnd = 1;
  }

  /** Gives an id another value, unless that is taken. The old one still leads to it. */
  rename(id: number, value: string): boolean {
    const ids = this.lookUp();
    if (ids.has(value)) return false;
    ids.set((this.values[id] = value), id);
    return true;
  }

  idOfBytes(bytes: Uint8Array, start: number, end: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash ^= hash >>> 15;

    const { slots, records, text } = this;
    const length = end - start;
    const mask = slots.length - 1;
    for (let slot = hash & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const record = slots[slot];
      if (records[record] !== hash || records[record + 1] !== length) continue;
      const stored = (record + HEAD_WORDS) * 4;
      let same = 0;
      while (same < length && text[stored + same] === bytes[start + same]) same++;
      if (same === length) return records[record + 2];
    }
    return this.addSpelling(hash, bytes.subarray(start, end));
  }

  private lookUp(): Map<string, number> {
    if (this.ids) return this.ids;
    const ids = new Map<string, number>();
    this.values.forEach((value, id) => ids.set(value, id));
    return (this.ids = ids);
  }

  private addValue(value: string): number {
    if (this.values.length >= LIMITS[this.limit]) throw new ReadError(PAST_LIMIT[this.limit]);
    return this.values.push(value) - 1;
  }

  private addSpelling(hash: number, spelling: Uint8Array): number {
    const value = withoutFormulaGuard(
      this.decoder.decode(spelling).replaceAll(ZERO_WIDTH_SPACE, '').trim(),
    );
    const isPlain = value.length === spelling.length && this.decoder.legacyExample === undefined;
    const id = isPlain && !this.ids ? this.addValue(value) : this.idOf(value);

    const record = this.recordsEnd;
    this.recordsEnd += wordsOfRecord(spelling.length);
    if (this.recordsEnd > this.records.length) {
      this.records = grown(this.records, Math.ceil(this.recordsEnd * 1.5));
      this.text = new Uint8Array(this.records.buffer);
    }
    const { records } = this;
    records[record] = hash;
    records[record + 1] = spelling.length;
    records[record + 2] = id;
    this.text.set(spelling, (record + HEAD_WORDS) * 4);

    if (++this.recordCount * 2 <= this.slots.length) this.place(record);
    else {
      this.slots = new Int32Array(this.slots.length * 2);
      for (let at = 1; at < this.recordsEnd; at += wordsOfRecord(records[at + 1])) this.place(at);
    }
    return id;
  }

  private place(record: number): void {
    const mask = this.slots.length - 1;
    let slot = this.records[record] & mask;
    while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
    this.slots[slot] = record;
  }
}

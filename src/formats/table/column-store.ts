import { grown, moveDown, regrown, release } from '../../core/arrays';
import { codedAttribute, type Codes, codesFor } from '../../graph/coded';
import type { Attribute } from '../../graph/network';
import { inferredAttribute, noteWordsAmongNumbers } from '../attributes';
import type { ValueDecoder } from '../encoding';
import { FAILED_NUMBER, isMissing, NumberColumn } from '../numbers';
import { parsePlainNumber } from '../plain-number';
import type { ReadOptions } from '../options';
import { Report } from '../report';
import { StringTable } from '../string-table';
import type { Row } from './rows';
import { cellText } from './scan';

/** With more distinct numbers than this, parsing each cell is cheaper than a dictionary. */
const MOST_CODED_NUMBERS = 4096;
/** What a level costs beside its letters, in the string table and as a string. */
const BYTES_OF_LEVEL = 96;
const ZERO = 0x30;

/** Collects one column of a table as codes, or as numbers once it has many distinct ones. */
export class ColumnStore {
  private codes: Codes = new Uint8Array(1024);
  private texts: StringTable;
  private levelCount = 0;
  private levelBytes = 0;
  private numbers: Float64Array | null = null;
  private readonly parser: NumberColumn;
  private readonly words = { count: 0, example: '', unforgiven: 0, hasLeadingZero: false };
  private length = 0;
  /** The rows that were sifted out still count towards what the column is taken to hold. */
  private siftedOut = 0;
  private siftedUses = new Float64Array();

  constructor(
    readonly title: string,
    readonly column: number,
    private readonly reading: { decoder: ValueDecoder; options: ReadOptions; report: Report },
    private readonly staysCoded = false,
  ) {
    this.texts = new StringTable(reading.decoder, 'nodes');
    this.parser = new NumberColumn(reading.report, reading.options.decimal);
  }

  /** About how much memory it holds. */
  get bytes(): number {
    return this.length * (this.numbers ?? this.codes).BYTES_PER_ELEMENT + this.levelBytes;
  }

  get levels(): number {
    return this.levelCount;
  }

  /** It began as numbers and went on as text, so its cells have to be read again. */
  get wasMistaken(): boolean {
    return this.words.hasLeadingZero || this.words.unforgiven > (this.length + this.siftedOut) / 20;
  }

  add(row: Row): void {
    const { bytes } = row;
    const isThere = this.column < row.count;
    const start = isThere ? row.starts[this.column] : 0;
    const length = isThere ? row.ends[this.column] - start : 0;
    if (this.numbers) return this.addNumber(row, start, start + length);
    const at = this.length++;
    if (at === this.codes.length) this.codes = regrown(this.codes, at * 2, at);
    const code = this.texts.idOfBytes(bytes, start, start + length);
    if (code < this.levelCount) this.codes[at] = code;
    else this.addLevel(at, length);
  }

  get holdsNumbers(): boolean {
    return this.numbers !== null;
  }

  get lastCode(): number {
    return this.codes[this.length - 1];
  }

  /** Adds every `step`th of `given` from `from` on. `levels` turns them into codes that it has had before. */
  addCodes(given: Int32Array, from: number, step: number, count: number, levels: Int32Array): void {
    let at = this.length;
    const end = (this.length += count);
    if (end > this.codes.length) this.codes = regrown(this.codes, 2 * end, at);
    const { codes } = this;
    // Most columns are bytes, and a loop that sees one kind of array alone is faster.
    if (codes instanceof Uint8Array)
      for (; at < end; from += step) codes[at++] = levels[given[from]];
    else for (; at < end; from += step) codes[at++] = levels[given[from]];
  }

  addNumbers(given: Float64Array, from: number, step: number, count: number): void {
    let at = this.length;
    const end = (this.length += count);
    if (end > this.numbers!.length) this.numbers = regrown(this.numbers!, 2 * end, at);
    for (const numbers = this.numbers!; at < end; from += step) numbers[at++] = given[from];
  }

  /** The rows whose numbers may yet change. */
  get unsettled(): number[][] {
    return this.parser.unsettled;
  }

  valueAt(row: number): string | number {
    return this.numbers ? this.numbers[row] : (this.texts.values[this.codes[row]] ?? '');
  }

  /** Of the rows from `from` on, only `kept` stay. */
  keep(from: number, kept: Uint32Array): void {
    const { codes, numbers, length } = this;
    if (!numbers) {
      if (this.siftedUses.length < this.levelCount)
        this.siftedUses = grown(this.siftedUses, 2 * this.levelCount);
      for (let row = from; row < length; row++) this.siftedUses[codes[row]]++;
      for (let at = 0; at < kept.length; at++) this.siftedUses[codes[kept[at]]]--;
    }
    moveDown(numbers ?? codes, from, kept);
    this.length = from + kept.length;
    this.siftedOut += length - this.length;
  }

  /** Frees the memory of a column that is finished or left out. */
  release(): void {
    release(this.codes, this.numbers);
    this.codes = new Uint8Array();
    this.numbers = null;
    this.texts = new StringTable(this.reading.decoder, 'nodes');
  }

  /** Null for a column without a value. */
  finish(): Attribute | null {
    const { options, report } = this.reading;
    const { title: name, words } = this;
    if (this.numbers) {
      const values = this.numbers.slice(0, this.length);
      this.parser.settle(values, options.decimal, report);
      if (words.count > 0) noteWordsAmongNumbers(name, words.count, words.example, report);
      this.release();
      return { name, values };
    }
    const levels = this.inferredLevels(report);
    const codes = this.codes.slice(0, this.length);
    this.release();
    return levels && codedAttribute(name, { levels, codes });
  }

  private inferredLevels(report: Report): Attribute['values'] | null {
    const { codes, length, texts } = this;
    const uses = new Uint32Array(this.levelCount);
    uses.set(this.siftedUses.subarray(0, this.levelCount));
    // How often each level occurs matters only where words may be slips among numbers.
    if (texts.values.some((text) => /\d/.test(text)))
      for (let at = 0; at < length; at++) uses[codes[at]]++;
    else uses.fill(1);
    const { options } = this.reading;
    return inferredAttribute(this.title, texts.values, options, report, uses)?.values ?? null;
  }

  private addLevel(at: number, letters: number): void {
    const code = this.levelCount++;
    this.levelBytes += BYTES_OF_LEVEL + 2 * letters;
    if (code === 2 ** (8 * this.codes.BYTES_PER_ELEMENT)) {
      const wider = codesFor(this.levelCount, this.codes.length);
      wider.set(this.codes.subarray(0, at));
      this.codes = wider;
    }
    this.codes[at] = code;
    if (code !== MOST_CODED_NUMBERS || this.staysCoded) return;
    const trial = new Report();
    if (!(this.inferredLevels(trial) instanceof Float64Array)) return;
    const numbers = (this.numbers = new Float64Array(this.codes.length));
    const plain = this.texts.values.map((text) =>
      /^-?\d+(\.\d+)?$/.test(text) && !this.parser.pointsMayGroup ? Number(text) : NaN,
    );
    for (let row = 0; row <= at; row++) {
      const level = this.codes[row];
      numbers[row] = Number.isNaN(plain[level])
        ? this.parsed(this.texts.values[level], row)
        : plain[level];
    }
    this.codes = new Uint8Array();
  }

  private addNumber(row: Row, start: number, end: number): void {
    const at = this.length++;
    if (at === this.numbers!.length) this.numbers = regrown(this.numbers!, at * 2, at);
    const { bytes } = row;
    const needsCare =
      this.parser.pointsMayGroup ||
      (bytes[start] === ZERO && end > start + 1 && bytes[start + 1] >= ZERO);
    const plain = needsCare ? NaN : parsePlainNumber(bytes, start, end);
    this.numbers![at] =
      Number.isNaN(plain) && end > start ? this.parsed(cellText(row, this.column), at) : plain;
  }

  private parsed(text: string, row: number): number {
    const { words } = this;
    if (isMissing(text)) return NaN;
    words.hasLeadingZero ||= /^0\d+$/.test(text);
    const value = this.parser.read(text, row);
    if (Number.isNaN(value)) {
      words.count++;
      words.example ||= text;
      if (!FAILED_NUMBER.test(text)) words.unforgiven++;
    }
    return value;
  }
}

import { grown } from '../../core/arrays';
import { ReadError } from '../../core/errors';
import { LIMITS, LONG_TEXT } from '../limits';
import type { Bytes } from '../source';
import type { Row } from '../table/rows';
import type { Batch, ColumnCells } from './cells';

const [TAB, LF, QUOTE, HASH, ZERO] = [0x09, 0x0a, 0x22, 0x23, 0x30];
const LONGEST_NUMBER = 32;
const FIRST_SIZE = 2 ** 16;

/** Writes the cells of a batch as bytes, which is what the rules for tables of text read. */
export class RowWriter {
  length = 0;
  private bytes: Bytes = new Uint8Array(FIRST_SIZE);
  private readonly row: Row;

  constructor(width: number) {
    const [starts, ends] = [new Uint32Array(width), new Uint32Array(width)];
    this.row = {
      bytes: this.bytes,
      starts,
      ends,
      count: width,
      line: 1,
      innerLines: 0,
      isComment: false,
    };
  }

  /** What was written since the last call. Earlier rows stay as they are. */
  take(): Bytes {
    const taken = this.bytes.subarray(0, this.length);
    if (this.length > 0) this.bytes = new Uint8Array(this.bytes.length);
    this.length = 0;
    return taken;
  }

  /** A row in which only `columns` may be read. The next call reuses it. */
  rowAt(batch: Batch, at: number, columns: number[], line: number): Row {
    const { row } = this;
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      row.starts[column] = this.length;
      this.addCell(batch[column], at);
      row.ends[column] = this.length;
    }
    row.bytes = this.bytes;
    row.line = line;
    return row;
  }

  /** Adds a row as a line of tab-separated text. */
  addLine(batch: Batch, at: number): void {
    for (let column = 0; column < batch.length; column++) {
      const start = this.length;
      if (this.addCell(batch[column], at)) this.quoteFrom(start);
      this.bytes[this.length++] = column + 1 < batch.length ? TAB : LF;
    }
  }

  /** Returns whether the cell needs quotes in a line. Leaves room for a separator. */
  private addCell(cells: ColumnCells, at: number): boolean {
    this.reserve(LONGEST_NUMBER);
    if (cells instanceof Float64Array) {
      this.addNumber(cells[at]);
      return false;
    }
    const code = cells.codes[at];
    if (code < 0) return false;
    const { bytes: text, starts, ends } = cells.texts;
    const [start, end] = [starts[code], ends[code]];
    if (end - start > LIMITS.lineBytes) throw new ReadError(LONG_TEXT);
    this.reserve(end - start + 1);
    const { bytes } = this;
    let { length } = this;
    let isPlain = text[start] !== HASH && text[start] !== QUOTE;
    for (let from = start; from < end; from++)
      if ((bytes[length++] = text[from]) < 0x20) isPlain = false;
    this.length = length;
    return !isPlain;
  }

  private addNumber(value: number): void {
    const { bytes } = this;
    if (value >= 0 && (value | 0) === value) {
      let end = this.length + 1;
      for (let rest = value | 0; rest >= 10; rest = (rest / 10) | 0) end++;
      for (let at = end, rest = value | 0; at > this.length; rest = (rest / 10) | 0)
        bytes[--at] = ZERO + (rest % 10);
      this.length = end;
    } else if (!Number.isNaN(value)) {
      const text = String(value);
      for (let at = 0; at < text.length; at++) bytes[this.length++] = text.charCodeAt(at);
    }
  }

  private quoteFrom(start: number): void {
    const cell = this.bytes.slice(start, this.length);
    this.reserve(cell.length + 3);
    const { bytes } = this;
    bytes[start++] = QUOTE;
    for (const byte of cell) if ((bytes[start++] = byte) === QUOTE) bytes[start++] = QUOTE;
    bytes[start++] = QUOTE;
    this.length = start;
  }

  private reserve(count: number): void {
    if (this.length + count > this.bytes.length)
      this.bytes = grown(this.bytes, 2 * (this.length + count));
  }
}

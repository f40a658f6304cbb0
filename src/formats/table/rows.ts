import { grown } from '../../core/arrays';
import { errorAt } from '../errors';
import { LIMITS, PAST_LIMIT } from '../limits';
import { concatenated } from '../source';

/** A space stands for any run of spaces and tabs. */
export type Separator = '\t' | ',' | ';' | '|' | ' ';

/** One row, as ranges of `bytes`. The scanner reuses it for the next. */
export interface Row {
  bytes: Uint8Array;
  starts: Uint32Array;
  ends: Uint32Array;
  count: number;
  line: number;
  /** Line ends inside quotes. */
  innerLines: number;
  /** Starts with an unquoted `#`. */
  isComment: boolean;
}

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const NEEDS_MORE = -1;
const NOT_QUOTED = -2;

/** Splits bytes into rows and cells, wherever the chunks are cut, without making a string. */
export class RowScanner {
  private readonly row: Row = {
    bytes: new Uint8Array(),
    starts: new Uint32Array(64),
    ends: new Uint32Array(64),
    count: 0,
    line: 1,
    innerLines: 0,
    isComment: false,
  };
  private readonly separator: number;
  /** 1 for the bytes that end an unquoted cell. */
  private readonly endsCell = new Uint8Array(256);
  private readonly cellsWithQuotes: number[] = [];
  private pending: Uint8Array[] = [];
  private pendingLength = 0;
  private rescanAt = 0;

  constructor(
    separator: Separator,
    private readonly onRow: (row: Row) => void,
  ) {
    this.separator = separator.charCodeAt(0);
    for (const byte of [this.separator, LF, CR]) this.endsCell[byte] = 1;
    if (this.separator === SPACE) this.endsCell[TAB] = 1;
  }

  push(chunk: Uint8Array): void {
    this.pending.push(chunk);
    this.pendingLength += chunk.length;
    if (this.pendingLength >= this.rescanAt) this.scan(false);
  }

  /** Takes a part of a buffer that will be overwritten. Whole lines are scanned where they are. */
  pushBorrowed(bytes: Uint8Array, from: number, to: number): void {
    if (from === to) return;
    if (this.isBetweenRows && bytes[to - 1] === LF) {
      const at = this.scanRows(bytes, from, to, false);
      if (at < to) this.hold(bytes.slice(at, to));
    } else this.push(bytes.slice(from, to));
  }

  /** Whether every byte so far has been part of a finished row. */
  get isBetweenRows(): boolean {
    return this.pendingLength === 0;
  }

  /** Counts lines that were read some other way. */
  skipLines(count: number): void {
    this.row.line += count;
  }

  end(): void {
    this.scan(true);
  }

  private scan(final: boolean): void {
    // The bytes are copied, since quotes are removed in place. The added line end stops every inner loop.
    const bytes = concatenated([...this.pending, Uint8Array.of(LF)]);
    const length = bytes.length - 1;
    this.hold(bytes.subarray(Math.min(this.scanRows(bytes, 0, length, final), length), length));
  }

  private hold(unfinished: Uint8Array): void {
    this.pending = [unfinished];
    this.pendingLength = unfinished.length;
    // An unfinished row is scanned again only once it has doubled, which keeps the time linear.
    this.rescanAt = this.pendingLength * 2;
  }

  /** Returns where the first unfinished row starts. */
  private scanRows(bytes: Uint8Array, at: number, length: number, final: boolean): number {
    const { row } = this;
    row.bytes = bytes;
    while (at < length) {
      const next = this.scanRow(bytes, at, length, final);
      if ((next === NEEDS_MORE ? length : next) - at > LIMITS.lineBytes) {
        throw errorAt(row.line, PAST_LIMIT.lineBytes);
      }
      if (next === NEEDS_MORE) break;
      if (this.cellsWithQuotes.length > 0) this.undoDoubledQuotes();
      this.onRow(row);
      row.line += 1 + row.innerLines;
      at = next;
    }
    return at;
  }

  /** Fills `row` and returns where the next one starts. */
  private scanRow(bytes: Uint8Array, at: number, length: number, final: boolean): number {
    const { row, separator, endsCell } = this;
    const byRuns = separator === SPACE;
    const padding = separator === TAB ? SPACE : TAB;
    let count = 0;
    row.innerLines = 0;
    if (this.cellsWithQuotes.length > 0) this.cellsWithQuotes.length = 0;
    for (; ; at++) {
      while (bytes[at] === SPACE || bytes[at] === padding) at++;
      if (count === 0) row.isComment = bytes[at] === HASH;
      else if (byRuns && (bytes[at] === LF || bytes[at] === CR)) break;
      if (count === row.starts.length) this.growRow();

      let after = NOT_QUOTED;
      if (bytes[at] === QUOTE) after = this.scanQuoted(bytes, at, length, final, count);
      if (after === NEEDS_MORE) return NEEDS_MORE;
      if (after === NOT_QUOTED) {
        const start = at;
        while (endsCell[bytes[at]] === 0) at++;
        let end = at;
        while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
        row.starts[count] = start;
        row.ends[count] = end;
      } else at = after;
      count++;
      if (bytes[at] === LF || bytes[at] === CR) break;
    }
    row.count = count;
    if (!final && at + (bytes[at] === CR ? 1 : 0) >= length) return NEEDS_MORE;
    return at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
  }

  /** Returns where the cell ends. Quotes that do not enclose the whole cell are part of its text. */
  private scanQuoted(
    bytes: Uint8Array,
    open: number,
    length: number,
    final: boolean,
    cell: number,
  ): number {
    const { row } = this;
    let lines = 0;
    let doubled = false;
    let at = open + 1;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte > QUOTE) continue;
      if (byte === QUOTE) {
        if (bytes[at + 1] !== QUOTE) break;
        doubled = true;
        at++;
      } else if (byte === LF || (byte === CR && (bytes[at + 1] !== LF || at + 1 === length))) {
        if (row.isComment) return NOT_QUOTED;
        lines++;
      }
    }
    if (at >= length) {
      if (!final) return NEEDS_MORE;
      if (row.isComment) return NOT_QUOTED;
      throw errorAt(
        row.line,
        'a quote (") opens and never closes. Remove it, or check that the file is whole.',
      );
    }
    let after = at + 1;
    while (this.separator !== SPACE && bytes[after] === SPACE) after++;
    if (this.endsCell[bytes[after]] === 0) return NOT_QUOTED;
    let start = open + 1;
    while (start < at && bytes[start] === SPACE) start++;
    row.starts[cell] = start;
    row.ends[cell] = at;
    row.innerLines += lines;
    if (doubled) this.cellsWithQuotes.push(cell);
    return after;
  }

  private undoDoubledQuotes(): void {
    const { bytes, starts, ends } = this.row;
    for (const cell of this.cellsWithQuotes) {
      let to = starts[cell];
      for (let from = to; from < ends[cell]; from++) {
        bytes[to++] = bytes[from];
        if (bytes[from] === QUOTE) from++;
      }
      ends[cell] = to;
    }
  }

  private growRow(): void {
    this.row.starts = grown(this.row.starts, this.row.starts.length * 2);
    this.row.ends = grown(this.row.ends, this.row.ends.length * 2);
  }
}

export function hasValue(row: Row, cell: number): boolean {
  return cell < row.count && row.ends[cell] > row.starts[cell];
}

export function hasValueFrom(row: Row, first: number): boolean {
  for (let cell = first; cell < row.count; cell++) if (hasValue(row, cell)) return true;
  return false;
}

export function isBlank(row: Row): boolean {
  return !hasValueFrom(row, 0);
}

import { counted } from '../core/wording';
import type { Notice, Origin } from '../graph/network';

export type ColumnRole = 'source' | 'target' | 'type' | 'weight';

/** What a reader has detected so far, for the import dialog. It outlives a reader's error. */
export interface Detected {
  format?: string;
  encoding?: string;
  separator?: string;
  /** `comma`, if the first rows have decimal commas. */
  decimal?: string;
  /** `Parquet` or `Arrow`, for a table that is not text. */
  storage?: string;
  sheets?: string[];
  sheet?: string;
  /** In a file that holds several networks: their names, and the one that is read. */
  networks?: string[];
  network?: string;
  /** The first rows below any header. */
  rows?: string[][];
  header?: string[] | null;
  /** Columns, from 0. */
  roles?: Partial<Record<ColumnRole, number>>;
  /** Whether a matrix has its sources across. */
  transposed?: boolean;
  /** In a format that declares its edges: their attributes, and those in use. */
  attributes?: { names: string[]; type?: string; weight?: string };
  /** The first types as the file spells them, and what each became. */
  types?: { spelling: string; name: string }[];
}

export const PREVIEWED_ROWS = 8;

/** What a reader understood, and what it has to tell. */
export class Report {
  readonly detected: Detected = {};
  /** Those of the notices that tell of a guess that could as well have gone the other way. */
  readonly doubts: Notice[] = [];
  readonly facts: Origin['facts'] = [];
  readonly notices: Notice[] = [];

  fact(label: string, value: string): void {
    this.facts.push({ label, value });
  }

  notice(text: string, offer?: Notice['offer']): void {
    this.notices.push(offer ? { text, offer } : { text });
  }

  /** A notice of a guess that could as well have gone the other way. */
  doubt(text: string, offer?: Notice['offer']): void {
    this.notice(text, offer);
    this.doubts.push(this.notices.at(-1)!);
  }
}

const LISTED_LINES = 5;

/** Counts the lines that have one kind of fault, and remembers the first few. */
export class LineTally {
  count = 0;
  readonly lines: number[] = [];
  example = '';

  /** `describe` runs for the first line only. */
  add(line: number, describe: () => string): void {
    if (this.count++ === 0) this.example = describe();
    if (this.lines.length < LISTED_LINES) this.lines.push(line);
  }

  /** Tells of the rows that were skipped for this fault, if any were. */
  noteSkipped(report: Report, why: string, unit = 'row'): void {
    if (this.count === 0) return;
    report.notice(
      `Skipped ${counted(this.count, unit)} ${why} (${this.where}), such as ${this.example}.`,
    );
  }

  /** "line 7", "lines 7, 9, 12, 20, 31, …". */
  get where(): string {
    const listed = this.lines.join(', ');
    return `${this.count === 1 ? 'line' : 'lines'} ${listed}${this.count > LISTED_LINES ? ', …' : ''}`;
  }
}

import { counted, formatCount, quoted } from '../../core/wording';
import type { Attribute } from '../../graph/network';
import { KEPT_VALUES } from '../limits';
import type { Report } from '../report';

const MOST_COLUMNS = 2000;
/** Rows share one string for each of a column's first values, which suffices for a column of types. */
const MOST_SHARED = 256;

interface Column {
  /** By row, with holes. Empty until the column gets a value. */
  values: (string | number)[];
  shared: Map<string, string>;
  hasText: boolean;
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join('; ');
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

/** Attributes as a file gives them: a value at a time, for any row, in any order. */
export class AttributeColumns {
  private readonly columns = new Map<string, Column>();
  private readonly leftOut = new Set<string>();
  /** The columns with values that may be left out to stay within the limit, in order of arrival. */
  private readonly optional: string[] = [];
  private rowCount = 0;

  /** `mayHaveRole` tells the columns that could become names, types or weights, and are always kept. */
  constructor(readonly mayHaveRole: (name: string) => boolean) {}

  get names(): string[] {
    return [...this.columns.keys()];
  }

  /** A later value replaces an earlier one. */
  set(row: number, name: string, given: unknown): void {
    let value = typeof given === 'number' ? given : textOf(given);
    if (value === '' || (typeof value === 'number' && !Number.isFinite(value))) return;
    const column = this.columns.get(name) ?? this.declare(name);
    if (!column) return;
    if (typeof value === 'string') {
      column.hasText = true;
      const known = column.shared.get(value);
      if (known !== undefined) value = known;
      else if (column.shared.size < MOST_SHARED) column.shared.set(value, value);
    }
    if (column.values.length === 0 && !this.mayHaveRole(name)) this.optional.push(name);
    column.values[row] = value;
    this.reserve(row + 1);
  }

  /** Leaves out the columns that would pass the limit with this many rows, before they grow. */
  private reserve(rows: number): void {
    this.rowCount = Math.max(this.rowCount, rows);
    while (this.optional.length * this.rowCount > KEPT_VALUES.ofAnyFile) {
      const name = this.optional.pop()!;
      this.columns.delete(name);
      this.leftOut.add(name);
    }
  }

  /** Fixes a column's place among the others before it has a value. */
  declare(name: string): Column | undefined {
    if (this.columns.has(name) || this.leftOut.has(name)) return this.columns.get(name);
    if (this.columns.size < MOST_COLUMNS)
      this.columns.set(name, { values: [], shared: new Map(), hasText: false });
    else if (this.leftOut.size < MOST_COLUMNS) this.leftOut.add(name);
    return this.columns.get(name);
  }

  /** If some rows have a value in this column, gives the others the format's default. */
  fillGaps(name: string, value: number | string, length: number): void {
    const { values = [] } = this.columns.get(name) ?? {};
    if (values.length > 0) for (let row = 0; row < length; row++) values[row] ??= value;
  }

  /** The columns with values that go by these names, in any letter case, best first. */
  named(...names: string[]): string[] {
    const filled = this.filled;
    const spellings = (name: string): string[] => [
      ...filled.filter((other) => other === name),
      ...filled.filter((other) => other.toLowerCase().replace('_', ' ') === name.toLowerCase()),
    ];
    return [...new Set(names.flatMap(spellings))];
  }

  isNumeric(name: string): boolean {
    return !this.columns.get(name)!.hasText;
  }

  texts(name: string, length: number): string[] {
    const texts = new Array<string>(length).fill('');
    this.columns.get(name)!.values.forEach((value, row) => (texts[row] = String(value)));
    return texts;
  }

  numbers(name: string, length: number, parse: (text: string) => number = Number): Float64Array {
    const numbers = new Float64Array(length).fill(NaN);
    this.columns
      .get(name)!
      .values.forEach(
        (value, row) => (numbers[row] = typeof value === 'number' ? value : parse(value)),
      );
    return numbers;
  }

  delete(name: string): void {
    this.columns.delete(name);
  }

  /** Hands over the columns, and keeps none of their values. */
  attributes(length: number, report: Report): Attribute[] {
    const names = this.filled;
    const kept = names.splice(0, Math.floor(KEPT_VALUES.ofAnyFile / Math.max(1, length)));
    const leftOut = [...names, ...this.leftOut];
    if (leftOut.length > 0) {
      report.notice(
        `Left out ${counted(leftOut.length, 'attribute')}, such as ${quoted(leftOut[0])}: they are kept only ` +
          `up to ${formatCount(MOST_COLUMNS)} columns and ${formatCount(KEPT_VALUES.ofAnyFile)} values.`,
      );
    }
    return kept.map((name) => {
      const values = this.isNumeric(name) ? this.numbers(name, length) : this.texts(name, length);
      this.columns.get(name)!.values = [];
      return { name, values };
    });
  }

  private get filled(): string[] {
    return this.names.filter((name) => this.columns.get(name)!.values.length > 0);
  }
}

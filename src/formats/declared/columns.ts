import { counted, formatCount, quoted } from '../../core/wording';
import type { Attribute } from '../../graph/network';
import { KEPT_VALUES } from '../limits';
import type { Report } from '../report';

const MOST_COLUMNS = 2000;
/** A column's first values are shared between rows, which is all that a column of types needs. */
const MOST_SHARED = 256;

interface Column {
  rows: number[];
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
    const at = column.rows.length - Number(column.rows.at(-1) === row);
    column.rows[at] = row;
    column.values[at] = value;
  }

  /** Fixes a column's place among the others before it has a value. */
  declare(name: string): Column | undefined {
    if (this.columns.has(name)) return this.columns.get(name);
    if (this.columns.size < MOST_COLUMNS)
      this.columns.set(name, { rows: [], values: [], shared: new Map(), hasText: false });
    else if (this.leftOut.size < MOST_COLUMNS) this.leftOut.add(name);
    return this.columns.get(name);
  }

  /** The columns with values that go by these names, in any letter case, best first. */
  named(...names: string[]): string[] {
    const filled = this.names.filter((name) => this.columns.get(name)!.rows.length > 0);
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
    const { rows, values } = this.columns.get(name)!;
    const texts = new Array<string>(length).fill('');
    rows.forEach((row, at) => (texts[row] = String(values[at])));
    return texts;
  }

  numbers(name: string, length: number, parse: (text: string) => number = Number): Float64Array {
    const { rows, values } = this.columns.get(name)!;
    const numbers = new Float64Array(length).fill(NaN);
    values.forEach(
      (value, at) => (numbers[rows[at]] = typeof value === 'number' ? value : parse(value)),
    );
    return numbers;
  }

  delete(name: string): void {
    this.columns.delete(name);
  }

  attributes(length: number, report: Report): Attribute[] {
    const names = this.names.filter((name) => this.columns.get(name)!.rows.length > 0);
    const kept = names.splice(0, Math.floor(KEPT_VALUES.ofAnyFile / Math.max(1, length)));
    const leftOut = [...names, ...this.leftOut];
    if (leftOut.length > 0) {
      report.notice(
        `Left out ${counted(leftOut.length, 'attribute')}, such as ${quoted(leftOut[0])}: they are kept only ` +
          `up to ${formatCount(MOST_COLUMNS)} columns and ${formatCount(KEPT_VALUES.ofAnyFile)} values.`,
      );
    }
    return kept.map((name) => ({
      name,
      values: this.isNumeric(name) ? this.numbers(name, length) : this.texts(name, length),
    }));
  }
}

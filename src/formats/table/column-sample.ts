import { knownTypeOf } from '../../graph/vocabulary';
import { arrowOf } from '../arrows';
import { isMissing, isNoName, isNumber, parseNumber } from '../numbers';
import { SIGNED_CODES, signOf } from '../signs';
import { type HeadingKind, HEADINGS, keyOf } from './headings';
import { type SampleRow, shareOf } from './sample';

/** UniProt, Ensembl and RefSeq accessions, bare numbers, and ids of the form `database:id`. */
const ACCESSION =
  /^(\d+|[A-Z]\d[A-Z\d]{3}\d([A-Z][A-Z\d]{2}\d)?(-\d+)?|(\d+\.)?[A-Z]{2,}_?\d{6,}(\.\d+)?|[\w-]+:\S+)$/i;
const FLAG = /^([01]|true|false|t|f|yes|no)$/i;

/** The cells of one column in the first rows of a table, and what kind of values they are. */
export class ColumnSample {
  /** The cells that are not empty. */
  readonly values: string[];
  private readonly shares = new Map<(value: string) => boolean, number>();
  private distinctValues: Set<string> | undefined;

  constructor(
    readonly index: number,
    /** Undefined where the header is missing or too short. */
    readonly heading: string | undefined,
    readonly rows: SampleRow[],
  ) {
    this.values = [];
    for (const { cells } of rows) if (cells[index]) this.values.push(cells[index]);
  }

  get key(): string {
    return keyOf(this.heading ?? '');
  }

  /** How well the heading names this kind of column, or 0. */
  headedAs(kind: HeadingKind): number {
    return this.heading === undefined ? 0 : HEADINGS[kind](this.heading);
  }

  cellIn({ cells }: SampleRow): string {
    return cells[this.index] ?? '';
  }

  /** The distinct values, without placeholders such as NA. */
  get distinct(): Set<string> {
    return (this.distinctValues ??= new Set(this.values.filter((value) => !isNoName(value))));
  }

  /** The share of the rows that have a value other than a placeholder. */
  get filled(): number {
    return this.values.filter((value) => this.distinct.has(value)).length / this.rows.length;
  }

  /** The share of the values, placeholders aside, that pass a test. */
  share(test: (value: string) => boolean): number {
    if (!this.shares.has(test)) {
      const passing = new Set([...this.distinct].filter(test));
      const given = this.values.filter((value) => !isMissing(value));
      this.shares.set(
        test,
        shareOf(given, (value) => passing.has(value)),
      );
    }
    return this.shares.get(test)!;
  }

  get holdsNumbers(): boolean {
    return this.share(isNumber) >= 0.75;
  }

  get holdsFractions(): boolean {
    return this.share(isFraction) > 0.5;
  }

  get holdsWholeNumbers(): boolean {
    return this.share(isDigits) === 1;
  }

  get holdsAccessions(): boolean {
    return this.share(isAccession) >= 0.8;
  }

  get holdsDescriptions(): boolean {
    return this.share(isDescription) >= 0.4;
  }

  get holdsFormulas(): boolean {
    return this.share(isFormula) > 0.5;
  }

  /** Only 0 and 1, or true and false. */
  get holdsFlags(): boolean {
    return this.share(isFlag) === 1;
  }

  /** Only 1, −1 and 0. */
  get holdsSignCodes(): boolean {
    return this.share(isSignCode) === 1;
  }

  get holdsKnownTypes(): boolean {
    // A dash alone is more often an empty cell than a sign.
    const known = new Set([...this.distinct].filter(isKnownType));
    const isKnown = (value: string): boolean => value === '-' || known.has(value);
    return known.size > 0 && shareOf(this.values, isKnown) >= 0.5;
  }

  /** Whether each row has a value that no other row has. */
  get isUnique(): boolean {
    return this.distinct.size === this.rows.length;
  }

  /** Whether the column numbers its rows, as R and pandas do. */
  get countsRows(): boolean {
    const first = Number(this.values[0]);
    return first <= 1 && this.values.every((value, at) => Number(value) === first + at);
  }

  /** The share of the smaller column's distinct values that the other column has too. */
  overlapWith(other: ColumnSample): number {
    const [few, many] = [this.distinct, other.distinct].sort((a, b) => a.size - b.size);
    return shareOf([...few], (value) => many.has(value));
  }

  /** Whether each value here goes with one value there and the reverse, as a name does with its id. */
  pairsOffWith(other: ColumnSample): boolean {
    const pairs = new Set(
      this.rows
        .filter((row) => this.distinct.has(this.cellIn(row)))
        .filter((row) => other.distinct.has(other.cellIn(row)))
        .map((row) => `${this.cellIn(row)}\t${other.cellIn(row)}`),
    );
    // One misspelled name must not hide the pattern, unless the table is too short to tell.
    const slips = this.rows.length >= 8 ? 1 : 0;
    return (
      pairs.size > 0 &&
      (pairs.size - slips) * 0.9 <= Math.min(this.distinct.size, other.distinct.size)
    );
  }

  /** Whether the values read as relation types, given the columns that hold the names. */
  holdsTypesBeside(sources: ColumnSample, targets: ColumnSample): boolean {
    if (this.holdsKnownTypes) return true;
    const { values } = this;
    if (values.length === 0 || this.holdsNumbers) return false;
    if (sources.holdsKnownTypes || targets.holdsKnownTypes) return false;
    const distinct = new Set(values).size;
    const names = new Set([...sources.values, ...targets.values]);
    if (distinct > 50 || values.some((value) => names.has(value))) return false;
    if (distinct * 2 <= values.length) return distinct * 2 <= names.size;
    // A short table may repeat no type. Then the ends are the two columns that have names in common.
    const endsShareNames = sources.overlapWith(targets) > 0;
    const word = endsShareNames ? /^\D+$/ : /^[\p{Ll} _-]+$/u;
    return (
      (endsShareNames || distinct * 2 <= names.size) && values.every((value) => word.test(value))
    );
  }
}

const isDigits = (value: string): boolean => /^\d+(\.0)?$/.test(value);
const isFraction = (value: string): boolean => Math.abs(parseNumber(value) % 1) > 0;
const isAccession = (value: string): boolean => ACCESSION.test(value);
const isDescription = (value: string): boolean => /\S\s+\p{Ll}{3}|\p{Ll}{3}\s+\S/u.test(value);
const isFormula = (value: string): boolean => /^=\S*[\w(]/.test(value);
const isFlag = (value: string): boolean => FLAG.test(value);
const isSignCode = (value: string): boolean => SIGNED_CODES.has(parseNumber(value));
const isKnownType = (value: string): boolean =>
  Boolean(signOf(value) ?? knownTypeOf(value) ?? arrowOf(value));

export function columnSamplesOf(
  rows: SampleRow[],
  width: number,
  header: (string | undefined)[] | null = null,
): ColumnSample[] {
  return Array.from({ length: width }, (_, at) => new ColumnSample(at, header?.[at], rows));
}

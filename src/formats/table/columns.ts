import { OptionError, ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { knownTypeOf } from '../../graph/vocabulary';
import { errorAt } from '../errors';
import { isMissing, isNumber, parseNumber } from '../numbers';
import type { ReadOptions } from '../options';
import type { ColumnRole } from '../report';
import { SIGNED_CODES, signOf } from '../signs';
import { columnOf, countsRows, type Table } from './header';
import {
  declaresUndirected,
  HEADINGS,
  HEADS_IDS,
  headsFlag,
  keyOf,
  titleOfHeading,
} from './headings';
import { shareOf } from './sample';
import { holdsFlags, type SignFlags, signFlagsOf } from './sign-flags';

/** The role of each column, as an index from 0, or `NONE`. */
export interface ColumnRoles {
  source: number;
  target: number;
  type: number;
  weight: number;
  /** The columns of ids that stand in where a source or a target has no name. */
  sourceIds: number;
  targetIds: number;
  /** In place of a column of types. */
  signFlags: SignFlags | null;
  /** What the headings say of direction. */
  directed: boolean | undefined;
  /** Whether neither the user nor a heading named an end. */
  guessedEnds: boolean;
  /** Columns with values but no role. */
  unused: number[];
}

export const NONE = -1;

export function describeColumn({ header }: Table, column: number): string {
  const title = titleOfHeading(header?.[column] ?? '');
  return `column ${column + 1}${title ? ` (${quoted(title)})` : ''}`;
}

function chosenColumn(
  table: Table,
  role: ColumnRole,
  choice: string | number | undefined,
): number | undefined {
  if (choice === undefined) return undefined;
  const text = String(choice);
  const titles = (table.header ?? []).map(titleOfHeading);
  const named = titles.includes(text)
    ? titles.indexOf(text)
    : titles.map(keyOf).indexOf(keyOf(text));
  if (named >= 0 && typeof choice === 'string' && !/^\d+$/.test(text)) return named;
  if (text === 'none' && (role === 'type' || role === 'weight')) return NONE;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= table.width)
    return Number(text) - 1;
  const known = table.header ? `${titles.slice(0, 30).map(quoted).join(', ')}, or ` : '';
  throw new OptionError(
    `there is no column ${quoted(text)} to use as the ${role}. Choose from ${known}1 to ${table.width}.`,
  );
}

function holdsNumbers(values: string[]): boolean {
  return (
    shareOf(
      values.filter((value) => !isMissing(value)),
      isNumber,
    ) >= 0.75
  );
}

function holdsKnownTypes(values: string[]): boolean {
  const isKnown = (value: string): boolean => Boolean(signOf(value) ?? knownTypeOf(value));
  // A dash alone is more often an empty cell than a sign.
  return shareOf(values, isKnown) >= 0.5 && values.some((value) => value !== '-' && isKnown(value));
}

function distinctCount(values: string[]): number {
  return new Set(values).size;
}

/** Whether a column's values read as relation types when it stands between or after two of names. */
export function holdsTypes(values: string[], ...nameColumns: string[][]): boolean {
  if (holdsKnownTypes(values)) return true;
  if (values.length === 0 || holdsNumbers(values) || nameColumns.some(holdsKnownTypes))
    return false;
  const distinct = distinctCount(values);
  const names = new Set(nameColumns.flat());
  if (distinct > 50 || values.some((value) => names.has(value))) return false;
  if (distinct * 2 <= values.length) return distinct * 2 <= names.size;
  // A few rows repeat no type. There, names that pass from one end to the other show the ends.
  const [sources, targets] = nameColumns;
  const endsShareNames = sources.some((name) => targets.includes(name));
  const word = endsShareNames ? /^\D+$/ : /^[\p{Ll} _-]+$/u;
  return (
    (endsShareNames || distinct * 2 <= names.size) && values.every((value) => word.test(value))
  );
}

type Heading = keyof typeof HEADINGS;

/** A table's columns while they are given their roles. */
class RoleAssigner {
  readonly roles: Partial<Record<ColumnRole, number>> = {};
  readonly values: string[][];

  constructor(readonly table: Table) {
    this.values = Array.from({ length: table.width }, (_, column) => columnOf(table.data, column));
  }

  /** The columns that have values and no role yet. */
  get free(): number[] {
    const taken = Object.values(this.roles);
    return [...this.values.keys()].filter(
      (column) => this.values[column].length > 0 && !taken.includes(column),
    );
  }

  headingOf(column: number): string {
    return this.table.header?.[column] ?? '';
  }

  /** The candidates that are headed as this kind, best first. */
  headed(kind: Heading, candidates = this.free): number[] {
    if (!this.table.header) return [];
    const score = (column: number): number => HEADINGS[kind](this.headingOf(column));
    return candidates.filter((column) => score(column) > 0).sort((a, b) => score(b) - score(a));
  }

  has(kind: Heading): boolean {
    return this.headed(kind, [...this.values.keys()]).length > 0;
  }
}

/** Works out which column is which: from the options, then the headings, then the values. */
export function columnRolesOf(table: Table, options: ReadOptions): ColumnRoles {
  const assigner = new RoleAssigner(table);
  const { roles } = assigner;
  assignChosen(assigner, options);
  const isOriented = castHeadedEnds(assigner) || options.source !== undefined;
  refuseEmptyEnd(assigner, 'source');
  refuseEmptyEnd(assigner, 'target');
  const signFlags = roles.type === undefined ? signFlagsOf(table, assigner.free) : null;
  roles.type ??= signFlags ? NONE : typeByHeading(assigner);
  const guessedEnds = roles.source === undefined && roles.target === undefined;
  if (roles.source === undefined || roles.target === undefined) findEnds(assigner);
  roles.type ??= typeByValues(assigner);
  roles.weight ??= weightColumn(assigner, signFlags !== null);
  const isUndirected = table.header !== null && declaresUndirected(table.header);
  const saysUndirected = assigner.free.some((column) =>
    assigner.values[column].every((value) => /^undirected$/i.test(value)),
  );
  return {
    source: roles.source!,
    target: roles.target!,
    type: roles.type ?? NONE,
    weight: roles.weight ?? NONE,
    sourceIds: idsBeside(assigner, roles.source!),
    targetIds: idsBeside(assigner, roles.target!),
    signFlags,
    directed: saysUndirected ? false : isOriented || (isUndirected ? false : undefined),
    guessedEnds,
    unused: assigner.free.filter(
      (column) => !isIndex(table, column) || titleOfHeading(assigner.headingOf(column)) !== '',
    ),
  };
}

function idsBeside(assigner: RoleAssigner, names: number): number {
  const kinds = ['source', 'target', 'first', 'second'] as const;
  const kind = kinds.find((each) => HEADINGS[each](assigner.headingOf(names)) > HEADS_IDS);
  const isOfIds = (column: number): boolean =>
    HEADINGS[kind!](assigner.headingOf(column)) === HEADS_IDS;
  return (kind && assigner.free.find(isOfIds)) ?? NONE;
}

function assignChosen({ table, roles }: RoleAssigner, options: ReadOptions): void {
  for (const role of ['source', 'target', 'type', 'weight'] as const) {
    const column = chosenColumn(table, role, options[role]);
    if (column !== undefined && column !== NONE && Object.values(roles).includes(column)) {
      throw new OptionError(
        `${describeColumn(table, column)} was given two roles. Choose another as the ${role}.`,
      );
    }
    roles[role] = column;
  }
}

/** Returns whether the headings give a direction. */
function castHeadedEnds(assigner: RoleAssigner): boolean {
  const { roles } = assigner;
  const [hasSource, hasTarget] = [assigner.has('source'), assigner.has('target')];
  if (assigner.has('first') && assigner.has('second') && !(hasSource && hasTarget)) {
    roles.source ??= assigner.headed('first')[0];
    roles.target ??= assigner.headed('second')[0];
    return false;
  }
  roles.source ??= sourceByHeading(assigner);
  roles.target ??=
    assigner.headed('target')[0] ?? (hasSource ? assigner.headed('gene')[0] : undefined);
  return hasSource || hasTarget;
}

/** An end that the header names but no row fills must not pass to another column. */
function refuseEmptyEnd(assigner: RoleAssigner, role: 'source' | 'target'): void {
  const { table, values, roles } = assigner;
  const empty = [...values.keys()].filter((column) => values[column].length === 0);
  const [column] = assigner.headed(role, empty);
  if (roles[role] !== undefined || column === undefined) return;
  throw errorAt(
    table.data[0].line,
    `${describeColumn(table, column)} is empty here and below. Choose another as the ${role}.`,
  );
}

/** Beside `from` or `TF`, a column headed `source` may name the database that a row came from. */
function sourceByHeading(assigner: RoleAssigner): number | undefined {
  const [best, rival] = assigner.headed('source');
  if (rival === undefined || keyOf(assigner.headingOf(best)) !== 'source') return best;
  const [key, rivals] = [keyOf(assigner.headingOf(rival)), assigner.values[rival]];
  const hasMoreNames =
    /^(tf|regulator)$/.test(key) &&
    !holdsNumbers(rivals) &&
    distinctCount(rivals) > distinctCount(assigner.values[best]);
  return key === 'from' || hasMoreNames ? rival : best;
}

function typeByHeading(assigner: RoleAssigner): number | undefined {
  const { values } = assigner;
  const isSignCode = (value: string): boolean =>
    SIGNED_CODES.has(parseNumber(value)) || isMissing(value);
  const candidates = assigner.headed('type');
  return (
    candidates.find((column) => holdsKnownTypes(values[column])) ??
    candidates.find((column) => !holdsNumbers(values[column]) || values[column].every(isSignCode))
  );
}

function typeByValues(assigner: RoleAssigner): number | undefined {
  const { table, values, roles, free } = assigner;
  const known = free.find(
    (column) => holdsKnownTypes(values[column]) && !/strand/i.test(assigner.headingOf(column)),
  );
  if (known !== undefined || table.header) return known;
  const ends = [values[roles.source!], values[roles.target!]];
  return free.find((column) => column <= 2 && holdsTypes(values[column], ...ends));
}

function weightColumn(assigner: RoleAssigner, hasFlags: boolean): number | undefined {
  const { table, values } = assigner;
  const measures = assigner.free.filter(
    (column) =>
      holdsNumbers(values[column]) &&
      !isIndex(table, column) &&
      !headsFlag(assigner.headingOf(column)),
  );
  const isIdentifier = (column: number): boolean =>
    table.header?.[column] === undefined
      ? shareOf(values[column], (value) => /^\d{6,9}([,;]\d+)*$/.test(value)) >= 0.9
      : HEADINGS.identifier(table.header[column]) > 0;
  // Beside flags for the sign, other columns of 0 and 1 are flags too.
  const isMeasure = (column: number): boolean =>
    !isIdentifier(column) && !(hasFlags && holdsFlags(table, column));
  return assigner.headed('weight', measures)[0] ?? measures.find(isMeasure);
}

function isIndex(table: Table, column: number): boolean {
  if (column > 0 || table.width < 3) return false;
  if (table.header)
    return HEADINGS.identifier(table.header[0]) > 0 && holdsNumbers(columnOf(table.data, 0));
  const namesFollow = [1, 2].every((other) => !holdsNumbers(columnOf(table.data, other)));
  return table.data.length > 1 && namesFollow && countsRows(table.data, 0);
}

/** Without headings, the ends are the first two columns that hold neither an index nor types. */
function findEnds({ table, values, roles, free }: RoleAssigner): void {
  const candidates = free.filter((column) => !isIndex(table, column));
  const [first, second, third] = candidates.map((column) => values[column]);
  if (roles.source === undefined && roles.target === undefined && third) {
    const numbersFollow = candidates.slice(1).every((column) => holdsNumbers(values[column]));
    if (numbersFollow && (!holdsNumbers(first) || candidates.length > 6)) {
      throw new ReadError(
        'it is a table of numbers, not a list of relations. Give a matrix a label for each row and ' +
          'column, or name the columns of sources and targets.',
      );
    }
    const typeIsBetween =
      holdsKnownTypes(second) ||
      (holdsTypes(second, first, third) &&
        holdsNumbers(first) === holdsNumbers(third) &&
        distinctCount(second) <= distinctCount(third));
    const weightIsBetween = holdsNumbers(second) && !holdsNumbers(first) && !holdsNumbers(third);
    if (roles.type === undefined && typeIsBetween) roles.type = candidates.splice(1, 1)[0];
    else if (weightIsBetween) candidates.splice(1, 1);
  }
  roles.source ??= candidates.shift();
  const guessesTarget = roles.target === undefined;
  roles.target ??= candidates.shift();
  if (roles.source === undefined || roles.target === undefined) {
    const [{ line, cells }] = table.data;
    throw new ReadError(
      `line ${line}: ${quoted(cells.join(' '))} has no second column. A relation needs a source and ` +
        'a target, separated by a tab, a comma, a semicolon or a space.',
    );
  }
  const isFraction = (value: string): boolean =>
    isNumber(value) && !Number.isInteger(parseNumber(value));
  if (
    guessesTarget &&
    shareOf(values[roles.target], isFraction) > 0.5 &&
    !holdsNumbers(values[roles.source])
  ) {
    throw errorAt(
      table.data[0].line,
      `${describeColumn(table, roles.target)} holds measures such as ${quoted(values[roles.target][0])}, ` +
        'not the names of targets. If they are names, choose that column as the target.',
    );
  }
}

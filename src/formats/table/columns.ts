import { OptionError, ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { errorAt } from '../errors';
import type { ReadOptions } from '../options';
import type { ColumnRole } from '../report';
import { type ColumnSample, columnSamplesOf } from './column-sample';
import { type DirectionColumn, directionColumnOf, saysUndirected } from './direction-column';
import { guessedEndsOf, type GuessedEnds } from './guessed-ends';
import { columnsBeside, type Ends, headedEndsOf, headsIds } from './headed-ends';
import { describeColumn, type Table } from './header';
import { declaresUndirected, keyOf, tellingHeadings, titleOfHeading } from './headings';
import { refuseFormulas, refuseUnlikelyEnds } from './other-tables';
import { type SignFlags, signFlagsOf } from './sign-flags';
import { guessedTypeOf, headedTypeOf, holdsBothSigns, holdsGradedSigns } from './type-column';
import { weightCandidatesOf } from './weight-column';

/** The role of each column, as an index from 0, or `NONE`. */
export interface ColumnRoles {
  source: number;
  target: number;
  type: number;
  weight: number;
  /** The columns that stand in where a source or a target has no name. */
  sourceIds: number;
  targetIds: number;
  /** Two columns that give the sign, in place of a column of types. */
  signFlags: SignFlags | null;
  /** Whether the column of types holds numbers, of which only the sign counts. */
  hasGradedSigns: boolean;
  direction: DirectionColumn | null;
  /** What the headings say of direction. */
  directed: boolean | undefined;
  /** Whether neither the user nor a heading named an end. */
  guessedEnds: boolean;
  /** Another pair of columns that could be the ends. */
  rivalEnds: Required<Ends> | undefined;
  /** Other columns that could be the weight, best first. */
  rivalWeights: number[];
  /** Columns with values but no role. */
  unused: number[];
  /** The first cells of every column. */
  samples: ColumnSample[];
}

export const NONE = -1;

/** Null where the user asked for no such column, and undefined while it is open. */
type Assigned = Partial<Record<ColumnRole, ColumnSample | null>>;

/** Works out which column is which: from the options, then the headings, then the values. */
export function columnRolesOf(table: Table, options: ReadOptions): ColumnRoles {
  const samples = columnSamplesOf(table.data, table.width, tellingHeadings(table.header));
  const roles = chosenRoles(table, samples, options);
  const free = (): ColumnSample[] =>
    samples.filter((column) => column.values.length > 0 && !Object.values(roles).includes(column));
  const knownEnds = (): Ends => ({
    source: roles.source ?? undefined,
    target: roles.target ?? undefined,
  });
  const withoutIndex = (): ColumnSample[] => free().filter((column) => !isIndex(column, samples));

  const headed = headedEndsOf(samples, free(), knownEnds());
  Object.assign(roles, { source: headed.source, target: headed.target });
  for (const role of ['source', 'target'] as const)
    if (!roles[role]) refuseEmptyEnd(table, samples, role);
  const signFlags = roles.type === undefined ? signFlagsOf(free()) : null;
  if (roles.type === undefined) roles.type = signFlags ? null : headedTypeOf(free());

  const guessedEnds = !roles.source && !roles.target;
  const isComplete = Boolean(roles.source && roles.target);
  const guessed: GuessedEnds = isComplete ? headed : guessedEndsOf(withoutIndex(), knownEnds());
  const ends = bothEnds(table, guessed);
  if (!isComplete) refuseUnlikelyEnds(table, ends, withoutIndex(), knownEnds());
  if (options.source === undefined) refuseFormulas(table, [ends.source, ends.target]);
  Object.assign(roles, ends);
  if (roles.type === undefined)
    roles.type =
      guessed.type ??
      guessedTypeOf(
        free().filter((column) => !guessed.ids?.includes(column)),
        ends,
      );

  const direction = directionColumnOf(free());
  const measures = withoutIndex().filter(
    // Beside flags for the sign, other columns of 0 and 1 are flags too.
    (column) => !guessed.ids?.includes(column) && !(signFlags && column.holdsFlags),
  );
  const rivalWeights = assignNumbers(roles, measures, ends);
  const [sourceIds, targetIds] = [ends.source, ends.target].map(
    (end, side) => (guessed.ids?.[side] ?? standInFor(end, free()))?.index ?? NONE,
  );
  const isOriented = headed.isOriented || options.source !== undefined;
  const undirected = free().find((column) => saysUndirected(column, samples[column.index + 1]));
  const isUndirected = undirected || (!isOriented && declaresUndirected(table.header ?? []));
  return {
    source: ends.source.index,
    target: ends.target.index,
    type: roles.type?.index ?? NONE,
    weight: roles.weight?.index ?? NONE,
    sourceIds,
    targetIds,
    signFlags,
    hasGradedSigns: Boolean(roles.type && holdsGradedSigns(roles.type)),
    direction,
    directed: direction ? true : isUndirected ? false : isOriented || undefined,
    guessedEnds,
    rivalEnds: guessed.rival,
    rivalWeights: rivalWeights.map(({ index }) => index),
    unused: free()
      .filter((column) => !isIndex(column, samples) || column.key !== '')
      .filter((column) => !guessed.ids?.includes(column) && (column !== undirected || table.header))
      .map(({ index }) => index),
    samples,
  };
}

/** Picks the weight, and a column of 1 and −1 as the type. Returns the other possible weights. */
function assignNumbers(
  roles: Assigned,
  measures: ColumnSample[],
  ends: Required<Ends>,
): ColumnSample[] {
  const signs = measures.filter((column) => holdsBothSigns(column) && !column.headedAs('weight'));
  const others = measures.filter((column) => !signs.includes(column));
  const [best, ...rest] = weightCandidatesOf(others, ends);
  if (roles.weight !== undefined) return [];
  // Signs that are the only numbers are read as weights first, since later rows may hold others.
  if (!best && roles.type === undefined && signs.length > 0) roles.weight = signs[0];
  else {
    if (roles.type === undefined) roles.type = signs[0];
    roles.weight = best ?? (roles.type && holdsGradedSigns(roles.type) ? roles.type : undefined);
  }
  return rest;
}

/** Another column of the same end that has values where this one has none, or else its ids. */
function standInFor(end: ColumnSample, free: ColumnSample[]): ColumnSample | undefined {
  if (headsIds(end)) return undefined;
  const beside = columnsBeside(end, free);
  const isFuller = (column: ColumnSample): boolean =>
    !column.holdsDescriptions && column.filled > Math.max(end.filled, 0.99);
  return beside.find(isFuller) ?? beside.find(headsIds);
}

function chosenColumn(table: Table, role: ColumnRole, choice: string | number): number {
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

function chosenRoles(table: Table, samples: ColumnSample[], options: ReadOptions): Assigned {
  const roles: Assigned = {};
  for (const role of ['source', 'target', 'type', 'weight'] as const) {
    const choice = options[role];
    if (choice === undefined) continue;
    const column = samples[chosenColumn(table, role, choice)] ?? null;
    if (column && Object.values(roles).includes(column)) {
      throw new OptionError(
        `${describeColumn(table, column.index)} was given two roles. Choose another as the ${role}.`,
      );
    }
    roles[role] = column;
  }
  return roles;
}

/** An end that the header names but no row fills must not pass to another column. */
function refuseEmptyEnd(table: Table, samples: ColumnSample[], role: 'source' | 'target'): void {
  const empty = samples.find((column) => column.values.length === 0 && column.headedAs(role) > 0);
  if (!empty) return;
  throw errorAt(
    table.data[0].line,
    `${describeColumn(table, empty.index)} is empty here and below. Choose another as the ${role}.`,
  );
}

function bothEnds({ data: [{ line, cells }] }: Table, { source, target }: Ends): Required<Ends> {
  if (source && target) return { source, target };
  throw new ReadError(
    `line ${line}: ${quoted(cells.join(' '))} has no second column. A relation needs a source and ` +
      'a target, separated by a tab, a comma, a semicolon or a space.',
  );
}

/** Whether a column is the first, and only numbers the rows. */
function isIndex(column: ColumnSample, [, second, third]: ColumnSample[]): boolean {
  if (column.index > 0 || !third) return false;
  if (column.headedAs('identifier') > 0)
    return column.holdsNumbers && (column.isUnique || !second.holdsNumbers);
  const namesFollow = !second.holdsNumbers && !third.holdsNumbers;
  return column.rows.length > 1 && namesFollow && column.countsRows;
}

import { isArrow } from '../arrows';
import { parseNumber } from '../numbers';
import type { ColumnSample } from './column-sample';
import { holdsDirectionWords, isDirectionWord } from './direction-column';
import type { Ends } from './headed-ends';

/** A guessed column with more distinct values than this holds descriptions, not types. */
export const MOST_GUESSED_TYPES = 200;

/** Whether a column gives the mode of regulation as a number from −1 to 1, as VIPER's regulons do. */
export function holdsGradedSigns(column: ColumnSample): boolean {
  return (
    /^(mor|(tf)?mode|modeof\w+|sign)$/.test(column.key) &&
    !column.holdsSignCodes &&
    column.holdsNumbers &&
    column.share((value) => Math.abs(parseNumber(value)) > 1) === 0
  );
}

export function holdsArrows(column: ColumnSample): boolean {
  return column.values.some(isArrow) && [...column.distinct].every((v) => isArrow(v) || v === '--');
}

const describesEachRow = (column: ColumnSample): boolean =>
  column.distinct.size >= Math.min(column.rows.length, 8) &&
  column.distinct.size * 2 > column.rows.length &&
  column.share((value) => value.split(' ').length > 4) > 0.5;

/** The best of the columns that are headed as types or signs. */
export function headedTypeOf(free: ColumnSample[]): ColumnSample | undefined {
  const headed = free
    .filter((column) => column.headedAs('type') > 0 && !holdsDirectionWords(column))
    .sort((a, b) => b.headedAs('type') - a.headedAs('type'));
  return (
    headed.find((column) => column.holdsKnownTypes) ??
    headed.find((column) =>
      column.holdsNumbers
        ? column.holdsSignCodes || holdsGradedSigns(column)
        : column.distinct.size <= MOST_GUESSED_TYPES && !describesEachRow(column),
    )
  );
}

/** A column whose values are types or signs, although no heading says so. */
export function guessedTypeOf(
  free: ColumnSample[],
  { source, target }: Required<Ends>,
): ColumnSample | undefined {
  const known =
    free.find(holdsArrows) ??
    free.find((column) => column.holdsKnownTypes && !/strand/.test(column.key));
  if (known || source.heading !== undefined) return known;
  return free.find(
    (column) =>
      column.index <= 2 &&
      !column.values.every(isDirectionWord) &&
      column.holdsTypesBeside(source, target),
  );
}

/** Whether a column holds both 1 and −1, and nothing else but 0. */
export function holdsBothSigns(column: ColumnSample): boolean {
  const codes = column.holdsSignCodes ? [...column.distinct].map(parseNumber) : [];
  return codes.includes(1) && codes.includes(-1) && !/strand/.test(column.key);
}

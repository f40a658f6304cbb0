import { isNoName } from '../numbers';
import type { ReadOptions } from '../options';
import { Report } from '../report';
import type { Source } from '../source';
import type { ColumnSample } from './column-sample';
import { type ColumnRoles, NONE } from './columns';
import { headsPValues } from './headings';
import { hasValue } from './rows';
import type { SampleRow } from './sample';
import { cellText, cellTexts, type RowRange, scanDataRows } from './scan';
import { isHeadedAsStrength } from './weight-column';

// A sorted table may begin with thousands of rows that have no sign or no weight. The first rows then
// say nothing of such a column, so some later ones join them.

const ROWS_FOR_A_COLUMN = 200;
const ENOUGH = Symbol('enough rows');

/** The columns that are blank in the first rows, and whose headings ask for a role that is still open. */
function lateColumnsOf(columns: ColumnRoles, options: ReadOptions): ColumnSample[] {
  const wantsType = columns.type === NONE && !columns.signFlags && options.type === undefined;
  const wantsWeight = columns.weight === NONE && options.weight === undefined;
  const isHeadedAsWeight = (column: ColumnSample): boolean =>
    column.headedAs('weight') > 0 ||
    isHeadedAsStrength(column) ||
    headsPValues(column.heading ?? '');
  return columns.samples.filter(
    (column) =>
      column.distinct.size === 0 &&
      ((wantsType && column.headedAs('type') > 0) || (wantsWeight && isHeadedAsWeight(column))),
  );
}

/** The first rows in which such columns have values. */
export async function rowsOfLateColumns(
  source: Source,
  range: RowRange,
  columns: ColumnRoles,
  options: ReadOptions,
): Promise<SampleRow[]> {
  const late = lateColumnsOf(columns, options).map(({ index }) => ({ index, found: 0 }));
  const rows: SampleRow[] = [];
  if (late.length === 0) return rows;
  await scanDataRows(source, range, new Report(), (row) => {
    let isWanted = false;
    for (const column of late) {
      if (column.found === ROWS_FOR_A_COLUMN || !hasValue(row, column.index)) continue;
      if (isNoName(cellText(row, column.index))) continue;
      column.found++;
      isWanted = true;
    }
    if (!isWanted) return;
    rows.push({ cells: cellTexts(row), line: row.line, isComment: false });
    if (late.every(({ found }) => found === ROWS_FOR_A_COLUMN)) throw ENOUGH;
  }).catch((error: unknown) => {
    if (error !== ENOUGH) throw error;
  });
  return rows;
}

import { ReadError } from '../core/errors';
import { counted, formatCount, quoted } from '../core/wording';
import type { Attachment } from '../graph/network';
import { parsedOnce } from './attachments/parsed';
import { sampleOfText, scanText } from './attachments/rows';
import { uniqueLabels } from './attributes';
import { errorAt } from './errors';
import { isMissing, NumberColumn } from './numbers';
import { LineTally, Report } from './report';
import {
  isAmount,
  MOST_AXES,
  type RibbonShape,
  ribbonShapeOf,
  withoutPercent,
} from './ribbons-shape';
import { withoutFormulaGuard } from './spreadsheet';
import type { Separator } from './table/rows';
import { type Sample, SEPARATOR_NAMES } from './table/sample';
import { cellTexts, rowExample } from './table/scan';

export const MOST_RIBBONS = 20_000;
const TOTAL = /^((grand )?totals?|sum):?$/i;
const POINT_EITHER_WAY = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** An interval that ends before it starts runs backward, as an inversion does. */
export interface Interval {
  axis: number;
  start: number;
  end: number;
}

/** A ribbon's name may be empty, or shared with others. */
export interface Intervals {
  kind: 'intervals';
  axes: string[];
  ribbons: { name: string; ends: [Interval, Interval] }[];
}

export interface Ratios {
  kind: 'ratios';
  stacks: string[];
  ribbons: { name: string; values: number[] }[];
}

export type RibbonTable = (Intervals | Ratios) & { notices: string[] };

interface TableRow {
  line: number;
  cells: string[];
}

/** Reads once for each attachment, or throws a `ReadError` that names the file. */
export const ribbonsOf: (attachment: Attachment) => RibbonTable = parsedOnce(parseRibbons);

export function parseRibbons(text: string): RibbonTable {
  const sample = tidySampleOf(text);
  const shape = ribbonShapeOf(sample);
  const { titles, others, header } = shape;
  const report = new Report();
  report.detected.separator = SEPARATOR_NAMES[sample.separator];
  if (titles.length > 0)
    report.notice(
      `Skipped ${counted(titles.length, 'line')} above the table, such as ${quoted(titles[0].cells.join(' ').trim())}.`,
    );
  if (others.length > 1)
    report.notice(
      `Column ${others[0] + 1} names the ribbons. Left out ${counted(others.length - 1, 'other column')} of text, such as ${quoted(header?.[others[1]] || `column ${others[1] + 1}`)}.`,
    );
  if (shape.isDoubtful)
    report.notice(
      'Its columns were read as an axis, a start and an end, twice. If they are stacks, write their numbers as shares of 1.',
    );
  const rows = rowsOf(text, sample.separator, shape, report);
  const table = (shape.kind === 'intervals' ? intervalsOf : ratiosOf)(rows, shape, report);
  return { ...table, notices: report.notices.map((notice) => notice.text) };
}

/** Treats every kind of space as the same, so that one axis does not become two. */
const tidied = (cell: string): string => withoutFormulaGuard(cell).replace(/\s+/g, ' ');

function tidySampleOf(text: string): Sample {
  const { separator, rows } = sampleOfText(text);
  return { separator, rows: rows.map((row) => ({ ...row, cells: row.cells.map(tidied) })) };
}

function rowsOf(
  text: string,
  separator: Separator,
  shape: RibbonShape,
  report: Report,
): TableRow[] {
  const rows: TableRow[] = [];
  const [wordy, totals] = [new LineTally(), new LineTally()];
  scanText(text, separator, (row) => {
    if (row.line < shape.firstLine) return;
    const cells = cellTexts(row).map(tidied);
    if (!shape.columns.some((at) => isAmount(cells[at] ?? '')))
      wordy.add(row.line, () => rowExample(row));
    else if ([0, shape.others[0]].some((at) => TOTAL.test(cells[at] ?? '')))
      totals.add(row.line, () => rowExample(row));
    else if (rows.push({ line: row.line, cells }) > MOST_RIBBONS)
      throw new ReadError(
        `it is past the limit of ${formatCount(MOST_RIBBONS)} ribbons. Keep fewer rows.`,
      );
  });
  wordy.noteSkipped(report, 'without a number');
  totals.noteSkipped(report, 'of totals');
  if (rows.length === 0) throw new ReadError('it has no row that is a ribbon.');
  return rows;
}

/** Row by row, with NaN for a missing one. */
function numbersIn(rows: TableRow[], columns: number[], report: Report): Float64Array {
  const reader = new NumberColumn();
  // In a table with decimal commas, 1.200 means one thousand two hundred.
  const hasDecimalCommas = rows.some(({ cells }) =>
    columns.some((at) => /\d,(\d{1,2}|\d{4,})%?$|^0,/.test(cells[at] ?? '')),
  );
  const plain = (cell: string): string =>
    hasDecimalCommas && POINT_EITHER_WAY.test(cell) ? cell.replace('.', '') : cell;
  const values = new Float64Array(rows.length * columns.length);
  rows.forEach(({ line, cells }, row) =>
    columns.forEach((column, at) => {
      const [cell, index] = [cells[column] ?? '', row * columns.length + at];
      values[index] = reader.read(plain(withoutPercent(cell)), index);
      if (Number.isNaN(values[index]) && !isMissing(cell))
        throw errorAt(line, `${quoted(cell)} in column ${column + 1} is no number.`);
    }),
  );
  reader.settle(values, undefined, report);
  return values;
}

function intervalsOf(
  rows: TableRow[],
  { columns, others }: RibbonShape,
  report: Report,
): Intervals {
  const values = numbersIn(
    rows,
    columns.filter((_, at) => at % 3 > 0),
    report,
  );
  const axes: string[] = [];
  const ribbons = rows.map(({ line, cells }, row) => {
    const endOf = (side: number): Interval => {
      const name = cells[columns[side * 3]];
      const [start, end] = values.subarray(row * 4 + side * 2);
      if (!name || Number.isNaN(start + end))
        throw errorAt(
          line,
          `the ribbon's ${['first', 'second'][side]} end needs an axis, a start and an end.`,
        );
      if (!axes.includes(name) && axes.push(name) > MOST_AXES)
        throw errorAt(
          line,
          `${quoted(name)} is past the limit of ${MOST_AXES} axes. Join some, or keep fewer.`,
        );
      return { axis: axes.indexOf(name), start, end };
    };
    return { name: cells[others[0]] ?? '', ends: [endOf(0), endOf(1)] as [Interval, Interval] };
  });
  return { kind: 'intervals', axes, ribbons };
}

function ratiosOf(
  rows: TableRow[],
  { columns, others, header }: RibbonShape,
  report: Report,
): Ratios {
  if (columns.length > MOST_AXES)
    throw new ReadError(
      `its ${formatCount(columns.length)} columns are past the limit of ${MOST_AXES} stacks.`,
    );
  const all = numbersIn(rows, columns, report);
  const gaps = new LineTally();
  const ribbons = rows.map(({ line, cells }, row) => {
    const values = [...all.subarray(row * columns.length, (row + 1) * columns.length)];
    const negative = values.find((value) => value < 0);
    if (negative !== undefined)
      throw errorAt(line, `${negative} is below 0, and cannot be stacked.`);
    if (values.some(Number.isNaN)) gaps.add(line, () => quoted(cells.join(' ').trim()));
    return { name: cells[others[0]] ?? '', values: values.map((value) => value || 0) };
  });
  if (gaps.count > 0)
    report.notice(
      `Took missing values as 0 in ${counted(gaps.count, 'row')} (${gaps.where}), such as ${gaps.example}.`,
    );
  const stacks = uniqueLabels(columns.map((column, at) => header?.[column] || `stack ${at + 1}`));
  return { kind: 'ratios', stacks, ribbons };
}

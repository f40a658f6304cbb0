import { ReadError } from '../core/errors';
import { isMissing, isNumber, parseNumber } from './numbers';
import { commonest, dataRowsOf, filledCount, type Sample, type SampleRow } from './table/sample';

export const MOST_AXES = 24;

/** What the columns of a table of ribbons hold. They count from 0. */
interface Columns {
  kind: 'intervals' | 'ratios';
  /** For intervals, the axis, start and end of each of the two ends. For ratios, the stacks. */
  columns: number[];
  /** The first of these columns gives the ribbons their names. */
  others: number[];
  /** Whether a table that was read as intervals could also be ratios, since its axes are numbers. */
  isDoubtful?: boolean;
}

export interface RibbonShape extends Columns {
  header: string[] | null;
  firstLine: number;
  /** Lines above the rows, other than the header. */
  titles: SampleRow[];
}

const END_HEADINGS = [/axis|chr|contig|scaffold|seq|genome/i, /start|begin|from/i, /end|stop/i];
const NAME_HEADING = /^(|id|names?|labels?|rows?|ribbons?|groups?|category)$/i;

export const withoutPercent = (cell: string): string => cell.replace(/\s*%$/, '');
export const isAmount = (cell: string): boolean => isNumber(withoutPercent(cell));
const usedWidth = ({ cells }: SampleRow): number => cells.findLastIndex(Boolean) + 1;

export function ribbonShapeOf(sample: Sample): RibbonShape {
  const rows = dataRowsOf(sample);
  const amountsIn = ({ cells }: SampleRow): number => cells.filter(isAmount).length;
  const usual = commonest(rows.map(amountsIn).filter(Boolean)).value ?? 0;
  let start = rows.findIndex(
    (row) =>
      amountsIn(row) > 0 &&
      amountsIn(row) + row.cells.filter(isMissing).length >= Math.max(2, usual - 1),
  );
  if (start < 0) throw noRibbons();
  // Headings may be numbers, such as years, beside a heading for the names.
  const [corner, below] = [rows[start], rows[start + 1]].map((row) => row?.cells[0]);
  const hasNumbersAsHeadings =
    start === 0 && below && NAME_HEADING.test(corner) && !isAmount(below);
  if (hasNumbersAsHeadings) start++;
  const [above, body] = [rows.slice(0, start), rows.slice(start)];
  const width = commonest(body.map(usedWidth)).value!;
  const comment = sample.rows[sample.rows.indexOf(body[0]) - 1];
  const isHeading = (row: SampleRow): boolean =>
    filledCount(row.cells) >= Math.max(2, usual) &&
    (sample.separator !== ' ' || usedWidth(row) <= width);
  const headerRow =
    above.filter(isHeading).sort((a, b) => filledCount(b.cells) - filledCount(a.cells))[0] ??
    (comment?.isComment && sample.separator !== ' ' && usedWidth(comment) === width
      ? comment
      : undefined);
  const header = headerRow ? headerRow.cells.map((cell) => cell.replace(/^#\s*/, '')) : null;
  // R writes no heading above the names of rows.
  if (
    header?.length === body[0].cells.length - 1 &&
    body.every((row) => usedWidth(row) > header.length)
  )
    header.unshift('');
  return {
    ...columnsOf(header, body),
    header,
    firstLine: body[0].line,
    titles: above.filter((row) => row !== headerRow),
  };
}

function columnsOf(header: string[] | null, body: SampleRow[]): Columns {
  const all = [...Array(Math.max(...body.map(usedWidth))).keys()];
  const cells = all.map((at) =>
    body.map((row) => row.cells[at] ?? '').filter((cell) => !isMissing(cell)),
  );
  const holdsNumbers = cells.map(
    (column) => column.length > 0 && column.filter(isAmount).length * 2 >= column.length,
  );
  const holdsText = cells.map(
    (column, at) => !holdsNumbers[at] && column.some((cell) => cell !== '+'),
  );
  const fitsAt = (at: number): boolean => [1, 2, 4, 5].every((step) => holdsNumbers[at + step]);
  const offset = all.find((at) => fitsAt(at) && cells[at].length > 0 && holdsText[at + 3]);
  const named = header && columnsByHeading(header);
  const isDoubtful =
    !named && offset === undefined && fitsAt(0) && all.length <= 7 && hasNumberedAxes(body);
  if (named || offset !== undefined || isDoubtful) {
    const columns = named ?? [0, 1, 2, 3, 4, 5].map((step) => (offset ?? 0) + step);
    const others = all.filter((at) => !columns.includes(at) && holdsText[at]);
    return { kind: 'intervals', columns, others, isDoubtful };
  }
  const isName = (at: number): boolean =>
    holdsText[at] ||
    (header !== null && at === 0 && NAME_HEADING.test(header[0]) && holdsNumbers[0]);
  const columns = all.filter((at) => (holdsNumbers[at] || (at > 0 && header?.[at])) && !isName(at));
  const others = all.filter(isName);
  // A table of intervals that lacks a column must not be mistaken for ratios.
  const hasEnds = END_HEADINGS.slice(1).every((words) =>
    header?.some((heading) => words.test(heading)),
  );
  if (columns.length < 2 || hasEnds) throw noRibbons();
  return { kind: 'ratios', columns, others };
}

function columnsByHeading(header: string[]): number[] | null {
  const roles = header.map((heading) => END_HEADINGS.findLastIndex((words) => words.test(heading)));
  const found = END_HEADINGS.map((_, role) => [...roles.keys()].filter((at) => roles[at] === role));
  if (found.some(({ length }) => length !== 2)) return null;
  // If each heading says which end it belongs to, the order of the columns does not matter.
  for (const pair of found) {
    const [first, second] = pair.map((at) => /\d+/.exec(header[at])?.[0]);
    if (Number(first) > Number(second)) pair.reverse();
  }
  return [0, 1].flatMap((end) => found.map((columns) => columns[end]));
}

/** Axes may be numbered. Then they are small whole numbers, and the intervals ascend to larger ones. */
function hasNumberedAxes(rows: SampleRow[]): boolean {
  const values = rows.map(({ cells }) => cells.slice(0, 6).map(parseNumber));
  const isAxis = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= MOST_AXES;
  return (
    values.every((row) => isAxis(row[0]) && isAxis(row[3]) && row[1] < row[2]) &&
    values.some((row) => row[2] > MOST_AXES && row[5] > MOST_AXES)
  );
}

function noRibbons(): ReadError {
  return new ReadError(
    'it is no table of ribbons. That has a row for each ribbon, with either an axis, a start and ' +
      'an end for each of its two ends, or a number for each of two stacks or more.',
  );
}

import { ReadError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import { isNumber } from '../numbers';
import type { Reading } from '../reading';
import { Report } from '../report';
import { columnOf, countsRows, standsOverNumbers } from '../table/header';
import { HEADINGS, titleOfHeading } from '../table/headings';
import { commonest, dataRowsOf, filledCount, type Sample, type SampleRow } from '../table/sample';
import { cellText, scanDataRows } from '../table/scan';
import type { NodeMatcher } from './matcher';

/** The names are looked for in this many columns. */
export const KEY_COLUMNS = 24;

export interface NodeTable {
  /** Without a header, columns go by their numbers. */
  titles: string[];
  hasHeader: boolean;
  /** The column that holds the nodes' names. */
  key: number;
  /** The other columns, without any that only numbers the rows. */
  columns: number[];
  firstLine: number;
}

/** The column that names the most nodes. */
async function keyColumn(
  { source }: Reading,
  sample: Sample,
  matcher: NodeMatcher,
): Promise<number> {
  const found = Array.from({ length: KEY_COLUMNS }, () => new Set<number>());
  const rows = dataRowsOf(sample);
  const range = { separator: sample.separator, firstLine: rows[0]?.line ?? 1 };
  await scanDataRows(source, range, new Report(), (row) => {
    for (let column = 0; column < Math.min(row.count, KEY_COLUMNS); column++)
      found[column].add(matcher.nodeOf(cellText(row, column)));
  });
  const counts = found.map((nodes) => nodes.size - Number(nodes.has(-1)));
  const most = Math.max(...counts);
  if (most === 0) return -1;
  const isIndex = rows[0].cells[0] === '' && countsRows(rows.slice(1), 0);
  return isIndex && counts.lastIndexOf(most) > 0 ? counts.indexOf(most, 1) : counts.indexOf(most);
}

function isHeader(
  { cells }: SampleRow,
  below: SampleRow[],
  key: number,
  matcher: NodeMatcher,
): boolean {
  const isHeading = (cell: string): boolean => HEADINGS.noun(cell) > 0 && !/\d$/.test(cell);
  if (cells[key] === '' || (isHeading(cells[key] ?? '') && !matcher.isExact(cells[key])))
    return true;
  if (cells.some((cell, at) => !isNumber(cell) && standsOverNumbers(cell, columnOf(below, at))))
    return true;
  if (below.length > 0 && below.every((row) => row.cells.length === cells.length + 1)) return true;
  return matcher.nodeOf(cells[key] ?? '') < 0 && !cells.some(isNumber);
}

/** Joins a header of two rows. A heading that repeats gets the name of the group above it: `heat mean`. */
function withOneHeader(rows: SampleRow[], key: number, matcher: NodeMatcher): SampleRow[] {
  const [groups, headings, ...data] = rows;
  if (data.length === 0) return rows;
  const namesNode = ({ cells }: SampleRow): boolean => matcher.nodeOf(cells[key] ?? '') >= 0;
  // A merged cell is saved as gaps after its text, or as the same text again.
  const spans = groups.cells.some((cell, at) => at > 0 && (!cell || cell === groups.cells[at - 1]));
  const headsData =
    HEADINGS.noun(headings.cells[key] ?? '') > 0 ||
    !headings.cells[key] ||
    headings.cells.some(
      (cell, at) => !isNumber(cell) && standsOverNumbers(cell, columnOf(data, at)),
    );
  if (!spans || !headsData || namesNode(groups) || namesNode(headings)) return rows;
  const isRepeated = new Set(headings.cells.filter((cell, at, all) => all.indexOf(cell) < at));
  let group = '';
  const cells = headings.cells.map((heading, at) => {
    group = groups.cells[at] || group;
    if (!heading) return groups.cells[at] ?? '';
    return isRepeated.has(heading) ? `${group} ${heading}`.trim() : heading;
  });
  return [{ ...headings, cells }, ...data];
}

/** Finds a table's header and its column of names. `example` is one of the names to look for. */
export async function nodeTableOf(
  reading: Reading,
  matcher: NodeMatcher,
  example: string,
): Promise<NodeTable> {
  const { sample } = await reading.firstRows();
  const key = await keyColumn(reading, sample, matcher);
  if (key < 0) {
    throw new ReadError(
      `none of its columns names a node of the network, such as ${quoted(example)}. A table of node attributes needs one that does.`,
    );
  }
  const rows = dataRowsOf(sample);
  const width = commonest(rows.map(({ cells }) => cells.length)).value!;
  const isTitle = ({ cells }: SampleRow): boolean =>
    matcher.nodeOf(cells[key] ?? '') < 0 &&
    (filledCount(cells) < Math.max(Math.min(2, width - 1), width / 2) ||
      (filledCount(cells) === 1 && cells[0] !== '' && cells.length >= width) ||
      (cells.length === 1 && /\s/.test(cells[0])) ||
      (sample.separator === ' ' && cells.length > width));
  let start = Math.max(
    0,
    rows.findIndex((row) => !isTitle(row)),
  );
  // A row of group names has as many empty cells as a title, but has text beyond its first cell.
  if (start > 0 && sample.separator !== ' ' && rows[start - 1].cells.slice(1).some(Boolean)) {
    const fromGroups = rows.slice(start - 1);
    if (withOneHeader(fromGroups, key, matcher) !== fromGroups) start--;
  }
  if (start > 0) {
    reading.draft.report.notice(
      `Skipped ${counted(start, 'line')} above the table, such as ${quoted(rows[0].cells.join(' ').trim())}.`,
    );
  }
  const [first, ...below] = withOneHeader(rows.slice(start), key, matcher);
  const comment = sample.rows[sample.rows.indexOf(rows[start]) - 1];
  const isHeaded = isHeader(first, below, key, matcher);
  const isCommented =
    comment?.isComment &&
    comment.cells.length === width &&
    filledCount(comment.cells) === width &&
    !/^sep=/i.test(comment.cells[0]);
  let header = isHeaded ? first.cells : isCommented ? comment.cells : null;
  const data = isHeaded ? below : [first, ...below];
  if (header?.length === width - 1 && data.some(({ cells }) => cells[width - 1]))
    header = ['', ...header];

  const titles = Array.from({ length: Math.max(width, header?.length ?? 0) }, (_, at) =>
    titleOfHeading(header?.[at] ?? ''),
  );
  const isIndex = (column: number): boolean =>
    column === 0 && /^(unnamed.*|x|index)?$/i.test(titles[0]) && countsRows(data, 0);
  return {
    titles: titles.map((title, at) => title || `Column ${at + 1}`),
    hasHeader: header !== null,
    key,
    columns: [...titles.keys()].filter((column) => column !== key && !isIndex(column)),
    firstLine: first.line + Number(isHeaded),
  };
}

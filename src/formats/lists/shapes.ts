import { isNumber } from '../numbers';
import type { Reading } from '../reading';
import { type ColumnSample, columnSamplesOf } from '../table/column-sample';
import { HEAD_BYTES, isNamedSif } from '../table/first-rows';
import { namesBothEnds, type Table, tableOf } from '../table/header';
import { headingWords, keyOf } from '../table/headings';
import { commonest, dataRowsOf, filledCount, type Sample, shareOf } from '../table/sample';

// Recognises the formats in which a row holds one regulator and all of its targets.

const isRagged = (rows: string[][]): boolean => commonest(rows.map(filledCount)).share < 0.8;

function cellsOf(sample: Sample): string[][] {
  return dataRowsOf(sample).map(({ cells }) => cells.slice(0, cells.findLastIndex(Boolean) + 1));
}

function namesEachRowOnce(rows: string[][]): boolean {
  return new Set(rows.map(([name]) => name)).size >= rows.length * 0.95;
}

/** The rows of a list, without the lines of one cell that stand above them as a title. */
export function withoutTitles(sample: Sample): Sample {
  const rows = dataRowsOf(sample);
  return {
    ...sample,
    rows: rows.slice(
      Math.max(
        0,
        rows.findIndex(({ cells }) => filledCount(cells) > 1),
      ),
    ),
  };
}

/** A column that was added beside the sets in a spreadsheet, and that gaps part from the shorter ones. */
export function remarksColumnOf(sample: Sample): number | undefined {
  const rows = cellsOf(sample);
  const resumptions = rows.flatMap((cells) => {
    const gap = cells.indexOf('', 3);
    return gap < 0 ? [] : cells.findIndex((cell, at) => at > gap && cell !== '');
  });
  const { value, share } = commonest(resumptions);
  return share === 1 && resumptions.length * 2 >= rows.length && rows.length > 2
    ? value
    : undefined;
}

/** GMT: a set's name, a description, and its members. */
export function looksLikeGmt(sample: Sample, name: string): boolean {
  const sets = withoutTitles(sample);
  const remarks = remarksColumnOf(sets);
  const rows = cellsOf(sets).map((cells) => {
    const rest = cells.filter((_, at) => at !== remarks);
    return rest.slice(0, rest.findLastIndex(Boolean) + 1);
  });
  if (sample.separator === ' ' || rows.length === 0 || namesBothEnds(rows[0])) return false;
  if (shareOf(rows, (cells) => cells.length >= 3) < 0.6) return false;
  if (/\.gmt(\.txt)?$/i.test(name)) return true;
  const areDistinct = new Set(rows.map((cells) => cells[1])).size === rows.length;
  const isDescription = (text: string): boolean =>
    /^(https?:|\w+=|n\/?a$|null$|$)/i.test(text) || (areDistinct && text.includes(' '));
  const members = rows.flatMap((cells) => cells.slice(2, 50));
  return (
    !isNamedSif(name) &&
    (isRagged(rows) || (rows.length === 1 && /^(https?:|\w+=)/.test(rows[0][1]))) &&
    namesEachRowOnce(rows) &&
    rows.some((cells) => cells.length > 4) &&
    shareOf(members, (member) => member === '' || member.includes(' ')) < 0.05 &&
    rows.every(([name, description = '']) => isDescription(description) || description === name)
  );
}

/** ARACNe's .adj: a regulator, and then each target with its mutual information. */
export function looksLikeAracne(sample: Sample): boolean {
  const all = cellsOf(sample);
  if (all.some((cells) => /^>\s+(MI threshold|DPI tolerance)\b/i.test(cells.join(' '))))
    return true;
  const rows = all.filter(([first]) => !first.startsWith('>'));
  const alternates = (cells: string[]): boolean =>
    cells.length % 2 === 1 && cells.every((cell, at) => at === 0 || at % 2 === 1 || isNumber(cell));
  if (!rows.some((cells) => cells.length > 1) || !rows.every(alternates)) return false;
  if (rows.length < all.length) return true;
  return isRagged(rows) && namesEachRowOnce(rows) && rows.some((cells) => /[.,]\d/.test(cells[4]));
}

/** An adjacency list: a node, and then its neighbours. */
export function looksLikeAdjacencyList(sample: Sample, name: string): boolean {
  const rows = cellsOf(sample);
  if (rows.length === 0 || !namesEachRowOnce(rows) || isNamedSif(name)) return false;
  // NetworkX writes the time below its first comment.
  const isSigned = sample.rows.some(({ cells }) => /^# GMT \w{3} \w{3} /.test(cells.join(' ')));
  if (isSigned || /\.adjlist$/i.test(name)) return true;
  if (!isRagged(rows) || new Set(rows.map(({ length }) => length)).size < 3) return false;
  const [first, second, third] = columnSamplesOf(dataRowsOf(sample), 3);
  if (second.holdsKnownTypes || third.holdsFractions || third.holdsKnownTypes) return false;
  if (tableOf(sample).header || rows.some((cells) => cells.includes(''))) return false;
  // In SIF the second cell is a type, which no later cell repeats. Here it is a node like the rest.
  const later = new Set(rows.flatMap((cells) => cells.slice(2)));
  const seconds = [...second.distinct];
  const isNode = (cell: string): boolean => first.distinct.has(cell) || later.has(cell);
  const isProse =
    shareOf([...later], (cell) => /^(the|of|and|is|to|in|a)$/.test(cell)) * later.size > 1;
  return !isProse && shareOf(seconds, isNode) >= 0.4;
}

/** What parts the names in one cell. `ARG5,6` is one name. */
export const LIST_MARK = /\s*[;|]\s*|,\s+|,(?=\D)/;
const LISTS_HEADING = /\b(targets|genes|substrates|molecules|neighbou?rs|partners|members)\b/;

/** In a table with a row for each regulator: its column, and the one that lists its targets. */
export function listColumnsOf(table: Table): ColumnSample[] | undefined {
  const columns = columnSamplesOf(table.data, Math.min(table.width, 60), table.header);
  const isList = (cell: string): boolean => {
    const items = cell.split(LIST_MARK).filter(Boolean);
    return items.length > 1 && items.every((item) => !/\s/.test(item));
  };
  const lists = columns.find(
    (column) =>
      (table.header
        ? LISTS_HEADING.test(headingWords(column.heading ?? ''))
        : table.width === 2 && column.index === 1) && column.share(isList) >= 0.5,
  );
  const others = columns.filter((column) => column !== lists && !column.holdsNumbers);
  if (!lists || others.some((column) => column.headedAs('target') + column.headedAs('second') > 0))
    return undefined;
  const headed = others.toSorted((a, b) => b.headedAs('source') - a.headedAs('source'))[0];
  const isSource =
    headed && (headed.headedAs('source') > 0 || (table.width === 2 && headed.isUnique));
  return isSource && headed.share(isList) < 0.1 ? [headed, lists] : undefined;
}

/** pySCENIC's regulons: a row for each motif, with the targets as a Python list in one cell. */
export function looksLikeRegulonTable({ start }: Reading): boolean {
  const top = start.slice(0, HEAD_BYTES / 16);
  const headings = top.split(/[\r\n]+/, 6).flatMap((line) => line.split(/[\t,;]/, 40).map(keyOf));
  return (
    headings.includes('targetgenes') && (headings.includes('rankatmax') || /\[\(['"]/.test(start))
  );
}

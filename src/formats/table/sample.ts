import { ReadError } from '../../core/errors';
import { knownTypeOf } from '../../graph/vocabulary';
import { errorAt } from '../errors';
import { MOST_HELD, tooMany } from '../limits';
import { signOf } from '../signs';
import type { Head } from '../source';
import { isBlank, type Row, RowScanner, type Separator } from './rows';
import { cellTexts } from './scan';

export interface SampleRow {
  cells: string[];
  line: number;
  isComment: boolean;
}

/** The first rows of a file that are not blank, split by the separator that suits them best. */
export interface Sample {
  separator: Separator;
  rows: SampleRow[];
  /** The error that ended the sample early, such as a line past the limit. */
  fault?: ReadError;
}

export const SEPARATOR_NAMES: Record<Separator, string> = {
  '\t': 'tab',
  ',': 'comma',
  ';': 'semicolon',
  '|': 'bar',
  ' ': 'spaces',
};

const SAMPLED_ROWS = 1000;
const SAMPLED_COMMENTS = 50_000;
const COMMENT = /^(#|%|\/\/|!)/;
const ENOUGH = Symbol('enough rows');

/** Spreadsheets put quotes around comments. But a quoted word such as "#7" before more cells is a name. */
function readsAsComment({ bytes, starts }: Row, cells: string[]): boolean {
  if (!COMMENT.test(cells[0])) return false;
  const isQuoted = bytes[starts[0] - 1] === 0x22;
  return !isQuoted || filledCount(cells) < 2 || /^[#%!/]+(\s|$)/.test(cells[0]);
}

export function splitHead(head: Head, separator: Separator): Sample {
  const rows: SampleRow[] = [];
  let fault: ReadError | undefined;
  let dataRows = 0;
  let overlongLine = 0;
  const scanner = new RowScanner(separator, (row) => {
    if (isBlank(row)) return;
    if (row.count > MOST_HELD) overlongLine = row.line;
    if (overlongLine > 0 || rows.length - dataRows > SAMPLED_COMMENTS) throw ENOUGH;
    const cells = cellTexts(row);
    const isDeclaration = rows.length === 0 && /^sep=.?$/i.test(cells[0]);
    const isLeadingComment = dataRows === 0 && readsAsComment(row, cells);
    const isComment = row.isComment || isDeclaration || isLeadingComment;
    rows.push({ cells, line: row.line, isComment });
    if (!isComment && ++dataRows === SAMPLED_ROWS) throw ENOUGH;
  });
  try {
    scanner.push(head.bytes);
    if (head.complete) scanner.end();
  } catch (error) {
    // It may be the fault of a wrong separator, so it is kept until one is chosen.
    if (error instanceof ReadError) fault = error;
  }
  if (overlongLine > 0) throw errorAt(overlongLine, tooMany('cells in one row'));
  return { separator, rows, fault };
}

export function filledCount(cells: string[]): number {
  return cells.reduce((count, cell) => count + Number(cell !== ''), 0);
}

export function commonest<T>(values: T[]): { value: T | undefined; share: number } {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let best: [T | undefined, number] = [undefined, 0];
  for (const entry of counts) if (entry[1] >= best[1]) best = entry;
  return { value: best[0], share: best[1] / Math.max(1, values.length) };
}

export function shareOf<T>(values: T[], holds: (value: T) => boolean): number {
  return values.length === 0 ? 0 : values.filter(holds).length / values.length;
}

export function dataRowsOf({ rows }: Sample): SampleRow[] {
  return rows.filter(({ isComment }) => !isComment);
}

/** Whether splitting a row at commas only cut decimal numbers such as `0,5` in two. */
function cutsDecimal({ cells }: SampleRow): boolean {
  return cells
    .slice(1)
    .every((cell, at) => /[\s;|][+-]?\d+$/.test(cells[at]) && /^\d+($|[\s;|eE])/.test(cell));
}

function fitOf(sample: Sample): { sample: Sample; split: number; even: number; width: number } {
  // ARACNe lines up its settings with spaces, whatever separates the rest.
  const rows = dataRowsOf(sample).filter(({ cells }) => !/^>(\s|$)/.test(cells[0]));
  const split = rows.filter(
    (row) => filledCount(row.cells) >= 2 && !(sample.separator === ',' && cutsDecimal(row)),
  );
  const { value, share } = commonest(split.map(({ cells }) => cells.length));
  return { sample, split: split.length, even: share * split.length, width: value ?? 0 };
}

/** Whether all the rows that are split at all read as `source type target`. */
function splitsAsSif(sample: Sample, isNamedSif: boolean): boolean {
  const split = dataRowsOf(sample).filter(({ cells }) => filledCount(cells) >= 2);
  const isLink = ({ cells }: SampleRow): boolean =>
    filledCount(cells) >= 3 && (isNamedSif || Boolean(knownTypeOf(cells[1]) ?? signOf(cells[1])));
  return split.length > 0 && split.every(isLink);
}

export function sampleOf(head: Head, isNamedSif: boolean): Sample {
  const start = new TextDecoder().decode(head.bytes.subarray(0, 16));
  const declared = /^"?sep=([\t,;|])/i.exec(start)?.[1];
  if (declared) return splitHead(head, declared as Separator);

  const fits = (['\t', ';', ',', '|', ' '] as const).map((separator) =>
    fitOf(splitHead(head, separator)),
  );
  const [tab, semicolon, comma, bar, spaces] = fits;
  const most = Math.max(...fits.map(({ split }) => split));
  const splitsMost = ({ split }: typeof tab): boolean => split > 0 && split >= most * 0.6;
  if (splitsMost(tab)) {
    // Columns that were lined up with extra tabs are even only when runs count as one.
    const isAligned =
      tab.even < tab.split * 0.9 && spaces.even === spaces.split && spaces.width < tab.width;
    const hasGaps = dataRowsOf(tab.sample).some(({ cells }) => cells.slice(1, -1).includes(''));
    return (isAligned && hasGaps ? spaces : tab).sample;
  }
  // Lone nodes with spaces in their names must not outvote the tabs of a SIF file.
  if (splitsAsSif(tab.sample, isNamedSif)) return tab.sample;
  const [best] = [semicolon, comma, bar]
    .filter(splitsMost)
    .sort((a, b) => b.even - a.even || b.width - a.width);
  return (best && (best.split >= most * 0.9 || best.even >= spaces.even) ? best : spaces).sample;
}

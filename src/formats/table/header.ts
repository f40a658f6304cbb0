import { quoted } from '../../core/wording';
import { knownTypeOf } from '../../graph/vocabulary';
import { FAILED_NUMBER, isMissing, isNumber } from '../numbers';
import { signOf } from '../signs';
import { areTwins, HEADINGS, titleOfHeading } from './headings';
import { startsWithRowNames } from './row-names';
import { commonest, dataRowsOf, filledCount, type Sample, type SampleRow } from './sample';
import { continuesHeader, joinedHeader } from './second-header';

/** A sample divided into what stands above the data, the header, and the data. */
export interface Table {
  titles: SampleRow[];
  header: string[] | null;
  data: SampleRow[];
  firstLine: number;
  width: number;
  /** The first row, where it could as well be a header as a relation. */
  doubtfulRow: SampleRow | null;
  /** Whether the header is one cell short, and was moved past a column of row names. */
  hasRowNames: boolean;
  /** The lower row of a header that has two. */
  secondHeader?: SampleRow;
}

const MOST_TITLE_ROWS = 20;

export function describeColumn({ header }: Table, column: number): string {
  const title = titleOfHeading(header?.[column] ?? '');
  return `column ${column + 1}${title ? ` (${quoted(title)})` : ''}`;
}

export function columnOf(rows: SampleRow[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '').filter((cell) => cell !== '');
}

/** Whether a column numbers its rows, as R and pandas do. */
export function countsRows(rows: SampleRow[], column: number): boolean {
  const values = columnOf(rows, column).map(Number);
  return values[0] <= 1 && values.every((value, at) => value === values[0] + at);
}

export function namesBothEnds(cells: string[]): boolean {
  const has = (role: keyof typeof HEADINGS): boolean =>
    cells.some((cell) => HEADINGS[role](cell) > 0);
  return (has('source') && (has('target') || has('gene'))) || (has('first') && has('second'));
}

/** Node1, X1 and GeneA may be headings or names. They are names if similar ones stand below them. */
function resemblesNames(row: SampleRow, below: SampleRow[]): boolean {
  const shape = (cell: string): string => cell.toLowerCase().replace(/(?<=.)(\d+|[a-z])$/, '');
  return row.cells.some((cell, column) => {
    if (!HEADINGS.first(cell) && !HEADINGS.second(cell)) return false;
    return columnOf(below, column).some(
      (other) => shape(other) === shape(cell) && other.length <= cell.length + 2,
    );
  });
}

function isValue(cell: string): boolean {
  return isNumber(cell) || signOf(cell) !== undefined || knownTypeOf(cell) !== undefined;
}

export function standsOverNumbers(cell: string, column: string[]): boolean {
  return (
    !isMissing(cell) &&
    !FAILED_NUMBER.test(cell) &&
    column.some(isNumber) &&
    column.every((other) => isNumber(other) || isMissing(other))
  );
}

/** Whether a row's cells come again below, as names do. A matrix's column labels are not counted. */
function recursBelow({ cells }: SampleRow, below: SampleRow[]): boolean {
  const isRepeat = (row: SampleRow): boolean => row.cells.every((cell, at) => cell === cells[at]);
  const names = new Set(below.filter((row) => !isRepeat(row)).flatMap((row) => row.cells));
  return cells.some(
    (cell, column) =>
      cell !== '' && names.has(cell) && !standsOverNumbers(cell, columnOf(below, column)),
  );
}

/** A short heading is weak evidence, since TF, TG and SRC are also the names of genes. */
function isAbbreviation(cell: string): boolean {
  return /^\w{1,3}$/.test(cell);
}

function headsBothEnds(row: SampleRow, below: SampleRow[]): boolean {
  return (
    namesBothEnds(row.cells) && !row.cells.slice(1).some(isValue) && !resemblesNames(row, below)
  );
}

function isHeadingWord(cell: string): boolean {
  const kinds = ['source', 'target', 'noun'] as const;
  return !isAbbreviation(cell) && kinds.some((kind) => HEADINGS[kind](cell) > 0);
}

/** The weaker marks of a header, for one that does not name both ends. */
function readsAsHeadings(row: SampleRow, below: SampleRow[]): boolean {
  const { cells } = row;
  if (cells.some(isValue) || recursBelow(row, below)) return false;
  const headsNumbers = cells.some((cell, at) => standsOverNumbers(cell, columnOf(below, at)));
  const headsTypeOrWeight =
    cells.length > 2 && cells.some((cell) => HEADINGS.type(cell) > 0 || HEADINGS.weight(cell) > 1);
  const headsNodes = cells.filter(isHeadingWord).length >= 2 && !resemblesNames(row, below);
  const [first, second = ''] = cells;
  const isOfNames = (cell: string): boolean => /.(name|symbol|[_ .]id)$/i.test(cell);
  const headsNames =
    isOfNames(first) &&
    (HEADINGS.noun(first) > 0 || cells.slice(1).some((cell) => isOfNames(cell) && cell !== first));
  const headsPair = /^\D+[ _.][1ax]$/i.test(first) && areTwins(first, second) && first !== second;
  return headsNumbers || headsTypeOrWeight || headsNodes || headsNames || headsPair;
}

/** A matrix often leaves out the heading of its row names. */
function headsMatrix({ cells }: SampleRow, below: SampleRow[]): boolean {
  return (
    below.every((row) => row.cells.length === cells.length + 1) &&
    cells.every((cell, at) => !isNumber(cell) && standsOverNumbers(cell, columnOf(below, at + 1)))
  );
}

/** pandas numbers the columns that have no names from 0. */
function countsColumns({ cells }: SampleRow, below: SampleRow[]): boolean {
  const namesFollow = below.length > 0 && !columnOf(below, 0).some(isNumber);
  return namesFollow && cells.length > 1 && cells.every((cell, at) => cell === String(at));
}

/** pandas heads the values of a stacked matrix 0, and its two ends `level_0` and `level_1` unless they have names. */
function headsStack(row: SampleRow, below: SampleRow[]): boolean {
  const ends = { ...row, cells: row.cells.slice(0, -1) };
  if (row.cells.at(-1) !== '0' || recursBelow(ends, below)) return false;
  return (
    ends.cells.at(-1) === 'level_1' ||
    (!ends.cells.every(isAbbreviation) && headsBothEnds(ends, below))
  );
}

function isHeader(row: SampleRow, below: SampleRow[]): boolean {
  if (headsBothEnds(row, below) || headsStack(row, below)) return true;
  const headsIndex = row.cells[0] === '' && below.length > 1 && countsRows(below, 0);
  return (
    headsIndex ||
    countsColumns(row, below) ||
    headsMatrix(row, below) ||
    (below.length > 0 && readsAsHeadings(row, below))
  );
}

function isDoubtful(row: SampleRow, below: SampleRow[], takenAsHeader: boolean): boolean {
  if (takenAsHeader) {
    const hasKnownHeading = row.cells.some((cell) =>
      Object.values(HEADINGS).some((score) => score(cell) > 0),
    );
    return (
      (!hasKnownHeading && !headsStack(row, below)) ||
      (row.cells.every(isAbbreviation) && recursBelow(row, below))
    );
  }
  const hasHeadings =
    namesBothEnds(row.cells) || row.cells.some((cell) => isHeadingWord(cell) && !/\d/.test(cell));
  return hasHeadings && !row.cells.some(isValue) && !recursBelow(row, below);
}

/** The last comment above the data is its header if it names the columns: `#node1 node2`. */
function commentedHeader(sample: Sample, first: SampleRow, width: number): string[] | null {
  const comment = sample.rows
    .slice(0, sample.rows.indexOf(first))
    .findLast(({ cells }) => !/^[#%]+$/.test(cells.join('')));
  if (!comment?.isComment) return null;
  const isLoneMark = /^[#%]+$/.test(comment.cells[0]) && comment.cells.length > width;
  const cells = isLoneMark ? comment.cells.slice(1) : comment.cells;
  const namesNodes = namesBothEnds(cells) || (width > 2 && cells.filter(isHeadingWord).length >= 2);
  return cells.length === width && namesNodes ? cells : null;
}

/** Where the table begins, below any titles. */
function startOf(rows: SampleRow[], width: number, bySpaces: boolean): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const fitsTable = ({ cells }: SampleRow): boolean =>
    filledCount(cells) >= 2 && (!bySpaces || cells.length === width);
  const named = top.findIndex((row, at) => {
    const hasTableWidth = Math.abs(row.cells.length - width) <= (bySpaces ? 1 : width);
    const rowsAbove = top.slice(0, at).filter(fitsTable).length;
    const isSpelledOut = row.cells.every(
      (cell) => !isAbbreviation(cell) || /^(tf|to|mor|mi|id|cor|fdr|p)$/i.test(cell),
    );
    // Below what could be data, only a header that is spelled out in full is believed.
    const isBelievable = rowsAbove === 0 || (rowsAbove <= 2 && isSpelledOut);
    return (
      hasTableWidth && isBelievable && namesBothEnds(row.cells) && isHeader(row, rows.slice(at + 1))
    );
  });
  return named >= 0 ? named : Math.max(0, top.findIndex(fitsTable));
}

/** Whether a row looks like a title. Split at spaces, "My network" has two cells, like a relation. */
function standsApart({ cells }: SampleRow, below: SampleRow[]): boolean {
  const names = below.flatMap((row) => row.cells);
  if (below.length < 2 || cells.some((cell) => names.includes(cell))) return false;
  const shapeOf = (text: string): string =>
    text
      .replace(/\p{Lu}+/gu, 'A')
      .replace(/\p{Ll}+/gu, 'a')
      .replace(/\d+/g, '1');
  const isUnlike = (cell: string, column: number): boolean =>
    !columnOf(below, column).some((other) => shapeOf(other) === shapeOf(cell));
  const isWord = (cell: string): boolean => /^\p{L}\p{Ll}{3,}:?$/u.test(cell);
  return cells.some((cell, column) => isWord(cell) && isUnlike(cell, column));
}

/** Divides a sample into titles, header and data. `hasHeader` is the user's choice, if they made one. */
export function tableOf(sample: Sample, hasHeader?: boolean): Table {
  const rows = dataRowsOf(sample);
  const width = commonest(rows.map(({ cells }) => cells.length)).value ?? 0;
  const commented = rows.slice(0, 3).findIndex((row) => commentedHeader(sample, row, width));
  // Rows above a header that starts with # are titles, unless they are as full as data.
  const isBelowTitles =
    commented > 0 && rows.slice(0, commented).every(({ cells }) => filledCount(cells) < width);
  const start = isBelowTitles ? commented : startOf(rows, width, sample.separator === ' ');
  const [first, ...below] = rows.slice(start);
  const plain = { titles: rows.slice(0, start), width, doubtfulRow: null, hasRowNames: false };
  if (!first) return { ...plain, header: null, data: [], firstLine: 1 };

  // A row that looks like a title is one if a blank line follows it.
  const isSetOff =
    below.length > 2 && below[0].line > first.line + 1 && below[1].line === below[0].line + 1;
  if (hasHeader === undefined && isSetOff && standsApart(first, below) && !isHeader(first, below)) {
    const rest = tableOf({ ...sample, rows: sample.rows.slice(sample.rows.indexOf(first) + 1) });
    return { ...rest, titles: [...plain.titles, first, ...rest.titles] };
  }
  const isHeaded = hasHeader ?? isHeader(first, below);
  const mayBeTitle = !isHeaded && standsApart(first, below);
  const doubtfulRow =
    hasHeader === undefined && (mayBeTitle || isDoubtful(first, below, isHeaded)) ? first : null;
  if (!isHeaded) {
    const header = commentedHeader(sample, first, width);
    return {
      ...plain,
      header,
      data: [first, ...below],
      firstLine: first.line,
      doubtfulRow: header ? null : doubtfulRow,
    };
  }
  if (below.length > 1 && continuesHeader(below[0], first) && !continuesHeader(below[1], first)) {
    const [secondHeader, ...data] = below;
    const header = joinedHeader(first.cells, secondHeader.cells);
    return {
      ...plain,
      header,
      secondHeader,
      data,
      firstLine: secondHeader.line + 1,
      width: Math.max(width, header.length),
      doubtfulRow,
    };
  }
  const hasRowNames = startsWithRowNames(first.cells, below, width, namesBothEnds(first.cells));
  const header = hasRowNames ? ['', ...first.cells] : first.cells;
  return {
    ...plain,
    header,
    data: below,
    firstLine: first.line + 1,
    width: Math.max(width, header.length),
    doubtfulRow,
    hasRowNames,
  };
}

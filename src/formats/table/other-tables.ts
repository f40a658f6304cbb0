import { ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { errorAt } from '../errors';
import { isMissing, isNumber, parseNumber } from '../numbers';
import type { ReadOptions } from '../options';
import type { ColumnSample } from './column-sample';
import type { Ends } from './headed-ends';
import { columnOf, describeColumn, type Table } from './header';
import { areIdAndName, areTwins } from './headings';
import { commonest, filledCount, type Sample, type SampleRow } from './sample';

const ONLY_NUMBERS =
  'it is a table of numbers, not a list of relations. Give a matrix a label for each row and ' +
  'column, or name the columns of sources and targets.';
const ABOUT_NODES =
  'Open it together with the network that it describes, or name two columns with --source and --target.';

/** Refuses rows that have two columns and more, but are plainly no relations. */
export function refuseUnlessRelations(
  { header, data }: Table,
  { separator }: Sample,
  options: ReadOptions,
): void {
  if (data.length === 0)
    throw new ReadError(`it holds ${header ? 'a header' : 'comments'} but no relations.`);
  if (header || options.source !== undefined) return;
  if (separator === ' ') refuseRunningText(data);
  if (data.every(isRegion)) {
    throw errorAt(
      data[0].line,
      `${quoted(data[0].cells.join(' '))} reads as a region of a genome, not as a relation. If it is one, name the columns of sources and targets.`,
    );
  }
  if (data.length === 1 && data[0].cells[0] === '' && filledCount(data[0].cells) > 3)
    throw new ReadError('it holds a header but no relations.');
  if (options.format === undefined && holdsLists(data)) {
    throw new ReadError(
      'its rows are lists of names, of different lengths, and the first cell is not the name of each list. ' +
        'Move that name to the front and give --format gmt or adjlist, or name two columns with --source and --target.',
    );
  }
  if (isBareMatrix(data)) throw new ReadError(ONLY_NUMBERS);
}

/** Refuses the best guess at the ends if even that makes no sense. `known` were not guessed. */
export function refuseUnlikelyEnds(
  table: Table,
  { source, target }: Required<Ends>,
  columns: ColumnSample[],
  known: Ends,
): void {
  const [first, ...rest] = columns;
  const isOpen = !known.source && !known.target;
  const numbersFollow = rest.length >= 2 && rest.every((column) => column.holdsNumbers);
  const areTwinned = areTwins(source.heading ?? '', target.heading ?? '');
  if (isOpen && numbersFollow && (!first.holdsNumbers || (rest.length >= 6 && !areTwinned)))
    throw new ReadError(ONLY_NUMBERS);
  const { line } = table.data[0];
  if (!known.target && target.holdsFractions && !source.holdsNumbers) {
    throw errorAt(
      line,
      `${describeColumn(table, target.index)} holds measures such as ${quoted(target.values[0])}, ` +
        'not the names of targets. If they are names, choose that column as the target.',
    );
  }
  const hasRowForEachNode =
    first.distinct.size >= table.data.length * 0.95 &&
    (source.overlapWith(target) === 0 || target.key === 'sharedname');
  if (!isOpen || !table.header || !hasRowForEachNode || areTwinned) return;
  const measures = columns.filter((column) => column.holdsFractions);
  if (measures.length >= 3 && measures.length * 2 > columns.length && !target.headedAs('noun')) {
    throw new ReadError(
      `it is a table of measurements, not a network: each row has a name of its own, such as ${quoted(first.values[0])}, and ${measures.length} numbers. ${ABOUT_NODES}`,
    );
  }
  const hasIdAndName = areIdAndName(first.heading ?? '', rest[0]?.heading ?? '');
  const assignsModules = /^(module|cluster|community)(colou?r|id)?$/.test(target.key);
  const namesNodes =
    assignsModules ||
    hasIdAndName ||
    /^((node|vertex|shared)(name|id)?|name|label)$/.test(first.key);
  const namesOthers = rest
    .slice(Number(hasIdAndName))
    .some(
      (column) =>
        column.headedAs('noun') > 0 && !/^(label|name|symbol|id|module(id)?)$/.test(column.key),
    );
  if (namesNodes && !namesOthers) {
    throw new ReadError(
      `it is a table of nodes, not a network: ${describeColumn(table, first.index)} lists each node once. ${ABOUT_NODES}`,
    );
  }
}

/** Refuses names that are a spreadsheet's formulas, which it saved without their results. */
export function refuseFormulas(table: Table, ends: ColumnSample[]): void {
  const column = ends.find(
    (end) => end.holdsFormulas && end.values.some((v) => /^=.*[A-Z]\$?\d/.test(v)),
  );
  if (!column) return;
  throw errorAt(
    table.data[0].line,
    `${describeColumn(table, column.index)} holds formulas such as ${quoted(column.values[0])}, not names. ` +
      'Open the file in a spreadsheet and save it again, so that it has their values.',
  );
}

function refuseRunningText(data: SampleRow[]): void {
  const { value: width, share } = commonest(data.map(({ cells }) => cells.length));
  const isSentence = ({ cells }: SampleRow): boolean =>
    cells.length > 3 && cells.every((cell) => !/\d/.test(cell));
  if (share >= 0.6 && !data.every(isSentence)) return;
  const { line, cells } = data.find((row) => row.cells.length !== width) ?? data[0];
  throw errorAt(
    line,
    `${quoted(cells.join(' '))} reads as running text, not as a row of a table. ` +
      'Each row should hold a source and a target, separated by a tab or a comma.',
  );
}

/** Whether the rows differ in length, and the same names come in three columns or more. */
function holdsLists(data: SampleRow[]): boolean {
  const lengths = data.map(({ cells }) => filledCount(cells));
  if (new Set(lengths).size < 3 || commonest(lengths).share >= 0.6) return false;
  const columnsByName = new Map<string, Set<number>>();
  for (const { cells } of data) {
    cells.slice(0, 50).forEach((cell, column) => {
      if (isMissing(cell) || isNumber(cell)) return;
      columnsByName.set(cell, (columnsByName.get(cell) ?? new Set<number>()).add(column));
    });
  }
  const hasGapInFront = data.some(({ cells }) => !cells[0] && filledCount(cells) > 2);
  return hasGapInFront && [...columnsByName.values()].some(({ size }) => size > 2);
}

function isRegion({ cells: [chromosome, start, end] }: SampleRow): boolean {
  return (
    /^chr[\dXYMIV]/.test(chromosome) &&
    /^\d+$/.test(start) &&
    /^\d+$/.test(end) &&
    Number(end) >= Number(start)
  );
}

/** Whether a table is a square of numbers whose first two columns cannot be the numbers of nodes. */
function isBareMatrix(data: SampleRow[]): boolean {
  const isSquare = data.every(({ cells }) => cells.length === data.length && cells.every(isNumber));
  if (!isSquare || data.length < 3) return false;
  const ends = [0, 1].flatMap((column) => columnOf(data, column).map(parseNumber));
  return ends.every((end) => end <= 1) || !ends.every(Number.isInteger);
}

import { ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { errorAt } from '../errors';
import { isNumber, parseNumber } from '../numbers';
import type { ReadOptions } from '../options';
import { columnOf, type Table } from './header';
import { commonest, type Sample, type SampleRow } from './sample';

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
  if (isBareMatrix(data)) {
    throw new ReadError(
      'it is a table of numbers, not a list of relations. Give a matrix a label for each row and ' +
        'column, or name the columns of sources and targets.',
    );
  }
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

function isRegion({ cells: [chromosome, start, end] }: SampleRow): boolean {
  return (
    /^chr[\dXYMIV]/.test(chromosome) &&
    /^\d+$/.test(start) &&
    /^\d+$/.test(end) &&
    Number(end) >= Number(start)
  );
}

/** Square and all numbers, of which those that would be the ends cannot number that many nodes. */
function isBareMatrix(data: SampleRow[]): boolean {
  const isSquare = data.every(({ cells }) => cells.length === data.length && cells.every(isNumber));
  if (!isSquare || data.length < 3) return false;
  const ends = [0, 1].flatMap((column) => columnOf(data, column).map(parseNumber));
  return ends.every((end) => end <= 1) || !ends.every(Number.isInteger);
}

import { isArrow } from '../arrows';
import { ColumnSample } from './column-sample';
import { type HeadingKind, headsPValues } from './headings';
import type { SampleRow } from './sample';

/** How well the headings describe the columns when the first heading stands over column `shift`. */
function fitOf(headings: string[], rows: SampleRow[], shift: number): number {
  const columns = headings.map((heading, at) => new ColumnSample(at + shift, heading, rows));
  const headed = (...kinds: HeadingKind[]): ColumnSample | undefined =>
    columns.find((column) => kinds.some((kind) => column.headedAs(kind) > 0));
  const [source, target] = [headed('source', 'first'), headed('target', 'second', 'gene')];
  let fit = 0;
  for (const column of columns) {
    const holdsSigns = column.holdsKnownTypes || column.values.some(isArrow);
    if (column === source || column === target) fit -= Number(column.holdsFractions || holdsSigns);
    else if (column.headedAs('weight') > 0 || headsPValues(column.heading!))
      fit += Number(column.holdsNumbers) + Number(column.holdsFractions) / 2;
    else if (column.headedAs('type') > 0) fit += Number(holdsSigns || column.holdsSignCodes);
  }
  if (!source || !target) return fit;
  if (source.holdsNumbers !== target.holdsNumbers) return fit - 1;
  return fit + (!source.holdsNumbers && source.overlapWith(target) > 0 ? 0.75 : 0);
}

/**
 * A header that is one cell short lacks either the first heading, as R's write.table leaves it out
 * over its row names, or the last. The reading in which the headings fit the values better wins.
 */
export function startsWithRowNames(
  header: string[],
  rows: SampleRow[],
  cellCount: number,
  namesEnds: boolean,
): boolean {
  if (header.length !== cellCount - 1) return false;
  // A separator at the end of every line adds an empty cell to both.
  const headings = header.slice(0, header.findLastIndex(Boolean) + 1);
  const width = headings.length + 1;
  const [first, last] = [0, width - 1].map((at) => new ColumnSample(at, undefined, rows));
  if (new Set(first.values).size < rows.length) return false;
  if (!namesEnds) return last.values.length > 0;
  const lead = fitOf(headings, rows, 1) - fitOf(headings, rows, 0);
  return lead === 0 ? first.holdsWholeNumbers && last.values.length > 0 : lead > 0;
}

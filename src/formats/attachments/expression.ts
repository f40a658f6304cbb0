import { grown } from '../../core/arrays';
import { ReadError } from '../../core/errors';
import { counted, formatCount, quoted } from '../../core/wording';
import type { Attachment } from '../../graph/network';
import { uniqueLabels } from '../attributes';
import { isMissing, isNumber, NumberColumn } from '../numbers';
import { parsePlainNumber } from '../plain-number';
import { LineTally, Report } from '../report';
import { looksLikeDate, withoutFormulaGuard } from '../spreadsheet';
import { hasValue } from '../table/rows';
import { SEPARATOR_NAMES } from '../table/sample';
import { cellText, rowExample } from '../table/scan';
import { type ExpressionShape, expressionShapeOf, isValue } from './expression-shape';
import { parsedOnce } from './parsed';
import { sampleOfText, scanText } from './rows';

/** Genes down and conditions across. */
export interface Expression {
  /** One for each row of the file. They are unique: a repeated name has a suffix. */
  genes: string[];
  conditions: string[];
  /** Row by row: `values[gene * conditions.length + condition]`. NaN is a missing value. */
  values: Float64Array;
  notices: string[];
}

/** Rows of GEO's series matrices and of Cluster's files that are no genes. */
const NO_GENE = /^(!|```|e(weight|order)$)/i;
const SUMMARY = /^((grand )?total|sum|mean|average)$/i;
const MISSING_MARK = /^-(1|9+)$/;
/** Discretised matrices use −1 as a value, and measured intensities rise far above this. */
const LEAST_INTENSITY = 50;

/** Reads once for each attachment, or throws a `ReadError` that names the file. */
export const expressionOf: (attachment: Attachment) => Expression = parsedOnce(parseExpression);

export function parseExpression(text: string): Expression {
  const sample = sampleOfText(text);
  const shape = expressionShapeOf(sample);
  if (!shape)
    throw new ReadError(
      'it is no expression matrix, which has a row for each gene: its name, and a number for each condition.',
    );
  const { firstLine, nameColumn, valueColumns, header } = shape;
  const report = new Report();
  report.detected.separator = SEPARATOR_NAMES[sample.separator];
  const width = valueColumns.length;
  const end = Math.max(valueColumns.at(-1)!, ...shape.otherColumns, nameColumn) + 1;
  const [odd, short, long] = [new LineTally(), new LineTally(), new LineTally()];
  const skipped = new LineTally();
  const numbers = new NumberColumn();
  const names: string[] = [];
  let values = new Float64Array(width * 64);
  scanText(text, sample.separator, (row) => {
    const name = nameColumn < 0 ? '' : withoutFormulaGuard(cellText(row, nameColumn));
    if (row.line < firstLine || NO_GENE.test(name)) return;
    const isWords = (cell: number): boolean => !isValue(cellText(row, cell));
    const hasNoNumber = (cell: number): boolean => !isNumber(cellText(row, cell));
    if (SUMMARY.test(name) || valueColumns.every(name ? isWords : hasNoNumber))
      return skipped.add(row.line, () => rowExample(row));
    const start = names.length * width;
    names.push(name || `row ${names.length + 1}`);
    if (start + width > values.length) values = grown(values, values.length * 2);
    for (let cell = end; cell < row.count; cell++) {
      if (!hasValue(row, cell)) continue;
      // Which of its cells belong to which condition cannot be known.
      values.fill(NaN, start, start + width);
      return long.add(row.line, () => rowExample(row));
    }
    if (row.count < end) short.add(row.line, () => rowExample(row));
    valueColumns.forEach((cell, at) => {
      let value =
        cell < row.count ? parsePlainNumber(row.bytes, row.starts[cell], row.ends[cell]) : NaN;
      if (Number.isNaN(value)) {
        const written = cellText(row, cell);
        value = numbers.read(written, start + at);
        if (Number.isNaN(value) && !isMissing(written)) odd.add(row.line, () => quoted(written));
      }
      values[start + at] = value;
    });
  });
  values = values.slice(0, names.length * width);
  numbers.settle(values, undefined, report);
  dropMissingMark(values, report);
  noteShape(shape, names, report);
  skipped.noteSkipped(report, 'of headings or totals');
  const faults: [LineTally, string, string][] = [
    [odd, 'cell', 'no number, and taken as missing'],
    [short, 'row', 'too few cells, and the last values taken as missing'],
    [long, 'row', 'too many cells, and all values taken as missing'],
  ];
  for (const [{ count, where, example }, unit, fault] of faults)
    if (count > 0)
      report.notice(`Found ${counted(count, unit)} with ${fault} (${where}), such as ${example}.`);
  return {
    genes: uniqueLabels(names),
    conditions: uniqueLabels(
      valueColumns.map((at, index) => header?.[at] || `column ${index + 1}`),
    ),
    values,
    notices: report.notices.map((notice) => notice.text),
  };
}

/** Older matrices of intensities, which cannot be negative, write −1 or −999 for no value. */
function dropMissingMark(values: Float64Array, report: Report): void {
  let [mark, most, count] = [0, 0, 0];
  for (const value of values) {
    if (value > most) most = value;
    if (!(value < 0)) continue;
    if (count++ > 0 && value !== mark) return;
    mark = value;
  }
  if (!MISSING_MARK.test(String(mark)) || (mark > -99 && most < LEAST_INTENSITY)) return;
  values.forEach((value, at) => value === mark && (values[at] = NaN));
  report.notice(
    `Took ${mark}, the only negative value, as marking a missing one in ${counted(count, 'cell')}.`,
  );
}

function noteShape(shape: ExpressionShape, names: string[], report: Report): void {
  const { titles, otherColumns, header, declaredRows } = shape;
  if (titles.length > 0)
    report.notice(
      `Skipped ${counted(titles.length, 'line')} above the table, such as ${quoted(titles[0].cells.join(' ').trim())}.`,
    );
  if (otherColumns.length > 0) {
    const title = header?.[otherColumns[0]] || `column ${otherColumns[0] + 1}`;
    report.notice(
      `Left out ${counted(otherColumns.length, 'column')} without measurements, such as ${quoted(title)}.`,
    );
  }
  if (declaredRows !== undefined && declaredRows !== names.length)
    report.notice(
      `It announces ${counted(declaredRows, 'row')} but has ${formatCount(names.length)}. Check that it is whole.`,
    );
  const seen = new Set<string>();
  const repeats = names.filter((name) => seen.size === seen.add(name).size);
  if (repeats.length > 0)
    report.notice(
      `Kept ${counted(repeats.length, 'further row')} for the same gene apart, such as ${quoted(repeats[0])}. The name stands for the first.`,
    );
  const dates = names.filter(looksLikeDate);
  if (dates.length > 0)
    report.notice(
      `A spreadsheet may have turned ${counted(dates.length, 'name')} into dates, such as ${quoted(dates[0])}.`,
    );
}

import { ReadError } from '../core/errors';
import { counted, quoted } from '../core/wording';
import { Asymmetry, foldSymmetric } from './directions';
import type { Reading } from './reading';
import { preview } from './table/first-rows';
import { repeatsRows } from './table/matrix-margins';
import { MatrixRows } from './table/matrix-rows';
import { matrixShapeOf } from './table/matrix-shape';
import { settleMatrixValues } from './table/number-columns';
import { scanDataRows } from './table/scan';

const SOURCES = '(regulator|source|from|tf)s?';
const TARGETS = '(target|to)s?';
const across = (rows: string, columns: string): RegExp =>
  new RegExp(
    `\\bcol(umn)?s?\\W+(are )?${columns}\\b|\\brows?\\W+(are )?${rows}\\b|^${rows}(\\s*[/\\\\].*)?$`,
    'i',
  );

/** Whether the corner says that the sources are the columns: "target \ regulator". */
function columnsAreSources(corner: string): boolean | undefined {
  if (across(TARGETS, SOURCES).test(corner)) return true;
  return across(SOURCES, TARGETS).test(corner) ? false : undefined;
}

/** Reads a table with a label for each row and column, in which 0 or nothing is no relation. */
export async function readAdjacencyMatrix(reading: Reading): Promise<void> {
  const { source, options, draft } = reading;
  const { relations, report } = draft;
  const { sample } = await reading.firstRows();
  const shape = matrixShapeOf(sample);
  if (!shape)
    throw new ReadError(
      'it has no row of labels with rows of values below it, as a matrix should.',
    );
  const { header, data, titles } = shape;
  preview(header, data, report);
  if (titles.length > 0)
    report.notice(
      `Skipped ${counted(titles.length, 'line')} above the table, such as ${quoted(titles[0].cells.join(' ').trim())}.`,
    );

  shape.ignoresCase = options.matchCase !== true && repeatsRows(shape);
  const rows = new MatrixRows(shape, draft, options);
  const range = { separator: sample.separator, firstLine: data[0].line };
  const sifting = reading.startSifting?.(draft, {
    isMatrix: true,
    unsettled: rows.numbers.unsettled,
  });
  await scanDataRows(source, range, report, (row) => {
    rows.add(row);
    sifting?.step();
  });
  sifting?.end();
  rows.finish();

  const { numbers, rowCount, sharedCount } = rows;
  const columnCount = rows.columns.length;
  if (relations.weights) numbers.settle(relations.weights, options.decimal, report);
  const asymmetry = sifting?.asymmetry ?? new Asymmetry();
  asymmetry.add(relations, 0, 1);
  settleMatrixValues(draft, options);
  if (
    sharedCount === 0 &&
    relations.weights &&
    draft.listedCount * 2 > rowCount * columnCount &&
    !options.format
  ) {
    throw new ReadError(
      `it is a table of measurements rather than a network: no row is named like a column, such as ${quoted(header[1])}, ` +
        'and most cells hold a value. Open it as node attributes beside a network, or choose the format "matrix".',
    );
  }
  const mayFold = options.directed !== true && columnsAreSources(header[0]) === undefined;
  if (mayFold && asymmetry.isNone(options.weight !== 'none')) return foldSymmetric(draft);
  orient(reading, header[0], rowCount > columnCount);
}

function orient({ options, draft }: Reading, corner: string, isTall: boolean): void {
  const { relations, report } = draft;
  const told = options.transpose ?? columnsAreSources(corner);
  report.fact('Sources', told ? 'columns' : 'rows');
  report.detected.transposed = told;
  draft.directed = true;
  // The user's own transposition is applied later, as for every format.
  if (told && options.transpose === undefined) {
    [relations.sources, relations.targets] = [relations.targets, relations.sources];
    report.notice(`The corner says ${quoted(corner)}, so the columns were taken as the sources.`, {
      label: 'Take the rows',
      options: { transpose: false },
    });
  }
  if (told !== undefined || options.directed === false) return;
  // Regulators are fewer than their targets, so a tall matrix may well have them across.
  report[isTall ? 'doubt' : 'notice'](
    'The matrix does not say which way it runs. It was taken as directed, from its rows to its columns.',
    { label: 'Take the columns as sources', options: { transpose: true } },
  );
}

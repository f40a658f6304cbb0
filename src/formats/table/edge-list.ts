import { counted, quoted } from '../../core/wording';
import type { Draft } from '../draft';
import type { ReadOptions } from '../options';
import type { Reading } from '../reading';
import { type ColumnRoles, columnRolesOf, describeColumn, NONE } from './columns';
import { preview } from './first-rows';
import { columnOf, type Table, tableOf } from './header';
import {
  decodeSignCodes,
  dropZeroRows,
  holdsCountedCodes,
  meaningOfNumbers,
  weightsToSigns,
} from './number-columns';
import { readOtherColumns } from './other-columns';
import { refuseUnlessRelations } from './other-tables';
import { RelationRows } from './relation-rows';
import { type Sample, SEPARATOR_NAMES } from './sample';
import { scanDataRows } from './scan';

/** Reads a delimited table with one relation a row. */
export async function readEdgeList({ source, options, draft, firstRows }: Reading): Promise<void> {
  const { report } = draft;
  const { sample } = await firstRows();
  const table = tableOf(sample, options.header);
  preview(table.header, table.data, report);
  refuseUnlessRelations(table, sample, options);
  const columns = columnRolesOf(table, options);
  draft.directed = columns.directed;
  describeTable(table, sample, columns, draft);
  noteCloseCalls(table, columns, options, draft);

  const rows = new RelationRows(table, columns, sample.separator === ' ', draft, options.decimal);
  const range = { separator: sample.separator, firstLine: table.firstLine };
  await scanDataRows(source, range, report, (row) => rows.add(row));
  rows.reportFaults();
  rows.participants?.describeNodes(draft);

  if (columns.type !== NONE) decodeSignCodes(draft, options.type !== undefined, options.signs);
  if (columns.weight !== NONE) {
    const { weights } = draft.relations;
    if (weights) rows.numbers.settle(weights, options.decimal, report);
    settleNumbers(table, columns.weight, options, draft);
  }
  if (draft.relations.length >= 20 && draft.names.values.length >= draft.relations.length * 1.95) {
    report.doubt(
      'Hardly any name stands in more than one row, so this may be a table about nodes rather than a network. ' +
        'If so, open it together with the network that it describes.',
    );
  }
  await readOtherColumns({ source, range, table, columns, rows }, options, draft);
}

function describeTable(
  table: Table,
  sample: Sample,
  columns: ColumnRoles,
  { report }: Draft,
): void {
  const { source, target, type, weight } = columns;
  report.detected.roles = { source, target, type, weight };
  if (!report.detected.sheet) report.fact('Separator', SEPARATOR_NAMES[sample.separator]);
  report.fact('Header', table.header ? 'yes' : 'none');
  report.fact('Source', describeColumn(table, columns.source));
  report.fact('Target', describeColumn(table, columns.target));
  if (columns.type !== NONE) report.fact('Type', describeColumn(table, columns.type));
  if (columns.signFlags) {
    const { activation, repression } = columns.signFlags;
    report.notice(
      `The signs were taken from ${describeColumn(table, activation)} and ${describeColumn(table, repression)}: ` +
        'both is dual, and neither is unknown.',
      { label: 'Read without signs', options: { type: 'none' } },
    );
  }
  if (columns.unused.length > 0) {
    const [first, ...rest] = columns.unused;
    const more = rest.length > 0 ? ` and ${rest.length} more` : '';
    report.fact(table.header ? 'Attributes' : 'Not used', describeColumn(table, first) + more);
  }
  if (table.titles.length > 0) {
    const example = quoted(table.titles[0].cells.join(' ').trim());
    report.notice(
      `Skipped ${counted(table.titles.length, 'line')} above the table, such as ${example}.`,
    );
  }
}

/** Tells of the guesses that could as well have gone the other way. */
function noteCloseCalls(
  table: Table,
  columns: ColumnRoles,
  options: ReadOptions,
  { report }: Draft,
): void {
  const { header, doubtfulRow, data } = table;
  if (doubtfulRow) {
    const [taken, other] = header ? ['the header', 'a relation'] : ['a relation', 'the header'];
    report.doubt(
      `Line ${doubtfulRow.line}, ${quoted(doubtfulRow.cells.join(' '))}, was read as ${taken}, but may be ${other}${header ? '' : ' or a title'}.`,
      { label: `Read it as ${other}`, options: { header: !header } },
    );
  }
  if (table.secondHeader) {
    report.notice(
      `Read line ${table.secondHeader.line}, ${quoted(table.secondHeader.cells.join(' ').trim())}, as part of the header.`,
    );
  }
  if (table.hasRowNames) {
    report.notice(
      `The header is one cell short, so column 1 was taken for row names, such as ${quoted(data[0].cells[0])}.`,
    );
  }
  if (columns.guessedEnds && header && columns.unused.length > 0) {
    report.doubt(
      `No heading names a source or a target, so ${describeColumn(table, columns.source)} and ` +
        `${describeColumn(table, columns.target)} were taken for them.`,
    );
  }
  const unheaded = columns.unused.find((column) => header?.[column] === undefined);
  if (unheaded === 2 && columns.type === NONE && options.type === undefined) {
    report.doubt(
      `Column 3 has no heading and was not used. It holds values such as ${quoted(columnOf(data, unheaded)[0])}.`,
      { label: 'Read it as the type', options: { type: '3' } },
    );
  }
}

function settleNumbers(table: Table, index: number, options: ReadOptions, draft: Draft): void {
  const column = describeColumn(table, index);
  const meaning =
    options.weight === undefined
      ? meaningOfNumbers(draft, table.header?.[index] !== undefined)
      : 'weight';
  if (meaning === 'weight') {
    draft.report.fact('Weight', column);
    if (!table.header && options.weight === undefined && holdsCountedCodes(draft)) {
      draft.report.doubt(
        `Only 1, 2 and 3 stand in ${column}. They were read as weights, but may be codes for activation, repression and dual.`,
        { label: 'Read as signs', options: { type: String(index + 1) } },
      );
    }
  } else if (meaning === 'presence') dropZeroRows(draft, column);
  else {
    weightsToSigns(draft);
    Object.assign(draft.report.detected.roles!, { type: index, weight: NONE });
    draft.report.fact('Type', column);
    draft.report.notice(
      `Only signs stand in ${column}: 1 was read as activation, -1 as repression and 0 as unknown.`,
      {
        label: 'Read as weights',
        options: { weight: String(index + 1) },
      },
    );
  }
}

import { counted, quoted } from '../../core/wording';
import type { ReadOptions } from '../options';
import type { Report } from '../report';
import { type ColumnRoles, NONE } from './columns';
import { columnsBeside } from './headed-ends';
import { describeColumn, type Table } from './header';
import { type Sample, SEPARATOR_NAMES } from './sample';

const LISTED_WEIGHTS = 6;

/** Records how the table was read, for the inspector and the import dialog. */
export function describeTable(
  table: Table,
  sample: Sample,
  columns: ColumnRoles,
  report: Report,
): void {
  const { source, target, type, weight } = columns;
  report.detected.roles = { source, target, type, weight };
  if (!report.detected.sheet && !report.detected.storage)
    report.fact('Separator', SEPARATOR_NAMES[sample.separator]);
  report.fact('Header', table.header ? 'yes' : 'none');
  report.fact('Source', describeColumn(table, source));
  report.fact('Target', describeColumn(table, target));
  if (columns.signFlags) {
    const { activation, repression } = columns.signFlags;
    report.notice(
      `The signs were taken from ${describeColumn(table, activation)} and ${describeColumn(table, repression)}: ` +
        'both is dual, and neither is unknown.',
      { label: 'Read without signs', options: { type: 'none' } },
    );
  }
  if (columns.hasGradedSigns) {
    report.notice(
      `The signs were taken from ${describeColumn(table, type)}: above 0 is activation, and below 0 repression.`,
      { label: 'Read without signs', options: { type: 'none' } },
    );
  }
  if (table.titles.length > 0) {
    const example = quoted(table.titles[0].cells.join(' ').trim());
    report.notice(
      `Skipped ${counted(table.titles.length, 'line')} above the table, such as ${example}.`,
    );
  }
}

export function describeUnused(table: Table, { unused }: ColumnRoles, report: Report): void {
  if (unused.length === 0) return;
  const more = unused.length > 1 ? ` and ${unused.length - 1} more` : '';
  report.fact(table.header ? 'Attributes' : 'Not used', describeColumn(table, unused[0]) + more);
}

/** Tells of the guesses that could as well have gone the other way. */
export function noteCloseCalls(
  table: Table,
  columns: ColumnRoles,
  options: ReadOptions,
  report: Report,
): void {
  noteHeader(table, report);
  noteEnds(table, columns, report);
  if (options.source === undefined) offerGeneColumn(table, columns, report);
  noteRivalWeights(table, columns, report);
  const third = columns.samples[2];
  const isUnheaded = columns.unused.includes(2) && third.heading === undefined;
  if (isUnheaded && columns.type === NONE && options.type === undefined) {
    const role = third.holdsNumbers ? 'weight' : 'type';
    if (role === 'weight' && (options.weight !== undefined || columns.weight !== NONE)) return;
    report.doubt(
      `Column 3 has no heading and was not used. It holds values such as ${quoted(third.values[0])}.`,
      { label: `Read it as the ${role}`, options: { [role]: '3' } },
    );
  }
}

function noteHeader(table: Table, report: Report): void {
  const { header, doubtfulRow, secondHeader, data } = table;
  if (doubtfulRow) {
    const [taken, other] = header ? ['the header', 'a relation'] : ['a relation', 'the header'];
    report.doubt(
      `Line ${doubtfulRow.line}, ${quoted(doubtfulRow.cells.join(' '))}, was read as ${taken}, but may be ${other}${header ? '' : ' or a title'}.`,
      { label: `Read it as ${other}`, options: { header: !header } },
    );
  }
  if (secondHeader) {
    report.notice(
      `Read line ${secondHeader.line}, ${quoted(secondHeader.cells.join(' ').trim())}, as part of the header.`,
    );
  }
  if (table.hasRowNames) {
    report.notice(
      `The header is one cell short, so column 1 was taken for row names, such as ${quoted(data[0].cells[0])}.`,
    );
  }
}

function noteEnds(table: Table, columns: ColumnRoles, report: Report): void {
  const { source, target, rivalEnds: rival, guessedEnds, unused, samples } = columns;
  const both = (a: number, b: number): string =>
    `${describeColumn(table, a)} and ${describeColumn(table, b)}`;
  const taken = `${both(source, target)} were taken for`;
  const skipsColumn = samples.some(
    ({ index, distinct }) =>
      distinct.size > 0 && index > 0 && index < target && ![source, columns.type].includes(index),
  );
  const isHeaded = samples[source].heading !== undefined;
  if (rival) {
    const [from, to] = [rival.source.index, rival.target.index];
    report.doubt(
      `The ends could also be ${both(from, to)}, but ${taken} the source and the target.`,
      { label: 'Take the others', options: { source: String(from + 1), target: String(to + 1) } },
    );
  } else if (guessedEnds && (isHeaded ? unused.length > 0 : skipsColumn)) {
    report[isHeaded ? 'doubt' : 'notice'](
      `No heading names a source or a target, so ${taken} them. To take others, give --source and --target.`,
    );
  }
}

/** A regulator that goes by its protein's name never meets its own gene among the targets. */
function offerGeneColumn(table: Table, columns: ColumnRoles, report: Report): void {
  const source = columns.samples[columns.source];
  const others = columns.unused.map((at) => columns.samples[at]);
  const genes = columnsBeside(source, others).find(
    (column) => /gene(name|symbol)?$/.test(column.key) && !column.holdsAccessions,
  );
  if (!genes || /gene/.test(source.key)) return;
  const differing = table.data.find(
    (row) => genes.distinct.has(genes.cellIn(row)) && genes.cellIn(row) !== source.cellIn(row),
  );
  if (!differing) return;
  report.notice(
    `The regulators' genes are in ${describeColumn(table, genes.index)}, such as ` +
      `${quoted(genes.cellIn(differing))} for ${quoted(source.cellIn(differing))}. ` +
      'Under those names, each regulator is one node with its gene.',
    { label: 'Use the gene names', options: { source: String(genes.index + 1) } },
  );
}

function noteRivalWeights(table: Table, columns: ColumnRoles, report: Report): void {
  const { weight, rivalWeights: rivals } = columns;
  if (rivals.length === 0) return;
  const listed = rivals.slice(0, LISTED_WEIGHTS).map((at) => describeColumn(table, at));
  if (rivals.length > LISTED_WEIGHTS) listed.push(`${rivals.length - LISTED_WEIGHTS} more`);
  // Unheaded 0 and 1 drop rows, so a wrong choice gives another network, as with PANDA's prior.
  const { heading, holdsFlags, distinct } = columns.samples[weight];
  report[heading === undefined && holdsFlags && distinct.size > 1 ? 'doubt' : 'notice'](
    `The weight was taken from ${describeColumn(table, weight)}. It could also be ${listed.join(', ')}.`,
    { label: `Take column ${rivals[0] + 1}`, options: { weight: String(rivals[0] + 1) } },
  );
}

import { counted, quoted } from '../../core/wording';
import { errorAt } from '../errors';
import { parseNumber } from '../numbers';
import type { Reading } from '../reading';
import { LineTally } from '../report';
import { isTotal } from '../table/matrix-margins';
import { hasValue, type Row } from '../table/rows';
import { dataRowsOf, type SampleRow, SEPARATOR_NAMES, shareOf } from '../table/sample';
import { cellText, cellTexts, rowExample, scanDataRows } from '../table/scan';
import { remarksColumnOf, withoutTitles } from './shapes';

/** The lines of one cell at the top are a title, unless the format `hasLoneNames` and they look like the rest. */
async function scanLists(
  reading: Reading,
  hasLoneNames: boolean,
  onRow: (row: Row) => void,
): Promise<void> {
  const { report } = reading.draft;
  const { sample } = await reading.firstRows();
  const rows = dataRowsOf(sample);
  const linking = withoutTitles(sample).rows;
  const isSpaced = ({ cells }: SampleRow): boolean => cells[0].includes(' ');
  const startsWithNames = hasLoneNames && (!rows.some(isSpaced) || linking.some(isSpaced));
  const firstLine = (startsWithNames ? rows : linking)[0]?.line ?? 1;
  const range = { separator: sample.separator, firstLine };
  const titles = rows.filter(({ line, cells }) => line < firstLine && !cells[0].startsWith('>'));
  if (titles.length > 0)
    report.notice(
      `Skipped ${counted(titles.length, 'line')} above the table, such as ${quoted(titles[0].cells[0])}.`,
    );
  const nameless = new LineTally();
  report.fact('Separator', SEPARATOR_NAMES[sample.separator]);
  let named = 0;
  await scanDataRows(reading.source, range, report, (row) => {
    if (!hasValue(row, 0)) return nameless.add(row.line, () => rowExample(row));
    named++;
    onRow(row);
  });
  if (nameless.count > named) {
    throw errorAt(
      nameless.lines[0],
      `${nameless.example} begins with an empty cell, like most rows. Put the name of each list first.`,
    );
  }
  nameless.noteSkipped(report, 'without a first name');
}

function nodeIn({ draft }: Reading, { bytes, starts, ends }: Row, cell: number): number {
  return draft.names.idOfBytes(bytes, starts[cell], ends[cell]);
}

/** Relates a node to the name in every cell from `firstCell` on. */
function relateToRest(
  reading: Reading,
  row: Row,
  firstCell: number,
  source: number,
  type: number,
  skipped?: number,
): void {
  for (let cell = firstCell; cell < row.count; cell++)
    if (cell !== skipped && hasValue(row, cell))
      reading.draft.relate(source, type, nodeIn(reading, row, cell));
}

/** A node and its neighbours in each row, as NetworkX's `write_adjlist` writes them. */
export function readAdjacencyList(reading: Reading): Promise<void> {
  const type = reading.draft.types.idOf('');
  return scanLists(reading, true, (row) =>
    relateToRest(reading, row, 1, nodeIn(reading, row, 0), type),
  );
}

/** SCENIC names a regulon after its factor: `SOX2(+)`, `SOX2_extended (25g)`. */
const REGULON_NAME = /^(.+?)(?:_extended)?[ _]?(?:\(([+-])\))?[ _]?(?:\(\d+g\))?$/;

/** Enrichr gives each member a weight: `SOX2,1.0`. */
const WEIGHTED_MEMBER = /^(.+),(-?\d+\.\d+(?:e-?\d+)?)$/i;

/** Gene sets, each as a regulator and its targets. */
export async function readGmt(reading: Reading): Promise<void> {
  const { draft } = reading;
  const shortened = new LineTally();
  draft.directed = true;
  const { sample } = await reading.firstRows();
  const remarks = reading.options.format ? undefined : remarksColumnOf(withoutTitles(sample));
  if (remarks !== undefined) {
    draft.report.doubt(
      `Left out column ${remarks + 1}, which empty cells part from the members of the sets.`,
      { label: 'Read it as members', options: { format: 'gmt' } },
    );
  }
  const members = dataRowsOf(sample).flatMap(({ cells }) => cells.slice(2, 50).filter(Boolean));
  const isWeighted = shareOf(members, (member) => WEIGHTED_MEMBER.test(member)) > 0.9;
  if (isWeighted) draft.report.fact('Weight', 'the number after each member');
  await scanLists(reading, false, (row) => {
    const title = draft.decoder.decode(row.bytes.subarray(row.starts[0], row.ends[0])).trim();
    const [, name = title, sign = ''] = REGULON_NAME.exec(title.slice(0, 500)) ?? [];
    const isShortened = title.length <= 500 && name !== title;
    if (isShortened) shortened.add(row.line, () => `${quoted(title)} as ${quoted(name)}`);
    const source = isShortened ? draft.names.idOf(name) : nodeIn(reading, row, 0);
    const type = draft.types.idOf(sign);
    if (!isWeighted) return relateToRest(reading, row, 2, source, type, remarks);
    for (const member of cellTexts(row).slice(2).filter(Boolean)) {
      const [, gene = member, weight = ''] = WEIGHTED_MEMBER.exec(member) ?? [];
      draft.relate(
        source,
        type,
        draft.names.idOf(gene),
        reading.options.weight === 'none' ? NaN : parseNumber(weight),
      );
    }
  });
  draft.report.notice(
    'Each gene set was read as a regulator, with its members as targets. To test the sets against a network, open them together with it.',
  );
  if (shortened.count > 0) {
    draft.report.notice(
      `Named ${counted(shortened.count, 'regulon')} by the factor alone, such as ${shortened.example}.`,
    );
  }
}

/** ARACNe's .adj: settings after `>`, then a regulator and pairs of a target and a weight. */
export async function readAracne(reading: Reading): Promise<void> {
  const { draft, options } = reading;
  const type = draft.types.idOf('');
  const unweighted = new LineTally();
  await scanLists(reading, false, (row) => {
    if (row.bytes[row.starts[0]] === 0x3e) return;
    if (!hasValue(row, 1) && isTotal(cellText(row, 0), () => false))
      return draft.report.notice(`Left out the totals in line ${row.line}.`);
    const source = nodeIn(reading, row, 0);
    for (let cell = 1; cell < row.count; cell += 2) {
      if (!hasValue(row, cell)) continue;
      const weight = parseNumber(cellText(row, cell + 1));
      if (Number.isNaN(weight)) unweighted.add(row.line, () => quoted(cellText(row, cell)));
      else draft.relate(source, type, nodeIn(reading, row, cell), weight);
    }
  });
  if (unweighted.count > draft.listedCount) {
    throw errorAt(
      unweighted.lines[0],
      `no number follows ${unweighted.example}, like most targets. In ARACNe's format, a regulator is followed only by pairs of a target and a number.`,
    );
  }
  unweighted.noteSkipped(draft.report, 'without a number after it', 'target');
  if (options.weight === 'none') draft.relations.weights = null;
  else draft.report.fact('Weight', 'mutual information');
}

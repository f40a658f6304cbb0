import { ReadError } from '../../core/errors';
import { counted, formatCount, quoted } from '../../core/wording';
import type { Attribute, Network } from '../../graph/network';
import { regrouped } from '../../graph/regroup';
import { inferredAttribute, withUniqueNames } from '../attributes';
import { formatOf, isPlainRows } from '../formats';
import { KEPT_VALUES } from '../limits';
import { type NamedBlob, openFile, type ReadRequest, withFileNameInErrors } from '../open';
import type { Reading } from '../reading';
import { LineTally, Report } from '../report';
import { withoutFormulaGuard } from '../spreadsheet';
import { hasValue } from '../table/rows';
import { rowExample, scanDataRows } from '../table/scan';
import { NodeMatcher } from './matcher';
import { labelColumn, relabelled } from './relabel';
import { type NodeTable, nodeTableOf } from './table';

interface Match {
  node: number;
  cells: string[];
  isExact: boolean;
}

/** The network with the columns of a table as attributes of its nodes. */
export function joinNodeTable(
  network: Network,
  file: NamedBlob,
  request: ReadRequest,
): Promise<Network> {
  return withFileNameInErrors(file.name, request, async () => {
    const { signal, onProgress, decimal } = request;
    const report = new Report();
    const reading = await openFile(file, { signal, onProgress }, report);
    const format = await formatOf(reading);
    if (!isPlainRows(format) && format.name !== 'sif')
      throw new ReadError(`it is ${format.title}, not a table of node attributes.`);

    const { names, origin } = network;
    const matcher = new NodeMatcher(names, network.identifiers);
    const table = await nodeTableOf(reading, matcher, names[0]);
    if (table.columns.length === 0)
      throw new ReadError('it has names, but no column of attributes. Check the separator.');
    if (table.columns.length * names.length > KEPT_VALUES.ofAnyFile) {
      throw new ReadError(
        `it would give the nodes more than the limit of ${formatCount(KEPT_VALUES.ofAnyFile)} values. Keep fewer columns.`,
      );
    }
    const matches = await matchingRows(reading, table, matcher, names);
    const cellsIn = (column: number): string[] => matches.map(({ cells }) => cells[column] ?? '');
    const labels = labelColumn(table, cellsIn, request.labels);
    const columns = table.columns
      .filter((column) => column !== labels)
      .flatMap(
        (column) =>
          inferredAttribute(table.titles[column], cellsIn(column), { decimal }, report) ?? [],
      );
    const added: Attribute[] = regrouped(
      columns,
      matches.map(({ node }) => node),
      names.length,
    );

    const joined = { ...network };
    if (labels !== undefined) {
      const byNode = names.map(() => '');
      for (const { node, cells } of matches) byNode[node] ||= cells[labels] ?? '';
      const renamed = relabelled(network, byNode, report);
      joined.names = renamed.names;
      added.unshift(renamed.old);
    }
    joined.nodeAttributes = withUniqueNames([...(network.nodeAttributes ?? []), ...added]);
    const fact = {
      label: 'Node attributes',
      value: `${file.name}, by ${quoted(table.titles[table.key])}`,
    };
    joined.origin = {
      ...origin,
      facts: [...origin.facts, fact],
      nodeTables: [...(origin.nodeTables ?? []), file.name],
      notices: [
        ...origin.notices,
        ...report.notices.map((notice) => ({ ...notice, text: `${file.name}: ${notice.text}` })),
      ],
    };
    return joined;
  });
}

async function matchingRows(
  reading: Reading,
  table: NodeTable,
  matcher: NodeMatcher,
  names: string[],
): Promise<Match[]> {
  const { report, decoder } = reading.draft;
  const { separator } = (await reading.firstRows()).sample;
  const width = table.titles.length;
  const [unmatched, overlong] = [new LineTally(), new LineTally()];
  const matches: Match[] = [];
  await scanDataRows(reading.source, { separator, firstLine: table.firstLine }, report, (row) => {
    const text = (cell: number): string =>
      hasValue(row, cell)
        ? withoutFormulaGuard(
            decoder.decode(row.bytes.subarray(row.starts[cell], row.ends[cell])).trim(),
          )
        : '';
    const key = text(table.key);
    const node = matcher.nodeOf(key);
    if (node < 0) return unmatched.add(row.line, () => (key ? quoted(key) : rowExample(row)));
    const cells = Array.from({ length: row.count }, (_, cell) => text(cell));
    // Where spaces separate, the last column takes the rest of the line.
    if (separator === ' ' && row.count > width) cells[width - 1] = cells.slice(width - 1).join(' ');
    else if (cells.slice(width).some(Boolean)) return overlong.add(row.line, () => rowExample(row));
    if (
      matches.push({ node, cells, isExact: matcher.isExact(key) }) * width >
      2 * KEPT_VALUES.ofAnyFile
    )
      throw new ReadError('it has too many rows for the same nodes. Keep one row for each.');
  });
  // A node with an exact match ignores rows in another letter case, since dl and Dl are two genes.
  const hasExact = new Set(matches.filter(({ isExact }) => isExact).map(({ node }) => node));
  const kept = matches.filter(({ node, isExact }) => isExact || !hasExact.has(node));
  const other = matches.find(({ node, isExact }) => !isExact && hasExact.has(node));
  if (other) unmatched.example ||= quoted(other.cells[table.key]);
  unmatched.count += matches.length - kept.length;

  noteMatches(kept, unmatched, names, table.key, report);
  overlong.noteSkipped(report, 'with too many cells');
  if (decoder.legacyExample !== undefined)
    report.notice(
      `It is not UTF-8, and was read as Windows-1252. Check ${quoted(decoder.legacyExample)}.`,
    );
  return kept;
}

function noteMatches(
  matches: Match[],
  unmatched: LineTally,
  names: string[],
  key: number,
  report: Report,
): void {
  const found = new Set<number>();
  const repeats = matches.filter(({ node }) => found.size === found.add(node).size);
  const missing = names.filter((_, node) => !found.has(node));
  const recased = matches.filter(({ isExact }) => !isExact);
  const sentences = [
    `Matched ${formatCount(found.size)} of ${counted(names.length, 'node')}.`,
    recased.length > 0 &&
      `${counted(recased.length, 'row')} matched in another letter case or spelling, such as ${quoted(recased[0].cells[key])} for ${quoted(names[recased[0].node])}.`,
    missing.length > 0 &&
      `Found no row for ${counted(missing.length, 'node')}, such as ${quoted(missing[0])}.`,
    unmatched.count > 0 &&
      `${counted(unmatched.count, 'row')} matched no node, such as ${unmatched.example}.`,
  ];
  report.notice(sentences.filter(Boolean).join(' '));
  if (repeats.length > 0) {
    report.notice(
      `Merged ${counted(repeats.length, 'further row')} for the same node, such as ${quoted(names[repeats[0].node])}: texts are listed, and the first number is kept.`,
    );
  }
}

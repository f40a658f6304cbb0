import { DIRECTED } from './declared/edges';
import { DeclaredGraph } from './declared/graph';
import { mitabColumnsOf } from './mitab-columns';
import { isMissing } from './numbers';
import type { Reading } from './reading';
import { LineTally } from './report';
import { headOf } from './source';
import { HEAD_BYTES } from './table/first-rows';
import { hasValue, type Separator } from './table/rows';
import { splitHead } from './table/sample';
import { rowExample, scanDataRows } from './table/scan';

const DETAILS = {
  'Detection method': 'method',
  Author: 'author',
  Publications: 'publications',
  Database: 'database',
  'Interaction ids': 'interactionIds',
  Mechanism: 'mechanism',
} as const;

interface Field {
  database: string;
  value: string;
  note: string;
}

/** `database:value(note)|…`, in which any part may be quoted. */
function fieldsOf(cell: string): Field[] {
  if (isMissing(cell)) return [];
  return (cell.slice(0, 2 ** 16).match(/(?:"[^"]*"|[^|])+/g) ?? []).map((text) => {
    const [, database = '', value, note = ''] = /^([^:"(]*:)?("[^"]*"|[^(]*)(.*)$/s.exec(text)!;
    const bare = (part: string): string => part.replace(/^"|"$/g, '').trim();
    // A name may have brackets of its own, as in tRNA(Ala)(gene name).
    const last = value.startsWith('"') ? 0 : Math.max(0, note.lastIndexOf(')(') + 1);
    return {
      database: database.slice(0, -1),
      value: bare(value + note.slice(0, last)),
      note: bare(note.slice(last + 1, -1)),
    };
  });
}

const inFull = ({ database, value }: Field): string => (database ? `${database}:${value}` : value);
const inWords = (field: Field): string => (field.database && field.note) || inFull(field);

function labelOf(otherIds: Field[], aliases: Field[]): string | undefined {
  const all = [...aliases, ...otherIds];
  const symbol = ({ database, value }: Field): boolean =>
    /^(entrez gene|hgnc)/i.test(database) && !/^(HGNC:)?\d+$/.test(value);
  return (
    all.find(({ note }) => note === 'gene name') ??
    otherIds.find((field) => symbol(field) && !field.note) ??
    all.find(({ note }) => /^(display_short|shortlabel)$/.test(note))
  )?.value;
}

export async function readMitab(reading: Reading): Promise<void> {
  const { draft, source } = reading;
  const graph = new DeclaredGraph(reading);
  graph.impliesNodes = true;
  draft.directed = false;
  const [negative, short] = [new LineTally(), new LineTally()];
  // The format has tabs, but a spreadsheet may have saved it with something else.
  const separator = (/interactor.[AB]"?([\t,;])/i.exec(reading.start)?.[1] ?? '\t') as Separator;
  const { rows } = splitHead(await headOf(source, HEAD_BYTES), separator);
  const { columns, header } = mitabColumnsOf(rows);
  const firstLine = header
    ? header.line + 1
    : (rows.find(({ cells, isComment }) => !isComment && cells[0].includes(':'))?.line ?? 1);
  const leastCells = Math.min(
    Math.max(columns.idA, columns.idB, columns.type) + 1,
    header?.cells.length ?? Infinity,
  );

  await scanDataRows(source, { separator, firstLine }, draft.report, (row) => {
    const text = (name: keyof typeof columns): string => {
      const cell = columns[name];
      return cell >= 0 && hasValue(row, cell)
        ? draft.decoder.decode(row.bytes.subarray(row.starts[cell], row.ends[cell]))
        : '';
    };
    if (row.count < leastCells) return short.add(row.line, () => rowExample(row));
    if (/^true$/i.test(text('negative'))) return negative.add(row.line, () => rowExample(row));
    const interactor = (side: 'A' | 'B'): string | undefined => {
      const ids = fieldsOf(text(`id${side}`));
      if (ids.length === 0 || !ids[0].value) return undefined;
      const id = inFull(ids[0]);
      const count = draft.names.values.length;
      if (draft.names.idOf(id) < count) return id;
      const otherIds = fieldsOf(text(`otherIds${side}`));
      const aliases = fieldsOf(text(`aliases${side}`));
      const label = labelOf(otherIds, aliases);
      graph.nodes.set(count, 'name', label);
      graph.nodes.set(count, 'represents', id);
      graph.nodes.set(
        count,
        'Synonyms',
        [...new Set(aliases.map(({ value }) => value))].filter((alias) => alias !== label),
      );
      graph.nodes.set(count, 'Identifiers', [...ids, ...otherIds].map(inFull));
      graph.nodes.set(
        count,
        'Organism',
        fieldsOf(text(`organism${side}`))
          .slice(0, 1)
          .map(inWords),
      );
      return id;
    };
    const ends = [interactor('A'), interactor('B')];
    const [statement] = fieldsOf(text('statement')).map(inWords);
    // A causal statement runs from A to B, unless A's role says that it is the target.
    if (statement && /regulator target|MI:2275/.test(text('roleA'))) ends.reverse();
    const edge = graph.edge(ends[0], ends[1], row.line);
    if (edge < 0) return;
    const interaction = fieldsOf(text('type')).slice(0, 1).map(inWords);
    graph.edges.set(edge, 'interaction', statement ?? interaction);
    if (statement) {
      graph.edges.set(edge, DIRECTED, true);
      graph.edges.set(edge, 'Interaction type', interaction);
    }
    const scores = fieldsOf(text('confidence')).filter(
      ({ value }) => value !== '' && Number.isFinite(Number(value)),
    );
    const score = scores.find(({ database }) => /miscore/i.test(database)) ?? scores[0];
    if (score) graph.edges.set(edge, 'score', Number(score.value));
    for (const [title, cell] of Object.entries(DETAILS))
      graph.edges.set(
        edge,
        title,
        title === 'Author' ? text(cell).replace(/^-$/, '') : fieldsOf(text(cell)).map(inWords),
      );
  });
  short.noteSkipped(draft.report, 'with too few cells');
  negative.noteSkipped(draft.report, 'reporting that two molecules do not interact');
  graph.finish(['name'], { keepsIds: false });
}

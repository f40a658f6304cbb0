import { ReadError } from '../core/errors';
import { BRACKETED_TYPE, cytoscapeTableOf } from './cytoscape-table-shape';
import { DeclaredGraph } from './declared/graph';
import { isMissing } from './numbers';
import type { Reading } from './reading';
import { LineTally } from './report';
import { rowExample, scanDataRows } from './table/scan';

/** Source, type and target. Names may have brackets too, so the type's own column decides first. */
function partsOf(name: string, type: string): string[] | null {
  const ends = name.split(` (${type}) `);
  const parts = ends.length === 2 ? [ends[0], type, ends[1]] : name.split(BRACKETED_TYPE);
  return parts.length === 3 ? parts.map((part) => part.trim()) : null;
}

export async function readCytoscapeTable(reading: Reading): Promise<void> {
  const { source, draft } = reading;
  const { sample } = await reading.firstRows();
  const table = cytoscapeTableOf(sample);
  if (!table)
    throw new ReadError('it has no column "name" or "shared name" with edges such as "A (pp) B".');
  const graph = new DeclaredGraph(reading);
  graph.impliesNodes = true;
  draft.declaresNodes = false;
  const unclear = new LineTally();
  const range = { separator: sample.separator, firstLine: table.header.line + 1 };
  await scanDataRows(source, range, draft.report, (row) => {
    const text = (cell: number): string =>
      cell >= 0 && cell < row.count
        ? draft.decoder.decode(row.bytes.subarray(row.starts[cell], row.ends[cell])).trim()
        : '';
    const type = text(table.type);
    const parts = table.names.map((cell) => partsOf(text(cell), type)).find(Boolean);
    if (!parts) return unclear.add(row.line, () => rowExample(row));
    const edge = graph.edge(parts[0], parts[2], row.line);
    if (edge < 0) return;
    table.header.cells.forEach((heading, cell) => {
      const value = text(cell);
      if (!heading || table.names.includes(cell) || cell === table.type || isMissing(value)) return;
      graph.edges.set(edge, heading, Number.isFinite(Number(value)) ? Number(value) : value);
    });
    graph.edges.set(edge, 'interaction', type || parts[1]);
  });
  unclear.noteSkipped(draft.report, 'whose name does not tell a source and a target apart');
  graph.finish([]);
}

import type { AttributeColumns } from '../declared/columns';
import { ValueDecoder } from '../encoding';
import type { Source } from '../source';
import { typed, walkXml, type XmlAttributes } from '../syntax/xml';
import { RowScanner } from '../table/rows';
import { cellTexts } from '../table/scan';

/** The nodes or the edges of a network, and their rows by SUID. */
export interface Described {
  columns: AttributeColumns;
  rows: Map<string, number>;
}

type RowValues = Map<string, string | number>;

/** Streams a .cytable. Its header gives the names, the Java types, the flags and the table's title. */
async function scanTable(table: Source, onRow: (values: RowValues) => void): Promise<void> {
  const header: string[][] = [];
  let headerRows = 3;
  const scanner = new RowScanner(',', (row) => {
    const cells = cellTexts(row);
    // Tables without a version have no row of flags.
    if (header.length === 0 && cells[0] === 'CyCSV-Version') return void headerRows++;
    if (header.length < headerRows) return void header.push(cells);
    const [names, types] = header;
    const valueOf = (at: number): string | number => {
      const [text, type] = [cells[at] ?? '', types[at] ?? ''];
      if (type.includes('List')) return text.replace(/\r?\n/g, '; ');
      return typed(text, type.replace('java.lang.', ''));
    };
    onRow(new Map(names.map((name, at) => [name, valueOf(at)])));
  });
  for await (const chunk of table.chunks()) scanner.push(chunk);
  scanner.end();
}

/** The columns that a table borrows from others, such as an imported expression table. */
export async function virtualColumnsOf(list: Source | undefined): Promise<XmlAttributes[]> {
  const columns: XmlAttributes[] = [];
  const open = (name: string, attributes: XmlAttributes): void =>
    void (name === 'virtualColumn' && columns.push(attributes));
  if (list) await walkXml(list, new ValueDecoder(), { open });
  return columns;
}

/** Copies one of a network's own tables, whose rows go by SUID. */
export function readOwnTable(table: Source, { columns, rows }: Described): Promise<void> {
  return scanTable(table, (values) => {
    const row = rows.get(String(values.get('SUID')));
    if (row === undefined) return;
    // Cytoscape's hidden columns start with two underscores.
    for (const [name, value] of values) if (!name.startsWith('__')) columns.set(row, name, value);
  });
}

/** Copies the `borrowed` columns of another table, joined by the keys that the first of them names. */
export function readBorrowedColumns(
  table: Source,
  borrowed: XmlAttributes[],
  { columns, rows }: Described,
): Promise<void> {
  const [{ sourceJoinKey = '', targetJoinKey = '' }] = borrowed;
  const rowsByKey = new Map<string, number[]>();
  const keys = columns.names.includes(targetJoinKey) ? columns.texts(targetJoinKey, rows.size) : [];
  keys.forEach((key, row) => (rowsByKey.get(key) ?? rowsByKey.set(key, []).get(key)!).push(row));
  return scanTable(table, (values) => {
    for (const row of rowsByKey.get(String(values.get(sourceJoinKey))) ?? [])
      for (const { name = '', sourceColumn = '' } of borrowed)
        columns.set(row, name, values.get(sourceColumn));
  });
}

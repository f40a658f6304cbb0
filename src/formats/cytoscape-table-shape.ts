import { columnOf, namesBothEnds } from './table/header';
import { keyOf } from './table/headings';
import { type Sample, type SampleRow, shareOf } from './table/sample';

/** Cytoscape names an edge `A (pp) B`, and its table of edges has the two ends nowhere else. */
export const BRACKETED_TYPE = /\s+\(([^()]*)\)\s+/;

export interface CytoscapeTable {
  header: SampleRow;
  /** Columns from 0: those with such names, the fullest first, and that of the type or −1. */
  names: number[];
  type: number;
}

/** Null unless the rows are a table of edges as Cytoscape exports it. */
export function cytoscapeTableOf({ rows }: Sample): CytoscapeTable | null {
  for (const [at, header] of rows.slice(0, 20).entries()) {
    const keys = header.cells.map(keyOf);
    const columns = (...wanted: string[]): number[] =>
      wanted.map((key) => keys.indexOf(key)).filter((column) => column >= 0);
    const [type = -1] = columns('interaction', 'sharedinteraction');
    if ((type < 0 && columns('sharedname', 'edge').length === 0) || namesBothEnds(header.cells))
      continue;
    if (at === rows.length - 1 && keys.includes('sharedname')) return { header, names: [], type };
    const values = (column: number): string[] => columnOf(rows.slice(at + 1), column);
    const names = columns('name', 'sharedname', 'edge')
      .filter((column) => shareOf(values(column), (name) => BRACKETED_TYPE.test(name)) > 0.5)
      .sort((a, b) => values(b).length - values(a).length);
    if (names.length > 0) return { header, names, type };
  }
  return null;
}

/** A further column of a table, by index in the draft's relations. */
export interface SiftedColumn {
  title: string;
  /** The cell's text, or its number where the column is stored as numbers. */
  valueAt(row: number): string | number;
}

/** What a reader tells the sieve of its table. A table of only ends, types and weights tells nothing. */
export interface SiftedTable {
  /** The columns that will be attributes of the relations. */
  columns?: SiftedColumn[];
  /** Of the rows from `from` on, only `kept` stay. The reader does the same to its own columns. */
  keep?(from: number, kept: Uint32Array): void;
  /** Rising lists of the rows with a number that may yet change, such as 1,234. The sieve keeps them up to date. */
  unsettled?: number[][];
  /** Likewise, the rows that say that they have no direction. */
  undirected?: number[];
  /** Whether the weights will be replaced by their −log10. */
  hasPValues?: boolean;
  /** Whether the rows are the cells of a matrix, of which one half goes if it is symmetric. */
  isMatrix?: boolean;
}

/** By row from `from` on: 1 if one of the rising lists has it. */
export function listedRows(lists: number[][], from: number, to: number): Uint8Array {
  const isListed = new Uint8Array(to - from);
  for (const rows of lists)
    for (let at = rows.length - 1; at >= 0 && rows[at] >= from; at--) isListed[rows[at] - from] = 1;
  return isListed;
}

/** Renumbers a rising list of rows, once only `kept` are left of those from `from` on. */
export function keepListed(rows: number[], from: number, kept: Uint32Array): void {
  let end = rows.length;
  while (end > 0 && rows[end - 1] >= from) end--;
  for (let at = end, place = 0; at < rows.length; at++) {
    while (place < kept.length && kept[place] < rows[at]) place++;
    if (kept[place] === rows[at]) rows[end++] = from + place;
  }
  rows.length = end;
}

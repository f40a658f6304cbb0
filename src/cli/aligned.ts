import { printable } from '../core/wording';

/** The lines of a table for a terminal. The columns in `textColumns` stand left, and the others right. */
export function alignedLines(rows: string[][], textColumns: number[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const padded = (cell: string, column: number): string =>
    textColumns.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => printable(row.map(padded).join('  ').trimEnd()));
}

export function cutToLength(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

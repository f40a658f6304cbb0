import { isMissing, parseNumber } from '../numbers';
import { columnOf } from './header';
import { isCellValue, type MatrixShape } from './matrix-shape';
import type { SampleRow } from './sample';

// What stands around a matrix without being a node: totals, and columns of remarks.

const TOTAL = /^(grand|row|col|column)?[ _.]?totals?:?$|^(row|col|column)[ _.]?sums?$/i;
/** R and pandas label their totals with these words, but they could also be the names of genes. */
const PERHAPS_TOTAL = /^(sum|all)$/i;

/** Whether a row or a column holds totals. `addsUp` is asked only where its label leaves a doubt. */
export function isTotal(label: string, addsUp: () => boolean): boolean {
  return TOTAL.test(label) || (PERHAPS_TOTAL.test(label) && addsUp());
}

export function isSum(cell: string, sum: number): boolean {
  return Math.abs((parseNumber(cell) || 0) - sum) <= Math.abs(sum) * 0.01;
}

/** 1 for a tick in a cell, 0 for its opposite, and else NaN. */
export function valueOfMark(cell: string): number {
  return /^(true|yes|[x×✓✔])$/i.test(cell) ? 1 : /^(false|no)$/i.test(cell) ? 0 : NaN;
}

export type ColumnKind = 'label' | 'node' | 'total' | 'text' | 'unlabelled';

export function kindsOfColumns({ header, data }: MatrixShape): ColumnKind[] {
  const rowLabels = new Set(columnOf(data, 0));
  const sumOf = (cells: string[]): number =>
    cells.reduce((sum, cell) => sum + (parseNumber(cell) || 0), 0);
  return header.map((label, at) => {
    if (at === 0) return 'label';
    if (!label) return 'unlabelled';
    const addsUp = (): boolean =>
      at > 2 && data.every(({ cells }) => isSum(cells[at] ?? '', sumOf(cells.slice(1, at))));
    if (isTotal(label, addsUp)) return 'total';
    if (rowLabels.has(label)) return 'node';
    const filled = columnOf(data, at).filter((cell) => !isMissing(cell));
    return filled.length > 0 &&
      !filled.some((cell) => isCellValue(cell) || !Number.isNaN(valueOfMark(cell)))
      ? 'text'
      : 'node';
  });
}

/** Whether a column's label is a row's as R respells it in a header: `HLA.A` for `HLA-A`, `X7157` for `7157`. */
export function isRespelled(column: string, row: string, ignoresCase = false): boolean {
  const bare = (label: string): string => label.replace(/[^\p{L}\d]/gu, '').toLowerCase();
  if (column.toLowerCase() === row.toLowerCase()) return ignoresCase && column !== row;
  return bare(column) === bare(row) || (/^\P{L}/u.test(row) && bare(column) === `x${bare(row)}`);
}

/** Whether the columns repeat the rows in their order, letter case aside. */
export function repeatsRows({ header, data }: MatrixShape): boolean {
  const rows = data.slice(0, header.length - 1);
  const isRepeated = ({ cells: [label] }: SampleRow, at: number): boolean =>
    label === header[at + 1] || isRespelled(header[at + 1], label, true);
  return rows.length > 2 && rows.filter(isRepeated).length >= rows.length * 0.9;
}

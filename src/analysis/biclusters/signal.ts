import { sequence, sumOf } from '../../core/arrays';
import type { Submatrix } from './cheng-church';
import { type Matrix, residuesOf } from './residue';

// Genes that never change have the least residue of all, so Cheng-Church finds them first, and they
// show nothing but noise. These steer it to genes that rise and fall together.

const VARYING_SHARE = 0.25;
const LEAST_VARYING = 200;

function meanAndVariance(values: Float64Array): { mean: number; variance: number } {
  const present = values.filter((value) => !Number.isNaN(value));
  const mean = sumOf(present) / present.length;
  return { mean, variance: sumOf(present, (value) => (value - mean) ** 2) / present.length || 0 };
}

function rowOf({ values, width }: Matrix, row: number): Float64Array {
  return values.subarray(row * width, (row + 1) * width);
}

/** The quarter of the rows that vary most, but at least 200, in the matrix's order. */
export function varyingRows(matrix: Matrix): Uint32Array {
  const rows = sequence(matrix.height);
  const variances = Float64Array.from(rows, (row) => meanAndVariance(rowOf(matrix, row)).variance);
  return rows
    .sort((a, b) => variances[b] - variances[a] || a - b)
    .slice(0, Math.max(LEAST_VARYING, Math.ceil(rows.length * VARYING_SHARE)))
    .sort();
}

/** The share of its genes' departure from their usual level that is common to them all, from 0 to 1. */
export function sharedSignalOf(matrix: Matrix, { rows, columns }: Submatrix): number {
  const { h, columnMeans } = residuesOf(matrix, rows, columns);
  const usual = meanAndVariance(
    Float64Array.from(rows, (row) => meanAndVariance(rowOf(matrix, row)).mean),
  ).mean;
  const { mean, variance } = meanAndVariance(columnMeans);
  const signal = variance + (mean - usual) ** 2;
  return signal / (signal + h) || 0;
}

/** The clearest pattern first. Size counts too, since a tiny bicluster is clear by chance. */
export function byClearness(matrix: Matrix, parts: Submatrix[]): Submatrix[] {
  const scoreOf = (part: Submatrix): number =>
    sharedSignalOf(matrix, part) ** 2 * Math.log(part.rows.length * part.columns.length);
  const scores = new Map(parts.map((part) => [part, scoreOf(part)]));
  return parts.toSorted((a, b) => scores.get(b)! - scores.get(a)!);
}

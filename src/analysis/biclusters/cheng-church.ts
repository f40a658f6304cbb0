import { sequence } from '../../core/arrays';
import { Random } from '../../core/random';
import type { Task } from '../../core/task';
import { type Matrix, outsideScore, type Residues, residuesOf } from './residue';

export interface Submatrix {
  rows: Uint32Array;
  columns: Uint32Array;
}

export interface ChengChurchOptions {
  /** The greatest mean squared residue of a bicluster. */
  delta: number;
  /** How many to look for. Fewer come back where the search repeats itself or finds none. */
  count: number;
  seed: number;
  /** The rows that each search starts from; by default all. Any row that fits is added afterwards. */
  among?: Uint32Array;
}

/** Lines whose score passes this multiple of H go at once, while there are more than `MANY` of them. */
const ALPHA = 1.2;
const MANY = 100;
/** Each step reads the whole submatrix. Above this many cells, it drops a share of the rows instead of one. */
const LARGE_CELLS = 20_000;
const LARGE_SHARE = 0.02;
const MOST_ADDING_ROUNDS = 20;
const DELTA_SHARE = 0.1;

/** A tenth of the whole matrix's H, to two digits. */
export function suitableDelta(matrix: Matrix): number {
  const { h } = residuesOf(matrix, sequence(matrix.height), sequence(matrix.width));
  return Number(((h || 0) * DELTA_SHARE).toPrecision(2));
}

/** Cheng and Church's greedy search. Every bicluster has an H of at most δ in the matrix as given. */
export function* chengChurch(matrix: Matrix, options: ChengChurchOptions): Task<Submatrix[]> {
  const { delta, count, seed } = options;
  const { values, height, width } = matrix;
  const random = new Random(seed);
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const noise = (): number => low + random.next() * (high - low);
  const masked = {
    ...matrix,
    values: values.map((value) => (Number.isNaN(value) ? noise() : value)),
  };
  const found = new Map<string, Submatrix>();
  for (let round = 0; round < count && low <= high; round++) {
    const whole = { rows: options.among ?? sequence(height), columns: sequence(width) };
    const progress = round / count;
    const core = yield* shrunk(masked, whole, delta, progress);
    // Masks and stand-ins for missing values may have passed for a fit, so the real values have the last word.
    const checked = yield* shrunk(matrix, core, delta, progress);
    const grown = yield* enlarged(matrix, checked, delta, progress);
    const { rows, columns } = grown;
    if (rows.length > 1 && columns.length > 1 && residuesOf(matrix, rows, columns).h <= delta)
      found.set(`${rows} ${columns}`, grown);
    for (const part of [core, grown])
      for (const row of part.rows)
        for (const column of part.columns) masked.values[row * width + column] = noise();
  }
  return [...found.values()];
}

/** Drops the worst rows and columns until H is at most δ, or two of each are left. */
function* shrunk(
  matrix: Matrix,
  start: Submatrix,
  delta: number,
  progress: number,
): Task<Submatrix> {
  let { rows, columns } = start;
  let fit = residuesOf(matrix, rows, columns);
  const keep = (side: 'rows' | 'columns', most: number): boolean => {
    const [lines, scores] = side === 'rows' ? [rows, fit.rowScores] : [columns, fit.columnScores];
    const kept = lines.filter((_, at) => scores[at] <= most);
    if (kept.length === lines.length || kept.length < 2) return false;
    if (side === 'rows') rows = kept;
    else columns = kept;
    fit = residuesOf(matrix, rows, columns);
    return true;
  };
  for (let hasDropped = true; hasDropped && fit.h > delta; yield progress) {
    hasDropped = rows.length > MANY && keep('rows', ALPHA * fit.h);
    if (fit.h > delta && columns.length > MANY && keep('columns', ALPHA * fit.h)) hasDropped = true;
  }
  while (fit.h > delta && (rows.length > 2 || columns.length > 2)) {
    const [row, column] = [worstOf(fit.rowScores), worstOf(fit.columnScores)];
    const isLarge = rows.length * columns.length > LARGE_CELLS;
    const isRow = row.score >= column.score;
    yield progress;
    if (isRow && isLarge && keep('rows', Math.max(column.score, cutOff(fit.rowScores)))) continue;
    if (isRow) rows = rows.filter((_, at) => at !== row.at);
    else columns = columns.filter((_, at) => at !== column.at);
    fit = residuesOf(matrix, rows, columns);
  }
  return { rows, columns };
}

/** A line with no value is the worst. Of two lines, neither may go. */
function worstOf(scores: Float64Array): { at: number; score: number } {
  const worst = { at: -1, score: -1 };
  for (let at = 0; at < scores.length && scores.length > 2; at++) {
    const score = Number.isNaN(scores[at]) ? Infinity : scores[at];
    if (score > worst.score) [worst.at, worst.score] = [at, score];
  }
  return worst;
}

function cutOff(scores: Float64Array): number {
  return scores.slice().sort()[Math.floor((scores.length - 1) * (1 - LARGE_SHARE))];
}

/** Adds the columns, and then the rows, whose own score is within δ, until there are none. */
function* enlarged(
  matrix: Matrix,
  start: Submatrix,
  delta: number,
  progress: number,
): Task<Submatrix> {
  const { values, height, width } = matrix;
  let part = start;
  let fit = residuesOf(matrix, part.rows, part.columns);
  const add = (
    side: keyof Submatrix,
    size: number,
    score: (line: number, fit: Residues) => number,
  ): boolean => {
    const inside = new Set(part[side]);
    const lines = sequence(size).filter((line) => inside.has(line) || score(line, fit) <= delta);
    const larger = { ...part, [side]: lines };
    const next = residuesOf(matrix, larger.rows, larger.columns);
    // With missing values, lines that each fit can still raise H.
    if (lines.length === inside.size || !(next.h <= delta)) return false;
    [part, fit] = [larger, next];
    return true;
  };
  for (let round = 0; round < MOST_ADDING_ROUNDS; round++) {
    const hasColumns = add('columns', width, (column, { rowMeans }) =>
      outsideScore(values, { start: column, step: width }, part.rows, rowMeans),
    );
    const hasRows = add('rows', height, (row, { columnMeans }) =>
      outsideScore(values, { start: row * width, step: 1 }, part.columns, columnMeans),
    );
    if (!hasColumns && !hasRows) break;
    yield progress;
  }
  return part;
}

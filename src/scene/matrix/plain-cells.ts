import { release, sequence } from '../../core/arrays';
import { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import type { Network } from '../../graph/network';
import { type Cells, trimmed } from '../grid/cells';
import { mergeMarks, NO_WEIGHT_BIT, SECTOR_BITS } from '../grid/marks';
import { type CellRequest, dimmed } from './cell-request';
import { type Entries, markOfLook, sortedEntries, transposedEntries } from './entries';
import { type EntryChoice, entryChoiceOf } from './entry-choice';
import { isShaded } from './tints';

export interface PlainCells {
  cells: Cells;
  /** Under a filter: a quicker way to the transposed cells than from `cells`. */
  transpose?: () => Cells;
}

/** The sorted entries of a matrix whose filter is being tried, and what they were made from. */
interface KeptEntries {
  lines: Uint32Array[];
  basis: unknown[];
  memo: Memo;
}

const kept = new WeakMap<Network, KeptEntries>();

/** The quick way, where each line is one node and each sector one type. */
export function* plainCells(request: CellRequest): Task<PlainCells> {
  const drawn = entryChoiceOf(request);
  const memo = memoFor(request, drawn.isFiltered || request.options.heldFilter !== undefined);
  if (!memo) {
    const entries = yield* sortedEntries(request, false);
    const cells = cellsOf(entries, null, request.isLit, request.counts);
    release(entries.looks);
    return { cells };
  }
  const entries = yield* memo.run('by row', () => sortedEntries(request, true));
  const width = request.columns.places.length;
  const byColumn = (): Entries => memo.get('by column', () => transposedEntries(entries, width));
  return {
    cells: cellsOf(entries, drawn, request.isLit, request.counts),
    transpose: () => cellsOf(byColumn(), drawn, request.isLit, request.counts.slice()),
  };
}

/** Entries take more memory than the cells, so they are kept only from when a filter is touched. */
function memoFor(request: CellRequest, isFiltered: boolean): Memo | null {
  const { network, options, scale, weights, motif, rows, columns } = request;
  const lines = [rows.members, columns.members];
  const basis = [scale, weights, motif.highlighted, isShaded(network, options)];
  const last = kept.get(network);
  if (
    last?.basis.every((part, at) => part === basis[at]) &&
    last.lines.every((nodes, side) => areEqual(nodes, lines[side]))
  )
    return last.memo;
  kept.delete(network);
  if (!isFiltered) return null;
  const memo = new Memo();
  kept.set(network, { lines: lines.map((nodes) => nodes.slice()), basis, memo });
  return memo;
}

function areEqual(a: Uint32Array, b: Uint32Array): boolean {
  return a.length === b.length && a.every((node, at) => node === b[at]);
}

/** Merges the drawn entries into cells, and counts those by their sectors. Without `drawn`, it takes all and writes over them. */
function cellsOf(
  entries: Entries,
  drawn: EntryChoice | null,
  isLit: Uint8Array,
  counts: Uint32Array,
): Cells {
  const { rowOffsets, columns, weights } = entries;
  const capacity = drawn ? drawn.capacityFor(entries) : columns.length;
  const cells: Cells = {
    rowOffsets: new Uint32Array(rowOffsets.length),
    columns: drawn ? new Uint32Array(capacity) : columns,
    marks: new Uint32Array(capacity),
    weights: drawn && weights ? new Float32Array(capacity) : weights,
    counts: null,
    shiftX: 0,
    shiftY: 0,
  };
  const chosen = sequence(longestRow(rowOffsets));
  for (let row = 0; row < rowOffsets.length - 1; row++) {
    const [from, to] = [rowOffsets[row], rowOffsets[row + 1]];
    const count = drawn ? drawn.choose(entries, from, to, chosen) : to - from;
    cells.rowOffsets[row + 1] = writeRow(
      entries,
      from,
      chosen,
      count,
      cells,
      cells.rowOffsets[row],
    );
  }
  const result = trimmed(cells, cells.rowOffsets.at(-1)!);
  countAndDim(result.marks, isLit, counts);
  return result;
}

function longestRow(offsets: Uint32Array): number {
  let most = 0;
  for (let row = 1; row < offsets.length; row++)
    most = Math.max(most, offsets[row] - offsets[row - 1]);
  return most;
}

/** Writes the chosen entries as cells from `start` on, and returns where they end. */
function writeRow(
  { columns, looks, weights }: Entries,
  from: number,
  chosen: Uint32Array,
  count: number,
  { columns: newColumns, marks, weights: means }: Cells,
  start: number,
): number {
  let to = start - 1;
  let lastColumn = -1;
  let sum = 0;
  let weighed = 0;
  for (let index = 0; index < count; index++) {
    const at = from + chosen[index];
    const column = columns[at] | 0;
    if (column === lastColumn) marks[to] = mergeMarks(marks[to], markOfLook(looks[at]));
    else {
      newColumns[++to] = lastColumn = column;
      marks[to] = markOfLook(looks[at]);
      sum = weighed = 0;
    }
    if (weights === null) continue;
    if (!Number.isNaN(weights[at])) {
      sum += weights[at];
      weighed++;
    }
    means![to] = sum / weighed;
    if (weighed === 0) marks[to] |= NO_WEIGHT_BIT;
  }
  return to + 1;
}

function countAndDim(marks: Uint32Array, isLit: Uint8Array, counts: Uint32Array): void {
  for (let at = 0; at < marks.length; at++) {
    const sectors = marks[at] & SECTOR_BITS;
    counts[sectors]++;
    if (isLit[sectors] === 0) marks[at] = dimmed(marks[at]);
  }
}

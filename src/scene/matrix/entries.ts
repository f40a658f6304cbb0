import { offsetsOf, release, sumOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import { FilledColumns } from '../grid/filled-columns';
import { DIM_TONE, markOfType, sectorOf, TONE_SHIFT } from '../grid/marks';
import { type CellRequest, tonesOfWeights } from './cell-request';

const ROWS_IN_A_STEP = 512;
export const LOOK_TONE_SHIFT = 8;
const LOOK_SECTOR_BITS = 31;

/**
 * A matrix's relations, row by row and left to right, with an undirected one in both its places.
 * No filter changes them, so one pass from first to last gives the cells of any filter.
 */
export interface Entries {
  rowOffsets: Uint32Array;
  columns: Uint32Array;
  /** What each gives its cell, in 16 bits: its tone and its sector. */
  looks: Uint16Array;
  /** In a heat map. */
  weights: Float32Array | null;
  /** Their numbers in the network, which only a filter needs. */
  relations: Uint32Array | null;
}

export function markOfLook(look: number): number {
  return markOfType(look & LOOK_SECTOR_BITS) | ((look >> LOOK_TONE_SHIFT) << TONE_SHIFT);
}

export function* sortedEntries(request: CellRequest, isForFilters: boolean): Task<Entries> {
  const sorter = new RowSorter(request, isForFilters);
  for (let row = 0; row < request.rows.places.length; row++) {
    sorter.write(row);
    if (row % ROWS_IN_A_STEP === 0) yield 1;
  }
  return sorter.finish();
}

export function transposedEntries(entries: Entries, width: number): Entries {
  const { rowOffsets, columns, looks, weights, relations } = entries;
  const moved = {
    ...entryArrays(columns.length, weights !== null, relations !== null),
    rowOffsets: offsetsOf(columns, width),
  };
  const next = moved.rowOffsets.slice();
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (; at < rowOffsets[row + 1]; at++) {
      const place = next[columns[at]]++;
      moved.columns[place] = row;
      moved.looks[place] = looks[at];
      if (weights !== null) moved.weights![place] = weights[at];
      if (relations !== null) moved.relations![place] = relations[at];
    }
  }
  return moved;
}

function entryArrays(
  length: number,
  hasWeights: boolean,
  hasRelations: boolean,
): Omit<Entries, 'rowOffsets'> {
  return {
    columns: new Uint32Array(length),
    looks: new Uint16Array(length),
    weights: hasWeights ? new Float32Array(length) : null,
    relations: hasRelations ? new Uint32Array(length) : null,
  };
}

/** Looks and weights in the order of a node's outgoing or incoming relations. A look of 0 is not drawn. */
type Side = Pick<Entries, 'looks' | 'weights'>;

function ownLooks(request: CellRequest): Uint16Array {
  const { relationTypes, weights } = request.network;
  const lit = request.motif.highlighted?.relations;
  const toneOf = tonesOfWeights(request);
  const looks = new Uint16Array(relationTypes.length);
  for (let at = 0; at < looks.length; at++) {
    const tone = lit && lit[at] !== 1 ? DIM_TONE : toneOf(weights ? weights[at] : NaN);
    looks[at] = (tone << LOOK_TONE_SHIFT) | sectorOf(relationTypes[at]);
  }
  return looks;
}

/** The mirror images. To look each up by its number would miss the cache, and take longer than all else. */
function mirroredSide({ network, weights }: CellRequest, own: Uint16Array): Side | null {
  const { types, relationTypes, incoming, outgoing } = network;
  if (types.every(({ directed }) => directed)) return null;
  const maskOfType = Uint16Array.from(types, ({ directed }) => (directed ? 0 : 0xffff));
  const looks = new Uint16Array(own.length);
  const mirroredWeights = weights && new Float32Array(own.length);
  // A node's incoming relations are in the order of their numbers.
  const next = incoming.offsets.slice();
  for (let source = 0, at = 0; at < own.length; source++) {
    for (; at < outgoing.offsets[source + 1]; at++) {
      const target = outgoing.nodes[at];
      const place = next[target]++;
      if (target !== source) looks[place] = own[at] & maskOfType[relationTypes[at]];
      if (mirroredWeights) mirroredWeights[place] = weights![at];
    }
  }
  return { looks, weights: mirroredWeights };
}

/** Sorts each node's relations by column. */
class RowSorter {
  private readonly own: Uint16Array;
  private readonly mirrored: Side | null;
  private readonly entries: Entries;
  private readonly filled: FilledColumns;
  private filledCount = 0;
  /** By column: the number of the row's entries, and then where the next of them goes. */
  private readonly places: Uint32Array;

  constructor(
    private readonly request: CellRequest,
    isForFilters: boolean,
  ) {
    const { network, rows, columns, weights } = request;
    this.own = ownLooks(request);
    this.mirrored = mirroredSide(request, this.own);
    const capacity = sumOf(network.types, ({ count, directed }) => (directed ? 1 : 2) * count);
    this.entries = {
      ...entryArrays(capacity, weights !== null, isForFilters),
      rowOffsets: new Uint32Array(rows.places.length + 1),
    };
    this.filled = new FilledColumns(columns.places.length);
    this.places = new Uint32Array(columns.places.length);
  }

  write(row: number): void {
    const { network, rows, weights } = this.request;
    const { outgoing, incoming } = network;
    const { own, mirrored, places, filled } = this;
    const { rowOffsets } = this.entries;
    const node = rows.members[row];
    const [from, to] = [outgoing.offsets[node], outgoing.offsets[node + 1]];
    const [first, end] = [incoming.offsets[node], incoming.offsets[node + 1]];
    this.filledCount = 0;
    this.count(outgoing.nodes, own, from, to);
    if (mirrored) this.count(incoming.nodes, mirrored.looks, first, end);
    filled.sort(this.filledCount);
    let next = rowOffsets[row];
    for (let at = 0; at < this.filledCount; at++) {
      const count = places[filled.columns[at]];
      places[filled.columns[at]] = next;
      next += count;
    }
    rowOffsets[row + 1] = next;
    this.place(outgoing.nodes, own, weights, null, from, to);
    if (mirrored)
      this.place(incoming.nodes, mirrored.looks, mirrored.weights, incoming.relations, first, end);
    for (let at = 0; at < this.filledCount; at++) places[filled.columns[at]] = 0;
  }

  finish(): Entries {
    release(this.own, this.mirrored?.looks ?? null, this.mirrored?.weights ?? null);
    const { columns, rowOffsets } = this.entries;
    return { ...this.entries, columns: columns.subarray(0, rowOffsets.at(-1)) };
  }

  private count(partners: Uint32Array, looks: Uint16Array, from: number, to: number): void {
    const { places } = this;
    const { lineOf } = this.request.columns;
    const filled = this.filled.columns;
    let { filledCount } = this;
    for (let at = from; at < to; at++) {
      if (looks[at] === 0) continue;
      const column = lineOf[partners[at]];
      if (column >= 0 && places[column]++ === 0) filled[filledCount++] = column;
    }
    this.filledCount = filledCount;
  }

  private place(
    partners: Uint32Array,
    looks: Uint16Array,
    weights: Float32Array | Float64Array | null,
    numbers: Uint32Array | null,
    from: number,
    to: number,
  ): void {
    const { places } = this;
    const { lineOf } = this.request.columns;
    const { columns, looks: sortedLooks, weights: sortedWeights, relations } = this.entries;
    for (let at = from; at < to; at++) {
      if (looks[at] === 0) continue;
      const column = lineOf[partners[at]];
      if (column < 0) continue;
      const place = places[column]++;
      columns[place] = column;
      sortedLooks[place] = looks[at];
      if (weights !== null) sortedWeights![place] = weights[at];
      if (relations !== null) relations[place] = numbers === null ? at : numbers[at];
    }
  }
}

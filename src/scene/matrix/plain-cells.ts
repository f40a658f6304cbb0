import { release } from '../../core/arrays';
import type { Task } from '../../core/task';
import { passingRelations } from '../../graph/filter';
import { type Cells, trimmed } from '../grid/cells';
import { FilledColumns } from '../grid/filled-columns';
import { mergeMarks, SECTOR_BITS } from '../grid/marks';
import { type CellRequest, dimmed } from './cell-request';
import { type Looks, looksOf, markOfLook } from './looks';

const ROWS_IN_A_STEP = 512;

/** The quick way, where each line is one node and each sector one type. */
export function* plainCells(request: CellRequest): Task<Cells> {
  const height = request.rows.places.length;
  const writer = new RowWriter(request);
  for (let row = 0; row < height; row++) {
    writer.write(row);
    if (row % ROWS_IN_A_STEP === 0) yield 1;
  }
  return writer.finish();
}

/** A bit for each relation that is drawn, since so few bytes stay in the cache. */
function drawnBits({ network, options, motif }: CellRequest): {
  bits: Int32Array;
  relations: number;
  entries: number;
} {
  const { types, relationTypes } = network;
  const passing = passingRelations(network, options);
  const only = motif.only && motif.highlighted?.relations;
  for (let at = 0; only && at < passing.length; at++) passing[at] &= only[at];
  const isMirrored = Uint8Array.from(types, ({ directed }) => Number(!directed));
  const bits = new Int32Array((passing.length >>> 5) + 1);
  let [relations, entries] = [0, 0];
  for (let at = 0; at < passing.length;) {
    const end = Math.min(at + 32, passing.length);
    let word = 0;
    for (; at < end; at++) {
      word |= passing[at] << at;
      relations += passing[at];
      entries += passing[at] << isMirrored[relationTypes[at]];
    }
    bits[(end - 1) >>> 5] = word;
  }
  release(passing);
  return { bits, relations, entries };
}

/** Gathers a node's relations by column, and writes them out as a row of cells. */
class RowWriter {
  private readonly looks: Looks;
  private readonly isFiltered: boolean;
  private readonly drawn: Int32Array;
  private readonly cells: Cells;
  private listed = listFor(0);
  // The row so far, by column.
  private readonly filled: FilledColumns;
  private readonly marks: Int32Array;
  private readonly weightSums: Float64Array;
  private readonly weighed: Uint16Array;

  constructor(private readonly request: CellRequest) {
    const [width, height] = [request.columns.places.length, request.rows.places.length];
    const { bits, relations, entries } = drawnBits(request);
    this.drawn = bits;
    this.isFiltered = relations < request.network.relationTypes.length;
    this.looks = looksOf(request, this.isFiltered);
    const capacity = Math.min(width * height, entries);
    this.cells = {
      rowOffsets: new Uint32Array(height + 1),
      columns: new Uint32Array(capacity),
      marks: new Uint32Array(capacity),
      weights: request.weights && new Float32Array(capacity),
      counts: null,
      shiftX: 0,
      shiftY: 0,
    };
    this.filled = new FilledColumns(width);
    this.marks = new Int32Array(width);
    this.weightSums = new Float64Array(width);
    this.weighed = new Uint16Array(width);
  }

  write(row: number): void {
    const count = this.gather(this.list(this.request.rows.members[row]));
    this.filled.sort(count);
    const { isLit, counts } = this.request;
    const { rowOffsets, columns, marks, weights } = this.cells;
    const { marks: rowMarks, weightSums, weighed } = this;
    const filled = this.filled.columns;
    let at = rowOffsets[row];
    for (let index = 0; index < count; index++, at++) {
      const column = filled[index];
      const mark = rowMarks[column];
      rowMarks[column] = 0;
      columns[at] = column;
      counts[mark & SECTOR_BITS]++;
      marks[at] = mark;
      if (isLit[mark & SECTOR_BITS] === 0) marks[at] = dimmed(mark);
      if (weights === null) continue;
      weights[at] = weightSums[column] / weighed[column];
      weightSums[column] = weighed[column] = 0;
    }
    rowOffsets[row + 1] = at;
  }

  finish(): Cells {
    if (!this.isFiltered) for (const array of Object.values(this.looks)) if (array) release(array);
    return trimmed(this.cells, this.cells.rowOffsets.at(-1)!);
  }

  /** Lists a node's drawn relations, and counts them. A branch on the filter would be guessed wrong half the time. */
  private list(node: number): number {
    const { network, weights } = this.request;
    const { outgoing, incoming } = network;
    const { own, mirrored, mirroredWeights } = this.looks;
    const [from, to] = [outgoing.offsets[node], outgoing.offsets[node + 1]];
    const [first, end] = [incoming.offsets[node], incoming.offsets[node + 1]];
    const most = to - from + end - first;
    if (most > this.listed.looks.length) this.listed = listFor(2 * most);
    const { drawn } = this;
    const { partners, looks, weights: listedWeights } = this.listed;
    const [targets, sources, ids] = [outgoing.nodes, incoming.nodes, incoming.relations];
    let count = 0;
    for (let at = from; at < to; at++) {
      partners[count] = targets[at];
      looks[count] = own[at];
      if (weights !== null) listedWeights[count] = weights[at];
      count += (drawn[at >>> 5] >>> at) & 1;
    }
    if (mirrored === null) return count;
    // The scattered reads go first and alone, so that they overlap.
    const { isDrawn } = this.listed;
    for (let at = first; at < end; at++)
      isDrawn[at - first] = (drawn[ids[at] >>> 5] >>> ids[at]) & 1;
    for (let at = first; at < end; at++) {
      partners[count] = sources[at];
      looks[count] = mirrored[at];
      if (mirroredWeights !== null) listedWeights[count] = mirroredWeights[at];
      count += isDrawn[at - first] & ((0 - mirrored[at]) >>> 31);
    }
    return count;
  }

  /** Merges the listed relations into their cells, and counts those. */
  private gather(listed: number): number {
    const { lineOf } = this.request.columns;
    const isWeighed = this.request.weights !== null;
    const { partners, looks, weights } = this.listed;
    const { marks, weightSums, weighed } = this;
    const filled = this.filled.columns;
    let count = 0;
    for (let at = 0; at < listed; at++) {
      const column = lineOf[partners[at]];
      const mark = markOfLook(looks[at]);
      if (marks[column] === 0) {
        filled[count++] = column;
        marks[column] = mark;
      } else marks[column] = mergeMarks(marks[column], mark);
      if (!isWeighed || Number.isNaN(weights[at])) continue;
      weightSums[column] += weights[at];
      weighed[column]++;
    }
    return count;
  }
}

interface ListedRelations {
  partners: Int32Array;
  looks: Uint16Array;
  weights: Float64Array;
  isDrawn: Uint8Array;
}

function listFor(capacity: number): ListedRelations {
  return {
    partners: new Int32Array(capacity),
    looks: new Uint16Array(capacity),
    weights: new Float64Array(capacity),
    isDrawn: new Uint8Array(capacity),
  };
}

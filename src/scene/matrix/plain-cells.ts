import { release } from '../../core/arrays';
import type { Task } from '../../core/task';
import { passingRelations } from '../../graph/filter';
import { type Cells, trimmed } from '../grid/cells';
import { FilledColumns } from '../grid/filled-columns';
import { DIM_TONE, markOfType, mergeMarks, SECTOR_BITS, TONE_SHIFT } from '../grid/marks';
import { type CellRequest, dimmed, strengths, toned } from './cell-request';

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

/** By relation: its tone, or 0 where it is not drawn. */
function tonesOf(request: CellRequest): Uint8Array {
  const { highlighted, only } = request.motif;
  const tones = passingRelations(request.network, request.options);
  const strengthOf = strengths(request);
  if (request.scale) {
    for (let at = 0; at < tones.length; at++)
      if (tones[at] !== 0) tones[at] = toned(0, strengthOf(at)) >>> TONE_SHIFT;
  } else {
    const tone = toned(0, strengthOf(0)) >>> TONE_SHIFT;
    for (let at = 0; at < tones.length; at++) tones[at] *= tone;
  }
  for (let at = 0; highlighted && at < tones.length; at++)
    if (tones[at] !== 0 && highlighted.relations[at] !== 1) tones[at] = only ? 0 : DIM_TONE;
  return tones;
}

/** Gathers a node's relations by column, and writes them out as a row of cells. */
class RowWriter {
  private readonly tones: Uint8Array;
  private readonly cells: Cells;
  private readonly markOfType: Int32Array;
  /** By type: 1 if its relations have two cells. */
  private readonly isMirrored: Uint8Array;
  private readonly hasMirrors: boolean;
  /** The row's relations that are drawn, and their other ends. */
  private relations = new Uint32Array(0);
  private partners = new Uint32Array(0);
  // The row so far, by column.
  private readonly filled: FilledColumns;
  private readonly marks: Int32Array;
  private readonly weightSums: Float64Array;
  private readonly weighed: Uint16Array;

  constructor(private readonly request: CellRequest) {
    const { types, relationTypes } = request.network;
    const [width, height] = [request.columns.places.length, request.rows.places.length];
    const tones = (this.tones = tonesOf(request));
    this.markOfType = Int32Array.from(types, (_, type) => markOfType(type));
    this.isMirrored = Uint8Array.from(types, ({ directed }) => Number(!directed));
    this.hasMirrors = this.isMirrored.includes(1);
    const capacity = Math.min(width * height, countEntries(tones, relationTypes, this.isMirrored));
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
    release(this.tones);
    return trimmed(this.cells, this.cells.rowOffsets.at(-1)!);
  }

  /** Lists a node's relations, and counts them. A branch on the filter would be guessed wrong half the time. */
  private list(node: number): number {
    const { outgoing, incoming, relationTypes } = this.request.network;
    const [from, to] = [outgoing.offsets[node], outgoing.offsets[node + 1]];
    const first = incoming.offsets[node];
    const end = this.hasMirrors ? incoming.offsets[node + 1] : first;
    if (to - from + end - first > this.relations.length) {
      this.relations = new Uint32Array(2 * (to - from + end - first));
      this.partners = new Uint32Array(this.relations.length);
    }
    const { tones, relations, partners, isMirrored } = this;
    const [targets, sources, ids] = [outgoing.nodes, incoming.nodes, incoming.relations];
    const isOneType = isMirrored.length === 1;
    let count = 0;
    for (let relation = from; relation < to; relation++) {
      relations[count] = relation;
      partners[count] = targets[relation];
      count += Number(tones[relation] !== 0);
    }
    for (let at = first; at < end; at++) {
      const relation = (relations[count] = ids[at]);
      partners[count] = sources[at];
      const isShown = Number(tones[relation] !== 0) & Number(sources[at] !== node);
      count += isOneType ? isShown : isShown & isMirrored[relationTypes[relation]];
    }
    return count;
  }

  /** Merges the listed relations into their cells, and counts those. */
  private gather(listed: number): number {
    const { network, weights, columns } = this.request;
    const [{ relationTypes }, { lineOf }] = [network, columns];
    const { relations, partners, tones, marks, markOfType, weightSums, weighed } = this;
    const filled = this.filled.columns;
    const isOneType = markOfType.length === 1;
    let count = 0;
    for (let at = 0; at < listed; at++) {
      const relation = relations[at];
      const column = lineOf[partners[at]];
      const mark =
        markOfType[isOneType ? 0 : relationTypes[relation]] | (tones[relation] << TONE_SHIFT);
      if (marks[column] === 0) {
        filled[count++] = column;
        marks[column] = mark;
      } else marks[column] = mergeMarks(marks[column], mark);
      if (weights === null || Number.isNaN(weights[relation])) continue;
      weightSums[column] += weights[relation];
      weighed[column]++;
    }
    return count;
  }
}

function countEntries(
  tones: Uint8Array,
  relationTypes: Uint16Array,
  isMirrored: Uint8Array,
): number {
  let count = 0;
  for (let at = 0; at < tones.length; at++)
    count += Number(tones[at] !== 0) << isMirrored[relationTypes[at]];
  return count;
}

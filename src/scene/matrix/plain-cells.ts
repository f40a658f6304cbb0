import { release } from '../../core/arrays';
import type { Task } from '../../core/task';
import { relationTest } from '../../graph/filter';
import { type Cells, transposed, withoutRepeats } from '../grid/cells';
import { markOfType, SECTOR_BITS } from '../grid/marks';
import { type CellRequest, dimmed, strengths, toned } from './cell-request';

/**
 * The quick way, where each line is one node and each sector one type. Dealing the relations out to
 * columns and from there to rows sorts them, and reads the network from end to end, which suits the cache.
 */
export function* plainCells(request: CellRequest): Task<Cells> {
  const { rows, isLit, counts } = request;
  const dealt = yield* dealtToColumns(request);
  const listed = transposed(dealt, rows.places.length);
  release(dealt.columns, dealt.marks);
  if (dealt.weights) release(dealt.weights);
  yield 1;
  const cells = withoutRepeats(listed);
  const { marks } = cells;
  for (let at = 0; at < marks.length; at++) {
    counts[marks[at] & SECTOR_BITS]++;
    if (!isLit[marks[at] & SECTOR_BITS]) marks[at] = dimmed(marks[at]);
  }
  return cells;
}

/** An entry for each relation in each of its cells, column by column, with the rows in no order. */
function* dealtToColumns(request: CellRequest): Task<Cells> {
  const { network, options } = request;
  const { outgoing, relationTypes, types } = network;
  const [rowOf, columnOf] = [request.rows.lineOf, request.columns.lineOf];
  const { highlighted, only } = request.motif;
  const passes = relationTest(network, options);
  const strengthOf = strengths(request);
  const isMirrored = Uint8Array.from(types, ({ directed }) => Number(!directed));

  const markOf = new Uint32Array(relationTypes.length);
  const offsets = new Uint32Array(request.columns.places.length + 1);
  for (let source = 0, relation = 0; source < rowOf.length; source++) {
    for (; relation < outgoing.offsets[source + 1]; relation++) {
      const isInMotif = highlighted === null || highlighted.relations[relation] === 1;
      if (!passes(relation) || (only && !isInMotif)) continue;
      const type = relationTypes[relation];
      const mark = markOfType(type);
      markOf[relation] = isInMotif ? toned(mark, strengthOf(relation)) : dimmed(mark);
      offsets[columnOf[outgoing.nodes[relation]] + 1]++;
      offsets[columnOf[source] + 1] += isMirrored[type];
    }
  }
  for (let column = 1; column < offsets.length; column++) offsets[column] += offsets[column - 1];
  yield 1;

  const next = offsets.slice();
  const [rows, marks] = [0, 0].map(() => new Uint32Array(offsets[offsets.length - 1]));
  const weights = request.weights && new Float32Array(marks.length);
  for (let source = 0, relation = 0; source < rowOf.length; source++) {
    for (; relation < outgoing.offsets[source + 1]; relation++) {
      if (markOf[relation] === 0) continue;
      const target = outgoing.nodes[relation];
      const place = next[columnOf[target]]++;
      rows[place] = rowOf[source];
      marks[place] = markOf[relation];
      if (weights) weights[place] = request.weights![relation];
      if (isMirrored[relationTypes[relation]] === 0) continue;
      const mirror = next[columnOf[source]]++;
      rows[mirror] = rowOf[target];
      marks[mirror] = markOf[relation];
      if (weights) weights[mirror] = weights[place];
    }
  }
  release(markOf);
  yield 1;
  return { rowOffsets: offsets, columns: rows, marks, weights, shiftX: 0, shiftY: 0, counts: null };
}

import type { Task } from '../../core/task';
import { forEachInRow } from '../../graph/network';
import { CellWriter } from '../grid/cell-writer';
import type { Cells } from '../grid/cells';
import { membersOf } from '../grid/lines';
import { markOfType, mergeMarks } from '../grid/marks';
import { type CellRequest, dimmed, strengths, toned } from './cell-request';
import { comparedFiles, comparedMark, sectorMasks } from './sectors';

/** A cell that lacks a single relation of thousands must still differ from a full one. */
const FULLEST_PART = 0.8;

function bitCount(mask: number): number {
  let count = 0;
  for (; mask !== 0; mask &= mask - 1) count++;
  return count;
}

/**
 * Cells that stand for many pairs of nodes, or that compare files. A cell has its full tone only if
 * everything that it shows holds for every pair, and in each of its files. `capacity` is at least their number.
 */
export function* pooledCells(request: CellRequest, capacity: number): Task<Cells> {
  const { network, options, rows, columns, isLit, counts, weights } = request;
  const files = comparedFiles(network, options);
  const { highlighted, only } = request.motif;
  const maskOf = sectorMasks(network, options);
  const strengthOf = strengths(request);
  const writer = new CellWriter({
    width: columns.places.length,
    height: rows.places.length,
    capacity,
    weighted: weights !== null,
  });

  // One node's row, by target.
  const targets: number[] = [];
  const [pairMasks, pairRelations, pairBits, pairInMotif] = [0, 0, 0, 0].map(
    () => new Uint32Array(network.names.length),
  );
  // One line's row, by column.
  const filled: number[] = [];
  const [masks, selfMasks, leads, lit] = [0, 0, 0, 0].map(
    () => new Uint32Array(columns.places.length),
  );
  const [strongest, present, weightSums, weighed] = [0, 0, 0, 0].map(
    () => new Float64Array(columns.places.length),
  );

  const add = (target: number, relation: number): void => {
    const mask = maskOf(relation);
    const inMotif = highlighted === null ? 1 : highlighted.relations[relation];
    if (mask === 0 || (only && inMotif === 0)) return;
    pairInMotif[target] |= inMotif;
    const column = columns.lineOf[target];
    if (pairRelations[target]++ === 0) targets.push(target);
    if (masks[column] === 0) filled.push(column);
    pairMasks[target] |= mask;
    pairBits[target] += bitCount(mask);
    masks[column] |= mask;
    strongest[column] = Math.max(strongest[column], strengthOf(relation));
    if (weights && !Number.isNaN(weights[relation])) {
      weightSums[column] += weights[relation];
      weighed[column]++;
    }
    if (!files)
      leads[column] = mergeMarks(leads[column], markOfType(network.relationTypes[relation]));
    else if (bitCount(mask) === 1) leads[column] |= mask;
  };
  for (let row = 0; row < rows.places.length; row++) {
    const sources = membersOf(rows, row);
    for (const source of sources) {
      forEachInRow(network, source, add);
      for (const target of targets) {
        const [mask, column] = [pairMasks[target], columns.lineOf[target]];
        counts[mask]++;
        lit[column] |= isLit[mask] & pairInMotif[target];
        present[column] += files ? pairBits[target] / pairRelations[target] : bitCount(mask);
        if (target === source) selfMasks[column] |= mask;
        pairMasks[target] = pairRelations[target] = pairBits[target] = pairInMotif[target] = 0;
      }
      targets.length = 0;
    }
    for (const column of filled) {
      // On the diagonal, a sector is full without self-links unless some member has one.
      const selves = columns.lineOf[sources[0]] === column ? sources.length : 0;
      const pairs =
        sources.length * (columns.offsets[column + 1] - columns.offsets[column]) - selves;
      const fill =
        present[column] / (bitCount(masks[column]) * pairs + bitCount(selfMasks[column]) * selves);
      const mark = files
        ? comparedMark(files.names.length, masks[column], leads[column])
        : leads[column];
      const strength = strongest[column] * (fill < 1 ? fill * FULLEST_PART : 1);
      const meanWeight = weightSums[column] / weighed[column];
      writer.add(column, lit[column] ? toned(mark, strength) : dimmed(mark), meanWeight);
      masks[column] = selfMasks[column] = leads[column] = lit[column] = 0;
      strongest[column] = present[column] = weightSums[column] = weighed[column] = 0;
    }
    filled.length = 0;
    writer.endRow();
    if (row % 1024 === 1023) yield 1;
  }
  return writer.finish();
}

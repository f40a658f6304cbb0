import { lowerBound, sequence, sortedByKey } from '../../core/arrays';
import { type RelationFilter, relationTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { SQUARE } from '../../layout/compressed/structure';
import type { Cells } from '../grid/cells';
import { DIM_TONE, FULL_TONE, leadSector, TONE_SHIFT } from '../grid/marks';
import type { StackArcs } from './details';
import type { Geometry } from './geometry';
import type { StackHighlight } from './highlight';
import type { StackSectors } from './sectors';

export interface StackSelection {
  /** What is drawn at all, and what of that is bright. Null is everything. */
  kept: StackHighlight | null;
  lit: StackHighlight | null;
}

/** The regulations within a small cycle, and self-regulation, are arcs. All others are cells. */
function isArc(
  { structure: { unitOf, shape } }: Geometry,
  source: number,
  target: number,
): boolean {
  return unitOf[source] === unitOf[target] && shape[unitOf[source]] !== SQUARE;
}

/** Going through the columns from the left leaves each row in order. */
export function regulationCellsOf(
  geometry: Geometry,
  { markOf }: StackSectors,
  { kept, lit }: StackSelection,
): Cells {
  const { structure, shown, row, column, width, height } = geometry;
  const { offsets, nodes, signs } = structure.stacks.incoming;
  const withColumn = shown.filter((stack) => column[stack] >= 0);
  const byColumn = sortedByKey(
    sequence(withColumn.length),
    withColumn.map((stack) => column[stack]),
    width,
  ).map((at) => withColumn[at]);
  const forEachCell = (visit: (source: number, target: number, edge: number) => void): void => {
    for (const target of byColumn) {
      for (let edge = offsets[target]; edge < offsets[target + 1]; edge++) {
        const source = nodes[edge];
        if (!isArc(geometry, source, target) && (!kept || kept.hasEdge(source, target)))
          visit(source, target, edge);
      }
    }
  };

  const rowOffsets = new Uint32Array(height + 1);
  forEachCell((source) => rowOffsets[row[source] + 1]++);
  for (let place = 0; place < height; place++) rowOffsets[place + 1] += rowOffsets[place];
  const next = rowOffsets.slice();
  const cells = {
    rowOffsets,
    columns: new Uint32Array(rowOffsets[height]),
    marks: new Uint32Array(rowOffsets[height]),
  };
  forEachCell((source, target, edge) => {
    const at = next[row[source]]++;
    cells.columns[at] = column[target];
    cells.marks[at] =
      markOf(source, target, signs[edge]) |
      ((!lit || lit.hasEdge(source, target) ? FULL_TONE : DIM_TONE) << TONE_SHIFT);
  });
  return { ...cells, weights: null, counts: null, shiftX: 0, shiftY: 0 };
}

/** By cell: the mean weight of the regulations between its two stacks, or NaN. */
export function meanWeightsOf(
  { rowOffsets, columns }: Cells,
  geometry: Geometry,
  network: Network,
  filter: RelationFilter,
): Float32Array {
  const { outgoing, weights, relationTypes, types } = network;
  const { stackOf } = geometry.structure.stacks;
  const passes = relationTest(network, filter);
  const [sums, counts] = [0, 0].map(() => new Float64Array(columns.length));
  stackOf.forEach((source, gene) => {
    const row = source < 0 ? -1 : geometry.row[source];
    for (let at = outgoing.offsets[gene]; row >= 0 && at < outgoing.offsets[gene + 1]; at++) {
      if (!passes(at) || !types[relationTypes[at]].directed || Number.isNaN(weights![at])) continue;
      const target = stackOf[outgoing.nodes[at]];
      const column = geometry.column[target];
      const cell = lowerBound(columns, column, rowOffsets[row], rowOffsets[row + 1]);
      if (cell === rowOffsets[row + 1] || columns[cell] !== column) continue;
      if (isArc(geometry, source, target)) continue;
      sums[cell] += weights![at];
      counts[cell]++;
    }
  });
  return Float32Array.from(sums, (sum, cell) => sum / counts[cell]);
}

/** A link's ends are dots, which are numbered as the shown stacks are. */
export function regulationArcsOf(
  geometry: Geometry,
  dotOf: Int32Array,
  { markOf }: StackSectors,
  { kept, lit }: StackSelection,
): StackArcs {
  const { outgoing, selfSigns } = geometry.structure.stacks;
  const found: number[][] = [];
  const add = (source: number, target: number, sign: number): void => {
    if (kept && !kept.hasEdge(source, target)) return;
    found.push([
      dotOf[source],
      dotOf[target],
      leadSector(markOf(source, target, sign)),
      Number(lit?.hasEdge(source, target) ?? false),
    ]);
  };
  for (const source of geometry.shown) {
    if (selfSigns[source] >= 0) add(source, source, selfSigns[source]);
    for (let edge = outgoing.offsets[source]; edge < outgoing.offsets[source + 1]; edge++) {
      if (isArc(geometry, source, outgoing.nodes[edge]))
        add(source, outgoing.nodes[edge], outgoing.signs[edge]);
    }
  }
  const field = (index: number): number[] => found.map((link) => link[index]);
  return {
    from: new Uint32Array(field(0)),
    to: new Uint32Array(field(1)),
    sector: new Uint8Array(field(2)),
    lit: new Uint8Array(field(3)),
  };
}

/** Ends each band at its outermost cell. */
export function withShortBands(geometry: Geometry, { kept }: StackSelection): Geometry {
  const { structure, shown, row, column, dots } = geometry;
  const { offsets, nodes } = structure.stacks.outgoing;
  const isOnDiagonal = (stack: number): boolean =>
    structure.shape[structure.unitOf[stack]] === SQUARE;
  const [rowFrom, rowTo, columnFrom, columnTo] = [
    geometry.rowFrom,
    geometry.rowTo,
    geometry.columnFrom,
    geometry.columnTo,
  ].map((ends) => ends.slice());
  for (const stack of shown) {
    if (isOnDiagonal(stack)) [rowFrom[stack], columnTo[stack]] = [column[stack], row[stack] + 1];
    const coversDot = Number(Number.isNaN(dots.pivotX[stack]));
    [rowTo[stack], columnFrom[stack]] = [
      rowFrom[stack] + coversDot,
      Math.max(0, columnTo[stack] - coversDot),
    ];
  }
  for (const source of shown) {
    for (let edge = offsets[source]; edge < offsets[source + 1]; edge++) {
      const target = nodes[edge];
      if (isArc(geometry, source, target) || (kept && !kept.hasEdge(source, target))) continue;
      [rowFrom[source], rowTo[source]] = [
        Math.min(rowFrom[source], column[target]),
        Math.max(rowTo[source], column[target] + 1),
      ];
      [columnFrom[target], columnTo[target]] = [
        Math.min(columnFrom[target], row[source]),
        Math.max(columnTo[target], row[source] + 1),
      ];
    }
  }
  return { ...geometry, rowFrom, rowTo, columnFrom, columnTo };
}

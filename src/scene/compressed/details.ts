import { membersOf } from '../grid/lines';
import type { Track } from '../grid/tracks';
import type { GridScene } from '../scene';

/** Where a dot's name stands: left of a root, below a leaf, beside a hub's turn, or left of its square. */
export const SIDES = { left: 0, below: 1, diagonal: 2, square: 3 } as const;

/** Nodes drawn in their place. A dot stands for the members of its row or its column. */
export interface StackDots {
  /** The middle, in cells. */
  x: Float32Array;
  y: Float32Array;
  /** Its lines, or −1. */
  row: Int32Array;
  column: Int32Array;
  /** The centre of the quarter circle that joins its column to its row; NaN without one. */
  pivotX: Float32Array;
  pivotY: Float32Array;
  side: Uint8Array;
  /** 1 for the dots in the highlight. */
  lit: Uint8Array;
}

/** Relations drawn as arcs from dot to dot. */
export interface StackArcs {
  from: Uint32Array;
  to: Uint32Array;
  sector: Uint8Array;
  lit: Uint8Array;
}

/** What the compressed matrix draws beside its cells: genes in place, joined by their bands. */
export interface CompressedDetails {
  guides: 'bands' | 'grid' | 'dots';
  dots: StackDots;
  links: StackArcs;
  /** Whether something is highlighted, so that the rest is dimmed. */
  dims: boolean;
  /** The blocks, in cells, that have feedback below their diagonals. */
  squares: { left: number; top: number; right: number; bottom: number }[];
  /** What to show as a strip beside each node: categories, and then numbers. */
  heat: Track[];
}

export type CompressedScene = GridScene<CompressedDetails>;

export function membersOfDot(
  { rows, columns, details }: CompressedScene,
  dot: number,
): Uint32Array {
  const { row, column } = details.dots;
  return row[dot] >= 0 ? membersOf(rows, row[dot]) : membersOf(columns, column[dot]);
}

export function memberCountOfDot({ rows, columns, details }: CompressedScene, dot: number): number {
  const row = details.dots.row[dot];
  const line = row >= 0 ? row : details.dots.column[dot];
  const { offsets } = row >= 0 ? rows : columns;
  return offsets[line + 1] - offsets[line];
}

const dotIndexes = new WeakMap<StackDots, Record<'row' | 'column', Int32Array>>();

/** By line: its dot. */
export function dotsOfLines({
  rows,
  columns,
  details,
}: CompressedScene): Record<'row' | 'column', Int32Array> {
  const { dots } = details;
  let index = dotIndexes.get(dots);
  if (!index) {
    index = {
      row: new Int32Array(rows.places.length),
      column: new Int32Array(columns.places.length),
    };
    for (const side of ['row', 'column'] as const)
      dots[side].forEach((line, dot) => line >= 0 && (index![side][line] = dot));
    dotIndexes.set(dots, index);
  }
  return index;
}

/** A node's dot, or −1. */
export function dotOfNode(scene: CompressedScene, node: number): number {
  const [row, column] = [scene.rows.lineOf[node], scene.columns.lineOf[node]];
  if (row >= 0) return dotsOfLines(scene).row[row];
  return column >= 0 ? dotsOfLines(scene).column[column] : -1;
}

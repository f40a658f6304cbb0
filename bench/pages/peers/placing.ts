import { Random } from '../../../src/core/random';
import { rgbOf, sectorColours } from '../../../src/scene/colours';
import { OWN_SECTORS } from '../../../src/scene/grid/marks';
import type { Drawing } from '../../scale/drawing';

/** The pixels across an overview: about as many as Gingham's has. */
export const SIDE = 640;

/** By type. */
export const COLOURS = sectorColours(
  Array.from({ length: OWN_SECTORS + 1 }, (_, at) => String(at)),
  { dark: false, colourBlind: false },
);
export const RGBS = COLOURS.map(rgbOf);
export const NODE_COLOUR = '#333333';

/**
 * Nodes in their order along a Hilbert curve, so that a module is a patch and most links are short,
 * as after a layout. Random positions would make the peers fill many more pixels.
 */
export function positionsOf(nodes: number): Float32Array {
  const random = new Random(1);
  const across = 2 ** Math.ceil(Math.log2(nodes) / 2);
  const positions = new Float32Array(2 * nodes);
  for (let node = 0; node < nodes; node++) {
    let [x, y] = [0, 0];
    let rest = Math.floor((node * across ** 2) / nodes);
    for (let size = 1; size < across; size *= 2, rest >>= 2) {
      const quarter = rest & 3;
      if (quarter === 0) [x, y] = [y, x];
      else if (quarter === 3) [x, y] = [2 * size - 1 - y, size - 1 - x];
      else [x, y] = [x + (quarter - 1) * size, y + size];
    }
    positions[2 * node] = ((x + random.next()) / across) * SIDE;
    positions[2 * node + 1] = ((y + random.next()) / across) * SIDE;
  }
  return positions;
}

/** Visits the cells of the matrix. An undirected relation has two. */
export function forEachCell(
  { ends, types, undirected }: Drawing,
  visit: (row: number, column: number, type: number) => void,
): void {
  for (let at = 0; at < types.length; at++) {
    visit(ends[2 * at], ends[2 * at + 1], types[at]);
    if (undirected[types[at]]) visit(ends[2 * at + 1], ends[2 * at], types[at]);
  }
}

/** The cells of row `r` are those from `offsets[r]` up to `offsets[r + 1]`. */
export interface Rows {
  offsets: Uint32Array;
  columns: Uint32Array;
  types: Uint8Array;
}

export function rowsOf(drawing: Drawing): Rows {
  const { nodes } = drawing;
  const offsets = new Uint32Array(nodes + 1);
  forEachCell(drawing, (row) => offsets[row + 1]++);
  for (let row = 0; row < nodes; row++) offsets[row + 1] += offsets[row];
  const columns = new Uint32Array(offsets[nodes]);
  const types = new Uint8Array(offsets[nodes]);
  const next = offsets.slice();
  forEachCell(drawing, (row, column, type) => {
    columns[next[row]] = column;
    types[next[row]++] = type;
  });
  return { offsets, columns, types };
}

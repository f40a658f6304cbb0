import type { MotifHighlight } from '../../analysis/motifs/highlight';
import { forEachInRow, type Network } from '../../graph/network';
import type { MatrixLayout } from '../../layout/matrix';
import type { NodeSets } from '../grid/lines';

export function keptOf({ offsets, members }: NodeSets, keeps: (node: number) => boolean): NodeSets {
  const kept = {
    offsets: new Uint32Array(offsets.length),
    members: new Uint32Array(members.length),
  };
  let [count, length] = [0, 0];
  for (let line = 0; line < offsets.length - 1; line++) {
    for (let at = offsets[line]; at < offsets[line + 1]; at++)
      if (keeps(members[at])) kept.members[length++] = members[at];
    if (length > kept.offsets[count]) kept.offsets[++count] = length;
  }
  return {
    offsets: kept.offsets.subarray(0, count + 1),
    members: kept.members.subarray(0, length),
  };
}

/** The rows and columns of a motif's nodes, in the order that they have in the whole matrix. */
export function linesOfMotif(
  network: Network,
  { rows, columns, dropEmptyRows }: MatrixLayout,
  { nodes, relations }: MotifHighlight,
): Pick<MatrixLayout, 'rows' | 'columns'> {
  const isIn = (node: number): boolean => nodes[node] === 1;
  const hasCells = (node: number): boolean => {
    let found = 0;
    if (isIn(node)) forEachInRow(network, node, (_, relation) => (found |= relations[relation]));
    return found === 1;
  };
  return { rows: keptOf(rows, dropEmptyRows ? hasCells : isIn), columns: keptOf(columns, isIn) };
}

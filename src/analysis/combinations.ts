import { forEachRelationOf, type Network } from '../graph/network';

/** How many cells of the matrix of single nodes have exactly these sets: a bit for each. */
export interface Combination {
  mask: number;
  count: number;
}

/** The cells where `sources` meet `targets`, or with no targets, the rows and columns of `sources`. */
export interface CellArea {
  sources: ArrayLike<number>;
  targets?: ArrayLike<number>;
}

/** The commonest first. */
export function rankCombinations(counts: Uint32Array): Combination[] {
  const found: Combination[] = [];
  for (let mask = 1; mask < counts.length; mask++) {
    if (counts[mask] > 0) found.push({ mask, count: counts[mask] });
  }
  return found.sort((a, b) => b.count - a.count || a.mask - b.mask);
}

/** `maskOf` gives the sets that a relation is in, of `setCount` in all; 0 leaves it out. */
export function countCombinations(
  network: Network,
  maskOf: (relation: number) => number,
  setCount: number,
  { sources, targets }: CellArea,
): Combination[] {
  const nodeCount = network.names.length;
  const counts = new Uint32Array(2 ** setCount);
  const isListed = new Uint8Array(nodeCount);
  const listed = targets ?? sources;
  for (let at = 0; at < listed.length; at++) isListed[listed[at]] = 1;

  // A node's row, and after it its column.
  const masks = new Uint32Array(nodeCount * 2);
  const touched = new Uint32Array(nodeCount * 2);
  let touchedCount = 0;
  const add = (cell: number, mask: number): void => {
    if (masks[cell] === 0) touched[touchedCount++] = cell;
    masks[cell] |= mask;
  };
  const visit: Parameters<typeof forEachRelationOf>[2] = (partner, relation, direction) => {
    const mask = maskOf(relation);
    if (mask === 0) return;
    if (direction !== 'in' && (!targets || isListed[partner])) add(partner, mask);
    if (direction !== 'out' && !targets && !isListed[partner]) add(nodeCount + partner, mask);
  };
  for (let at = 0; at < sources.length; at++) {
    forEachRelationOf(network, sources[at], visit);
    while (touchedCount > 0) {
      const cell = touched[--touchedCount];
      counts[masks[cell]]++;
      masks[cell] = 0;
    }
  }
  return rankCombinations(counts);
}

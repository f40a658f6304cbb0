import { offsetsOf, sequence } from '../../core/arrays';
import type { Hierarchy } from './hierarchy';

/** By vertex: its block, named by the block's top vertex. The bends of one arc are a block, and so is each real vertex. */
export function blocksOf({ size, realCount, from, to }: Hierarchy): Uint32Array {
  const blocks = sequence(size);
  for (let segment = 0; segment < from.length; segment++)
    if (from[segment] >= realCount && to[segment] >= realCount)
      blocks[to[segment]] = blocks[from[segment]];
  return blocks;
}

/**
 * All blocks in one order that agrees with the order of every layer, each as near as possible to
 * its relative position in its layers. Null if two blocks cross.
 */
export function rowOfBlocks(hierarchy: Hierarchy, blocks: Uint32Array): Uint32Array | null {
  const { size, order, layers } = hierarchy;
  const offsets = offsetsOf(blocks, size);
  const filled = offsets.slice();
  const [followers, waiting] = [new Uint32Array(size), new Uint32Array(size)];
  for (let at = 1; at < size; at++) {
    if (layers[order[at - 1]] !== layers[order[at]]) continue;
    followers[filled[blocks[order[at - 1]]]++] = blocks[order[at]];
    waiting[blocks[order[at]]]++;
  }
  const all = sequence(size).filter((vertex) => blocks[vertex] === vertex);
  const row = new Uint32Array(all.length);
  let length = 0;
  for (const block of all) if (waiting[block] === 0) row[length++] = block;
  const [earliest, latest] = [new Int32Array(size), new Int32Array(size)];
  for (let head = 0; head < length; head++) {
    for (let at = offsets[row[head]]; at < filled[row[head]]; at++) {
      earliest[followers[at]] = earliest[row[head]] + 1;
      if (--waiting[followers[at]] === 0) row[length++] = followers[at];
    }
  }
  if (length < all.length) return null;
  for (let head = length - 1; head >= 0; head--)
    for (let at = offsets[row[head]]; at < filled[row[head]]; at++)
      latest[row[head]] = Math.max(latest[row[head]], latest[followers[at]] + 1);
  const share = (block: number): number =>
    (earliest[block] + 0.5) / (earliest[block] + latest[block] + 1);
  return row.sort((a, b) => share(a) - share(b));
}

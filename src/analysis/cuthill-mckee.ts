import { indexesByKey, maxOf } from '../core/arrays';
import { degrees, type Network } from '../graph/network';

/** Reverse Cuthill-McKee, which draws relations towards the diagonal. Direction is ignored. */
export function reverseCuthillMcKee(network: Network): Uint32Array {
  const count = network.names.length;
  const degree = degrees(network);
  const byDegree = indexesByKey(degree, maxOf(degree) + 1);
  const order = new Uint32Array(count);
  const lastSweep = new Uint32Array(count);
  const directions = [network.outgoing, network.incoming];
  let sweep = 0;

  /** Writes a component breadth first from `order[at]` on, with neighbours by rising degree. */
  const spread = (start: number, at: number): { end: number; lastLevel: number; depth: number } => {
    let end = at;
    let lastLevel = at;
    let depth = 0;
    lastSweep[start] = ++sweep;
    order[end++] = start;
    for (let head = at, levelEnd = end; head < end; head++) {
      if (head === levelEnd) [lastLevel, levelEnd, depth] = [head, end, depth + 1];
      const firstNew = end;
      for (const { offsets, nodes } of directions) {
        for (let entry = offsets[order[head]]; entry < offsets[order[head] + 1]; entry++) {
          if (lastSweep[nodes[entry]] === sweep) continue;
          lastSweep[nodes[entry]] = sweep;
          order[end++] = nodes[entry];
        }
      }
      if (end - firstNew > 1)
        order.subarray(firstNew, end).sort((a, b) => degree[a] - degree[b] || a - b);
    }
    return { end, lastLevel, depth };
  };

  let placed = 0;
  for (const seed of byDegree) {
    if (lastSweep[seed] !== 0) continue;
    // George and Liu's search for a start on the rim: go to the far side while that gets deeper.
    let levels = spread(seed, placed);
    for (let depth = 0; levels.depth > depth;) {
      depth = levels.depth;
      const farSide = order.subarray(levels.lastLevel, levels.end);
      const start = farSide.reduce((a, b) => (degree[b] < degree[a] ? b : a));
      levels = spread(start, placed);
    }
    placed = levels.end;
  }
  return order.reverse();
}

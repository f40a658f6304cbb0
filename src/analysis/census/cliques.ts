import { grown } from '../../core/arrays';
import { type RankedAdjacency, upwardPlaces } from './links';
import { AT_02, AT_03, AT_12, AT_13, AT_23 } from './tally';

/**
 * Tallies the cliques of four whose lowest rank is the given node, as the triangles among its
 * partners of higher rank. Even a hub has few of those. The function returns the steps taken.
 */
export function cliqueTallier(
  ranked: RankedAdjacency,
  tally: Float64Array,
): (node: number) => number {
  const { nodes, offsets, ends } = ranked;
  const upward = upwardPlaces(ranked);
  /** By rank: its number among the node's upward partners, from 1. */
  const numbers = new Int32Array(nodes.length);
  /** The links among those partners, upward, as number · 4 + kind. */
  const starts = new Int32Array(nodes.length + 2);
  let among = new Int32Array(1024);
  /** By number: its links from the clique's first two nodes, as part of an index of the tally. */
  const fourths = new Int32Array(nodes.length + 1);

  function gather(first: number, count: number): number {
    let steps = 1;
    let length = 0;
    for (let number = 1; number <= count; number++) numbers[ends[first + number] >> 2] = number;
    for (let number = 1; number <= count; number++) {
      const partner = ends[first + number] >> 2;
      const end = offsets[partner + 1];
      if (length + count > among.length) among = grown(among, 2 * (length + count));
      starts[number] = length;
      for (let at = upward[partner]; at < end; at++) {
        const other = numbers[ends[at] >> 2];
        if (other !== 0) among[length++] = (other << 2) | (ends[at] & 3);
      }
      steps += end - upward[partner];
    }
    starts[count + 1] = length;
    for (let number = 1; number <= count; number++) numbers[ends[first + number] >> 2] = 0;
    return steps;
  }

  function tallyWith(first: number, second: number, links: Int32Array): number {
    const last = starts[second + 1];
    let steps = 0;
    for (let at = starts[second]; at < last; at++) {
      const other = links[at] >> 2;
      fourths[other] = ((ends[first + other] & 3) << AT_03) | ((links[at] & 3) << AT_13);
    }
    for (let at = starts[second]; at < last - 1; at++) {
      const third = links[at] >> 2;
      const triangle =
        (ends[first + second] & 3) |
        ((ends[first + third] & 3) << AT_02) |
        ((links[at] & 3) << AT_12);
      const end = starts[third + 1];
      for (let next = starts[third]; next < end; next++) {
        const fourth = fourths[links[next] >> 2];
        if (fourth !== 0) tally[triangle | fourth | ((links[next] & 3) << AT_23)]++;
      }
      steps += end - starts[third];
    }
    for (let at = starts[second]; at < last; at++) fourths[links[at] >> 2] = 0;
    return steps;
  }

  return (node) => {
    const count = offsets[node + 1] - upward[node];
    if (count < 3) return 1;
    const first = upward[node] - 1;
    let steps = gather(first, count);
    for (let second = 1; second <= count - 2; second++) steps += tallyWith(first, second, among);
    return steps;
  };
}

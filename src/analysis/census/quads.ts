import type { RankedAdjacency } from './links';
import { opposite } from './patterns';
import { AT_02, AT_03, AT_13 } from './tally';

/** A wedge joins nodes 0 and 1 through a third. Its code is (link from 0) + 4 · (link from 1). */
const WEDGE_CODES = Uint8Array.of(5, 6, 7, 9, 10, 11, 13, 14, 15);
const WEDGE_KINDS = WEDGE_CODES.length;

/**
 * Tallies the paths, tailed triangles and diamonds around each link from the given node down to a
 * lower rank, and the squares in which it ranks highest. Only the shorter list of a link is read,
 * as in Chiba and Nishizeki's algorithms. The function returns the steps taken.
 */
export function quadTallier(
  { nodes, offsets, ends }: RankedAdjacency,
  degrees: Int32Array,
  tally: Float64Array,
): (node: number) => number {
  const kinds = new Uint8Array(nodes.length);
  /** By code: the wedges over the link at hand, which are its triangles. */
  const triangles = new Int32Array(16);
  /** By far node: its wedges of each kind, and a bit for each kind that it has. */
  const wedges = new Int32Array(nodes.length * WEDGE_KINDS);
  const wedgeBits = new Uint16Array(nodes.length);
  const farNodes = new Int32Array(nodes.length);

  function tallyAroundLink(node: number, partner: number, link: number): void {
    const back = opposite(link);
    for (let kind = 0; kind < WEDGE_KINDS; kind++) {
      const code = WEDGE_CODES[kind];
      const near = code & 3;
      const far = code >> 2;
      const count = triangles[code];
      tally[link | (near << AT_02) | (far << AT_13)] +=
        (degrees[4 * node + near] - +(near === link)) *
          (degrees[4 * partner + far] - +(far === back)) -
        count;
      if (count === 0) continue;
      const triangle = link | (code << AT_02);
      // A tail is met from both of the triangle's links at its node, hence the halves.
      for (let tail = 1; tail < 4; tail++) {
        tally[triangle | (tail << AT_03)] +=
          (count * (degrees[4 * node + tail] - +(tail === link) - +(tail === near))) / 2;
        tally[triangle | (tail << AT_13)] +=
          (count * (degrees[4 * partner + tail] - +(tail === back) - +(tail === far))) / 2;
      }
      tally[triangle | (code << AT_03)] += (count * (count - 1)) / 2;
      for (let other = 0; other < kind; other++)
        tally[triangle | (WEDGE_CODES[other] << AT_03)] += count * triangles[WEDGE_CODES[other]];
    }
  }

  /** Any two wedges to one far node make a square. */
  function tallySquares(far: number): void {
    const first = far * WEDGE_KINDS;
    for (let bits = wedgeBits[far]; bits !== 0;) {
      const kind = 31 - Math.clz32(bits);
      bits ^= 1 << kind;
      const count = wedges[first + kind];
      const wedge = WEDGE_CODES[kind] << AT_02;
      wedges[first + kind] = 0;
      if (count > 1) tally[wedge | (WEDGE_CODES[kind] << AT_03)] += (count * (count - 1)) / 2;
      for (let rest = bits; rest !== 0;) {
        const other = 31 - Math.clz32(rest);
        rest ^= 1 << other;
        tally[wedge | (WEDGE_CODES[other] << AT_03)] += count * wedges[first + other];
      }
    }
    wedgeBits[far] = 0;
  }

  return (node) => {
    const last = offsets[node + 1];
    let steps = 1;
    let farCount = 0;
    for (let at = offsets[node]; at < last; at++) kinds[ends[at] >> 2] = ends[at] & 3;
    for (let at = offsets[node]; at < last && ends[at] >> 2 < node; at++) {
      const partner = ends[at] >> 2;
      const link = ends[at] & 3;
      const end = offsets[partner + 1];
      for (let code = 0; code < 16; code++) triangles[code] = 0;
      for (let next = offsets[partner]; next < end; next++) {
        const far = ends[next] >> 2;
        const onward = ends[next] & 3;
        triangles[kinds[far] | (onward << 2)]++;
        if (far >= node) continue;
        const kind = 3 * opposite(onward) + link - 4;
        if (wedgeBits[far] === 0) farNodes[farCount++] = far;
        wedgeBits[far] |= 1 << kind;
        wedges[far * WEDGE_KINDS + kind]++;
      }
      tallyAroundLink(node, partner, link);
      steps += end - offsets[partner];
    }
    while (farCount > 0) tallySquares(farNodes[--farCount]);
    for (let at = offsets[node]; at < last; at++) kinds[ends[at] >> 2] = 0;
    return steps;
  };
}

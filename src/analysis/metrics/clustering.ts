import type { Task } from '../../core/task';
import type { Adjacency } from '../../graph/network';

/** Each link once, from its end with fewer neighbours, which keeps the lists of hubs short. */
export function upwardLinks({ offsets, nodes }: Adjacency): Adjacency {
  const up = { offsets: new Uint32Array(offsets.length), nodes: new Uint32Array(nodes.length / 2) };
  for (let node = 0, length = 0; node < offsets.length - 1; node++) {
    const size = offsets[node + 1] - offsets[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = nodes[at];
      if ((offsets[other + 1] - offsets[other] - size || other - node) > 0)
        up.nodes[length++] = other;
    }
    up.offsets[node + 1] = length;
  }
  return up;
}

/** Counts the triangles that start at this node. `marks` holds, by node, the last start that it was a neighbour of. */
function countTriangles(
  { offsets, nodes }: Adjacency,
  node: number,
  marks: Int32Array,
  triangles: Float64Array,
): void {
  for (let at = offsets[node]; at < offsets[node + 1]; at++) marks[nodes[at]] = node;
  for (let at = offsets[node]; at < offsets[node + 1]; at++) {
    const second = nodes[at];
    let found = 0;
    for (let next = offsets[second], end = offsets[second + 1]; next < end; next++) {
      if (marks[nodes[next]] !== node) continue;
      triangles[nodes[next]]++;
      found++;
    }
    triangles[node] += found;
    triangles[second] += found;
  }
}

/** The share of the pairs of a node's neighbours that are linked, in any direction. 0 with fewer than two. */
export function* clustering(neighbours: Adjacency): Task<Float64Array> {
  const { offsets } = neighbours;
  const up = upwardLinks(neighbours);
  const triangles = new Float64Array(offsets.length - 1);
  const marks = new Int32Array(triangles.length).fill(-1);
  for (let node = 0; node < triangles.length; node++) {
    countTriangles(up, node, marks, triangles);
    if (node % 16 === 0) yield node / triangles.length;
  }
  return triangles.map((count, node) => {
    const size = offsets[node + 1] - offsets[node];
    return count === 0 ? 0 : (2 * count) / (size * (size - 1));
  });
}

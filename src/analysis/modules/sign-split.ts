import type { Task } from '../../core/task';
import type { LinkGraph, Split } from './link-graph';

/** Of the weight between the two camps this share must be negative, and of that within them positive. */
const LEAST_AGREEMENT = 0.75;
/** With fewer links to a vertex, signs agree by chance: in a tree they always do. */
const LEAST_DEGREE = 5;
const ROUNDS = 3;

/** Two camps with positive links within and negative ones between, such as a module's genes and its inverted genes. Null if there are none. */
export function* splitBySign(graph: LinkGraph): Task<Split | null> {
  const { size, offsets, ends, weights } = graph;
  if (graph.endCount < LEAST_DEGREE * size) return null;
  // The first vertex takes a side, and each of the others then follows its partners.
  const sides = new Int8Array(size);
  sides[0] = 1;
  for (let round = 0; round < ROUNDS; round++) {
    yield* graph.inRanges((from, to) => {
      for (let vertex = from; vertex < to; vertex++) {
        let vote = 0;
        for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++)
          vote += weights[at] * sides[ends[at]];
        if (vote !== 0) sides[vertex] = vote > 0 ? 1 : -1;
      }
    });
  }
  const parts = Int32Array.from(sides, (side) => +(side < 0));
  const inverted = parts.reduce((sum, part) => sum + part, 0);
  // One gene on its own is as likely to be in the wrong module.
  if (Math.min(inverted, size - inverted) < 2) return null;
  // Within the camps and between them: the sums of the weights, and of their magnitudes.
  const [sums, magnitudes] = [new Float64Array(2), new Float64Array(2)];
  yield* graph.inRanges((from, to) => {
    for (let vertex = from; vertex < to; vertex++) {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        const kind = parts[vertex] ^ parts[ends[at]];
        sums[kind] += weights[at];
        magnitudes[kind] += Math.abs(weights[at]);
      }
    }
  });
  const least = 2 * LEAST_AGREEMENT - 1;
  const agrees = sums[0] > least * magnitudes[0] && -sums[1] > least * magnitudes[1];
  return agrees ? { parts, count: 2 } : null;
}

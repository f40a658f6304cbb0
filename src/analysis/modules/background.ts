import type { Task } from '../../core/task';
import type { LinkGraph, Split } from './link-graph';

/** The two groups must explain this share of the variance in how well genes fit. Cutting a bell curve in two explains 0.64. */
const LEAST_EXPLAINED = 0.72;
/** The background fits at most this well, as a share of how the others do. */
const MOST_FIT = 0.55;
const LEAST_GENES = 20;
const ROUNDS = 4;

/**
 * Clustering puts every gene of a full matrix somewhere, also those that go with no module.
 * If some fit their modules far worse than the rest do, they are part 1 of the result.
 */
export function* splitOffBackground(graph: LinkGraph, { parts }: Split): Task<Split | null> {
  const { size, offsets, ends, weights } = graph;
  // A gene's fit is its mean link within its module. From the second round on, the partners that fit best count most.
  const fits = new Float64Array(size).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    const votes = fits.map((fit) => fit * fit * fit * fit);
    yield* graph.inRanges((from, to) => {
      for (let vertex = from; vertex < to; vertex++) {
        let sum = 0;
        let total = 0;
        for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
          if (parts[ends[at]] !== parts[vertex]) continue;
          sum += Math.abs(weights[at]) * votes[ends[at]];
          total += votes[ends[at]];
        }
        fits[vertex] = sum / (total || 1);
      }
    });
  }
  const threshold = gapIn(fits.slice().sort());
  if (threshold === null) return null;
  return { parts: Int32Array.from(fits, (fit) => +(fit < threshold)), count: 2 };
}

/** The least of the upper group where sorted values fall clearly in two, by Otsu's method. */
function gapIn(sorted: Float64Array): number | null {
  const total = sorted.reduce((sum, value) => sum + value, 0);
  const variation =
    sorted.reduce((sum, value) => sum + value * value, 0) - (total * total) / sorted.length;
  let [threshold, most]: [number | null, number] = [null, LEAST_EXPLAINED * variation];
  for (let count = 1, sum = 0; count <= sorted.length - LEAST_GENES; count++) {
    sum += sorted[count - 1];
    const [low, high] = [sum / count, (total - sum) / (sorted.length - count)];
    const explained =
      ((high - low) * (high - low) * count * (sorted.length - count)) / sorted.length;
    if (count >= LEAST_GENES && low < MOST_FIT * high && explained > most)
      [threshold, most] = [sorted[count], explained];
  }
  return threshold;
}

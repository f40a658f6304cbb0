import { sequence } from '../../core/arrays';
import { Random } from '../../core/random';
import type { Task } from '../../core/task';
import type { Adjacency } from '../../graph/network';

/** The number of steps along links after which no further search is begun. */
const BUDGET = 2e9;
/** Reaching a node costs about this many steps, since its data is seldom in the cache. */
const STEPS_A_NODE = 16;
/** Counts of paths double with each diamond of a chain, so they are scaled down before they overflow. */
const [LARGEST_COUNT, LEAST_COUNT, SHRINKING] = [1e280, 1e-280, 1e-20];

export interface Betweenness {
  values: Float64Array;
  /** The number of nodes that paths were followed from, and of those that have any. */
  searched: number;
  sources: number;
}

/** Brandes's search from one source at a time. */
class Search {
  readonly totals: Float64Array;
  private readonly queue: Uint32Array;
  private readonly depths: Int32Array;
  private readonly paths: Float64Array;
  /** By node: 1 plus its dependency, over its number of paths. */
  private readonly credits: Float64Array;
  /** By depth: what its counts of paths were multiplied by. */
  private readonly scales: Float64Array;

  constructor(private readonly successors: Adjacency) {
    const size = successors.offsets.length - 1;
    this.totals = new Float64Array(size);
    this.queue = new Uint32Array(size);
    this.depths = new Int32Array(size).fill(-1);
    this.paths = new Float64Array(size);
    this.credits = new Float64Array(size);
    this.scales = new Float64Array(size + 1);
  }

  /** Returns the number of steps that it took. */
  from(source: number): number {
    const { queue, depths, paths, credits, scales, totals } = this;
    const { offsets, nodes } = this.successors;
    const reached = this.spread(source);
    let steps = reached * STEPS_A_NODE;
    for (let index = reached - 1; index > 0; index--) {
      const node = queue[index];
      const below = depths[node] + 1;
      let sum = 0;
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++)
        if (depths[nodes[at]] === below) sum += credits[nodes[at]];
      const dependency = sum * scales[below] * paths[node];
      totals[node] += dependency;
      credits[node] = (1 + dependency) / paths[node];
      steps += offsets[node + 1] - offsets[node];
    }
    for (let index = 0; index < reached; index++) depths[queue[index]] = -1;
    return steps;
  }

  /** Counts the shortest paths to each node, a level at a time. Returns how many nodes it reached. */
  private spread(source: number): number {
    const { queue, depths, paths, scales } = this;
    const { offsets, nodes } = this.successors;
    [queue[0], depths[source], paths[source]] = [source, 0, 1];
    let length = 1;
    for (let index = 0, depth = 1; index < length; depth++) {
      for (const levelEnd = length; index < levelEnd; index++) {
        const node = queue[index];
        const count = paths[node];
        for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
          const next = nodes[at];
          if (depths[next] === depth) paths[next] += count;
          else if (depths[next] < 0) {
            depths[next] = depth;
            paths[next] = count;
            queue[length++] = next;
          }
        }
      }
      scales[depth] = 1;
      for (let at = index; at < length; at++)
        if (paths[queue[at]] > LARGEST_COUNT) scales[depth] = SHRINKING;
      if (scales[depth] === 1) continue;
      for (let at = index; at < length; at++)
        paths[queue[at]] = Math.max(LEAST_COUNT, paths[queue[at]] * SHRINKING);
    }
    return length;
  }
}

/**
 * For each node, the sum over ordered pairs of other nodes of the share of their shortest paths
 * that pass through it. Past the budget, it is estimated from a seeded sample of sources.
 */
export function* betweenness(successors: Adjacency, budget = BUDGET): Task<Betweenness> {
  const { offsets } = successors;
  const sources = new Random(1).shuffle(
    sequence(offsets.length - 1).filter((node) => offsets[node + 1] > offsets[node]),
  );
  const search = new Search(successors);
  let [searched, steps] = [0, 0];
  while (searched < sources.length && steps < budget) {
    steps += search.from(sources[searched++]);
    yield Math.min(1, Math.max(searched / sources.length, steps / budget));
  }
  const values = search.totals.map((total) => total && total * (sources.length / searched));
  return { values, searched, sources: sources.length };
}

import type { Random } from '../../core/random';
import type { Task } from '../../core/task';
import type { Clustering } from './leiden';
import { LinkGraph } from './link-graph';
import { permute, switchLinks } from './switching';

/** Among shuffled graphs with m links, modularity has a standard deviation of up to about this over √m… */
const SPREAD = 0.22;
/** …and however large they are, the search itself varies by this share. */
const SEARCH_SPREAD = 0.008;
/** How many standard deviations a split must stand above the shuffled ones. */
const STANDING = 4;
const MOST_SHUFFLES = 3;
/** How often each link moves. What is left of the real modules can only make the test stricter. */
const MOVES = { first: 3, again: 1 };

export interface Verdict {
  isBeyondChance: boolean;
  shuffledModularity: number;
}

/** False if a split is too weak to pass even against a shuffled graph without any modularity. */
export function mayPass(graph: LinkGraph, { quality }: Clustering): boolean {
  return quality > (STANDING * SPREAD) / Math.sqrt(graph.endCount / 2);
}

/** Holds splits against those of shuffled graphs with the same degrees and weights. */
export class ChanceTest {
  private readonly shuffled = new LinkGraph();

  constructor(private readonly random: Random) {}

  /** `cluster` must search as hard as it did for `found`. A clear case takes one shuffle, and a close one a few. */
  *judge(
    graph: LinkGraph,
    found: Clustering,
    cluster: (graph: LinkGraph, random: Random) => Task<Clustering>,
  ): Task<Verdict> {
    const links = yield* listLinks(graph);
    if (links.weights.length === 0) return { isBeyondChance: false, shuffledModularity: 0 };
    let [quality, modularity] = [0, 0];
    for (let count = 1; ; count++) {
      yield* switchLinks(
        links.sources,
        links.targets,
        graph.size,
        graph.rowCount >= 0 ? 'directed' : 'undirected',
        count === 1 ? MOVES.first : MOVES.again,
        this.random,
      );
      if (links.isWeighted) yield* permute(links.weights, this.random);
      yield* this.assemble(graph, links);
      const byChance = yield* cluster(this.shuffled, this.random);
      quality += (byChance.quality - quality) / count;
      modularity += (byChance.modularity - modularity) / count;
      const search = SEARCH_SPREAD * Math.min(modularity, 1 - modularity);
      const deviation = SPREAD / Math.sqrt(links.effectiveCount) + search;
      const standing = (found.quality - quality) / deviation;
      if (count === MOST_SHUFFLES || Math.abs(standing - STANDING) > 1.5 / count)
        return {
          isBeyondChance: found.count > 1 && standing > STANDING,
          shuffledModularity: modularity,
        };
    }
  }

  private *assemble(graph: LinkGraph, { sources, targets, weights }: LinkList): Task<void> {
    const { shuffled } = this;
    shuffled.reset(graph.size, graph.rowCount, graph.endCount);
    const next = graph.offsets.slice(0, graph.size + 1);
    shuffled.offsets.set(next);
    yield* graph.inRanges((from, to) => {
      for (let link = graph.offsets[from] >> 1; link < graph.offsets[to] >> 1; link++) {
        const atSource = next[sources[link]]++;
        const atTarget = next[targets[link]]++;
        shuffled.ends[atSource] = targets[link];
        shuffled.ends[atTarget] = sources[link];
        shuffled.weights[atSource] = shuffled.weights[atTarget] = weights[link];
      }
    });
  }
}

interface LinkList {
  sources: Uint32Array;
  targets: Uint32Array;
  weights: Float32Array;
  isWeighted: boolean;
  /** A few heavy links among many light ones vary as much as a few links do. */
  effectiveCount: number;
}

function* listLinks(graph: LinkGraph): Task<LinkList> {
  const { offsets, ends } = graph;
  const count = graph.endCount / 2;
  const [sources, targets] = [new Uint32Array(count), new Uint32Array(count)];
  const weights = new Float32Array(count);
  let length = 0;
  yield* graph.inRanges((from, to) => {
    for (let vertex = from; vertex < to; vertex++) {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        if (ends[at] < vertex) continue;
        sources[length] = vertex;
        targets[length] = ends[at];
        weights[length++] = graph.weights[at];
      }
    }
  });
  const effectiveCount = effectiveCountOf(weights);
  return { sources, targets, weights, isWeighted: effectiveCount !== count, effectiveCount };
}

function effectiveCountOf(weights: Float32Array): number {
  let [sum, squares] = [0, 0];
  for (let link = 0; link < weights.length; link++) {
    sum += weights[link];
    squares += weights[link] * weights[link];
  }
  return (sum * sum) / squares;
}

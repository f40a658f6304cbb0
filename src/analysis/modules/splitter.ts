import { clamp } from '../../core/arrays';
import { Random } from '../../core/random';
import type { Task } from '../../core/task';
import { ChanceTest, mayPass, type Verdict } from './chance';
import { type Clustering, Leiden } from './leiden';
import { type LinkGraph, renumber, type Split } from './link-graph';
import { isSamplingNoise } from './sampling-noise';
import { splitBySign } from './sign-split';
import { sharpen, type Strength, StrongestLinks } from './strongest';

const TOP_ITERATIONS = 2;
/** Real modules at the top level get up to so many iterations more, while each gains this share. */
const POLISH = { iterations: 6, gain: 0.002 };
/** A graph with more links is clustered by the strongest of each vertex, about `KEPT_LINKS` in all. */
const MOST_LINKS = 1_500_000;
const KEPT_LINKS = 500_000;
const LEAST_QUOTA = 3;
/** In a dense matrix a vertex keeps this share of its links, within these bounds. */
const DENSE_QUOTA = { share: 1 / 6, least: 5, most: 24 };
/** A weaker split says nothing, not even about order. */
const LEAST_MODULARITY = 0.02;

export interface SplitterSettings {
  resolution: number;
  seed: number;
  isDense: boolean;
  /** Whether the graph has negative weights. */
  isSigned: boolean;
  /** Whether it is a full square matrix of values from −1 to 1. */
  mayBeCorrelations: boolean;
  /** The value that a weight of 1 stands for. */
  unit: number;
}

export interface JudgedSplit extends Split, Verdict {
  modularity: number;
}

const UNTESTED: Verdict = { isBeyondChance: false, shuffledModularity: 0 };

export function isLargeGraph({ endCount }: LinkGraph): boolean {
  return endCount > 2 * MOST_LINKS;
}

/** Divides the whole graph, and then each module, and says whether that is beyond chance. */
export class Splitter {
  readonly isLarge: boolean;
  private readonly leiden: Leiden;
  private readonly strongest: StrongestLinks;
  private readonly chance: ChanceTest;
  private readonly random: Random;

  constructor(
    private readonly whole: LinkGraph,
    private readonly settings: SplitterSettings,
  ) {
    this.leiden = new Leiden(whole.size);
    this.strongest = new StrongestLinks(whole.size);
    this.random = new Random(settings.seed);
    // The test draws its own numbers, so that it does not change the search.
    this.chance = new ChanceTest(new Random(this.random.below(2 ** 31)));
    this.isLarge = isLargeGraph(whole);
  }

  /** Genes that are opposed belong together at the top level, unless only signs tell the modules apart. */
  *top(graph: LinkGraph, isTested: boolean): Task<JudgedSplit> {
    const byMagnitude = yield* this.topBy(graph, 'magnitude', isTested);
    if (byMagnitude.isBeyondChance || !this.settings.isSigned || !isTested) return byMagnitude;
    const camps = yield* splitBySign(graph);
    if (!camps || !hasBothSides(graph, camps) || this.isNoise(graph, false))
      return yield* this.topBy(graph, 'positive', isTested);
    const { modularity } = yield* this.score(yield* this.thinned(graph, 'positive'), camps);
    return { ...byMagnitude, ...camps, modularity, isBeyondChance: true };
  }

  /** Null if the module is best left whole. */
  *inner(graph: LinkGraph, isTested: boolean): Task<JudgedSplit | null> {
    const camps = this.settings.isSigned ? yield* splitBySign(graph) : null;
    if (camps) return { ...camps, modularity: 1, shuffledModularity: 0, isBeyondChance: isTested };
    const links = yield* this.thinned(graph, 'positive');
    const found = yield* this.leiden.cluster(links, 1, 1, this.random);
    if (found.modularity < LEAST_MODULARITY) return null;
    const { isBeyondChance, shuffledModularity } =
      isTested && mayPass(links, found) ? yield* this.judge(graph, links, found, 1, 1) : UNTESTED;
    const { parts, count } = withoutStrays(links, found, false);
    return count > 1
      ? { parts, count, modularity: found.modularity, shuffledModularity, isBeyondChance }
      : null;
  }

  private *topBy(graph: LinkGraph, strength: Strength, isTested: boolean): Task<JudgedSplit> {
    const { leiden, random } = this;
    const { resolution, isDense } = this.settings;
    let links = yield* this.thinned(graph, strength);
    if (this.settings.mayBeCorrelations) yield* sharpen(links);
    let found = yield* leiden.cluster(links, resolution, TOP_ITERATIONS, random);
    const verdict = isTested
      ? yield* this.judge(graph, links, found, resolution, TOP_ITERATIONS)
      : UNTESTED;
    // To polish chance modules would only set them above the shuffled ones, which had no polish.
    if (verdict.isBeyondChance || !isTested) {
      for (let done = 0; done < (this.isLarge ? 0 : POLISH.iterations); done++) {
        const { quality } = found;
        found = yield* leiden.cluster(links, resolution, 1, random, found);
        if (found.quality - quality < POLISH.gain * Math.abs(quality)) break;
      }
      if (links !== graph && !isDense) {
        links = graph;
        found = yield* leiden.tidy(graph, resolution, random, found);
      }
    }
    const split = withoutStrays(links, found, true);
    const { parts, count, modularity } = split === found ? found : yield* this.score(links, split);
    return {
      parts,
      count,
      modularity,
      shuffledModularity: verdict.shuffledModularity,
      isBeyondChance: verdict.isBeyondChance,
    };
  }

  private score(links: LinkGraph, split: Split): Task<Clustering> {
    return this.leiden.cluster(links, 1, 0, this.random, split);
  }

  /** `found` was found in `links`, the strongest links of `graph`, with these settings. */
  private *judge(
    graph: LinkGraph,
    links: LinkGraph,
    found: Clustering,
    resolution: number,
    iterations: number,
  ): Task<Verdict> {
    const verdict = yield* this.chance.judge(links, found, (shuffled, random) =>
      this.leiden.cluster(shuffled, resolution, iterations, random),
    );
    return verdict.isBeyondChance && this.isNoise(graph, true)
      ? { ...verdict, isBeyondChance: false }
      : verdict;
  }

  isNoise(graph: LinkGraph, allowsFactor: boolean): boolean {
    const { mayBeCorrelations, unit } = this.settings;
    return mayBeCorrelations && isSamplingNoise(graph, unit, allowsFactor);
  }

  private *thinned(graph: LinkGraph, strength: Strength): Task<LinkGraph> {
    if (this.settings.isDense) {
      const { share, least, most } = DENSE_QUOTA;
      const quotaOf = (degree: number): number => clamp(Math.round(share * degree), least, most);
      return yield* this.strongest.of(graph, quotaOf, strength);
    }
    const quota = Math.max(LEAST_QUOTA, Math.floor(KEPT_LINKS / this.whole.size));
    if (!this.isLarge || graph.endCount <= 3 * quota * graph.size) return graph;
    return yield* this.strongest.of(graph, () => quota, strength);
  }
}

/**
 * A single vertex is no module, and nor are rows without columns. Each such vertex joins the part
 * of its strongest partner.
 */
function withoutStrays(graph: LinkGraph, split: Split, isTop: boolean): Split {
  const { size, rowCount, offsets, ends, weights } = graph;
  const WHOLE = 3;
  let { parts } = split;
  const sides = new Uint8Array(split.count);
  for (let vertex = 0; vertex < size; vertex++) {
    const isSecond = rowCount < 0 ? sides[parts[vertex]] > 0 : vertex >= rowCount;
    sides[parts[vertex]] |= isSecond ? 2 : 1;
  }
  if (sides.every((side) => side === WHOLE)) return split;
  parts = parts.slice();
  for (let vertex = 0; vertex < size; vertex++) {
    if (sides[parts[vertex]] === WHOLE) continue;
    let best = -1;
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++)
      if (best < 0 || weights[at] > weights[best]) best = at;
    if (best < 0) continue;
    parts[vertex] = parts[ends[best]];
    sides[parts[vertex]] = WHOLE;
  }
  // What has no partner at all stays alone only at the top, where it is a node with just a self-link.
  const home = parts.find((part) => sides[part] === WHOLE) ?? 0;
  for (let vertex = 0; vertex < size && !isTop; vertex++)
    if (sides[parts[vertex]] !== WHOLE) parts[vertex] = home;
  return { parts, count: renumber(parts, size, new Int32Array(size)) };
}

/** Whether every part of a two-sided graph has rows and columns. */
export function hasBothSides({ rowCount }: LinkGraph, { parts, count }: Split): boolean {
  if (rowCount < 0) return true;
  return [parts.subarray(0, rowCount), parts.subarray(rowCount)].every(
    (side) => new Set(side).size === count,
  );
}

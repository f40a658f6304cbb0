import { Random } from '../../core/random';
import type { Task } from '../../core/task';
import { ChanceTest, type Verdict } from './chance';
import { type Clustering, Leiden } from './leiden';
import { type LinkGraph, renumber, type Split } from './link-graph';
import { isSamplingNoise } from './sampling-noise';
import { splitBySign } from './sign-split';
import { StrongestLinks } from './strongest';

const TOP_ITERATIONS = 3;
const INNER_ITERATIONS = 1;
/** A larger graph is clustered by the strongest links of each vertex, about so many in all. */
const MOST_LINKS = 1_000_000;
const LEAST_QUOTA = 4;
/** In a dense matrix a vertex keeps this share of its links, within these bounds. */
const DENSE_QUOTA = { share: 1 / 6, least: 5, most: 40 };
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

export type JudgedSplit = Split & Verdict & { modularity: number };

const UNTESTED: Verdict = { isBeyondChance: false, shuffledModularity: 0 };

/** Divides the whole graph, and then each module, and says whether that is beyond chance. */
export class Splitter {
  private readonly leiden: Leiden;
  private readonly strongest: StrongestLinks;
  private readonly chance: ChanceTest;
  private readonly random: Random;
  private readonly isLarge: boolean;

  constructor(
    private readonly whole: LinkGraph,
    private readonly settings: SplitterSettings,
  ) {
    this.leiden = new Leiden(whole.size);
    this.strongest = new StrongestLinks(whole.size);
    this.random = new Random(settings.seed);
    // The test draws its own numbers, so the order is the same with and without it.
    this.chance = new ChanceTest(new Random(this.random.below(2 ** 31)));
    this.isLarge = whole.endCount > 3 * MOST_LINKS;
  }

  /** Genes that are opposed belong together at the top level, unless only signs tell the modules apart. */
  *top(isTested: boolean): Task<JudgedSplit> {
    const { resolution, isSigned } = this.settings;
    const split = (negatives: number): Task<JudgedSplit> =>
      this.split(this.whole, resolution, TOP_ITERATIONS, negatives, isTested);
    const byMagnitude = yield* split(-1);
    if (byMagnitude.isBeyondChance || !isSigned || !isTested) return byMagnitude;
    const camps = yield* splitBySign(this.whole);
    if (camps && hasBothSides(this.whole, camps) && !this.isNoise(this.whole, false)) {
      const positive = yield* this.thinned(this.whole, 0);
      const { modularity } = yield* this.leiden.cluster(positive, 1, 0, this.random, camps);
      return { ...byMagnitude, ...camps, modularity, isBeyondChance: true };
    }
    return yield* split(0);
  }

  /** Null if the module is best left whole. */
  *inner(
    graph: LinkGraph,
    isTested: boolean,
  ): Task<(Split & Pick<Verdict, 'isBeyondChance'>) | null> {
    const camps = this.settings.isSigned ? yield* splitBySign(graph) : null;
    if (camps) return { ...camps, isBeyondChance: isTested };
    const split = yield* this.split(graph, 1, INNER_ITERATIONS, 0, isTested);
    return split.count > 1 && split.modularity >= LEAST_MODULARITY ? split : null;
  }

  private *split(
    graph: LinkGraph,
    resolution: number,
    iterations: number,
    negatives: number,
    isTested: boolean,
  ): Task<JudgedSplit> {
    const isTop = graph === this.whole;
    const links = yield* this.thinned(graph, negatives);
    const cluster = (each: LinkGraph, random: Random): Task<Clustering> =>
      this.leiden.cluster(each, resolution, iterations, random);
    const found = yield* cluster(links, this.random);
    const isWorthTesting = isTested && (isTop || found.modularity >= LEAST_MODULARITY);
    const verdict = isWorthTesting ? yield* this.chance.judge(links, found, cluster) : UNTESTED;
    const isBeyondChance = verdict.isBeyondChance && !this.isNoise(graph, true);
    const count = adoptStrays(links, found, isTop);
    const { parts, modularity } =
      count === found.count
        ? found
        : yield* this.leiden.cluster(links, 1, 0, this.random, { parts: found.parts, count });
    return {
      parts,
      count,
      modularity,
      shuffledModularity: verdict.shuffledModularity,
      isBeyondChance,
    };
  }

  private isNoise(graph: LinkGraph, allowsFactor: boolean): boolean {
    const { mayBeCorrelations, unit } = this.settings;
    return mayBeCorrelations && isSamplingNoise(graph, unit, allowsFactor);
  }

  private *thinned(graph: LinkGraph, negatives: number): Task<LinkGraph> {
    if (this.settings.isDense) {
      const { share, least, most } = DENSE_QUOTA;
      const quotaOf = (degree: number): number =>
        Math.max(least, Math.min(most, Math.round(share * degree)));
      return yield* this.strongest.of(graph, quotaOf, negatives);
    }
    if (!this.isLarge) return graph;
    const quota = Math.max(LEAST_QUOTA, Math.floor(MOST_LINKS / this.whole.size));
    if (graph.endCount <= 2 * quota * graph.size) return graph;
    return yield* this.strongest.of(graph, () => quota, negatives);
  }
}

/**
 * A single vertex is no module, and nor are rows without columns. Each such vertex joins the part
 * of its strongest partner. Returns the number of parts that are left.
 */
function adoptStrays(graph: LinkGraph, { parts, count }: Split, isTop: boolean): number {
  const { size, rowCount, offsets, ends, weights } = graph;
  const WHOLE = 3;
  const sides = new Uint8Array(count);
  for (let vertex = 0; vertex < size; vertex++) {
    const isSecond = rowCount < 0 ? sides[parts[vertex]] > 0 : vertex >= rowCount;
    sides[parts[vertex]] |= isSecond ? 2 : 1;
  }
  if (sides.every((side) => side === WHOLE)) return count;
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
  return renumber(parts, size, new Int32Array(size));
}

/** Whether every part of a two-sided graph has rows and columns. */
export function hasBothSides({ rowCount }: LinkGraph, { parts, count }: Split): boolean {
  if (rowCount < 0) return true;
  return [parts.subarray(0, rowCount), parts.subarray(rowCount)].every(
    (side) => new Set(side).size === count,
  );
}

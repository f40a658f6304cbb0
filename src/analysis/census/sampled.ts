import type { Random } from '../../core/random';
import { type Task, withProgressRange } from '../../core/task';
import { kindBetween, type RankedAdjacency } from './links';
import {
  classTable,
  linkedPairs,
  linkPattern,
  type MotifSize,
  PAIRS,
  subpatterns,
} from './patterns';

const DRAWS_BETWEEN_PAUSES = 2 ** 15;

/** A way to draw the trees that span subgraphs, each as likely as any other. */
interface Trees {
  /** How many trees grow from the link at a place in a node's list. */
  count(node: number, at: number): number;
  /** Fills `nodes` with one of them. False where it meets a node twice. */
  draw(node: number, at: number, nodes: number[]): boolean;
  /** How many times a pattern is counted. */
  copiesIn(pattern: number): number;
}

/**
 * Unbiased estimates of the census from so many random subgraphs, at a cost that does not follow
 * the network's density. This is the path sampling of Jha, Seshadhri and Pinar (2015); the classes
 * that hold no path of four nodes come from random stars.
 */
export function* sampledCensus(
  ranked: RankedAdjacency,
  size: MotifSize,
  draws: number,
  random: Random,
): Task<Float64Array> {
  const { ids } = classTable(size);
  const families = [stars(ranked, size, random), ...(size === 4 ? [paths(ranked, random)] : [])];
  const counts = new Float64Array(ids.length);
  for (const [family, trees] of families.entries()) {
    const task = treesByClass(ranked, size, trees, draws / families.length, random);
    const [from, to] = [family / families.length, (family + 1) / families.length];
    const found = yield* withProgressRange(task, from, to);
    for (const [index, id] of ids.entries()) {
      const copies = trees.copiesIn(id);
      if (copies > 0) counts[index] = Math.round(found[index] / copies);
    }
  }
  return counts;
}

/** Systematic sampling: draws at even steps through all the trees, which needs no table of them and lowers the variance. */
function* treesByClass(
  ranked: RankedAdjacency,
  size: MotifSize,
  trees: Trees,
  draws: number,
  random: Random,
): Task<Float64Array> {
  const { offsets } = ranked;
  const { ids, indexes } = classTable(size);
  let total = 0;
  for (let node = 0; node < ranked.nodes.length; node++)
    for (let at = offsets[node]; at < offsets[node + 1]; at++) total += trees.count(node, at);
  const found = new Float64Array(ids.length);
  const nodes = [0, 0, 0, 0];
  let due = random.next();
  let drawn = 0;
  for (let node = 0; node < ranked.nodes.length && total > 0; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      for (due += (trees.count(node, at) * draws) / total; due >= 1; due--) {
        if (++drawn % DRAWS_BETWEEN_PAUSES === 0) yield drawn / (draws + 1);
        if (trees.draw(node, at, nodes)) found[indexes[patternAmong(ranked, size, nodes)]]++;
      }
    }
  }
  return found.map((hits) => (hits * total) / draws);
}

function patternAmong(ranked: RankedAdjacency, size: MotifSize, nodes: number[]): number {
  let pattern = 0;
  for (const [from, to] of PAIRS[size])
    pattern |= linkPattern(size, from, to, kindBetween(ranked, nodes[from], nodes[to]));
  return pattern;
}

/** The number of a pattern's spanning trees that are stars, or with `areStars` false, paths. */
function spanningTrees(size: MotifSize, pattern: number, areStars: boolean): number {
  return subpatterns(size, pattern).filter((part) => {
    const pairs = linkedPairs(size, part);
    if (pairs.length !== size - 1 || classTable(size).indexes[part] < 0) return false;
    return pairs[0].some((node) => pairs.every((pair) => pair.includes(node))) === areStars;
  }).length;
}

/** A node with two or three partners. The link at hand is the first of them in its list. */
function stars({ offsets, ends }: RankedAdjacency, size: MotifSize, random: Random): Trees {
  return {
    count(node, at) {
      const later = offsets[node + 1] - at - 1;
      return size === 3 ? later : (later * (later - 1)) / 2;
    },
    draw(node, at, nodes) {
      const later = offsets[node + 1] - at - 1;
      const second = random.below(later);
      nodes[0] = node;
      nodes[1] = ends[at] >> 2;
      nodes[2] = ends[at + 1 + second] >> 2;
      if (size === 4)
        nodes[3] = ends[at + 1 + ((second + 1 + random.below(later - 1)) % later)] >> 2;
      return true;
    },
    copiesIn: (pattern) => spanningTrees(size, pattern, true),
  };
}

/** A link, seen from its lower end, with one more partner at each end. */
function paths({ offsets, ends }: RankedAdjacency, random: Random): Trees {
  const others = (node: number): number => offsets[node + 1] - offsets[node] - 1;
  const partnerExcept = (node: number, excluded: number): number => {
    const partner = ends[offsets[node] + random.below(others(node))] >> 2;
    return partner === excluded ? ends[offsets[node + 1] - 1] >> 2 : partner;
  };
  return {
    count: (node, at) => (ends[at] >> 2 > node ? others(node) * others(ends[at] >> 2) : 0),
    draw(node, at, nodes) {
      nodes[0] = node;
      nodes[1] = ends[at] >> 2;
      nodes[2] = partnerExcept(nodes[0], nodes[1]);
      nodes[3] = partnerExcept(nodes[1], nodes[0]);
      return nodes[2] !== nodes[3];
    },
    copiesIn: (pattern) => spanningTrees(4, pattern, false),
  };
}

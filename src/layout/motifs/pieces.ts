import { type KindName, kindOf } from '../../analysis/motifs/catalogue';
import { type Family, forEachEdge } from '../../analysis/motifs/family';
import { degreeIn, edgeBetween } from '../../analysis/motifs/graph';
import type { MotifName } from '../../analysis/motifs/names';
import type { MotifSearch } from '../../analysis/motifs/search';

export type NodePair = [source: number, target: number];

/** What is drawn as one motif: an instance, or all the bi-fans of two regulators. */
export interface Piece {
  name: MotifName;
  kind: KindName;
  heads: number[];
  tails: number[];
  edges: NodePair[];
  /** The number of its instances, and of its nodes that there is no room for. */
  count: number;
  omitted: number;
}

/** How much of a family is drawn where the network is too large to draw whole. */
const MOST = { heads: 8, tails: 14, tailsOfSeed: 48 };

export function nodesOfPiece({ heads, tails }: Piece): number[] {
  return [...heads, ...tails];
}

function pieceOf({ graph }: MotifSearch, part: Omit<Piece, 'kind' | 'edges'>): Piece {
  const edges: NodePair[] = [];
  forEachEdge(graph, part, (source, target) => edges.push([source, target]));
  return { ...part, kind: kindOf(part.name), edges };
}

/** The tails that are in an instance. */
function usedTails({ counter }: MotifSearch, family: Family): number[] {
  return counter.count(family) === 0
    ? []
    : [...family.tails].filter((_, at) => counter.shares[at] > 0);
}

export function piecesOf(search: MotifSearch, family: Family): Piece[] {
  const { name, takes } = family;
  const heads = [...family.heads];
  const count = search.counter.count(family);
  const tails = usedTails(search, family);
  if (count === 0) return [];
  if (takes !== 1) return [pieceOf(search, { name, heads, tails, count, omitted: 0 })];
  return tails.map((tail) => pieceOf(search, { name, heads, tails: [tail], count: 1, omitted: 0 }));
}

/** A readable part of a family: the seeds first. */
export function somePiecesOf(
  search: MotifSearch,
  family: Family,
  seeds: ReadonlySet<number>,
  mostLoops: number,
): Piece[] {
  const { graph, counter } = search;
  const best = (nodes: number[], most: number, worth: (node: number) => number): number[] =>
    nodes
      .map((node) => ({ node, isSeed: Number(seeds.has(node)), worth: worth(node) }))
      .sort((a, b) => b.isSeed - a.isSeed || b.worth - a.worth)
      .slice(0, most)
      .map(({ node }) => node)
      .sort((a, b) => a - b);
  const degree = (node: number): number => degreeIn(graph.partners, node);
  // Tails with few partners have few copies, and are seldom linked to each other, which spoils a bi-fan.
  const rarity = (node: number): number => -degree(node);
  const all = usedTails(search, family);
  if (family.takes === 1) {
    const hasSeed = seeds.size === 0 || family.heads.some((head) => seeds.has(head));
    const tails = best(hasSeed ? all : all.filter((tail) => seeds.has(tail)), mostLoops, rarity);
    return piecesOf(search, { ...family, tails });
  }
  const heads =
    family.heads.length > MOST.heads ? best([...family.heads], MOST.heads, degree) : family.heads;
  const inputs = (tail: number): number =>
    heads.filter((head) => edgeBetween(graph.partners, head, tail) >= 0).length;
  const worth = family.takes === 2 ? rarity : heads.length > 1 ? inputs : degree;
  const tails = best(
    all.filter((tail) => inputs(tail) > 0),
    heads.length === 1 && seeds.has(heads[0]) ? MOST.tailsOfSeed : MOST.tails,
    worth,
  );
  const count = counter.count(family);
  const linked = heads.filter(
    (head) =>
      heads.length <= 2 || tails.some((tail) => edgeBetween(graph.partners, head, tail) >= 0),
  );
  return piecesOf(search, { ...family, heads: linked, tails }).map((piece) => ({
    ...piece,
    count,
    omitted: family.heads.length + all.length - nodesOfPiece(piece).length,
  }));
}

export function edgeKey([source, target]: NodePair, directed: boolean): string {
  return directed || source < target ? `${source} ${target}` : `${target} ${source}`;
}

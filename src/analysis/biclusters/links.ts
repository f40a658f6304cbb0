import type { Task } from '../../core/task';
import type { Bicluster } from '../../formats/attachments/study';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { forEachInRow, type Network } from '../../graph/network';

/** An edge between two biclusters, or between two genes of one, by their positions. */
export interface WeightedLink {
  source: number;
  target: number;
  weight: number;
}

/** The interactions that pass a filter, and the node of each gene or −1. */
export interface Interactions {
  network: Network;
  filter: RelationFilter;
  nodes: number[];
}

/** An interaction with no weight counts as certain. */
export function confidenceOf({ weights }: Network, relation: number): number {
  return !weights || Number.isNaN(weights[relation]) ? 1 : Math.abs(weights[relation]);
}

export function isDirected({ network, filter }: Interactions): boolean {
  return network.types.some(({ name, directed }) => directed && !filter.hiddenTypes.includes(name));
}

/** Sums, for each pair of sets, what `spread` sends from the members of the one to those of the other. */
function* linksBetween(
  sets: number[][],
  directed: boolean,
  spread: (member: number, send: (to: number, weight: number) => void) => void,
): Task<WeightedLink[]> {
  const holders: number[][] = [];
  sets.forEach((members, set) => members.forEach((member) => (holders[member] ??= []).push(set)));
  const links: WeightedLink[] = [];
  const received = new Float64Array(holders.length);
  const totals = new Float64Array(sets.length);
  for (let source = 0; source < sets.length; source++) {
    const reached: number[] = [];
    const send = (to: number, weight: number): void => {
      if (!holders[to] || weight === 0) return;
      if (received[to] === 0) reached.push(to);
      received[to] += weight;
    };
    for (const member of sets[source]) spread(member, send);
    for (const member of reached) {
      for (const target of holders[member]) totals[target] += received[member];
      received[member] = 0;
    }
    for (let target = directed ? 0 : source; target < sets.length; target++)
      if (target !== source && totals[target] > 0)
        links.push({ source, target, weight: Number(totals[target].toPrecision(12)) });
    totals.fill(0);
    yield source / sets.length;
  }
  return links;
}

/** One link for each pair of biclusters that overlap, weighted by the genes that they share. */
export function sharedGeneLinks(biclusters: Bicluster[]): Task<WeightedLink[]> {
  const sets = biclusters.map(({ genes }) => genes);
  return linksBetween(sets, false, (gene, send) => send(gene, 1));
}

/** The summed confidence of the interactions from one bicluster's genes to another's. Without directions, one link a pair. */
export function interactionLinks(
  biclusters: Bicluster[],
  interactions: Interactions,
): Task<WeightedLink[]> {
  const { network, filter, nodes } = interactions;
  const passes = relationTest(network, filter);
  const sets = biclusters.map(({ genes }) =>
    genes.map((gene) => nodes[gene]).filter((node) => node >= 0),
  );
  return linksBetween(sets, isDirected(interactions), (node, send) =>
    forEachInRow(network, node, (partner, relation) => {
      if (passes(relation)) send(partner, confidenceOf(network, relation));
    }),
  );
}

/** The interactions among some genes, each once. */
export function linksInside(
  genes: number[],
  { network, filter, nodes }: Interactions,
): (WeightedLink & { relation: number })[] {
  const { offsets, nodes: partners } = network.outgoing;
  const passes = relationTest(network, filter);
  const positions = new Map(genes.map((gene, at) => [nodes[gene], at]));
  const links: (WeightedLink & { relation: number })[] = [];
  for (const [node, source] of positions) {
    if (node < 0) continue;
    for (let relation = offsets[node]; relation < offsets[node + 1]; relation++) {
      const target = positions.get(partners[relation]);
      if (target !== undefined && passes(relation))
        links.push({ source, target, weight: confidenceOf(network, relation), relation });
    }
  }
  return links;
}

/** So many linked pairs, or one for every four biclusters, are readable however they lie. Beyond that, there may be so many for each bicluster that has any. */
const FEW_LINKS = 12;
const LINKS_A_BICLUSTER = 1.6;

/** The lowest threshold, in few digits, that leaves a sparse graph. 0 if the whole is one. */
export function readableThreshold(links: WeightedLink[]): number {
  const sorted = links.toSorted((a, b) => b.weight - a.weight);
  const linked = new Set(links.map(({ source }) => source));
  const few = Math.max(FEW_LINKS, linked.size / 4);
  const ends = new Set<number>();
  const pairs = new Set<number>();
  let kept = 0;
  sorted.forEach(({ source, target, weight }, at) => {
    ends.add(source).add(target);
    pairs.add(Math.min(source, target) * 2 ** 26 + Math.max(source, target));
    const isSparse = pairs.size <= Math.max(few, ends.size * LINKS_A_BICLUSTER);
    if (sorted[at + 1]?.weight !== weight && (isSparse || kept === 0)) kept = at + 1;
  });
  if (kept === sorted.length) return 0;
  const least = sorted[kept - 1].weight;
  for (let digits = 2; digits < 6; digits++) {
    const step = 10 ** (Math.floor(Math.log10(least)) + 1 - digits);
    const rounded = Number((Math.floor(least / step) * step).toPrecision(digits));
    if (rounded > sorted[kept].weight && rounded <= least) return rounded;
  }
  return least;
}

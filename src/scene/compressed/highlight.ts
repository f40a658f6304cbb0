import type { Stacks } from '../../analysis/stacks';
import { lowerBound } from '../../core/arrays';
import { distancesFrom, UNREACHED } from '../../graph/distances';
import type { Network } from '../../graph/network';
import type { CompressedOptions } from './options';

/** The stacks and the regulations between them that stand out. */
export interface StackHighlight {
  stacks: Uint8Array;
  hasEdge(source: number, target: number): boolean;
}

/** Null where nothing is highlighted. Paths need two seeds; with any other number, neighbours light up. */
export function stackHighlightOf(
  graph: Stacks,
  seeds: number[],
  kind: CompressedOptions['highlight'],
): StackHighlight | null {
  if (seeds.length === 0 || kind === 'none') return null;
  const hasEdge =
    kind === 'paths' && seeds.length === 2
      ? onShortestPaths(graph, seeds)
      : inReach(graph, seeds, kind);
  const stacks = new Uint8Array(graph.selfSigns.length);
  for (const seed of seeds) stacks[seed] = 1;
  const { offsets, nodes } = graph.outgoing;
  for (let source = 0; source < stacks.length; source++) {
    for (let edge = offsets[source]; edge < offsets[source + 1]; edge++) {
      if (hasEdge(source, nodes[edge])) stacks[source] = stacks[nodes[edge]] = 1;
    }
  }
  return { stacks, hasEdge };
}

/** The regulations between stacks that stand for any of some relations, given as a 1 for each. */
export function highlightOfRelations(
  { outgoing, types, relationTypes }: Network,
  { stackOf, selfSigns, outgoing: edges }: Stacks,
  relations: Uint8Array,
): StackHighlight {
  const [stacks, selves] = [0, 0].map(() => new Uint8Array(selfSigns.length));
  const lit = new Uint8Array(edges.nodes.length);
  const edgeOf = (source: number, target: number): number =>
    lowerBound(edges.nodes, target, edges.offsets[source], edges.offsets[source + 1]);
  for (let gene = 0; gene < stackOf.length; gene++) {
    for (let at = outgoing.offsets[gene]; at < outgoing.offsets[gene + 1]; at++) {
      if (relations[at] === 0 || !types[relationTypes[at]].directed) continue;
      const [source, target] = [stackOf[gene], stackOf[outgoing.nodes[at]]];
      stacks[source] = stacks[target] = 1;
      if (source === target) selves[source] = 1;
      else lit[edgeOf(source, target)] = 1;
    }
  }
  return {
    stacks,
    hasEdge: (source, target) =>
      source === target
        ? selves[source] === 1
        : stacks[source] + stacks[target] === 2 && lit[edgeOf(source, target)] === 1,
  };
}

/** What either of two highlights has. */
export function unionOfHighlights(
  one: StackHighlight,
  other: StackHighlight | null,
): StackHighlight {
  if (!other) return one;
  return {
    stacks: one.stacks.map((isLit, stack) => isLit | other.stacks[stack]),
    hasEdge: (source, target) => one.hasEdge(source, target) || other.hasEdge(source, target),
  };
}

function inReach(
  graph: Stacks,
  seeds: number[],
  kind: CompressedOptions['highlight'],
): StackHighlight['hasEdge'] {
  const steps = kind === 'neighbours' || kind === 'paths' ? (): boolean => false : undefined;
  const below = distancesFrom(graph.outgoing, kind === 'upstream' ? [] : seeds, steps);
  const above = distancesFrom(graph.incoming, kind === 'downstream' ? [] : seeds, steps);
  return (source, target) => below[source] !== UNREACHED || above[target] !== UNREACHED;
}

function onShortestPaths(
  { outgoing, incoming }: Stacks,
  [a, b]: number[],
): StackHighlight['hasEdge'] {
  const [forth, back] = [
    [a, b],
    [b, a],
  ].map(([from, to]): StackHighlight['hasEdge'] => {
    const [come, toGo] = [distancesFrom(outgoing, [from]), distancesFrom(incoming, [to])];
    return (source, target) =>
      come[to] !== UNREACHED && come[source] + 1 + toGo[target] === come[to];
  });
  return (source, target) => forth(source, target) || back(source, target);
}

import type { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import { filterKey, type RelationFilter, relationTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { classOfKey, type MotifClass } from '../census/classes';
import { pageOfInstances, relationsInClass, visitInstances } from '../census/instances';
import { censusLinksOf, type RankedAdjacency, rankedAdjacencyOf } from '../census/links';
import { type Family, forEachEdge, type Instance } from './family';
import { edgeBetween, type MotifGraph, motifGraphOf, TWO_WAY } from './graph';
import { isMotifName, type MotifName } from './names';
import { MotifSearch } from './search';

/** A network, its filter, and a memo of the searches in it. */
export interface MotifContext {
  network: Network;
  filter: RelationFilter;
  memo: Memo;
}

type Mark = (source: number, target: number) => void;

export function searchOf({ network, filter, memo }: MotifContext): Task<MotifSearch> {
  return memo.run(`motif search ${filterKey(filter)}`, function* () {
    return new MotifSearch(yield* motifGraphOf(network, filter));
  });
}

export function rankedAdjacencyIn({ network, filter, memo }: MotifContext): RankedAdjacency {
  return memo.get(`motif ranked adjacency ${filterKey(filter)}`, () =>
    rankedAdjacencyOf(censusLinksOf(network, relationTest(network, filter))),
  );
}

/**
 * By relation: 1 where it lies in an instance of a named motif or of a class of the census. One node
 * in `genes` narrows that to its instances, and several to the instance that they are.
 */
export function* relationsInMotif(
  context: MotifContext,
  motif: string,
  genes: number[],
): Task<Uint8Array> {
  const { network, filter } = context;
  const passes = relationTest(network, filter);
  const motifClass = classOfKey(motif);
  if (motifClass && genes.length === 0)
    return yield* relationsInClass(network, rankedAdjacencyIn(context), motifClass, passes);

  const search = yield* searchOf(context);
  const { partners, directed, size } = search.graph;
  const [pairs, selves] = [new Uint8Array(partners.nodes.length), new Uint8Array(size)];
  const mark: Mark = (source, target) => {
    if (source === target) selves[source] = 1;
    else pairs[edgeBetween(partners, source, target)] = 1;
  };
  if (isMotifName(motif)) yield* markNamed(search, motif, genes, mark);
  else if (motifClass) yield* markClass(context, search.graph, motifClass, genes, mark);

  const { outgoing, types, relationTypes } = network;
  const found = new Uint8Array(outgoing.nodes.length);
  for (let source = 0; source < size; source++) {
    for (let at = outgoing.offsets[source]; at < outgoing.offsets[source + 1]; at++) {
      const target = outgoing.nodes[at];
      // A named motif of a network with direction is made of regulations only.
      const counts = motifClass || !directed || types[relationTypes[at]].directed;
      if (!counts || !passes(at)) continue;
      found[at] = source === target ? selves[source] : pairs[edgeBetween(partners, source, target)];
      if (!directed && source !== target) found[at] |= pairs[edgeBetween(partners, target, source)];
    }
    if (source % 4096 === 4095) yield 1;
  }
  return found;
}

/** The edges of the first `limit` instances. Call it only if `relationsInMotif` found some. */
export function* edgesOfSome(
  context: MotifContext,
  motif: string,
  genes: number[],
  limit: number,
): Task<[number, number][]> {
  const search = yield* searchOf(context);
  const edges: [number, number][] = [];
  const mark: Mark = (source, target) => edges.push([source, target]);
  if (isMotifName(motif)) {
    if (genes.length > 1) yield* markNamed(search, motif, genes, mark);
    else
      for (const one of yield* search.page(motif, { limit, gene: genes[0] }))
        markInstance(search.graph, one, mark);
    return edges;
  }
  const motifClass = classOfKey(motif)!;
  const instances =
    genes.length > 1
      ? [genes]
      : yield* pageOfInstances(rankedAdjacencyIn(context), motifClass, { limit, node: genes[0] });
  for (const nodes of instances)
    for (const [from, to] of motifClass.edges) mark(nodes[from], nodes[to]);
  const { directed, targets } = search.graph;
  return edges.filter((edge) => !directed || edgeBetween(targets, ...edge) >= 0);
}

function markInstance(graph: MotifGraph, { name, nodes, headCount }: Instance, mark: Mark): void {
  const [heads, tails] = [nodes.slice(0, headCount), nodes.slice(headCount)];
  forEachEdge(graph, { name, heads, tails }, mark);
}

function* markNamed(search: MotifSearch, name: MotifName, genes: number[], mark: Mark): Task<void> {
  const { graph, counter } = search;
  if (genes.length > 1) {
    const instance = yield* search.instance(name, genes);
    if (instance) markInstance(graph, instance, mark);
    return;
  }
  const isShared = (place: number): boolean => counter.shares[place] > 0;
  yield* search.visit(name, (family: Family) => {
    if (counter.count(family, genes[0]) > 0) forEachEdge(graph, family, mark, isShared);
  });
}

function* markClass(
  context: MotifContext,
  graph: MotifGraph,
  motif: MotifClass,
  genes: number[],
  mark: Mark,
): Task<void> {
  const markAll = (nodes: readonly number[]): void => {
    for (const [from, to] of motif.edges) mark(nodes[from], nodes[to]);
  };
  if (genes.length === 1)
    yield* visitInstances(rankedAdjacencyIn(context), motif, markAll, genes[0]);
  else if (isInstance(graph, motif, genes)) markAll(genes);
}

function isInstance(graph: MotifGraph, { size, edges }: MotifClass, nodes: number[]): boolean {
  const leadsTo = (from: number, to: number): boolean => {
    const back = edgeBetween(graph.regulators, from, to);
    return back >= 0
      ? (graph.regulators.flags[back] & TWO_WAY) > 0
      : edgeBetween(graph.partners, from, to) >= 0;
  };
  const hasEdge = (from: number, to: number): boolean =>
    edges.some((edge) => edge[0] === from && edge[1] === to);
  return (
    new Set(nodes).size === size &&
    nodes.length === size &&
    nodes.every((one, from) =>
      nodes.every((other, to) => leadsTo(one, other) === hasEdge(from, to)),
    )
  );
}

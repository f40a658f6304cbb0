import { sequence } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { forEachRelationOf, type Network } from '../../graph/network';

/** The relations from one node to another that pass the filter, drawn as one line. */
export interface LayeredEdge {
  source: number;
  target: number;
  /** The signed weight of the strongest relation; 1 in a network without weights. */
  weight: number;
  isDirected: boolean;
  /** The index of the first of the relations. */
  relation: number;
}

/** The part of a network that is drawn. */
export interface LayeredExcerpt {
  /** In the order of the network, like the edges. */
  nodes: number[];
  edges: LayeredEdge[];
  /** The self-links of the drawn nodes. */
  looped: LayeredEdge[];
  /** The numbers of nodes and edges before any were left out. */
  nodeTotal: number;
  edgeTotal: number;
  hasPartners: boolean;
}

export interface LayeredExcerptRequest {
  filter: RelationFilter;
  /** Null for all. */
  chosen: number[] | null;
  /** Null adds the partners where the chosen nodes alone would show next to nothing. */
  withPartners: boolean | null;
  nodeWeights: Float64Array | undefined;
  /** How many edges to keep out of `total`. */
  edgesOf(total: number): number;
  mostUnlinked: number;
}

type Pair = Omit<LayeredEdge, 'isDirected'>;
type Visit = (source: number, target: number, weight: number, relation: number) => void;
const RELATIONS_A_STEP = 200_000;

/** Visits each pair of kept nodes that a passing relation joins, self-links included. */
function* forEachPair(
  { outgoing: { offsets, nodes }, weights }: Network,
  isKept: Uint8Array,
  passes: (relation: number) => boolean,
  visit: Visit,
): Task<void> {
  for (let source = 0, reported = 0; source < isKept.length; source++) {
    if (!isKept[source]) continue;
    for (let relation = offsets[source]; relation < offsets[source + 1];) {
      const target = nodes[relation];
      let first = -1;
      let strongest = NaN;
      for (; relation < offsets[source + 1] && nodes[relation] === target; relation++) {
        if (!isKept[target] || !passes(relation)) continue;
        if (first < 0) first = relation;
        const weight = weights ? weights[relation] : 1;
        if (Number.isNaN(strongest) || Math.abs(weight) > Math.abs(strongest)) strongest = weight;
      }
      if (first >= 0) visit(source, target, strongest, first);
    }
    if (offsets[source] - reported < RELATIONS_A_STEP) continue;
    reported = offsets[source];
    yield 0;
  }
}

/** The types of an edge's relations. */
export function typesOf(
  { outgoing, relationTypes }: Network,
  { source, target, relation }: Pair,
  passes: (relation: number) => boolean,
): number[] {
  const types: number[] = [];
  for (let at = relation; at < outgoing.offsets[source + 1] && outgoing.nodes[at] === target; at++)
    if (passes(at)) types.push(relationTypes[at]);
  return types;
}

function keptNodes(
  network: Network,
  { chosen, withPartners }: LayeredExcerptRequest,
  passes: (relation: number) => boolean,
): { isKept: Uint8Array; isChosen: Uint8Array; hasPartners: boolean } {
  const isChosen = new Uint8Array(network.names.length).fill(chosen ? 0 : 1);
  if (!chosen) return { isKept: isChosen, isChosen, hasPartners: false };
  for (const node of chosen) isChosen[node] = 1;
  const isNear = isChosen.slice();
  let isLinked = false;
  for (const node of chosen) {
    if (withPartners === false || (withPartners === null && isLinked && chosen.length > 2)) break;
    forEachRelationOf(network, node, (partner, relation) => {
      if (partner === node || !passes(relation)) return;
      isNear[partner] = 1;
      isLinked ||= isChosen[partner] === 1;
    });
  }
  const hasPartners = withPartners ?? (!isLinked || chosen.length <= 2);
  return { isKept: hasPartners ? isNear : isChosen, isChosen, hasPartners };
}

/**
 * Where not all edges are kept, those at chosen nodes come first, then the heaviest, and among equals
 * those whose ends both have many edges.
 */
export function* layeredExcerptOf(
  network: Network,
  request: LayeredExcerptRequest,
): Task<LayeredExcerpt> {
  const { nodeWeights, mostUnlinked } = request;
  const passes = relationTest(network, request.filter);
  const { isKept, isChosen, hasPartners } = keptNodes(network, request, passes);
  const degrees = new Uint32Array(isKept.length);
  let edgeTotal = 0;
  yield* forEachPair(network, isKept, passes, (source, target) => {
    if (source === target) return;
    degrees[source]++;
    degrees[target]++;
    edgeTotal++;
  });

  const count = request.edgesOf(edgeTotal);
  type Candidate = Pair & { nearness: number; score: number; degree: number };
  let candidates: Candidate[] = [];
  const loops: Pair[] = [];
  let last: Candidate | undefined;
  const keepBest = (): void => {
    candidates.sort((a, b) => b.nearness - a.nearness || b.score - a.score || b.degree - a.degree);
    candidates = candidates.slice(0, count);
    last = candidates.at(-1);
  };
  yield* forEachPair(network, isKept, passes, (source, target, weight, relation) => {
    if (source === target) return void loops.push({ source, target, weight, relation });
    const nearness = isChosen[source] + isChosen[target];
    const ends = nodeWeights ? Math.sqrt(Math.abs(nodeWeights[source] * nodeWeights[target])) : 1;
    const score = Math.abs(weight) * ends || 0;
    const degree = Math.min(degrees[source], degrees[target]);
    if (last && (nearness - last.nearness || score - last.score || degree - last.degree) <= 0)
      return;
    if (candidates.push({ source, target, weight, relation, nearness, score, degree }) > count * 2)
      keepBest();
  });
  keepBest();

  const isDrawn = new Uint8Array(isKept.length);
  for (const { source, target } of candidates) isDrawn[source] = isDrawn[target] = 1;
  const kept = sequence(isKept.length).filter((node) => isKept[node] === 1);
  if (count >= edgeTotal)
    for (const node of kept.filter((node) => !isDrawn[node]).subarray(0, mostUnlinked))
      isDrawn[node] = 1;
  const edgeOf = ({ source, target, weight, relation }: Pair): LayeredEdge => {
    const edge = { source, target, weight, relation };
    const types = typesOf(network, edge, passes);
    return { ...edge, isDirected: types.some((type) => network.types[type].directed) };
  };
  return {
    nodes: Array.from(kept.filter((node) => isDrawn[node] === 1)),
    edges: candidates.sort((a, b) => a.relation - b.relation).map(edgeOf),
    looped: loops.filter(({ source }) => isDrawn[source]).map(edgeOf),
    nodeTotal: kept.length,
    edgeTotal,
    hasPartners,
  };
}

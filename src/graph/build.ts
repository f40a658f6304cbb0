import { offsetsOf, positionsOf } from '../core/arrays';
import type { Network, Origin, RelationType } from './network';
import type { RelationList } from './relation-list';
import { SortedRelations } from './sorted-relations';

export interface NetworkParts {
  names: string[];
  types: { name: string; directed: boolean }[];
  /** Modified in place: the ends of an undirected relation may be swapped. */
  relations: RelationList;
  origin: Origin;
}

/** Relations that were listed more than once. Examples are indexes into the relation list. */
export interface Repeats {
  count: number;
  example: number;
  withOtherWeight: number;
}

/**
 * Sorts relations into both directions. Of a repeated relation, the strongest weight stays.
 * `relationOf`, if given, is filled with the id that each listed relation gets.
 */
export function buildNetwork(
  parts: NetworkParts,
  relationOf?: Uint32Array,
): { network: Network; repeats: Repeats } {
  const { names, relations, origin } = parts;
  putLowerEndFirst(parts);
  const { outgoing, relationTypes, weights, repeats } = withoutRepeats(
    new SortedRelations(relations, names.length),
    relations.weights,
    relationOf,
  );
  const types = rankTypes(parts.types, relationTypes);
  const incoming = incomingOf(outgoing);
  return { network: { names, types, outgoing, incoming, relationTypes, weights, origin }, repeats };
}

function putLowerEndFirst({ relations, types }: NetworkParts): void {
  const { sources, targets } = relations;
  for (let index = 0; index < relations.length; index++) {
    const source = sources[index];
    if (source <= targets[index] || types[relations.types[index]].directed) continue;
    sources[index] = targets[index];
    targets[index] = source;
  }
}

function withoutRepeats(
  sorted: SortedRelations,
  listedWeights: Float64Array | null,
  relationOf?: Uint32Array,
): Pick<Network, 'outgoing' | 'relationTypes' | 'weights'> & { repeats: Repeats } {
  const count = sorted.distinctCount;
  const offsets = new Uint32Array(sorted.offsets.length);
  const nodes = new Uint32Array(count);
  const relationTypes = new Uint16Array(count);
  const weights = listedWeights && new Float64Array(count);
  const repeats: Repeats = { count: 0, example: -1, withOtherWeight: 0 };
  let relation = -1;
  for (let source = 0; source < offsets.length - 1; source++) {
    for (let at = sorted.offsets[source]; at < sorted.offsets[source + 1]; at++) {
      const listed = sorted.indexAt(at);
      if (!sorted.isRepeat(source, at)) {
        nodes[++relation] = sorted.targetAt(at);
        relationTypes[relation] = sorted.typeAt(at);
        if (weights) weights[relation] = listed;
      } else {
        if (repeats.count++ === 0) repeats.example = listed;
        if (weights) {
          const [kept, weight] = [listedWeights[weights[relation]], listedWeights[listed]];
          if (!Number.isNaN(weight) && weight !== kept) {
            repeats.withOtherWeight++;
            if (!(Math.abs(kept) >= Math.abs(weight))) weights[relation] = listed;
          }
        }
      }
      if (relationOf) relationOf[listed] = relation;
    }
    offsets[source + 1] = relation + 1;
  }
  sorted.release();
  // `weights` holds list indexes so far. Looking them up in a separate loop lets the cache misses overlap.
  if (weights) for (let at = 0; at < count; at++) weights[at] = listedWeights[weights[at]];
  return { outgoing: { offsets, nodes }, relationTypes, weights, repeats };
}

/** Drops unused types, puts the commonest first, and renumbers `relationTypes` to match. */
function rankTypes(types: NetworkParts['types'], relationTypes: Uint16Array): RelationType[] {
  const counts = new Uint32Array(types.length);
  for (let relation = 0; relation < relationTypes.length; relation++) {
    counts[relationTypes[relation]]++;
  }
  const ranked = [...types.keys()]
    .filter((type) => counts[type] > 0)
    .sort((a, b) => counts[b] - counts[a] || (types[a].name < types[b].name ? -1 : 1));
  const rank = positionsOf(ranked, types.length);
  for (let relation = 0; relation < relationTypes.length; relation++) {
    relationTypes[relation] = rank[relationTypes[relation]];
  }
  return ranked.map((type) => ({ ...types[type], count: counts[type] }));
}

/** The same relations, listed by target. */
export function incomingOf(outgoing: Network['outgoing']): Network['incoming'] {
  const nodeCount = outgoing.offsets.length - 1;
  const offsets = offsetsOf(outgoing.nodes, nodeCount);
  const next = offsets.slice();
  const nodes = new Uint32Array(outgoing.nodes.length);
  const relations = new Uint32Array(outgoing.nodes.length);
  for (let source = 0; source < nodeCount; source++) {
    const end = outgoing.offsets[source + 1];
    for (let relation = outgoing.offsets[source]; relation < end; relation++) {
      const at = next[outgoing.nodes[relation]]++;
      nodes[at] = source;
      relations[at] = relation;
    }
  }
  return { offsets, nodes, relations };
}

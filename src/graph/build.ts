import { offsetsOf, positionsOf, release } from '../core/arrays';
import { networkArray } from '../core/buffers';
import type { Network, Origin } from './network';
import type { RelationList } from './relation-list';
import { type SortedRelations, sortedRelations } from './sorted-relations';

export interface NetworkParts {
  names: string[];
  types: { name: string; directed: boolean }[];
  /** Used up: its columns are freed. */
  relations: RelationList;
  origin: Origin;
}

/** Relations that were listed more than once. */
export interface Repeats {
  count: number;
  /** Its type is an index into the parts' types. */
  example?: { source: number; type: number; target: number };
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
  if (parts.types.some(({ directed }) => !directed)) putLowerEndFirst(parts);
  // Each column is freed as soon as it has served, which keeps the peak near the network's own size.
  const sorted = sortedRelations(relations, names.length, parts.types.length);
  relations.releaseEnds();
  const repeats = mergeRepeats(sorted, relations, relationOf);
  const { offsets, targets } = sorted;
  const indexes = sorted.indexes.subarray(0, offsets[names.length]);
  const nodes = repeats.count > 0 ? targets.slice(0, indexes.length) : targets;
  if (nodes !== targets) release(targets);
  const weights = relations.weights && weightsAt(relations.weights, indexes);
  const { types, relationTypes } = rankedTypes(parts.types, relations.types, indexes);
  relations.release();
  release(indexes);
  const outgoing = { offsets, nodes };
  const incoming = incomingOf(outgoing);
  return { network: { names, types, outgoing, incoming, relationTypes, weights, origin }, repeats };
}

function putLowerEndFirst(parts: NetworkParts): void {
  const { sources, targets, types, length } = parts.relations;
  const masks = Int32Array.from(parts.types, ({ directed }) => (directed ? 0 : -1));
  for (let index = 0; index < length; index++) {
    // Which end is lower cannot be predicted, so this does without a branch.
    const rise = targets[index] - sources[index];
    const fall = rise & (rise >> 31) & masks[types[index]];
    sources[index] += fall;
    targets[index] -= fall;
  }
}

/** Leaves one of each relation at the start of `sorted`, with the index that has its strongest weight. */
function mergeRepeats(
  { offsets, targets, indexes }: SortedRelations,
  { types, weights }: RelationList,
  relationOf?: Uint32Array,
): Repeats {
  const repeats: Repeats = { count: 0, withOtherWeight: 0 };
  let relation = -1;
  for (let source = 0, at = 0; source < offsets.length - 1; source++) {
    const end = offsets[source + 1];
    for (let previous = -1; at < end; at++) {
      const target = targets[at];
      const listed = indexes[at];
      if (target !== previous || types[listed] !== types[indexes[relation]]) {
        targets[++relation] = previous = target;
        indexes[relation] = listed;
      } else {
        if (repeats.count++ === 0) repeats.example = { source, type: types[listed], target };
        const kept = weights ? weights[indexes[relation]] : NaN;
        const weight = weights ? weights[listed] : NaN;
        if (!Number.isNaN(weight) && weight !== kept) {
          repeats.withOtherWeight++;
          if (!(Math.abs(kept) >= Math.abs(weight))) indexes[relation] = listed;
        }
      }
      if (relationOf) relationOf[listed] = relation;
    }
    offsets[source + 1] = relation + 1;
  }
  return repeats;
}

function weightsAt(listed: Float64Array, indexes: Uint32Array): Float64Array {
  const weights = networkArray(Float64Array, indexes.length);
  for (let at = 0; at < indexes.length; at++) weights[at] = listed[indexes[at]];
  return weights;
}

/** Drops unused types, and puts the commonest first. */
function rankedTypes(
  given: NetworkParts['types'],
  listed: Uint16Array,
  indexes: Uint32Array,
): Pick<Network, 'types' | 'relationTypes'> {
  const { length } = indexes;
  const relationTypes = networkArray(Uint16Array, length);
  if (given.length === 1 && length > 0)
    return { types: [{ ...given[0], count: length }], relationTypes };
  const counts = new Uint32Array(given.length);
  for (let at = 0; at < length; at++) counts[(relationTypes[at] = listed[indexes[at]])]++;
  const ranked = [...given.keys()]
    .filter((type) => counts[type] > 0)
    .sort((a, b) => counts[b] - counts[a] || (given[a].name < given[b].name ? -1 : 1));
  const rank = positionsOf(ranked, given.length);
  for (let at = 0; at < length; at++) relationTypes[at] = rank[relationTypes[at]];
  return { types: ranked.map((type) => ({ ...given[type], count: counts[type] })), relationTypes };
}

/** The same relations, listed by target. */
export function incomingOf(outgoing: Network['outgoing']): Network['incoming'] {
  const nodeCount = outgoing.offsets.length - 1;
  const offsets = offsetsOf(outgoing.nodes, nodeCount);
  const next = offsets.slice();
  const nodes = networkArray(Uint32Array, outgoing.nodes.length);
  const relations = networkArray(Uint32Array, outgoing.nodes.length);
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

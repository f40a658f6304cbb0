import { drawsPairs, dualPairsOf, type InView } from './dual-pairs';
import type { Network } from './network';
import { keepAmong, keepStrongest, nodesWhere, relationsWhere } from './sieve';
import { regulationOf } from './signs';

/** The filters that the command has as flags, in the order in which they apply. */
export interface ColumnFilter {
  /** Tests that a relation must pass, such as `score=A,B,C` or `abs(weight)>0.5`. */
  where?: readonly string[];
  /** Tests that a node must pass, on its attributes or its `degree`. */
  whereNode?: readonly string[];
  /** Keeps each source's so many strongest relations. */
  top?: number | null;
}

export interface RelationFilter extends ColumnFilter, InView {
  /** Names of the relation types to leave out. */
  hiddenTypes: readonly string[];
  /** In a network made of several files: leaves out the relations that only these have. */
  hiddenFiles?: readonly string[];
  /** Leaves out relations whose weight, without its sign, is below this. */
  minWeight: number;
}

export const NO_COLUMN_FILTER: Required<ColumnFilter> = { where: [], whereNode: [], top: null };

type Test = (relation: number) => boolean;

/** Networks that a viewer has cut by its `ColumnFilter`. A second pass would see other degrees. */
export const cutNetworks = new WeakSet<Network>();
const lastMasks = new WeakMap<Network, { key: string; mask: Uint8Array }>();

/** Whether a relation passes. One without a weight passes any threshold. */
export function relationTest(network: Network, filter: RelationFilter): Test {
  const mask = columnMaskOf(network, filter);
  const isShown = legendTest(network, filter, mask);
  return mask ? (relation) => mask[relation] === 1 && isShown(relation) : isShown;
}

/** `relationTest` for all relations at once, in a new array: 1 for those that pass. */
export function passingRelations(network: Network, filter: RelationFilter): Uint8Array {
  const { relationTypes, weights } = network;
  const { hiddenTypes, hiddenFiles = [], minWeight } = filter;
  const mask =
    columnMaskOf(network, filter)?.slice() ?? new Uint8Array(relationTypes.length).fill(1);
  if (hiddenTypes.length + hiddenFiles.length > 0) {
    const isShown = legendTest(network, filter);
    for (let at = 0; at < mask.length; at++) mask[at] &= Number(isShown(at));
  } else if (weights && minWeight > 0)
    for (let at = 0; at < mask.length; at++)
      mask[at] &= 1 - Number(Math.abs(weights[at]) < minWeight);
  return mask;
}

/** By relation: 1 if it passes the `ColumnFilter`. Null where all do. The latest mask is remembered. */
export function columnMaskOf(network: Network, filter: RelationFilter): Uint8Array | null {
  if (cutNetworks.has(network) || !hasColumnFilter(filter)) return null;
  const key = maskKey(filter);
  if (lastMasks.get(network)?.key !== key)
    lastMasks.set(network, { key, mask: siftRelations(network, filter) });
  return lastMasks.get(network)!.mask;
}

/** The pairs that are dual under a filter, whichever types it hides. */
export function dualPairsIn(network: Network, filter: RelationFilter): number[][] {
  if (!drawsPairs(filter)) return [];
  return pairsAmong(network, filter, columnMaskOf(network, filter));
}

function pairsAmong(network: Network, filter: RelationFilter, mask: Uint8Array | null): number[][] {
  const passes = plainTest(network, { ...filter, hiddenTypes: [] });
  return dualPairsOf(network, filter, (relation) => mask?.[relation] !== 0 && passes(relation));
}

/** Whether a pair with both signs may pass otherwise than its relations would. */
function filtersPairs(filter: RelationFilter): boolean {
  return drawsPairs(filter) && filter.hiddenTypes.some((name) => regulationOf(name) > 0);
}

/** The part of the filter that the legend and the weight slider set. Only relations in `mask` make a pair dual. */
export function legendTest(
  network: Network,
  filter: RelationFilter,
  mask: Uint8Array | null = null,
): Test {
  const passes = plainTest(network, filter);
  const pairs = filtersPairs(filter) ? pairsAmong(network, filter, mask) : [];
  if (pairs.length === 0) return passes;
  const isDual = new Uint8Array(network.relationTypes.length);
  for (const pair of pairs) for (const relation of pair) isDual[relation] = 1;
  const showsDual = !filter.hiddenTypes.includes('dual');
  return (relation) => (isDual[relation] ? showsDual : passes(relation));
}

function plainTest(
  { types, relationTypes, weights, files }: Network,
  { hiddenTypes, hiddenFiles = [], minWeight }: RelationFilter,
): Test {
  const hiddenNames = new Set(hiddenTypes);
  const hidden = Uint8Array.from(types, ({ name }) => Number(hiddenNames.has(name)));
  const shownFiles = (files?.names ?? []).reduce(
    (bits, name, file) => (hiddenFiles.includes(name) ? bits : bits | (1 << file)),
    0,
  );
  return (relation) =>
    hidden[relationTypes[relation]] === 0 &&
    !(weights && Math.abs(weights[relation]) < minWeight) &&
    !(files && (files.bits[relation] & shownFiles) === 0);
}

export function hasColumnFilter({ where = [], whereNode = [], top = null }: ColumnFilter): boolean {
  return where.length + whereNode.length > 0 || top !== null;
}

/**
 * By relation: 1 if it passes the `ColumnFilter`. What the legend hides stays, so that it can be shown
 * again, but has no part in degrees or among the strongest. `onStep` sees the mask after each step.
 */
export function siftRelations(
  network: Network,
  filter: RelationFilter,
  onStep?: (relations: Uint8Array, passingNodes?: Uint8Array) => void,
): Uint8Array {
  const { where = [], whereNode = [], top = null } = filter;
  const relations = relationsWhere(network, where);
  if (where.length > 0) onStep?.(relations);
  if (whereNode.length > 0) {
    const isShown = legendTest(network, filter);
    const nodes = nodesWhere(network, whereNode, (at) => relations[at] === 1 && isShown(at));
    keepAmong(network, relations, nodes);
    onStep?.(relations, nodes);
  }
  if (top !== null) {
    // The threshold and the strongest give the same relations in either order.
    keepStrongest(network, relations, top, legendTest(network, { ...filter, minWeight: 0 }));
    onStep?.(relations);
  }
  return relations;
}

/** Equal for filters that give `siftRelations` the same result. */
export function maskKey(filter: RelationFilter): string {
  const { where = [], whereNode = [], top = null, hiddenTypes, hiddenFiles = [] } = filter;
  const hasDegree = whereNode.some((test) => /degree/i.test(test));
  const legend = (hasDegree || top !== null) && [hiddenTypes, hiddenFiles, filtersPairs(filter)];
  return JSON.stringify([where, whereNode, top, legend, hasDegree && filter.minWeight]);
}

/** The filter alone, as it is still to be applied to a network, for sending to another thread. */
export function filterFor(network: Network, filter: RelationFilter): Required<RelationFilter> {
  const { hiddenTypes, hiddenFiles = [], minWeight, view = '' } = filter;
  const {
    where = [],
    whereNode = [],
    top = null,
  } = cutNetworks.has(network) ? NO_COLUMN_FILTER : filter;
  return { hiddenTypes, hiddenFiles, minWeight, where, whereNode, top, view };
}

export function filterKey(filter: RelationFilter): string {
  const {
    hiddenTypes,
    hiddenFiles = [],
    minWeight,
    where = [],
    whereNode = [],
    top = null,
  } = filter;
  const legend = [hiddenTypes, filtersPairs(filter), hiddenFiles];
  return JSON.stringify([legend, minWeight, where, whereNode, top]);
}

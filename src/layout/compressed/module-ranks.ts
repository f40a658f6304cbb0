import { findModules } from '../../analysis/modules/find';
import type { Stacks } from '../../analysis/stacks';
import { positionsOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';

/** By stack: its place among the regulators, and among the targets, in the order of modules. */
export interface ModuleRanks {
  asRegulator: Uint32Array;
  asTarget: Uint32Array;
  isBeyondChance: boolean;
}

/** A stack without a place on one side comes last there. */
export function* moduleRanksOf(
  network: Network,
  { offsets, members }: Stacks,
  filter: RelationFilter,
): Task<ModuleRanks> {
  // The view leaves out undirected relations, so they have no say in its order.
  const undirected = network.types.filter(({ directed }) => !directed).map(({ name }) => name);
  const hiddenTypes = [...filter.hiddenTypes, ...undirected];
  const settings = { filter: { ...filter, hiddenTypes }, resolution: 1, seed: 1, twoSided: true };
  const { rows, columns, isBeyondChance } = yield* findModules(network, settings);
  const ranksIn = (order: Uint32Array): Uint32Array => {
    const places = positionsOf(order, network.names.length);
    return offsets
      .subarray(0, -1)
      .map((first) => (places[members[first]] < 0 ? order.length : places[members[first]]));
  };
  return { asRegulator: ranksIn(rows), asTarget: ranksIn(columns), isBeyondChance };
}

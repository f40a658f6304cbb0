import { checkFilter } from '../graph/check-filter';
import { cutNetwork, type NetworkFilter } from '../graph/cut';
import { cutNetworks, filterKey, maskKey, type RelationFilter } from '../graph/filter';
import { type Network, relationCount } from '../graph/network';
import { withTypesFrom, withWeightFrom } from './recast';

// A viewer's state may ask for another network than the one that was loaded. The page and the worker
// each derive it, so views know nothing of it. Filters on relations alone need none, and keep the order.

export interface Recasting {
  typeFrom: readonly string[];
  weightFrom: string | null;
}

/** Beside the latest, earlier networks are kept up to this size, so that going back is quick. */
const KEPT = { count: 6, relations: 3e6 };
const derived = new WeakMap<Network, Map<string, Network>>();

function remembered(from: Network, key: string, make: () => Network): Network {
  const known = derived.get(from) ?? new Map<string, Network>();
  const network = known.get(key) ?? make();
  known.delete(key);
  let room = KEPT.relations;
  [...known].reverse().forEach(([other, earlier], age) => {
    room -= relationCount(earlier) + earlier.names.length;
    if (room < 0 || age >= KEPT.count) known.delete(other);
  });
  derived.set(from, known.set(key, network));
  return network;
}

/** The whole network, with the columns that were chosen as its type and its weight. */
export function recastNetwork(network: Network, { typeFrom, weightFrom }: Recasting): Network {
  if (typeFrom.length === 0 && weightFrom === null) return network;
  return remembered(network, JSON.stringify([typeFrom, weightFrom]), () => {
    const weighted = weightFrom === null ? network : withWeightFrom(network, weightFrom);
    return typeFrom.length === 0 ? weighted : withTypesFrom(weighted, typeFrom);
  });
}

/** The network that views draw. Throws an `OptionError` if the options name what it lacks. */
export function deriveNetwork(
  loaded: Network,
  given: RelationFilter &
    NetworkFilter &
    Recasting & { ownRelations: boolean; heldFilter?: RelationFilter },
): Network {
  // The threshold decides who is a neighbour, but not while its slider moves.
  const options = { ...given, minWeight: (given.heldFilter ?? given).minWeight };
  const network = recastNetwork(loaded, options);
  checkFilter(network, options);
  const { only = null, steps = 0, whereNode = [] } = options;
  if (!only && whereNode.length === 0) return network;
  const key = JSON.stringify([
    maskKey(options),
    only,
    only && steps > 0 && [steps, options.ownRelations, filterKey(options)],
  ]);
  return remembered(network, key, () => {
    // With all the types, each keeps its sector and its colour.
    const cut = cutNetwork(network, options, { keepsTypes: true });
    cutNetworks.add(cut);
    return cut;
  });
}

import { numericAttributes } from '../../graph/annotations';
import type { Network } from '../../graph/network';
import { tracksOf } from '../grid/track-scales';
import type { Track } from '../grid/tracks';

/** A table that is mostly numbers holds measurements. In one that is mostly words, they are positions and the like. */
export function defaultHeatColumns(network: Network): string[] {
  const numeric = numericAttributes(network);
  return numeric.length * 2 >= (network.nodeAttributes?.length ?? 0)
    ? numeric.map(({ name }) => name)
    : [];
}

/** Categories, and then numbers on one scale, each in the order of the table. */
export function heatOf(network: Network, names: readonly string[]): Track[] {
  const all = network.nodeAttributes?.map(({ name }) => name) ?? [];
  const chosen = all.filter((name) => names.includes(name));
  const tracks = tracksOf(network, chosen, { oneScale: true });
  return tracks.sort((a, b) => Number('shares' in a) - Number('shares' in b));
}

import { hasColumnFilter } from '../graph/filter';
import type { Network } from '../graph/network';
import type { SharedOptions } from '../scene/shared-options';

/** The network that a view draws for some options. The code that derives one is loaded when first needed. */
export async function shownNetworkOf(network: Network, options: SharedOptions): Promise<Network> {
  const { only, typeFrom, weightFrom } = options;
  if (!hasColumnFilter(options) && !only && typeFrom.length === 0 && weightFrom === null)
    return network;
  return (await import('../analysis/derive')).deriveNetwork(network, options);
}

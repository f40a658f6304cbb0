import { relationTest } from '../../graph/filter';
import { type Network, nodesNamed } from '../../graph/network';
import { subnetwork } from '../../graph/subnetwork';
import type { ViewerState } from '../../viewer/state';

const PARTS = {
  block: 'The selected cells',
  among: 'The relations among the selected nodes',
  touching: 'All relations of the selected nodes',
  filtered: 'The whole network, as filtered',
};
export type NetworkPart = keyof typeof PARTS;

/** The parts that can be exported in this state, the most likely first. */
export function networkPartsOf({ selection, block }: ViewerState): Partial<typeof PARTS> {
  const offered = {
    block,
    among: selection.length > 1,
    touching: selection.length,
    filtered: true,
  };
  return Object.fromEntries(Object.entries(PARTS).filter(([part]) => offered[part as NetworkPart]));
}

/** A part of the network, without the relations that the filters hide. */
export function networkPartOf(network: Network, state: ViewerState, part: NetworkPart): Network {
  const flags = (names: string[] = []): Uint8Array => {
    const isNamed = new Uint8Array(network.names.length);
    for (const node of nodesNamed(network, names)) isNamed[node] = 1;
    return isNamed;
  };
  const { selection, block } = state;
  const [selected, rows, columns] = [selection, block?.sources, block?.targets].map(flags);
  const isUndirected = (relation: number): number =>
    Number(!network.types[network.relationTypes[relation]].directed);
  const tests: Record<NetworkPart, (relation: number, source: number, target: number) => number> = {
    block: (relation, source, target) =>
      (rows[source] & columns[target]) | (rows[target] & columns[source] & isUndirected(relation)),
    among: (_, source, target) => selected[source] & selected[target],
    touching: (_, source, target) => selected[source] | selected[target],
    filtered: () => 1,
  };
  const passes = relationTest(network, state);
  return subnetwork(
    network,
    (relation, source, target) => tests[part](relation, source, target) === 1 && passes(relation),
    (node) => part === 'filtered' || selected[node] === 1,
  );
}

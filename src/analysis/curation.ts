import { listAt } from '../core/arrays';
import { textAttribute, UNRESOLVED } from '../graph/annotations';
import { weakComponents } from '../graph/components';
import { degrees, type Network } from '../graph/network';

export interface Component {
  /** Its number in `componentOf`. */
  id: number;
  size: number;
  /** Its node with the most relations, which names it for the user. */
  hub: number;
}

/** What a curator would want to check in a file. */
export interface Findings {
  /** Largest first. */
  components: Component[];
  componentOf: Int32Array;
  /** Nodes that the file does not identify, by what they lack. */
  unresolved: { lack: string; nodes: number[] }[];
  /** What the reader said about references to elements that the file lacks. */
  missing: string[];
}

export function curate(network: Network): Findings {
  const { componentOf, sizes } = weakComponents(network);
  const degree = degrees(network);
  const components = sizes.map((size, id) => ({ id, size, hub: -1 }));
  componentOf.forEach((id, node) => {
    const component = components[id];
    if (component.hub < 0 || degree[node] > degree[component.hub]) component.hub = node;
  });

  const lacks = textAttribute(network, UNRESOLVED) ?? [];
  const byLack = new Map<string, number[]>();
  lacks.forEach((lack, node) => lack && listAt(byLack, lack).push(node));

  return {
    components: components.sort((a, b) => b.size - a.size),
    componentOf,
    unresolved: [...byLack].map(([lack, nodes]) => ({ lack, nodes })),
    missing: network.origin.pathwayFaults ?? [],
  };
}

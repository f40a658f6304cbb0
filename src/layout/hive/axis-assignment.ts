import { positionsOf, sequence } from '../../core/arrays';
import type { Network } from '../../graph/network';
import type { NodeClasses } from './classes';

/** Which nodes are on which axis. A slot is one node on one axis; most nodes have one slot. */
export interface AxisAssignment {
  axisNames: string[];
  /** By slot. */
  nodes: Uint32Array;
  axes: Uint8Array;
  /** By relation: the slots of its source and its target, or −1 in both where it is not drawn. */
  from: Int32Array;
  to: Int32Array;
}

/** Visits the relations that pass, other than self-links. */
export function forEachLink(
  { outgoing: { offsets, nodes } }: Network,
  passes: (relation: number) => boolean,
  visit: (relation: number, source: number, target: number) => void,
): void {
  for (let source = 0; source < offsets.length - 1; source++)
    for (let relation = offsets[source]; relation < offsets[source + 1]; relation++)
      if (nodes[relation] !== source && passes(relation)) visit(relation, source, nodes[relation]);
}

export function noSlots({ outgoing }: Network): Int32Array {
  return new Int32Array(outgoing.nodes.length).fill(-1);
}

/** Assigns each visible node to the axis of its class. */
export function assignByClass(
  network: Network,
  passes: (relation: number) => boolean,
  { names, of }: NodeClasses,
  isVisible: (node: number) => boolean,
): AxisAssignment {
  const nodes = sequence(of.length).filter((node) => of[node] >= 0 && isVisible(node));
  const slots = positionsOf(nodes, of.length);
  const [from, to] = [noSlots(network), noSlots(network)];
  forEachLink(network, passes, (relation, source, target) => {
    if (slots[source] < 0 || slots[target] < 0) return;
    from[relation] = slots[source];
    to[relation] = slots[target];
  });
  return { axisNames: names, nodes, axes: Uint8Array.from(nodes, (node) => of[node]), from, to };
}

import type { Network } from '../../graph/network';
import { type AxisAssignment, forEachLink, noSlots } from './axis-assignment';

export const COEXPRESSION_AXES = ['chosen', 'negative', 'positive'];

/** Above 0, below 0, or neither for a link without a sign. */
export type SignOf = (relation: number, source: number, target: number) => number;

/**
 * Puts the chosen genes on one axis, and their partners on the other two by the sign of the link.
 * A partner with links of both signs is on both. Links without a sign are left out, and counted in `unsigned`.
 */
export function assignByPartners(
  network: Network,
  passes: (relation: number) => boolean,
  chosen: readonly number[],
  signOf: SignOf,
  isVisible: (node: number) => boolean,
): AxisAssignment & { unsigned: number } {
  const nodes: number[] = [];
  const axes: number[] = [];
  const slots = COEXPRESSION_AXES.map(() => new Int32Array(network.names.length).fill(-1));
  const slot = (node: number, axis: number): number => {
    if (slots[axis][node] < 0) {
      slots[axis][node] = nodes.push(node) - 1;
      axes.push(axis);
    }
    return slots[axis][node];
  };
  for (const node of chosen) if (isVisible(node)) slot(node, 0);
  const [from, to] = [noSlots(network), noSlots(network)];
  let unsigned = 0;
  forEachLink(network, passes, (relation, source, target) => {
    const [a, b] = [slots[0][source], slots[0][target]];
    if ((a < 0 && b < 0) || !isVisible(source) || !isVisible(target)) return;
    const sign = a >= 0 && b >= 0 ? 1 : signOf(relation, source, target);
    if (!sign) return void unsigned++;
    from[relation] = a >= 0 ? a : slot(source, sign < 0 ? 1 : 2);
    to[relation] = b >= 0 ? b : slot(target, sign < 0 ? 1 : 2);
  });
  return {
    axisNames: COEXPRESSION_AXES,
    nodes: Uint32Array.from(nodes),
    axes: Uint8Array.from(axes),
    from,
    to,
    unsigned,
  };
}

/** Pearson's correlation of two nodes over the samples that have both, or NaN with fewer than three. */
export function correlation(samples: readonly Float64Array[], a: number, b: number): number {
  const both = samples.filter((values) => !Number.isNaN(values[a] + values[b]));
  if (both.length < 3) return NaN;
  const [meanA, meanB] = [a, b].map(
    (node) => both.reduce((sum, values) => sum + values[node], 0) / both.length,
  );
  let [together, spreadA, spreadB] = [0, 0, 0];
  for (const values of both) {
    together += (values[a] - meanA) * (values[b] - meanB);
    spreadA += (values[a] - meanA) ** 2;
    spreadB += (values[b] - meanB) ** 2;
  }
  return together / Math.sqrt(spreadA * spreadB);
}

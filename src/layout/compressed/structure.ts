import type { Stacks } from '../../analysis/stacks';
import { indexesByKey, offsetsOf, ranksBySize, sequence, sortedByKey } from '../../core/arrays';
import { weakComponents } from '../../graph/components';
import { strongComponents } from '../../graph/strong-components';

/** What a unit is drawn as, in the order of a block's rows. Leaves have no row, and come last. */
export const [LONG_ROOT, SQUARE, LONG_HUB, SHORT_HUB, SHORT_ROOT, LEAF] = [0, 1, 2, 3, 4, 5];
export const CLASS_NAMES = [
  'long-root',
  null,
  'long-hub',
  'short-hub',
  'short-root',
  'leaf',
] as const;

/** A cycle of more stacks than this is a square block, since its arcs would be a hairball. */
export const LARGEST_ARC_CYCLE = 6;

/** The stacks' strong components, called units, as a layered graph without cycles. Arrays are by unit. */
export interface Structure {
  stacks: Stacks;
  /** By stack. */
  unitOf: Int32Array;
  /** Unit `u` has the stacks `members[offsets[u] … offsets[u + 1])`, in the order that a search finds them. */
  offsets: Uint32Array;
  members: Uint32Array;
  /** Weak components, numbered from the largest. */
  component: Uint32Array;
  layer: Uint32Array;
  /** The paper's five classes. */
  classOf: Uint8Array;
  /** How it is drawn: its class, or `SQUARE`. A short unit with an edge to a square is drawn as long. */
  shape: Uint8Array;
}

export function structureOf(stacks: Stacks): Structure {
  const { componentOf: unitOf, count, discovery } = strongComponents(stacks.outgoing);
  const offsets = offsetsOf(unitOf, count);
  const members = sortedByKey(indexesByKey(discovery, unitOf.length + 1), unitOf, count);
  const forEachSuccessor = (unit: number, visit: (successor: number) => void): void => {
    const { offsets: edges, nodes } = stacks.outgoing;
    for (let at = offsets[unit]; at < offsets[unit + 1]; at++) {
      for (let edge = edges[members[at]]; edge < edges[members[at] + 1]; edge++) {
        if (unitOf[nodes[edge]] !== unit) visit(unitOf[nodes[edge]]);
      }
    }
  };

  // Each unit goes just after its last predecessor, and then, unless it is a leaf, on to just before its first successor.
  const layer = new Uint32Array(count);
  for (let unit = count - 1; unit >= 0; unit--) {
    forEachSuccessor(unit, (next) => (layer[next] = Math.max(layer[next], layer[unit] + 1)));
  }
  const [classOf, shape] = [new Uint8Array(count), new Uint8Array(count)];
  for (let unit = 0; unit < count; unit++) {
    const isRoot = layer[unit] === 0;
    let [first, last, onlyLeaves, reachesSquare] = [Infinity, 0, true, false];
    forEachSuccessor(unit, (successor) => {
      first = Math.min(first, layer[successor]);
      last = Math.max(last, layer[successor]);
      onlyLeaves &&= classOf[successor] === LEAF;
      reachesSquare ||= shape[successor] === SQUARE;
    });
    if (first < Infinity) layer[unit] = first - 1;
    const [short, long] = isRoot ? [SHORT_ROOT, LONG_ROOT] : [SHORT_HUB, LONG_HUB];
    const classIf = (isShort: boolean): number =>
      first === Infinity ? LEAF : isShort ? short : long;
    classOf[unit] = classIf(onlyLeaves && first === last);
    shape[unit] =
      offsets[unit + 1] - offsets[unit] > LARGEST_ARC_CYCLE
        ? SQUARE
        : classIf(onlyLeaves && first === last && !reachesSquare);
  }

  const { componentOf, sizes } = weakComponents(stacks);
  const rank = ranksBySize(sizes);
  const component = sequence(count).map((unit) => rank[componentOf[members[offsets[unit]]]]);
  return { stacks, unitOf, offsets, members, component, layer, classOf, shape };
}

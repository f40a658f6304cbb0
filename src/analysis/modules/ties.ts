import { positionsOf } from '../../core/arrays';
import { filterKey, type RelationFilter, relationTest } from '../../graph/filter';
import { forEachRelationOf, type Network } from '../../graph/network';
import type { Module, ModuleTree } from './tree';

export interface Tie {
  module: number;
  /** Between the two modules, in either direction. */
  relations: number;
  /** To the number that their degrees would give. */
  ratio: number;
}

/** The rows or the columns of a tree. */
interface Side {
  positions: Int32Array;
  /** By position: the relations of all the nodes before it. */
  before: Float64Array;
  /** Visits the relations of one position, each with the node at its other end. */
  forEachOf(position: number, visit: (partner: number) => void): void;
}

const MOST_TIES = 6;
const sidesByTree = new WeakMap<ModuleTree, { key: string; sides: Side[] }>();

/** The rows and the columns. In a one-sided tree they are one side, and direction plays no part. */
function sidesOf(network: Network, filter: RelationFilter, tree: ModuleTree): Side[] {
  const key = filterKey(filter);
  if (sidesByTree.get(tree)?.key === key) return sidesByTree.get(tree)!.sides;
  const passes = relationTest(network, filter);
  const orders = tree.twoSided ? [tree.rows, tree.columns] : [tree.rows];
  const positions = orders.map((nodes) => positionsOf(nodes, network.names.length));
  const sides = orders.map((nodes, side): Side => {
    const across = positions.at(side - 1)!;
    const backwards = side === 0 ? 'in' : 'out';
    const forEachOf: Side['forEachOf'] = (position, visit) =>
      forEachRelationOf(network, nodes[position], (partner, relation, direction) => {
        const isLeftOut = tree.twoSided ? direction === backwards : partner === nodes[position];
        if (!isLeftOut && across[partner] >= 0 && passes(relation)) visit(partner);
      });
    const before = new Float64Array(nodes.length + 1);
    let count = 0;
    for (let position = 0; position < nodes.length; position++) {
      forEachOf(position, () => count++);
      before[position + 1] = count;
    }
    return { positions: positions[side], before, forEachOf };
  });
  sidesByTree.set(tree, { key, sides });
  return sides;
}

const rangeOf = (module: Module, side: number): [number, number] =>
  side === 0 ? [module.rowFrom, module.rowTo] : [module.columnFrom, module.columnTo];

/**
 * The modules that one is most tied to, among those of its depth, or the deepest above that which are
 * beyond chance. They rank by relations times ratio, since either alone favours the largest or the smallest.
 */
export function tiesOf(
  network: Network,
  filter: RelationFilter,
  tree: ModuleTree,
  module: number,
): Tie[] {
  const { modules } = tree;
  const own = modules[module];
  const sides = sidesOf(network, filter, tree);
  const counts = new Uint32Array(modules.length);
  const expected = new Float64Array(modules.length);
  sides.forEach(({ before, forEachOf }, side) => {
    const otherSide = sides.length - 1 - side;
    const across = sides[otherSide];
    const [from, to] = rangeOf(own, side);
    const share = (before[to] - before[from]) / before.at(-1)!;
    const moduleAt = new Int32Array(across.before.length).fill(module);
    modules.forEach((other, at) => {
      const isPeer = other.depth === 0 || other.isBeyondChance || other.parent === own.parent;
      if (other.depth > own.depth || !isPeer) return;
      const [start, end] = rangeOf(other, otherSide);
      moduleAt.fill(at, start, end);
      expected[at] += share * (across.before[end] - across.before[start]);
    });
    for (let position = from; position < to; position++)
      forEachOf(position, (partner) => counts[moduleAt[across.positions[partner]]]++);
  });
  return [...counts]
    .map((relations, at) => ({ module: at, relations, ratio: relations / expected[at] }))
    .filter((tie) => tie.relations > 0 && tie.module !== module)
    .sort((a, b) => b.relations * b.ratio - a.relations * a.ratio)
    .slice(0, MOST_TIES);
}

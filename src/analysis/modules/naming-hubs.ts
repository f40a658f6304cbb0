import { positionsOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { forEachRelationOf, type Network } from '../../graph/network';
import type { ModuleTree } from './tree';

interface Hub {
  node: number;
  count: number;
  /** The summed weights without sign. In a dense matrix all counts are the same, and this decides. */
  strength: number;
}

const MOST_HUBS = 5;
const ROWS_PER_STEP = 512;

/**
 * By module: the nodes with the most relations inside it, and in a two-sided tree the sources. One
 * pass over the relations serves all depths. A module that is not wanted gets none, nor do its submodules.
 */
export function* hubsOf(
  network: Network,
  filter: RelationFilter,
  { rows, columns, modules, twoSided }: ModuleTree,
  isWanted: (module: number) => boolean,
): Task<number[][]> {
  const { names, weights } = network;
  const passes = relationTest(network, filter);
  const columnOf = positionsOf(columns, names.length);
  const deepest = new Int32Array(rows.length).fill(-1);
  modules.forEach(({ rowFrom, rowTo }, at) => isWanted(at) && deepest.fill(at, rowFrom, rowTo));
  const hubs = modules.map((): Hub[] => []);
  const [counts, strengths] = [0, 1].map(() => new Float64Array(modules.length));
  const isAhead = (a: Hub, b: Hub): boolean =>
    (a.count - b.count || a.strength - b.strength || b.node - a.node) > 0;

  for (let row = 0; row < rows.length; row++) {
    if (row % ROWS_PER_STEP === 0) yield row / rows.length;
    const node = rows[row];
    forEachRelationOf(network, node, (partner, relation, direction) => {
      if ((twoSided ? direction === 'in' : partner === node) || !passes(relation)) return;
      const column = columnOf[partner];
      let at = deepest[row];
      while (at >= 0 && (column < modules[at].columnFrom || column >= modules[at].columnTo))
        at = modules[at].parent;
      if (at < 0) return;
      counts[at]++;
      if (weights) strengths[at] += Math.abs(weights[relation]) || 0;
    });
    for (let at = deepest[row], count = 0, strength = 0; at >= 0; at = modules[at].parent) {
      const hub = { node, count: (count += counts[at]), strength: (strength += strengths[at]) };
      counts[at] = strengths[at] = 0;
      const best = hubs[at];
      let rank = best.length;
      while (rank > 0 && isAhead(hub, best[rank - 1])) rank--;
      if (rank < MOST_HUBS) best.splice(rank, 0, hub);
      if (best.length > MOST_HUBS) best.pop();
    }
  }
  return hubs.map((best) => best.map(({ node }) => node));
}

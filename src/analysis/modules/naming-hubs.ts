import { maxOf, positionsOf } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type RelationFilter, relationTest } from '../../graph/filter';
import { degrees, type Network } from '../../graph/network';
import type { ModuleTree } from './tree';

interface Hub {
  node: number;
  count: number;
  /** The summed weights without sign. In a dense matrix all counts are the same, and this decides. */
  strength: number;
}

const MOST_HUBS = 5;
const NODES_PER_STEP = 512;

/** Counts each row's relations under the deepest wanted module that holds both of their ends. */
class InnerRelations {
  /** Row `r` has its modules, from the top down, at `starts[r] … starts[r + 1])` of these. */
  readonly modules: Int32Array;
  readonly counts: Uint32Array;
  readonly strengths: Float64Array;
  readonly starts: Int32Array;
  private readonly columnFroms: Int32Array;
  private readonly columnTos: Int32Array;
  private readonly rowOf: Int32Array;
  private readonly columnOf: Int32Array;
  private readonly isUndirected: Uint8Array;
  private readonly inside: Uint32Array;

  constructor(
    private readonly network: Network,
    private readonly passes: (relation: number) => boolean,
    private readonly tree: ModuleTree,
    isWanted: (module: number) => boolean,
  ) {
    const { rows, columns, modules } = tree;
    const deepest = new Int32Array(rows.length).fill(-1);
    modules.forEach(({ rowFrom, rowTo }, at) => isWanted(at) && deepest.fill(at, rowFrom, rowTo));
    const starts = (this.starts = new Int32Array(rows.length + 1));
    deepest.forEach(
      (at, row) => (starts[row + 1] = starts[row] + (at < 0 ? 0 : modules[at].depth + 1)),
    );
    this.modules = new Int32Array(starts[rows.length]);
    deepest.forEach((at, row) => {
      for (; at >= 0; at = modules[at].parent) this.modules[starts[row] + modules[at].depth] = at;
    });
    this.columnFroms = this.modules.map((at) => modules[at].columnFrom);
    this.columnTos = this.modules.map((at) => modules[at].columnTo);
    this.counts = new Uint32Array(this.modules.length);
    this.strengths = new Float64Array(this.modules.length);
    this.inside = new Uint32Array(maxOf(degrees(network)));
    this.rowOf = positionsOf(rows, network.names.length);
    this.columnOf = positionsOf(columns, network.names.length);
    this.isUndirected = Uint8Array.from(network.types, ({ directed }) => Number(!directed));
  }

  /** Goes by the outgoing relations alone, since their weights lie in order in memory. */
  addSource(source: number): void {
    const { outgoing, weights, relationTypes } = this.network;
    const { rowOf, columnOf, isUndirected, passes } = this;
    const { twoSided } = this.tree;
    const [row, column] = [rowOf[source], columnOf[source]];
    if (row < 0 && !twoSided) return;
    const from = outgoing.offsets[source];
    const count = twoSided ? outgoing.offsets[source + 1] - from : this.listInside(source);
    for (let index = 0; index < count; index++) {
      const at = twoSided ? from + index : this.inside[index];
      const target = outgoing.nodes[at];
      if ((target === source && !twoSided) || !passes(at)) continue;
      const strength = weights ? Math.abs(weights[at]) || 0 : 0;
      const shared = this.depthShared(row, columnOf[target]);
      if (shared > 0) this.count(row, shared, strength);
      if (twoSided && (isUndirected[relationTypes[at]] === 0 || target === source)) continue;
      const back = twoSided ? this.depthShared(rowOf[target], column) : shared;
      if (back > 0) this.count(rowOf[target], back, strength);
    }
  }

  /** Lists the relations that stay within the source's top module, without a branch. Returns how many they are. */
  private listInside(source: number): number {
    const { offsets, nodes } = this.network.outgoing;
    const { inside, columnOf, starts } = this;
    const top = starts[this.rowOf[source]];
    if (top === starts[this.rowOf[source] + 1]) return 0;
    const first = this.columnFroms[top];
    const size = (this.columnTos[top] - first) >>> 0;
    let count = 0;
    for (let at = offsets[source], end = offsets[source + 1]; at < end; at++) {
      inside[count] = at;
      count += +((columnOf[nodes[at]] - first) >>> 0 < size);
    }
    return count;
  }

  /** How many of a row's modules hold a column. */
  private depthShared(row: number, column: number): number {
    if (row < 0) return 0;
    const { starts, columnFroms, columnTos } = this;
    let shared = 0;
    for (let at = starts[row], end = starts[row + 1]; at < end; at++)
      shared += +(column >= columnFroms[at]) & +(column < columnTos[at]);
    return shared;
  }

  private count(row: number, shared: number, strength: number): void {
    const at = this.starts[row] + shared - 1;
    this.counts[at]++;
    this.strengths[at] += strength;
  }
}

/**
 * By module: the nodes with the most relations inside it, and in a two-sided tree the sources. One
 * pass over the relations serves all depths. A module that is not wanted gets none, nor do its submodules.
 */
export function* hubsOf(
  network: Network,
  filter: RelationFilter,
  tree: ModuleTree,
  isWanted: (module: number) => boolean,
): Task<number[][]> {
  const inner = new InnerRelations(network, relationTest(network, filter), tree, isWanted);
  for (let source = 0; source < network.names.length; source++) {
    if (source % NODES_PER_STEP === 0) yield source / network.names.length;
    inner.addSource(source);
  }
  const { starts, modules, counts, strengths } = inner;
  const hubs = tree.modules.map((): Hub[] => []);
  const isAhead = (a: Hub, b: Hub): boolean =>
    (a.count - b.count || a.strength - b.strength || b.node - a.node) > 0;
  tree.rows.forEach((node, row) => {
    for (let at = starts[row + 1] - 1, count = 0, strength = 0; at >= starts[row]; at--) {
      const hub = { node, count: (count += counts[at]), strength: (strength += strengths[at]) };
      const best = hubs[modules[at]];
      let rank = best.length;
      while (rank > 0 && isAhead(hub, best[rank - 1])) rank--;
      if (rank < MOST_HUBS) best.splice(rank, 0, hub);
      if (best.length > MOST_HUBS) best.pop();
    }
  });
  return hubs.map((best) => best.map(({ node }) => node));
}

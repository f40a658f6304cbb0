import { findModules } from '../analysis/modules/find';
import type { Module, ModuleTree } from '../analysis/modules/tree';
import { type OrderName, orderNodes } from '../analysis/orders';
import { positionsOf, sequence, sortedByKey } from '../core/arrays';
import type { Memo } from '../core/memo';
import type { Task } from '../core/task';
import { categoryOf, holdsAmounts } from '../graph/annotations';
import { filterKey, type RelationFilter } from '../graph/filter';
import type { Attribute, KeptOrder, Network } from '../graph/network';
import { type FoundOrder, keptOrderOf, recalledOrder } from './kept-order';

export type MatrixOrderName = OrderName | 'modules';

export interface MatrixOrderOptions extends RelationFilter {
  order: MatrixOrderName;
  w: number;
  resolution: number;
  splitBy: string | null;
}

/** Runs of neighbouring rows and columns that belong together: modules, or an attribute's categories. */
export type Division = Pick<ModuleTree, 'twoSided' | 'rows' | 'columns' | 'modules'>;

export interface MatrixOrder {
  /** All nodes. In a two-sided order, `rows` has them too, but in an order of its own. */
  columns: Uint32Array;
  rows: Uint32Array;
  tree: ModuleTree | null;
  categories: (Division & { names: string[] }) | null;
}

/** The same seed as the command's default, so that `gingham modules` lists the modules in the picture. */
export const MODULE_SEED = 1;

/** Modules weigh relations anyway, so the threshold plays no part, and the map holds still under its slider. */
export function moduleFilterOf(
  filter: RelationFilter & { heldFilter?: RelationFilter },
): RelationFilter {
  return { ...(filter.heldFilter ?? filter), minWeight: 0 };
}

export function orderKey(options: MatrixOrderOptions): string {
  const { order, w, resolution } = options;
  if (order === 'modules')
    return `order modules ${resolution} ${filterKey(moduleFilterOf(options))}`;
  return order === 'similarity' ? `order similarity ${w}` : `order ${order}`;
}

/** The name under which a workspace keeps an order. It stays the same in later releases, and its checksum covers the filter. */
export function keptKey({ order, w, resolution }: MatrixOrderOptions): string {
  return `order ${order} ${order === 'modules' ? resolution : w}`;
}

export function* orderMatrix(
  network: Network,
  options: MatrixOrderOptions,
  memo: Memo,
): Task<MatrixOrder> {
  const found = yield* memo.run(orderKey(options), () => unsplitOrder(network, options));
  const attribute = network.nodeAttributes?.find(({ name }) => name === options.splitBy);
  return attribute ? splitOrder(found, attribute) : found;
}

/** Whether an order takes long enough to be worth a preview, and keeping in a workspace. */
export function isSlowOrder({ order }: MatrixOrderOptions): boolean {
  return order === 'similarity' || order === 'modules';
}

function orderFilterOf(options: MatrixOrderOptions): RelationFilter | null {
  return options.order === 'modules' ? moduleFilterOf(options) : null;
}

/** The order as a workspace keeps it. */
export function* orderToKeep(
  network: Network,
  options: MatrixOrderOptions,
  memo: Memo,
): Task<KeptOrder> {
  const { tree, columns } = yield* orderMatrix(network, { ...options, splitBy: null }, memo);
  return keptOrderOf(network, keptKey(options), orderFilterOf(options), tree ?? columns);
}

function findOrder(network: Network, options: MatrixOrderOptions): Task<FoundOrder> {
  const { order, w, resolution } = options;
  if (order !== 'modules') return orderNodes(network, order, w);
  const filter = moduleFilterOf(options);
  return findModules(network, { filter, resolution, seed: MODULE_SEED, twoSided: null });
}

function* unsplitOrder(network: Network, options: MatrixOrderOptions): Task<MatrixOrder> {
  const found =
    recalledOrder(network, keptKey(options), orderFilterOf(options)) ??
    (yield* findOrder(network, options));
  if (found instanceof Uint32Array)
    return { rows: found, columns: found, tree: null, categories: null };
  const tree = found;
  const columns = withTheRest(tree.columns, network.names.length);
  const rows = tree.twoSided ? withTheRest(tree.rows, network.names.length) : columns;
  return { rows, columns, tree, categories: null };
}

/** Some nodes, and then all others. */
function withTheRest(nodes: Uint32Array, count: number): Uint32Array {
  const positions = positionsOf(nodes, count);
  const all = new Uint32Array(count);
  all.set(nodes);
  all.set(
    sequence(count).filter((node) => positions[node] < 0),
    nodes.length,
  );
  return all;
}

/** Sorts by amount, largest first, or splits by category, commonest first. Ties keep their order, and nodes without a value come last. */
function splitOrder(unsplit: MatrixOrder, attribute: Attribute): MatrixOrder {
  const count = unsplit.columns.length;
  const twoSided = unsplit.rows !== unsplit.columns;
  const sortedBy = (
    keys: Uint32Array,
    keyCount: number,
  ): Record<'rows' | 'columns', Uint32Array> => {
    const columns = sortedByKey(unsplit.columns, keys, keyCount);
    return { columns, rows: twoSided ? sortedByKey(unsplit.rows, keys, keyCount) : columns };
  };
  if (holdsAmounts(attribute)) {
    const { values } = attribute;
    const falling = [...new Set(values.filter((value) => !Number.isNaN(value)).sort())].reverse();
    const rankOf = new Map(falling.map((value, rank) => [value, rank]));
    const keys = Uint32Array.from(values, (value) => rankOf.get(value) ?? falling.length);
    return { ...sortedBy(keys, falling.length + 1), tree: null, categories: null };
  }

  const labels = Array.from({ length: count }, (_, node) => categoryOf(attribute, node));
  const sizes = new Map<string, number>();
  for (const label of labels) if (label) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const names = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
  const rankOf = new Map(names.map((name, rank) => [name, rank]));
  const keys = Uint32Array.from(labels, (label) => rankOf.get(label) ?? names.length);
  const sides = sortedBy(keys, names.length + 1);
  let end = 0;
  const modules = names.map((name): Module => {
    const [from, to] = [end, (end += sizes.get(name)!)];
    const ranges = { rowFrom: from, rowTo: to, columnFrom: from, columnTo: to };
    return { parent: -1, depth: 0, ...ranges, isBeyondChance: false };
  });
  return { ...sides, tree: null, categories: { ...sides, twoSided, modules, names } };
}

// A workspace keeps the order that was on screen, since finding it again can take seconds. That
// order comes from a file, so it is used only if it is sound and was found for this very network.
import type { Module, ModuleTree } from '../analysis/modules/tree';
import { type RelationFilter, relationTest } from '../graph/filter';
import type { KeptOrder, Network } from '../graph/network';

/** An order of all nodes, or a tree of modules with its order. */
export type FoundOrder = Uint32Array | ModuleTree;

const NUMBERS_OF_MODULE = 6;

function mixed(sum: number, value: number): number {
  const product = Math.imul(sum ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Covers the order itself, and all that it was found from: the relations that pass, with their types and weights. */
function checksumOf(
  network: Network,
  filter: RelationFilter | null,
  { key, rows, columns, tree }: Omit<KeptOrder, 'checksum'>,
): number {
  const { names, outgoing, relationTypes, types, weights } = network;
  const passes = filter && relationTest(network, filter);
  const single = new Float32Array(1);
  const bits = new Int32Array(single.buffer);
  const ofRow = (sum: number, from: number, to: number): number => {
    for (let at = from; at < to; at++) {
      if (passes && !passes(at)) continue;
      single[0] = (weights && weights[at]) || 0;
      sum = mixed(sum, outgoing.nodes[at] ^ (relationTypes[at] << 21) ^ Math.imul(bits[0], 31));
    }
    return sum;
  };
  let sum = 0;
  for (let node = 0; node < names.length; node++)
    sum = ofRow(mixed(sum, -1), outgoing.offsets[node], outgoing.offsets[node + 1]);
  const directions = types.map(({ directed }) => directed);
  const scores = tree && [tree.modularity, tree.shuffledModularity, tree.isBeyondChance];
  const text = new TextEncoder().encode(JSON.stringify([key, directions, scores]));
  for (const numbers of [text, columns, rows ?? [], tree?.modules ?? []])
    for (const value of numbers) sum = mixed(sum, value);
  return sum >>> 0;
}

/** `key` names the settings that it was found with, and `filter` is that of its modules. */
export function keptOrderOf(
  network: Network,
  key: string,
  filter: RelationFilter | null,
  found: FoundOrder,
): KeptOrder {
  const order = found instanceof Uint32Array ? { key, columns: found } : { key, ...flat(found) };
  return { ...order, checksum: checksumOf(network, filter, order) };
}

function flat(tree: ModuleTree): Pick<KeptOrder, 'rows' | 'columns' | 'tree'> {
  const { twoSided, rows, columns, modularity, shuffledModularity, isBeyondChance } = tree;
  const modules = new Uint32Array(NUMBERS_OF_MODULE * tree.modules.length);
  tree.modules.forEach((module, at) => {
    const { parent, rowFrom, rowTo, columnFrom, columnTo } = module;
    const numbers = [parent + 1, rowFrom, rowTo, columnFrom, columnTo, +module.isBeyondChance];
    modules.set(numbers, NUMBERS_OF_MODULE * at);
  });
  const scores = { modularity, shuffledModularity, isBeyondChance };
  return { ...(twoSided && { rows }), columns, tree: { modules, ...scores } };
}

/** The network's kept order, or null if it has none that fits these settings. */
export function recalledOrder(
  network: Network,
  key: string,
  filter: RelationFilter | null,
): FoundOrder | null {
  const kept = network.keptOrder;
  if (kept?.key !== key) return null;
  const { columns, rows = columns, tree } = kept;
  const count = network.names.length;
  if (!areDistinctBelow(rows, count) || !areDistinctBelow(columns, count)) return null;
  if (kept.checksum !== checksumOf(network, filter, kept)) return null;
  if (!filter) return columns.length === count ? columns : null;
  const modules = tree && nestedModules(tree.modules, rows.length, columns.length);
  return modules ? { ...tree, twoSided: rows !== columns, rows, columns, modules } : null;
}

function areDistinctBelow(nodes: Uint32Array, count: number): boolean {
  const seen = new Uint8Array(count);
  return nodes.every((node) => node < count && seen[node]++ === 0);
}

/** Null unless each module comes after its parent, lies within it, and follows its elder sibling. */
function nestedModules(numbers: Uint32Array, rows: number, columns: number): Module[] | null {
  if (numbers.length % NUMBERS_OF_MODULE !== 0) return null;
  const modules: Module[] = [];
  // What is still free in the whole matrix, and then in each module.
  const rooms = [{ rowFrom: 0, rowTo: rows, columnFrom: 0, columnTo: columns }];
  for (let at = 0; at < numbers.length; at += NUMBERS_OF_MODULE) {
    const [above, rowFrom, rowTo, columnFrom, columnTo, flag] = numbers.subarray(at);
    const room = rooms[above];
    if (!room || rowFrom < room.rowFrom || rowTo < rowFrom || rowTo > room.rowTo) return null;
    if (columnFrom < room.columnFrom || columnTo < columnFrom || columnTo > room.columnTo)
      return null;
    Object.assign(room, { rowFrom: rowTo, columnFrom: columnTo });
    const ranges = { rowFrom, rowTo, columnFrom, columnTo };
    const depth = above === 0 ? 0 : modules[above - 1].depth + 1;
    modules.push({ parent: above - 1, depth, ...ranges, isBeyondChance: flag === 1 });
    rooms.push(ranges);
  }
  return modules;
}

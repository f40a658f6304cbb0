import { groupLevels } from '../analysis/group-levels';
import { exactGroups, type Groups } from '../analysis/groups';
import { sequence, sortedByKey } from '../core/arrays';
import type { Memo } from '../core/memo';
import type { Task } from '../core/task';
import type { RelationFilter } from '../graph/filter';
import { degrees, type Network, nodesNamed, relationCount } from '../graph/network';
import { type MatrixOrder, type MatrixOrderOptions, orderMatrix } from './matrix-order';

interface MatrixLayoutOptions extends MatrixOrderOptions {
  /** Null is automatic: they are dropped if at least half of the rows would be empty. */
  dropEmptyRows: boolean | null;
  group: boolean;
  relax: number;
  openGroups: string[];
  compare: boolean;
  heldFilter?: RelationFilter;
}

/** Line `l` has the nodes `members[offsets[l] … offsets[l + 1])`. */
interface NodeLines {
  offsets: Uint32Array;
  members: Uint32Array;
}

export interface Grouping {
  exact: Groups;
  /** Null in a large network until they are needed. */
  levels: Uint32Array[] | null;
  /** By node: its group at the chosen level. Groups are numbered in the order of the columns. */
  groupOf: Uint32Array;
}

/** The nodes of each row and each column. Unless it is two-sided, rows keep the order of the columns. */
export interface MatrixLayout extends Pick<MatrixOrder, 'tree' | 'categories'> {
  /** All nodes, before grouping. */
  order: Uint32Array;
  rows: NodeLines;
  columns: NodeLines;
  grouping: Grouping | null;
  /** The number of relations in each node's row. */
  rowSizes: Uint32Array;
  dropEmptyRows: boolean;
}

/** Up to this size, the looser levels are worth finding for the dendrogram alone. */
const QUICK_LEVELS_RELATIONS = 1_000_000;

export function* layOutMatrix(
  network: Network,
  options: MatrixLayoutOptions,
  memo: Memo,
): Task<MatrixLayout> {
  const ordered = yield* orderMatrix(network, options, memo);
  const { columns: order } = ordered;
  const grouping = options.group ? yield* groupingOf(network, options, order, memo) : null;
  const { rowSizes, columnSizes } = memo.get('line sizes', () => lineSizesOf(network));
  const sourceCount = rowSizes.reduce((count, size) => count + Number(size > 0), 0);
  const isTwoSided = ordered.rows !== order && !grouping;
  const dropEmptyRows =
    sourceCount > 0 && (options.dropEmptyRows ?? (isTwoSided || sourceCount * 2 <= order.length));
  const singly = (members: Uint32Array): NodeLines => ({
    offsets: sequence(members.length + 1),
    members,
  });
  let columns = grouping
    ? groupedLines(order, grouping.groupOf, nodesNamed(network, options.openGroups))
    : singly(order);
  let rows = isTwoSided ? singly(ordered.rows) : columns;
  if (dropEmptyRows) {
    // In a two-sided tree, a line that the filter has emptied goes too.
    const { tree } = ordered;
    // While the order is held, the filter may let in relations that the tree has no line for.
    const isExact =
      !options.heldFilter &&
      isTwoSided &&
      tree?.rows.length &&
      network.types.every(({ directed }) => directed);
    rows = isExact ? singly(tree.rows) : filledLines(rows, rowSizes);
    if (isTwoSided) columns = isExact ? singly(tree.columns) : filledLines(columns, columnSizes);
  }
  const { tree = null, categories = null } = grouping ? {} : ordered;
  return { order, rows, columns, grouping, rowSizes, dropEmptyRows, tree, categories };
}

function* groupingOf(
  network: Network,
  { relax, compare }: MatrixLayoutOptions,
  order: Uint32Array,
  memo: Memo,
): Task<Grouping> {
  const { relationTypes, files } = network;
  const bits = compare ? files?.bits : undefined;
  const key = bits ? 'groups by file' : 'groups';
  const exact = yield* memo.run(key, () =>
    exactGroups(
      network,
      bits && Uint32Array.from(bits, (bit, at) => bit + relationTypes[at] * 2 ** 16),
    ),
  );
  const levels =
    relax > 0 || relationCount(network) <= QUICK_LEVELS_RELATIONS
      ? yield* memo.run(`levels of ${key}`, () => groupLevels(network, exact))
      : null;
  const numbers = new Int32Array(exact.leaders.length).fill(-1);
  const groupOf = new Uint32Array(order.length);
  let count = 0;
  for (const node of order) {
    const leader = levels ? levels[relax][exact.groupOf[node]] : exact.groupOf[node];
    if (numbers[leader] < 0) numbers[leader] = count++;
    groupOf[node] = numbers[leader];
  }
  return { exact, levels, groupOf };
}

/** A group takes the position of its first member. An open group has a line there for each member. */
export function groupedLines(
  order: Uint32Array,
  groupOf: Uint32Array,
  opened: number[],
): NodeLines {
  const open = new Set(opened.map((node) => groupOf[node]));
  const members = sortedByKey(order, groupOf, order.length);
  const offsets = sequence(members.length + 1).filter((at) => {
    const group = groupOf[members[at]];
    return at === 0 || group !== groupOf[members[at - 1]] || open.has(group);
  });
  return { offsets, members };
}

function filledLines({ offsets, members }: NodeLines, rowSizes: Uint32Array): NodeLines {
  const kept = {
    offsets: new Uint32Array(offsets.length),
    members: new Uint32Array(members.length),
  };
  let [count, length] = [0, 0];
  for (let line = 0; line < offsets.length - 1; line++) {
    let relations = 0;
    for (let at = offsets[line]; at < offsets[line + 1]; at++) {
      relations += rowSizes[members[at]];
      kept.members[length++] = members[at];
    }
    if (relations > 0) kept.offsets[++count] = length;
    else length = kept.offsets[count];
  }
  return {
    offsets: kept.offsets.subarray(0, count + 1),
    members: kept.members.subarray(0, length),
  };
}

function lineSizesOf(network: Network): Record<'rowSizes' | 'columnSizes', Uint32Array> {
  const { names, outgoing, incoming, relationTypes, types } = network;
  if (types.every(({ directed }) => !directed)) {
    const sizes = degrees(network);
    // A relation is listed at its lower end, so a node's self-links come first.
    for (let node = 0; node < names.length; node++) {
      const end = outgoing.offsets[node + 1];
      for (let at = outgoing.offsets[node]; at < end && outgoing.nodes[at] === node; at++)
        sizes[node]--;
    }
    return { rowSizes: sizes, columnSizes: sizes };
  }
  const [rowSizes, columnSizes] = [outgoing, incoming].map(({ offsets }) =>
    offsets.subarray(1).map((end, node) => end - offsets[node]),
  );
  if (types.every(({ directed }) => directed)) return { rowSizes, columnSizes };
  for (let source = 0, relation = 0; source < names.length; source++) {
    for (; relation < outgoing.offsets[source + 1]; relation++) {
      const target = outgoing.nodes[relation];
      if (types[relationTypes[relation]].directed || target === source) continue;
      rowSizes[target]++;
      columnSizes[source]++;
    }
  }
  return { rowSizes, columnSizes };
}

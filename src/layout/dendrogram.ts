import { type Groups, groupSizes } from '../analysis/groups';
import { positionsOf, sequence, sortedByKey } from '../core/arrays';

/** The levels of grouping as a tree, with a row for each exact group. */
export interface Dendrogram {
  /** By node. */
  rowOf: Uint32Array;
  /** By row: the group's first node in the matrix, and its size. */
  firstNodes: Uint32Array;
  sizes: Uint32Array;
  /** By row: the level from which it is one group with the row above, or the number of levels. */
  joins: Uint8Array;
  /** Four numbers each: the level and row of a leaf or fork, and those of the fork that it runs to. */
  branches: Float32Array;
}

/** Rows follow `order`, the order of the nodes, as far as they can without crossing branches. */
export function layOutDendrogram(
  exact: Groups,
  levels: Uint32Array[],
  order: Uint32Array,
): Dendrogram {
  const count = exact.leaders.length;
  let groups = sequence(count);
  const firstPlaces = levels.map((leaders) => {
    const places = new Uint32Array(count);
    for (let at = order.length - 1; at >= 0; at--) places[leaders[exact.groupOf[order[at]]]] = at;
    const keys = leaders.map((leader) => places[leader]);
    groups = sortedByKey(groups, keys, order.length);
    return places;
  });
  const joins = Uint8Array.from(groups, (group, row) => {
    const level = levels.findIndex((leaders) => leaders[group] === leaders[groups[row - 1]]);
    return level < 0 ? levels.length : level;
  });
  const rows = positionsOf(groups, count);
  const sizes = groupSizes(exact);
  return {
    rowOf: exact.groupOf.map((group) => rows[group]),
    firstNodes: groups.map((group) => order[firstPlaces[0][group]]),
    sizes: groups.map((group) => sizes[group]),
    joins,
    branches: branchesOf(joins, levels.length),
  };
}

function branchesOf(joins: Uint8Array, levelCount: number): Float32Array {
  const branches = new Float32Array(joins.length * 8);
  let length = 0;
  // Each subtree so far, at its first row.
  const forkLevels = new Uint8Array(joins.length);
  const forkRows = Float32Array.from(sequence(joins.length));
  let firsts = sequence(joins.length);
  for (let level = 1; level <= levelCount; level++) {
    for (let from = 0, to = 1; from < firsts.length; from = to++) {
      while (level < levelCount && to < firsts.length && joins[firsts[to]] === level) to++;
      if (to - from === 1 && level < levelCount) continue;
      const middle = (forkRows[firsts[from]] + forkRows[firsts[to - 1]]) / 2;
      for (const first of firsts.subarray(from, to)) {
        branches.set([forkLevels[first], forkRows[first], level, middle], length);
        length += 4;
      }
      forkLevels[firsts[from]] = level;
      forkRows[firsts[from]] = middle;
    }
    firsts = firsts.filter((first) => joins[first] > level);
  }
  return branches.slice(0, length);
}

/** The first row of a row's group at a level, and the row after its last. */
export function rowsOfGroup({ joins }: Dendrogram, row: number, level: number): [number, number] {
  let [first, end] = [row, row + 1];
  while (joins[first] <= level) first--;
  while (end < joins.length && joins[end] <= level) end++;
  return [first, end];
}

/** The branches that `keeps` takes, as a path. `xOf` places a level, and `yOf` a row. */
export function branchPath(
  { branches }: Dendrogram,
  { xOf, yOf }: Record<'xOf' | 'yOf', (value: number) => number>,
  keeps: (row: number, forkRow: number, forkLevel: number) => boolean,
): string {
  let path = '';
  for (let at = 0; at < branches.length; at += 4) {
    const [level, row, forkLevel, forkRow] = [
      branches[at],
      branches[at + 1],
      branches[at + 2],
      branches[at + 3],
    ];
    if (keeps(row, forkRow, forkLevel))
      path += `M${xOf(level)} ${yOf(row)}L${xOf(forkLevel)} ${yOf(row)}L${xOf(forkLevel)} ${yOf(forkRow)}`;
  }
  return path;
}

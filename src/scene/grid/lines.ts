import { lowerBound, sequence } from '../../core/arrays';

/** Sets of nodes: set `s` has `members[offsets[s] … offsets[s + 1])`, and the first one names it. */
export interface NodeSets {
  offsets: Uint32Array;
  members: Uint32Array;
}

/** The rows of a scene, or its columns. A line belongs to one node, or to several that are drawn as one. */
export interface Lines extends NodeSets {
  /** By line, ascending: its row or column of the grid. Lines that share one follow each other along it. */
  places: Uint32Array;
  /** By line: where it starts and ends along its way, in cells. Null if all cross the whole scene. */
  extents: { from: Uint32Array; to: Uint32Array } | null;
  /** By node: its line, or −1. */
  lineOf: Int32Array;
  /** By line: who keeps a label when there is no room for all. */
  importance: Uint32Array;
  /** By line, where lines are not named for their first members. */
  titles?: string[];
}

export const NO_NODES = new Uint32Array(0);

export function singly(nodes: Uint32Array): NodeSets {
  return { offsets: sequence(nodes.length + 1), members: nodes };
}

/** One line for each set, side by side. It copies the sets, since a scene gives its arrays away. */
export function linesOf({ offsets, members }: NodeSets, importanceOfNode: Uint32Array): Lines {
  const count = offsets.length - 1;
  const lineOf = new Int32Array(importanceOfNode.length).fill(-1);
  const importance = new Uint32Array(count);
  for (let line = 0; line < count; line++) {
    for (let at = offsets[line]; at < offsets[line + 1]; at++) {
      lineOf[members[at]] = line;
      importance[line] += importanceOfNode[members[at]];
    }
  }
  return {
    offsets: offsets.slice(),
    members: members.slice(),
    places: sequence(count),
    extents: null,
    lineOf,
    importance,
  };
}

export function membersOf({ offsets, members }: NodeSets, set: number): Uint32Array {
  return set < 0 ? NO_NODES : members.subarray(offsets[set], offsets[set + 1]);
}

/** The first line at or after a place. */
export function firstLineFrom({ places }: Lines, place: number): number {
  return lowerBound(places, place, 0, places.length);
}

/** The line at a place that runs through the cells from `along` up to `alongEnd`, or −1. */
export function lineThrough(
  lines: Lines,
  place: number,
  along: number,
  alongEnd = along + 1,
): number {
  const { places, extents } = lines;
  for (let line = firstLineFrom(lines, place); places[line] === place; line++) {
    if (!extents || (extents.from[line] < alongEnd && extents.to[line] > along)) return line;
  }
  return -1;
}

/** "A", or "A +27" for a set of 28. */
export function labelOfSet(
  names: string[],
  members: Uint32Array,
): { name: string; suffix: string } {
  return { name: names[members[0]], suffix: members.length > 1 ? ` +${members.length - 1}` : '' };
}

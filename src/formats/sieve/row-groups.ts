import { grown } from '../../core/arrays';
import { ReadError } from '../../core/errors';
import { LIMITS, PAST_LIMIT } from '../limits';
import type { Kin } from './kin';

/** Each kind below this has an array by node. The rare others share a map. */
const COMMON_KINDS = 256;
const MOST_GROUPS = 2 ** 24 - 1;

/**
 * Numbers the groups of rows that share a node and a kind, and finds the strongest of each. Rows of
 * one kind have the node at the same end and are of one type, so whatever direction the file turns
 * out to have, they compete for the node's strongest either all or none.
 */
export class RowGroups {
  count = 0;
  /** By group. */
  nodes = new Int32Array(1024);
  /** By group, the strength and the partner of the last of its strongest. −∞ until it has enough. */
  private floors = new Float64Array(1024).fill(-Infinity);
  private lastPartners = new Int32Array(1024);
  private highestPartners = new Int32Array(1024);
  /** By group, a binary heap with the weakest on top: a strength and a partner for each entry. */
  private readonly heaps: number[][] = [];
  private readonly byKind = Array.from({ length: COMMON_KINDS }, () => new Int32Array());
  private readonly rare = new Map<number, number>();

  /** `depth` is how many rows of a group count as its strongest. */
  constructor(
    private readonly depth: number,
    private readonly kin: Kin,
  ) {}

  groupOf(node: number, kind: number): number {
    if (kind >= COMMON_KINDS) {
      const key = kind * LIMITS.nodes + node;
      if (!this.rare.has(key)) this.rare.set(key, this.add(node));
      return this.rare.get(key)!;
    }
    if (node >= this.byKind[kind].length)
      this.byKind[kind] = grown(this.byKind[kind], 2 * node + 64);
    return (this.byKind[kind][node] ||= this.add(node) + 1) - 1;
  }

  /** −1 for a group that has not been met, or is of a rare kind. */
  knownGroupOf(node: number, kind: number): number {
    return kind < COMMON_KINDS && node < this.byKind[kind].length
      ? this.byKind[kind][node] - 1
      : -1;
  }

  /** As `floorOf`, and −∞ for a group that is not known. */
  floorAt(node: number, kind: number): number {
    const group = this.knownGroupOf(node, kind);
    return group < 0 ? -Infinity : this.floors[group];
  }

  /** Whether a row may be among the strongest of its group. Of equals, the earlier partner wins. */
  isStrong(group: number, strength: number, partner: number): boolean {
    const floor = this.floors[group];
    return (
      strength > floor ||
      (strength === floor && this.kin.firsts[partner] <= this.lastPartners[group])
    );
  }

  /** Counts a row towards its group's strongest. Rows that may be one relation count once. */
  offer(group: number, strength: number, partner: number): void {
    if (!this.isStrong(group, strength, partner)) return;
    const heap = this.heaps[group];
    const { firsts } = this.kin;
    const first = firsts[partner];
    let at = heap.length;
    // Partners mostly come in rising order, which spares the search.
    if (first <= this.highestPartners[group])
      for (at = 0; at < heap.length && firsts[heap[at + 1]] !== first;) at += 2;
    else this.highestPartners[group] = first;
    if (at === 2 * this.depth) at = 0;
    if (at === heap.length) rise(heap, strength, partner);
    else if (isWeaker(heap, at, strength, partner)) sink(heap, at, strength, partner);
    if (heap.length < 2 * this.depth) return;
    this.floors[group] = heap[0];
    this.lastPartners[group] = heap[1];
  }

  /** The least strength that counts in a group, or −∞ if it leaves no row out. */
  floorOf(group: number): number {
    return this.floors[group];
  }

  partnersOf(group: number): number[] {
    return this.heaps[group].filter((_, at) => at % 2 === 1);
  }

  private add(node: number): number {
    if (this.count === MOST_GROUPS) throw new ReadError(PAST_LIMIT.relations);
    if (this.count === this.nodes.length) {
      const length = 2 * this.count;
      this.nodes = grown(this.nodes, length);
      this.floors = grown(this.floors, length).fill(-Infinity, this.count);
      this.lastPartners = grown(this.lastPartners, length);
      this.highestPartners = grown(this.highestPartners, length);
    }
    this.nodes[this.count] = node;
    if (this.depth < Infinity) this.heaps.push([]);
    return this.count++;
  }
}

function isWeaker(heap: number[], at: number, strength: number, partner: number): boolean {
  return heap[at] < strength || (heap[at] === strength && heap[at + 1] > partner);
}

function rise(heap: number[], strength: number, partner: number): void {
  let at = heap.push(strength, partner) - 2;
  while (at > 0) {
    const parent = ((at - 2) >> 2) << 1;
    if (isWeaker(heap, parent, strength, partner)) break;
    heap[at] = heap[parent];
    heap[at + 1] = heap[parent + 1];
    at = parent;
  }
  heap[at] = strength;
  heap[at + 1] = partner;
}

/** Puts a stronger entry in the place of the one at `at`. */
function sink(heap: number[], at: number, strength: number, partner: number): void {
  for (let child = 2 * at + 2; child < heap.length; child = 2 * at + 2) {
    if (child + 2 < heap.length && isWeaker(heap, child + 2, heap[child], heap[child + 1]))
      child += 2;
    if (!isWeaker(heap, child, strength, partner)) break;
    heap[at] = heap[child];
    heap[at + 1] = heap[child + 1];
    at = child;
  }
  heap[at] = strength;
  heap[at + 1] = partner;
}

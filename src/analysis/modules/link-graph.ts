import type { Task } from '../../core/task';

/** How many links are visited between two pauses: some milliseconds of work. */
export const LINKS_BETWEEN_PAUSES = 2 ** 18;

/**
 * An undirected weighted graph in compressed sparse rows, with each link listed at both ends.
 * Its arrays are reused for one module after another, so they may be longer than it needs.
 */
export class LinkGraph {
  size = 0;
  /** In a two-sided graph, the vertices below this are rows and the rest columns. Otherwise −1. */
  rowCount = -1;
  offsets = new Int32Array(1);
  ends = new Int32Array(0);
  weights = new Float32Array(0);

  /** Twice the number of links. */
  get endCount(): number {
    return this.offsets[this.size];
  }

  /** Makes room, and forgets the links. */
  reset(size: number, rowCount: number, endCount: number): void {
    this.size = size;
    this.rowCount = rowCount;
    if (this.offsets.length <= size) this.offsets = new Int32Array(size + 1);
    if (this.ends.length >= endCount) return;
    this.ends = new Int32Array(endCount);
    this.weights = new Float32Array(endCount);
  }

  /** Visits the vertices in ranges, with a pause between them. */
  *inRanges(visit: (from: number, to: number) => void): Task<void> {
    const { size, offsets } = this;
    if (offsets[size] + size <= LINKS_BETWEEN_PAUSES) return visit(0, size);
    for (let from = 0, to = 0; from < size; from = to) {
      while (to < size && offsets[to] - offsets[from] + to - from < LINKS_BETWEEN_PAUSES) to++;
      visit(from, to);
      yield 0;
    }
  }
}

/** A division of a graph's vertices. */
export interface Split {
  /** By vertex: a number below `count`. */
  parts: Int32Array;
  count: number;
}

/** Numbers the first `size` labels, each below `size`, from 0 without gaps. Returns how many there are. */
export function renumber(labels: Int32Array, size: number, scratch: Int32Array): number {
  scratch.fill(-1, 0, size);
  let count = 0;
  for (let at = 0; at < size; at++) {
    if (scratch[labels[at]] < 0) scratch[labels[at]] = count++;
    labels[at] = scratch[labels[at]];
  }
  return count;
}

/** Lists the vertices part by part in `members`, and where each part starts in `starts`. */
export function groupByPart(
  parts: Int32Array,
  size: number,
  count: number,
  starts: Int32Array,
  members: Int32Array,
): void {
  starts.fill(0, 0, count + 1);
  for (let vertex = 0; vertex < size; vertex++) starts[parts[vertex]]++;
  for (let part = 0; part < count; part++) starts[part + 1] += starts[part];
  for (let vertex = size - 1; vertex >= 0; vertex--) members[--starts[parts[vertex]]] = vertex;
}

export function relabel(labels: Int32Array, size: number, newLabels: Int32Array): void {
  for (let at = 0; at < size; at++) labels[at] = newLabels[labels[at]];
}

export function weightInside(
  { offsets, ends, weights }: LinkGraph,
  parts: Int32Array,
  from: number,
  to: number,
): number {
  let sum = 0;
  for (let vertex = from; vertex < to; vertex++) {
    const own = parts[vertex];
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++)
      sum += weights[at] * +(parts[ends[at]] === own);
  }
  return sum / 2;
}

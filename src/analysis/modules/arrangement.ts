import { release } from '../../core/arrays';
import type { Task } from '../../core/task';
import { LinkGraph, LINKS_BETWEEN_PAUSES } from './link-graph';

/** A link of this length is worth half as much as one of none. */
const NEAR = 0.15;

/** What a link is worth whose ends are so far apart, in lengths of the module. It levels off, so a ring is cut once rather than folded. */
export function closeness(offset: number): number {
  return 1 / (Math.abs(offset) + NEAR);
}

/** The vertices in their order so far, in which each module is a range with its rows first. */
export class Arrangement {
  readonly order: Int32Array;
  /** By vertex: its index in `order`. */
  readonly slots: Int32Array;
  /** By vertex: where it will end up, as far as is known. */
  readonly places: Float32Array;
  /** By vertex of the module last opened: what its links to the outside gain if it goes from the start to the end. */
  readonly pulls: Float64Array;
  private readonly inner = new LinkGraph();

  /** `sample` has the links that decide the order: all of the graph's, or some. */
  constructor(
    readonly graph: LinkGraph,
    readonly sample: LinkGraph,
  ) {
    this.order = new Int32Array(graph.size);
    for (let vertex = 0; vertex < graph.size; vertex++) this.order[vertex] = vertex;
    this.slots = this.order.slice();
    this.places = new Float32Array(graph.size);
    this.pulls = new Float64Array(graph.size);
  }

  rowsIn(from: number, to: number): number {
    if (this.graph.rowCount < 0) return -1;
    let at = from;
    while (at < to && this.order[at] < this.graph.rowCount) at++;
    return at - from;
  }

  /** Sets `pulls`, and returns the links within a module, which last until the next call. */
  *open(from: number, to: number): Task<LinkGraph> {
    const { graph, inner, order } = this;
    let endCount = 0;
    for (let at = from; at < to; at++)
      endCount += graph.offsets[order[at] + 1] - graph.offsets[order[at]];
    inner.reset(
      to - from,
      this.rowsIn(from, to),
      Math.min(endCount, (to - from) * (to - from)) + 1,
    );
    for (let slot = from, work = 0; slot < to; slot++) {
      work += this.listInside(slot, from, to);
      this.pulls[slot - from] = this.pullOn(order[slot], from, to);
      if (work < LINKS_BETWEEN_PAUSES) continue;
      work = 0;
      yield 0;
    }
    return inner;
  }

  /** Returns the work that it took. */
  private listInside(slot: number, from: number, to: number): number {
    const { slots, inner } = this;
    const { offsets, ends, weights } = this.graph;
    const { ends: innerEnds, weights: innerWeights } = inner;
    const first = offsets[this.order[slot]];
    const end = offsets[this.order[slot] + 1];
    const size = (to - from) >>> 0;
    let length = inner.offsets[slot - from];
    // Every link is written, and the next overwrites one that leads outside: a branch could not be foreseen.
    for (let at = first; at < end; at++) {
      const other = slots[ends[at]] - from;
      innerEnds[length] = other;
      innerWeights[length] = weights[at];
      length += +(other >>> 0 < size);
    }
    inner.offsets[slot - from + 1] = length;
    return end - first + 4;
  }

  private pullOn(vertex: number, from: number, to: number): number {
    const { slots, places } = this;
    const { offsets, ends, weights } = this.sample;
    const middle = (from + to) / 2;
    const perSlot = 1 / (to - from);
    let pull = 0;
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
      if ((slots[ends[at]] - from) >>> 0 < to - from) continue;
      const offset = (places[ends[at]] - middle) * perSlot;
      const distance = Math.abs(offset);
      // The difference in closeness between the module's two ends, with the sign of the side.
      const span = (distance - 0.5 + NEAR) * (distance + 0.5 + NEAR);
      pull += (weights[at] * offset) / (distance * span);
    }
    return pull;
  }

  /** Frees the links, which in a large network take more memory than the network does. */
  release(): void {
    for (const { ends, weights } of new Set([this.graph, this.sample, this.inner]))
      release(ends, weights);
  }

  /** Writes vertices into the order from `from` on, either as one module or each in its final place. */
  put(vertices: Int32Array, from: number, isFinal: boolean): void {
    for (let at = 0; at < vertices.length; at++) {
      this.order[from + at] = vertices[at];
      this.slots[vertices[at]] = from + at;
      this.places[vertices[at]] = from + (isFinal ? at + 0.5 : vertices.length / 2);
    }
  }
}

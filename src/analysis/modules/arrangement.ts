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

  constructor(readonly graph: LinkGraph) {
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
    for (let at = from; (at = this.scan(at, from, to)) < to;) yield 0;
    return inner;
  }

  private scan(slot: number, from: number, to: number): number {
    const { order, slots, places, pulls, inner } = this;
    const { offsets, ends, weights } = this.graph;
    const middle = (from + to) / 2;
    const perSlot = 1 / (to - from);
    let length = inner.offsets[slot - from];
    for (let work = 0; slot < to && work < LINKS_BETWEEN_PAUSES; slot++) {
      const vertex = order[slot];
      const end = offsets[vertex + 1];
      work += end - offsets[vertex] + 4;
      let pull = 0;
      for (let at = offsets[vertex]; at < end; at++) {
        const other = slots[ends[at]];
        if (other >= from && other < to) {
          inner.ends[length] = other - from;
          inner.weights[length++] = weights[at];
        } else {
          const offset = (places[ends[at]] - middle) * perSlot;
          const distance = Math.abs(offset);
          // The difference in closeness between the module's two ends, with the sign of the side.
          const span = (distance - 0.5 + NEAR) * (distance + 0.5 + NEAR);
          pull += (weights[at] * offset) / (distance * span);
        }
      }
      pulls[slot - from] = pull;
      inner.offsets[slot - from + 1] = length;
    }
    return slot;
  }

  /** Frees the links, which in a large network take more memory than the network does. */
  release(): void {
    for (const { ends, weights } of [this.graph, this.inner]) release(ends, weights);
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

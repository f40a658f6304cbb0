import type { Task } from '../../core/task';
import { LinkGraph } from './link-graph';
import { FAINTEST } from './network-links';

/** Whether a negative link counts by its magnitude, or as next to nothing. */
export type Strength = 'magnitude' | 'positive';

/** A number from 0 to 1 that looks random, and is the same from both ends of a link. */
function lotOf(one: number, other: number): number {
  let bits = Math.imul(one + other, 0x9e3779b1) ^ Math.imul(one ^ other, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
  return ((bits ^ (bits >>> 13)) >>> 8) / 2 ** 24;
}

/** Equal weights are ranked by lot. That gives a fair sample, where a rule would make modules of its own. */
function rankOf(weight: number, one: number, other: number): number {
  return weight * (1 + lotOf(one, other) / 2 ** 20);
}

/** Keeps the links that are among the strongest of either of their ends. */
export class StrongestLinks {
  private readonly kept = new LinkGraph();
  private readonly thresholds: Float64Array;
  /** The strongest ranks so far, with the least on top. */
  private readonly heap: Float64Array;

  constructor(capacity: number) {
    this.thresholds = new Float64Array(capacity);
    this.heap = new Float64Array(capacity + 1);
  }

  /** The result has positive weights, and lasts until the next call. */
  *of(graph: LinkGraph, quotaOf: (degree: number) => number, strength: Strength): Task<LinkGraph> {
    const bySize = strength === 'magnitude';
    const { kept, thresholds } = this;
    let room = 0;
    yield* graph.inRanges((from, to) => {
      for (let vertex = from; vertex < to; vertex++) {
        const degree = graph.offsets[vertex + 1] - graph.offsets[vertex];
        const quota = quotaOf(degree);
        thresholds[vertex] = degree <= quota ? 0 : this.thresholdOf(graph, vertex, quota, bySize);
        room += 2 * Math.min(degree, quota + 1);
      }
    });
    kept.reset(graph.size, graph.rowCount, Math.min(room, graph.endCount));
    yield* graph.inRanges((from, to) => this.keep(graph, from, to, bySize));
    return kept;
  }

  /** The rank of the strongest link that is over the quota. */
  private thresholdOf(graph: LinkGraph, vertex: number, quota: number, bySize: boolean): number {
    const { offsets, ends, weights } = graph;
    const { heap } = this;
    heap.fill(0, 0, quota + 1);
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
      const weight = magnitudeOf(weights[at], bySize);
      if (weight * 1.00001 < heap[0]) continue;
      const rank = rankOf(weight, vertex, ends[at]);
      if (rank <= heap[0]) continue;
      let slot = 0;
      for (let child = 1; child <= quota; child = 2 * slot + 1) {
        if (child < quota) child += +(heap[child + 1] < heap[child]);
        if (heap[child] >= rank) break;
        heap[slot] = heap[child];
        slot = child;
      }
      heap[slot] = rank;
    }
    return heap[0];
  }

  private keep(graph: LinkGraph, from: number, to: number, bySize: boolean): void {
    const { offsets, ends, weights } = graph;
    const { kept, thresholds } = this;
    let length = kept.offsets[from];
    for (let vertex = from; vertex < to; vertex++) {
      const own = thresholds[vertex];
      for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
        const weight = magnitudeOf(weights[at], bySize);
        const other = thresholds[ends[at]];
        // Nearly all links fail here, so this branch is easy to foresee, unlike one on the lower threshold.
        if ((+(weight * 1.00001 < own) & +(weight * 1.00001 < other)) === 1) continue;
        if (rankOf(weight, vertex, ends[at]) <= Math.min(own, other)) continue;
        kept.ends[length] = ends[at];
        kept.weights[length++] = weight;
      }
      kept.offsets[vertex + 1] = length;
    }
  }
}

function magnitudeOf(weight: number, bySize: boolean): number {
  const magnitude = Math.abs(weight);
  return bySize ? magnitude : (weight + magnitude) / 2 + FAINTEST;
}

/**
 * Weighs each link by the fourth power of how it compares with the mean at its two ends, much
 * as WGCNA does. In a dense matrix a small module fills its quota with weak links, which would tie it to others.
 */
export function* sharpen(graph: LinkGraph): Task<void> {
  const { size, offsets, ends, weights } = graph;
  const means = new Float32Array(size);
  yield* graph.inRanges((from, to) => {
    for (let vertex = from; vertex < to; vertex++)
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++)
        means[vertex] += weights[at] / (offsets[vertex + 1] - offsets[vertex]);
  });
  yield* graph.inRanges((from, to) => {
    for (let vertex = from; vertex < to; vertex++) {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        const square = (weights[at] * weights[at]) / (means[vertex] * means[ends[at]]);
        weights[at] = Math.max(FAINTEST, square * square);
      }
    }
  });
}

import type { Task } from '../../core/task';
import type { LinkGraph } from './link-graph';

/** Up to so many times the median, a weight counts in full. */
const KNEE = 4;

/** Lets the heaviest weights grow only as their fourth root, or each would be a module of two. */
export function temper(graph: LinkGraph, keepsSigns: boolean): Task<void> {
  const { offsets, weights } = graph;
  return graph.inRanges((from, to) => {
    for (let at = offsets[from], end = offsets[to]; at < end; at++) {
      if (weights[at] > 0 && weights[at] <= KNEE) continue;
      let magnitude = Math.abs(weights[at]);
      if (magnitude > KNEE) magnitude = KNEE * Math.sqrt(Math.sqrt(magnitude / KNEE));
      weights[at] = keepsSigns && weights[at] < 0 ? -magnitude : magnitude;
    }
  });
}

/** The least and the greatest weight, with 0 between them. */
export function* weightRangeOf(graph: LinkGraph): Task<{ least: number; most: number }> {
  const { offsets, weights } = graph;
  const range = { least: 0, most: 0 };
  yield* graph.inRanges((from, to) => {
    let { least, most } = range;
    for (let at = offsets[from]; at < offsets[to]; at++) {
      if (weights[at] < least) least = weights[at];
      if (weights[at] > most) most = weights[at];
    }
    Object.assign(range, { least, most });
  });
  return range;
}

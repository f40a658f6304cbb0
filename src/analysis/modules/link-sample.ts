import type { Task } from '../../core/task';
import { LinkGraph } from './link-graph';

/** A vertex keeps about so many of its partners. */
const PARTNERS = 128;

/**
 * A sample of each vertex's links, which is enough to order a large graph by (priority sampling).
 * Strong links are likelier to stay, and a link's weight makes up for those that it stands for.
 * Each partner has one lot for all vertices, so like rows stay alike. A link may stay at one end only.
 */
export function* sampleOfLinks(graph: LinkGraph): Task<LinkGraph> {
  if (graph.endCount <= 2 * PARTNERS * graph.size) return graph;
  const sample = new LinkGraph();
  sample.reset(graph.size, graph.rowCount, 2 * PARTNERS * graph.size + 1);
  yield* graph.inRanges((from, to) => {
    for (let vertex = from; vertex < to; vertex++) addSample(graph, vertex, sample);
  });
  return sample;
}

function addSample({ offsets, ends, weights }: LinkGraph, vertex: number, sample: LinkGraph): void {
  const { ends: keptEnds, weights: keptWeights } = sample;
  const [first, end] = [offsets[vertex], offsets[vertex + 1]];
  let sum = 0;
  for (let at = first; at < end; at++) sum += weights[at];
  // A link of this weight is sure to stay.
  const sure = end - first > PARTNERS ? sum / PARTNERS : 0;
  const perLot = sure / 2 ** 30;
  const start = sample.offsets[vertex];
  let length = start;
  for (let at = first, full = start + 2 * PARTNERS; at < end && length < full; at++) {
    const partner = ends[at];
    const weight = weights[at];
    keptEnds[length] = partner;
    keptWeights[length] = weight;
    length += +(weight >= perLot * (Math.imul(partner + 1, 0x9e3779b1) >>> 2));
  }
  for (let at = start; at < length; at++) keptWeights[at] = Math.max(keptWeights[at], sure);
  sample.offsets[vertex + 1] = length;
}

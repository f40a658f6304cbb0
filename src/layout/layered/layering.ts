import { sequence } from '../../core/arrays';
import { type Task, withProgressRange } from '../../core/task';
import { type Digraph, NEGLIGIBLE, weightAt } from './arcs';
import { coffmanGraham, filledLayers } from './coffman-graham';
import { promoted } from './promotion';

const REFILLS = 30;
const SMOOTHINGS = 3;

export function weightedLength({ from, to, weights }: Digraph, layers: Int32Array): number {
  let length = 0;
  for (let arc = 0; arc < from.length; arc++)
    length += weights[arc] * (layers[to[arc]] - layers[from[arc]]);
  return length;
}

/**
 * Coffman and Graham's labels know nothing of an edge's length, and full layers leave promotion no room.
 * So the layers are filled again and again, each vertex as near as it can get to its neighbours, and the shortest is kept.
 */
function* refilled(graph: Digraph, given: Int32Array, maxWidth: number): Task<Int32Array> {
  const { size, from, to, weights, incoming, outgoing } = graph;
  const [sent, received] = [weightAt(graph, from), weightAt(graph, to)];
  const order = sequence(size).sort((a, b) => given[a] - given[b]);
  let [best, least] = [given, weightedLength(graph, given)];
  let targets = new Float64Array(given);
  for (let round = 0; round < REFILLS; round++) {
    for (let pass = 0; pass < SMOOTHINGS; pass++) {
      const sums = new Float64Array(size);
      for (let arc = 0; arc < from.length; arc++) {
        sums[from[arc]] += weights[arc] * (targets[to[arc]] - 1);
        sums[to[arc]] += weights[arc] * (targets[from[arc]] + 1);
      }
      targets = targets.map(
        (target, vertex) => (target + sums[vertex] / (sent[vertex] + received[vertex])) / 2,
      );
    }
    // Where two target layers would reverse an arc, both move half way.
    const [raised, lowered] = [targets.slice(), targets.slice()];
    for (let index = 0; index < size; index++) {
      const [early, late] = [order[index], order[size - 1 - index]];
      for (let at = outgoing.offsets[early]; at < outgoing.offsets[early + 1]; at++)
        lowered[outgoing.ends[at]] = Math.max(lowered[outgoing.ends[at]], lowered[early] + 0.5);
      for (let at = incoming.offsets[late]; at < incoming.offsets[late + 1]; at++)
        raised[incoming.ends[at]] = Math.min(raised[incoming.ends[at]], raised[late] - 0.5);
    }
    order.sort((a, b) => raised[a] + lowered[a] - raised[b] - lowered[b]);
    const layers = filledLayers(graph, order, maxWidth);
    const length = weightedLength(graph, layers);
    if (length < least - NEGLIGIBLE) [best, least] = [layers, length];
    targets.set(layers);
    yield round / REFILLS;
  }
  return best;
}

/** By vertex of a connected acyclic graph: its layer, from 0 at the top. */
export function* assignLayers(graph: Digraph, maxWidth: number): Task<Int32Array> {
  let layers = coffmanGraham(graph, maxWidth);
  if (maxWidth < graph.size)
    layers = yield* withProgressRange(refilled(graph, layers, maxWidth), 0, 0.5);
  return yield* withProgressRange(promoted(graph, layers, maxWidth), 0.5, 1);
}

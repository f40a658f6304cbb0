import { positionsOf, sequence } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type Arcs, digraphOf, digraphOfArcs, weightAt } from './arcs';
import { removeCycles } from './cycles';

/**
 * Ranks for a graph with no directions: outward from the heaviest vertex of each component. Vertices
 * equally far out take the first tier that no neighbour has, which keeps paths, and so the drawing, short.
 */
function ranksOutward(arcs: Arcs): Int32Array {
  const { size, outgoing, incoming } = digraphOf(arcs);
  const [sent, received] = [weightAt(arcs, arcs.from), weightAt(arcs, arcs.to)];
  const heaviestFirst = sequence(size).sort(
    (a, b) => sent[b] + received[b] - sent[a] - received[a] || a - b,
  );
  const forNeighbours = (vertex: number, visit: (neighbour: number) => void): void => {
    for (const { offsets, ends } of [outgoing, incoming])
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) visit(ends[at]);
  };
  const distances = new Int32Array(size).fill(-1);
  for (const root of heaviestFirst) {
    if (distances[root] >= 0) continue;
    distances[root] = 0;
    const queue = [root];
    for (const vertex of queue)
      forNeighbours(vertex, (neighbour) => {
        if (distances[neighbour] >= 0) return;
        distances[neighbour] = distances[vertex] + 1;
        queue.push(neighbour);
      });
  }
  const tiers = new Int32Array(size).fill(-1);
  const takenFor = new Int32Array(size + 1).fill(-1);
  for (const vertex of heaviestFirst) {
    forNeighbours(vertex, (neighbour) => {
      if (distances[neighbour] === distances[vertex] && tiers[neighbour] >= 0)
        takenFor[tiers[neighbour]] = vertex;
    });
    do tiers[vertex]++;
    while (takenFor[tiers[vertex]] === vertex);
  }
  heaviestFirst.sort((a, b) => distances[a] - distances[b] || tiers[a] - tiers[b]);
  return positionsOf(heaviestFirst, size);
}

/** By arc: 1 if it is to run upward. Arcs with a direction decide, and the others follow. */
export function* upwardArcs(arcs: Arcs, isDirected: (arc: number) => boolean): Task<Uint8Array> {
  const { size, from, to } = arcs;
  const directed = sequence(from.length).filter(isDirected);
  const ranks =
    directed.length === 0
      ? ranksOutward(arcs)
      : (yield* removeCycles(digraphOfArcs(arcs, directed, sequence(size), size))).ranks;
  return new Uint8Array(from.length).map((_, arc) => Number(ranks[from[arc]] > ranks[to[arc]]));
}

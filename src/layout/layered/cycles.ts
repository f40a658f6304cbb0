import { sequence } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { Digraph, Incidence } from './arcs';

export interface Acyclic {
  /** By arc: 1 if it has to be turned round. */
  reversed: Uint8Array;
  /** By vertex: its place in an order that every arc follows, once those are turned. */
  ranks: Int32Array;
}

const [UNSEEN, FINISHED] = [-1, -2];

/** One depth-first search. At each cycle it subtracts the least weight from all arcs, sets aside those at 0, and backtracks. */
function breakCycles(graph: Digraph): { aside: Uint8Array; met: Set<number> } {
  const { size, weights, outgoing } = graph;
  const { offsets, arcs, ends } = outgoing;
  const remaining = weights.slice();
  const aside = new Uint8Array(weights.length);
  const met = new Set<number>();
  const depthOf = new Int32Array(size).fill(UNSEEN);
  const path = new Uint32Array(size);
  const next = offsets.slice();
  for (let start = 0; start < size; start++) {
    if (depthOf[start] === FINISHED) continue;
    let top = (depthOf[start] = 0);
    met.add((path[0] = start));
    while (top >= 0) {
      const vertex = path[top];
      const at = next[vertex];
      if (at === offsets[vertex + 1]) {
        depthOf[vertex] = FINISHED;
        top--;
      } else if (aside[arcs[at]] || depthOf[ends[at]] === FINISHED) next[vertex]++;
      else if (depthOf[ends[at]] === UNSEEN) {
        met.add((path[++top] = ends[at]));
        depthOf[ends[at]] = top;
      } else {
        const first = depthOf[ends[at]];
        let [least, broken] = [Infinity, top];
        for (let depth = top; depth >= first; depth--)
          least = Math.min(least, remaining[arcs[next[path[depth]]]]);
        for (let depth = top; depth >= first; depth--) {
          const arc = arcs[next[path[depth]]];
          remaining[arc] -= least;
          if (remaining[arc] > weights[arc] * 1e-12) continue;
          aside[arc] = 1;
          broken = depth;
        }
        while (top > broken) depthOf[path[top--]] = UNSEEN;
      }
    }
  }
  return { aside, met };
}

/** A topological order without the arcs set aside, as near to `preferred` as they allow. Most of them then already agree with it. */
function ranksNear(
  { size, incoming }: Digraph,
  aside: Uint8Array,
  preferred: Set<number>,
): Int32Array {
  const ranks = new Int32Array(size).fill(-1);
  const next = incoming.offsets.slice();
  let rank = 0;
  for (const start of preferred) {
    const path = ranks[start] < 0 ? [start] : [];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      const at = next[vertex]++;
      if (at === incoming.offsets[vertex + 1]) ranks[path.pop()!] = rank++;
      else if (!aside[incoming.arcs[at]] && ranks[incoming.ends[at]] < 0)
        path.push(incoming.ends[at]);
    }
  }
  return ranks;
}

/**
 * Demetrescu and Finocchi's light set of arcs to reverse. No arc of it could be restored alone.
 * Restoring keeps the ranks in order as Pearce and Kelly do, so a search stays between an arc's ends.
 */
export function* removeCycles(graph: Digraph): Task<Acyclic> {
  const { size, from, to, weights } = graph;
  const { aside: reversed, met } = breakCycles(graph);
  const ranks = ranksNear(graph, reversed, met);
  const aside = sequence(from.length).filter((arc) => reversed[arc] === 1);
  aside.sort((a, b) => weights[b] - weights[a] || a - b);
  const seenBy = new Int32Array(size).fill(-1);

  /** What `start` reaches within the ranks of `arc`, by rank; null if that includes `goal`. */
  const reach = (side: Incidence, arc: number, start: number, goal: number): number[] | null => {
    const [low, high] = [ranks[to[arc]], ranks[from[arc]]];
    const found = [start];
    for (let head = 0; head < found.length; head++) {
      for (let at = side.offsets[found[head]]; at < side.offsets[found[head] + 1]; at++) {
        const end = side.ends[at];
        if (reversed[side.arcs[at]] || seenBy[end] === arc) continue;
        if (end === goal) return null;
        if (ranks[end] < low || ranks[end] > high) continue;
        seenBy[end] = arc;
        found.push(end);
      }
    }
    return found.sort((a, b) => ranks[a] - ranks[b]);
  };

  for (let index = 0; index < aside.length; index++) {
    if (index % 256 === 255) yield index / aside.length;
    const arc = aside[index];
    if (ranks[from[arc]] > ranks[to[arc]]) {
      const below = reach(graph.outgoing, arc, to[arc], from[arc]);
      if (!below) continue;
      const moved = reach(graph.incoming, arc, from[arc], to[arc])!.concat(below);
      const freed = Int32Array.from(moved, (vertex) => ranks[vertex]).sort();
      moved.forEach((vertex, at) => (ranks[vertex] = freed[at]));
    }
    reversed[arc] = 0;
  }
  return { reversed, ranks };
}

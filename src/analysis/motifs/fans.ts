import { grown, lowerBound } from '../../core/arrays';
import type { Adjacency } from '../../graph/network';
import type { Finder } from './family';
import { degreeIn, edgeBetween, type MotifGraph, neighboursIn, SIGN, TWO_WAY } from './graph';
import type { MotifName } from './names';

const LEAST_MODULE = 3;
const LEAST_INPUTS = 2;

type Lists = Adjacency & { flags?: Uint8Array };

/** Two heads that are not linked, the lower one first, and the nodes that both lead to. */
export function sharedNeighbours(graph: MotifGraph, name: 'bi-fan' | 'square'): Finder {
  const isSquare = name === 'square';
  const forth: Lists = isSquare ? graph.partners : graph.targets;
  const back: Lists = isSquare ? graph.partners : graph.regulators;
  const [counts, next] = [new Uint32Array(graph.size), new Uint32Array(graph.size)];
  const seconds: number[] = [];
  let shared = new Uint32Array(1024);

  /** Counts the two-step paths to each second head. With `writes`, it stores their middle nodes instead. */
  const walk = (first: number, writes: boolean): void => {
    for (let at = forth.offsets[first]; at < forth.offsets[first + 1]; at++) {
      const middle = forth.nodes[at];
      // A square has two pairs of opposite corners, and belongs to the pair with its lowest node.
      if (isSquare ? middle < first : forth.flags![at] & TWO_WAY) continue;
      const end = back.offsets[middle + 1];
      const start = lowerBound(back.nodes, first + 1, back.offsets[middle], end);
      for (let edge = start; edge < end; edge++) {
        if (!isSquare && back.flags![edge] & TWO_WAY) continue;
        const second = back.nodes[edge];
        if (writes) shared[next[second]++] = middle;
        else if (counts[second]++ === 0) seconds.push(second);
      }
    }
  };
  return (first, visit) => {
    if (degreeIn(forth, first) < 2) return;
    walk(first, false);
    let total = 0;
    for (const second of seconds) {
      next[second] = total;
      total += counts[second];
    }
    if (total > shared.length) shared = grown(shared, total * 2);
    walk(first, true);
    for (const second of seconds) {
      const count = counts[second];
      counts[second] = 0;
      if (count < 2 || edgeBetween(graph.partners, first, second) >= 0) continue;
      const tails = shared.subarray(next[second] - count, next[second]);
      visit({ name, heads: [first, second], tails, takes: 2 });
    }
    seconds.length = 0;
  };
}

/** A head and the nodes that only it leads to, with a family for each sign. */
export function exclusiveNeighbours(name: MotifName, forth: Lists, back: Adjacency): Finder {
  return (head, visit) => {
    if (degreeIn(forth, head) < LEAST_MODULE) return;
    const bySign: number[][] = [[], [], [], []];
    for (let at = forth.offsets[head]; at < forth.offsets[head + 1]; at++)
      if (degreeIn(back, forth.nodes[at]) === 1)
        bySign[(forth.flags?.[at] ?? 0) & SIGN].push(forth.nodes[at]);
    for (const tails of bySign)
      if (tails.length >= LEAST_MODULE) visit({ name, heads: [head], tails, takes: 'all' });
  };
}

export function inputFunctions({ regulators }: MotifGraph): Finder {
  return (gene, visit) => {
    if (degreeIn(regulators, gene) < LEAST_INPUTS) return;
    const tails = neighboursIn(regulators, gene);
    visit({ name: 'input-function', heads: [gene], tails, takes: 'all' });
  };
}

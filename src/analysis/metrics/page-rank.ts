import type { Task } from '../../core/task';
import type { Adjacency } from '../../graph/network';

const DAMPING = 0.85;
const TOLERANCE = 1e-11;
/** Each round shrinks the error by the damping at least. */
const MOST_ROUNDS = Math.ceil(Math.log(TOLERANCE / 2) / Math.log(DAMPING));

/** One step of the walk. Returns how much the ranks moved. */
function step(
  { offsets, nodes }: Adjacency,
  members: Uint32Array,
  ranks: Float64Array,
  inflow: Float64Array,
): number {
  let stranded = 0;
  inflow.fill(0);
  for (const node of members) {
    const [from, to] = [offsets[node], offsets[node + 1]];
    if (from === to) stranded += ranks[node];
    const share = ranks[node] / (to - from);
    for (let at = from; at < to; at++) inflow[nodes[at]] += share;
  }
  const jump = (1 - DAMPING + DAMPING * stranded) / members.length;
  let moved = 0;
  for (const node of members) {
    const rank = jump + DAMPING * inflow[node];
    moved += Math.abs(rank - ranks[node]);
    ranks[node] = rank;
  }
  return moved;
}

/** `members` must include both ends of every link, and their ranks add up to 1. A dead end jumps to any of them. */
export function* pageRank(successors: Adjacency, members: Uint32Array): Task<Float64Array> {
  const ranks = new Float64Array(successors.offsets.length - 1);
  for (const node of members) ranks[node] = 1 / members.length;
  const inflow = new Float64Array(ranks.length);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (step(successors, members, ranks, inflow) < TOLERANCE) break;
    yield round / MOST_ROUNDS;
  }
  return ranks;
}

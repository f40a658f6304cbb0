import { clamp, sequence } from '../../core/arrays';
import { Random } from '../../core/random';
import { type Task, withProgressRange } from '../../core/task';
import { NEGLIGIBLE } from './arcs';
import { blocksOf, rowOfBlocks } from './blocks';
import { crossingCost, type Hierarchy, setLayerOrder } from './hierarchy';
import { Sifter } from './sifting';
import { swapNeighbours } from './swaps';
import { Wolf } from './wolf';

const MOST_SWEEPS = 12;
const MOST_STARTS = 6;
const MOST_SIFTING_ROUNDS = 8;
const MOST_SWAP_PASSES = 30;
/** Effort is limited by counts of steps, never by time, so that every machine draws the same picture. */
const SWEEPING_STEPS = 6e6;
const SIFTING_STEPS = 3e8;
const RESTARTING_STEPS = 2e7;
/** Sifting ends after two rounds that each save less than this share. */
const WORTHWHILE = 0.003;

/** The vertices as a depth-first search meets them, which draws a tree without crossings. */
function depthFirst({ size, outgoing, incoming }: Hierarchy, root: number): Uint32Array {
  const found = new Uint32Array(size);
  const isFound = new Uint8Array(size);
  const stack = [root];
  const sides = [incoming, outgoing];
  for (let count = 0; stack.length > 0;) {
    const vertex = stack.pop()!;
    if (isFound[vertex]) continue;
    isFound[vertex] = 1;
    found[count++] = vertex;
    for (const { offsets, ends } of sides)
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++)
        if (!isFound[ends[at]]) stack.push(ends[at]);
  }
  return found;
}

/** Sweeps down and up in turn, and leaves the best round in place. Returns its cost. */
function* sweep(hierarchy: Hierarchy, wolf: Wolf, firstSweep: number): Task<number> {
  const last = hierarchy.starts.length - 2;
  const rounds = clamp(Math.floor(SWEEPING_STEPS / hierarchy.size), 4, MOST_SWEEPS);
  let [best, least] = [hierarchy.order, Infinity];
  for (let round = 0; round < rounds && least > NEGLIGIBLE; round++) {
    if ((firstSweep + round) % 2 === 0)
      for (let layer = 1; layer <= last; layer++) wolf.step(layer, layer - 1);
    else for (let layer = last - 1; layer >= 0; layer--) wolf.step(layer, layer + 1);
    const cost = crossingCost(hierarchy);
    if (cost < least) [best, least] = [hierarchy.order.slice(), cost];
    yield round / rounds;
  }
  setLayerOrder(hierarchy, best);
  return least;
}

function* sift(
  hierarchy: Hierarchy,
  blocks: Uint32Array,
  given: number,
  rounds: number,
): Task<number> {
  // After a sweep, the bends of two arcs never change sides.
  const sifter = new Sifter(hierarchy, blocks, rowOfBlocks(hierarchy, blocks)!);
  let cost = given;
  for (let round = 0, idle = 0; round < rounds && idle < 2 && cost > NEGLIGIBLE; round++) {
    const [before, turns] = [cost, sifter.row.slice()];
    if (round % 2 === 1) turns.reverse();
    for (let turn = 0; turn < turns.length; turn++) {
      cost -= sifter.sift(turns[turn], round % 2 === 1);
      if (turn % 256 === 255) yield (round + turn / turns.length) / rounds;
    }
    idle = before - cost < before * WORTHWHILE ? idle + 1 : 0;
  }
  sifter.apply();
  return cost;
}

/** Orders the layers of a connected hierarchy so that little weight crosses. A small one gets several starts. */
export function* orderLayers(hierarchy: Hierarchy): Task<void> {
  const { size, realCount, from } = hierarchy;
  const wolf = new Wolf(hierarchy);
  const blocks = blocksOf(hierarchy);
  const blockCount = sequence(size).filter((vertex) => blocks[vertex] === vertex).length;
  const roundSteps = blockCount * (blockCount + (2 * from.length) / hierarchy.starts.length);
  const rounds = Math.min(MOST_SIFTING_ROUNDS, Math.floor(SIFTING_STEPS / roundSteps));
  const affordable = Math.floor(RESTARTING_STEPS / roundSteps / MOST_SIFTING_ROUNDS);
  const starts = clamp(affordable, 1, MOST_STARTS);
  const random = new Random(1);
  let [best, least] = [hierarchy.order, Infinity];
  for (let start = 0; start < starts && least > NEGLIGIBLE; start++) {
    const [begun, swept, ended] = [0, 0.3, 1].map((share) => ((start + share) / starts) * 0.9);
    setLayerOrder(hierarchy, depthFirst(hierarchy, random.below(realCount)));
    let cost = yield* withProgressRange(sweep(hierarchy, wolf, start), begun, swept);
    if (rounds > 0 && cost > NEGLIGIBLE)
      cost = yield* withProgressRange(sift(hierarchy, blocks, cost, rounds), swept, ended);
    if (cost < least) [best, least] = [hierarchy.order.slice(), cost];
  }
  setLayerOrder(hierarchy, best);
  const passes = clamp(Math.floor(SWEEPING_STEPS / size), 2, MOST_SWAP_PASSES);
  for (let pass = 0; pass < passes && swapNeighbours(hierarchy) > 0; pass++)
    yield 0.9 + (0.1 * pass) / passes;
}

import type { Task } from '../../core/task';
import { cliqueTallier } from './cliques';
import { type RankedAdjacency, upwardPlaces } from './links';
import type { MotifSize } from './patterns';
import { quadTallier } from './quads';
import { AT_02, AT_03, AT_12, emptyTally, inducedCounts } from './tally';

const STEPS_BETWEEN_PAUSES = 2_000_000;

/**
 * The number of induced subgraphs of each class. Only triangles and cliques are met one at a time:
 * the rest follows from counts around nodes and links, so a hub costs no more than its degree.
 */
export function* exactCensus(ranked: RankedAdjacency, size: MotifSize): Task<Float64Array> {
  const tally = emptyTally(size);
  const degrees = degreesByKind(ranked);
  tallyStars(degrees, size, tally);
  const passes =
    size === 3
      ? [triangleTallier(ranked, tally)]
      : [quadTallier(ranked, degrees, tally), cliqueTallier(ranked, tally)];
  const { offsets, ends, nodes } = ranked;
  let steps = 0;
  for (const [pass, tallyAt] of passes.entries()) {
    for (let node = 0; node < nodes.length; node++) {
      steps += tallyAt(node);
      if (steps < STEPS_BETWEEN_PAUSES) continue;
      steps = 0;
      yield (pass + offsets[node + 1] / ends.length) / passes.length;
    }
  }
  return inducedCounts(size, tally);
}

/** At rank · 4 + kind. */
function degreesByKind({ nodes, offsets, ends }: RankedAdjacency): Int32Array {
  const degrees = new Int32Array(4 * nodes.length);
  for (let node = 0; node < nodes.length; node++)
    for (let at = offsets[node]; at < offsets[node + 1]; at++) degrees[4 * node + (ends[at] & 3)]++;
  return degrees;
}

/** The ways to choose two or three of each node's links, by their kinds. */
function tallyStars(degrees: Int32Array, size: MotifSize, tally: Float64Array): void {
  for (let node = 0; node < degrees.length; node += 4) {
    for (let a = 1; a < 4; a++) {
      if (degrees[node + a] === 0) continue;
      for (let b = a; b < 4; b++) {
        const pairs = (degrees[node + a] * (degrees[node + b] - +(b === a))) / (b === a ? 2 : 1);
        if (size === 3) tally[a | (b << AT_02)] += pairs;
        for (let c = b; size === 4 && c < 4; c++) {
          const taken = +(c === a) + +(c === b);
          tally[a | (b << AT_02) | (c << AT_03)] +=
            (pairs * (degrees[node + c] - taken)) / (taken + 1);
        }
      }
    }
  }
}

/** Tallies the triangles whose lowest rank is the given node, and returns the steps taken. */
function triangleTallier(ranked: RankedAdjacency, tally: Float64Array): (node: number) => number {
  const { nodes, offsets, ends } = ranked;
  const upward = upwardPlaces(ranked);
  const kinds = new Uint8Array(nodes.length);
  return (node) => {
    const last = offsets[node + 1];
    let steps = 1;
    for (let at = upward[node]; at < last; at++) kinds[ends[at] >> 2] = ends[at] & 3;
    for (let at = upward[node]; at < last - 1; at++) {
      const second = ends[at] >> 2;
      const first = ends[at] & 3;
      const end = offsets[second + 1];
      for (let next = upward[second]; next < end; next++) {
        const kind = kinds[ends[next] >> 2];
        if (kind !== 0) tally[first | (kind << AT_02) | ((ends[next] & 3) << AT_12)]++;
      }
      steps += end - upward[second];
    }
    for (let at = upward[node]; at < last; at++) kinds[ends[at] >> 2] = 0;
    return steps;
  };
}

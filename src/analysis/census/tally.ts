import {
  classTable,
  linkedPairs,
  linkPattern,
  type MotifSize,
  PAIRS,
  subpatterns,
} from './patterns';

/**
 * A tally counts copies of patterns, whatever other links join their nodes. Its index has two bits
 * for the kind of link from the lower to the higher node of each pair, at these shifts.
 */
export const [AT_02, AT_12, AT_03, AT_13, AT_23] = [2, 4, 6, 8, 10];

export function emptyTally(size: MotifSize): Float64Array {
  return new Float64Array(4 ** PAIRS[size].length);
}

export function patternOfCode(size: MotifSize, code: number): number {
  let pattern = 0;
  for (const [pair, [from, to]] of PAIRS[size].entries())
    pattern |= linkPattern(size, from, to, (code >> (2 * pair)) & 3);
  return pattern;
}

export function tallyByClass(size: MotifSize, tally: Float64Array): Float64Array {
  const { ids, indexes } = classTable(size);
  const counts = new Float64Array(ids.length);
  for (let code = 0; code < tally.length; code++) {
    if (tally[code] !== 0) counts[indexes[patternOfCode(size, code)]] += tally[code];
  }
  return counts;
}

/** Each class with the sparser classes inside it, once for each copy; the densest come first. */
type Containment = { index: number; inside: number[] }[];

const containments: Partial<Record<MotifSize, Containment>> = {};

export function containment(size: MotifSize): Containment {
  const { ids, indexes } = classTable(size);
  return (containments[size] ??= ids
    .map((id, index) => ({
      index,
      links: linkedPairs(size, id).length,
      inside: subpatterns(size, id)
        .slice(1)
        .map((pattern) => indexes[pattern])
        .filter((inner) => inner >= 0),
    }))
    .sort((one, other) => other.links - one.links));
}

/** Induced counts by class: the tally less the copies that lie inside denser subgraphs. */
export function inducedCounts(size: MotifSize, tally: Float64Array): Float64Array {
  const counts = tallyByClass(size, tally);
  for (const { index, inside } of containment(size))
    for (const inner of inside) counts[inner] -= counts[index];
  return counts;
}

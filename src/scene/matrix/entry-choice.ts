import { release } from '../../core/arrays';
import { columnMaskOf, passingRelations } from '../../graph/filter';
import { FULL_TONE } from '../grid/marks';
import { type CellRequest, tonesOfWeights } from './cell-request';
import { type Entries, LOOK_TONE_SHIFT } from './entries';

/** Which of a matrix's entries pass the filter. */
export interface EntryChoice {
  isFiltered: boolean;
  /** At least as many as pass. */
  capacityFor(entries: Entries): number;
  /** Lists those of a row that pass, counted from its first, and returns their number. */
  choose(entries: Entries, from: number, to: number, chosen: Uint32Array): number;
}

export function entryChoiceOf(request: CellRequest): EntryChoice {
  const { network, options, scale, motif } = request;
  const { hiddenTypes, hiddenFiles = [], minWeight } = options;
  const isThresholdAlone =
    minWeight > 0 &&
    hiddenTypes.length + hiddenFiles.length === 0 &&
    !columnMaskOf(network, options);
  return isThresholdAlone && scale && !motif.highlighted ? byTone(request) : byRelation(request);
}

/** Here and below, a branch on the filter would be guessed wrong half the time. */
function byRelation({ network, options, motif }: CellRequest): EntryChoice {
  const { types, relationTypes } = network;
  const passing = passingRelations(network, options);
  const only = motif.only && motif.highlighted?.relations;
  for (let at = 0; only && at < passing.length; at++) passing[at] &= only[at];
  const isMirrored = Uint8Array.from(types, ({ directed }) => Number(!directed));
  // A bit for each, since so few bytes stay in the cache.
  const bits = new Int32Array((passing.length >>> 5) + 1);
  let capacity = 0;
  for (let at = 0; at < passing.length;) {
    const end = Math.min(at + 32, passing.length);
    let word = 0;
    for (; at < end; at++) {
      word |= passing[at] << at;
      capacity += passing[at] << isMirrored[relationTypes[at]];
    }
    bits[(end - 1) >>> 5] = word;
  }
  const isFiltered = passing.includes(0);
  release(passing);
  return {
    isFiltered,
    capacityFor: () => capacity,
    choose: ({ relations }, from, to, chosen) => chooseByBit(relations!, from, to, bits, chosen),
  };
}

function chooseByBit(
  relations: Uint32Array,
  from: number,
  to: number,
  bits: Int32Array,
  chosen: Uint32Array,
): number {
  // The scattered reads go first and alone, so that they overlap.
  for (let at = from; at < to; at++)
    chosen[at - from] = (bits[relations[at] >>> 5] >>> relations[at]) & 1;
  let count = 0;
  for (let at = 0; at < to - from; at++) {
    const isDrawn = chosen[at];
    chosen[count] = at;
    count = (count + isDrawn) | 0;
  }
  return count;
}

const toneCounts = new WeakMap<Entries, Uint32Array>();

/** Tone grows with the weight, so only the entries that have the threshold's own tone need their weight looked up. */
function byTone(request: CellRequest): EntryChoice {
  const { network, options } = request;
  const least = tonesOfWeights(request)(options.minWeight);
  return {
    isFiltered: true,
    capacityFor(entries) {
      if (!toneCounts.has(entries)) toneCounts.set(entries, countTones(entries));
      return toneCounts
        .get(entries)!
        .subarray(least)
        .reduce((sum, count) => sum + count);
    },
    choose: (entries, from, to, chosen) =>
      chooseByTone(entries, from, to, least, network.weights!, options.minWeight, chosen),
  };
}

function countTones({ looks, columns }: Entries): Uint32Array {
  const counts = new Uint32Array(FULL_TONE + 1);
  for (let at = 0; at < columns.length; at++) counts[looks[at] >> LOOK_TONE_SHIFT]++;
  return counts;
}

function chooseByTone(
  { looks, relations }: Entries,
  from: number,
  to: number,
  least: number,
  weights: Float64Array,
  minWeight: number,
  chosen: Uint32Array,
): number {
  let count = 0;
  for (let at = from; at < to; at++) {
    const below = least - (looks[at] >> LOOK_TONE_SHIFT);
    chosen[count] = at - from;
    count = (count + (below >>> 31)) | 0;
    if (below === 0 && !(Math.abs(weights[relations![at]]) < minWeight)) count++;
  }
  return count;
}

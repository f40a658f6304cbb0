import { logHypergeometricTail } from './hypergeometric';
import type { SetIndex } from './set-index';

/** The greatest q at which a set is called enriched. */
export const ENRICHED_Q = 0.05;

export interface SetOverlap {
  /** Its number in the index. */
  set: number;
  size: number;
  overlap: number;
  /** 0 below about 1e-323, where `logP` still tells sets apart. */
  p: number;
  /** The natural logarithm of p. */
  logP: number;
  /** Benjamini-Hochberg, over all the tested sets. */
  q: number;
  /** The nodes of the overlap, in the list's order. */
  nodes: number[];
}

export interface Enrichment {
  /** How many of the listed nodes are in the background. */
  genes: number;
  /** The sets that have a listed node, least p first. The others have p = q = 1. */
  sets: SetOverlap[];
}

/** By index: a count for each set, which is 0 between tests. A short list then costs little, however many sets there are. */
const counters = new WeakMap<SetIndex, Uint32Array>();

/** The one-sided hypergeometric test of some nodes in each set. It returns the sets up to `mostQ`. */
export function testEnrichment(index: SetIndex, list: Iterable<number>, mostQ = 1): Enrichment {
  const { offsets, sets, sizes, background, inBackground } = index;
  if (!counters.has(index)) counters.set(index, new Uint32Array(sizes.length));
  const counts = counters.get(index)!;
  const nodes = [...new Set(list)].filter((node) => inBackground[node] === 1);
  const met: number[] = [];
  for (const node of nodes)
    for (let at = offsets[node]; at < offsets[node + 1]; at++)
      if (counts[sets[at]]++ === 0) met.push(sets[at]);

  const rows: SetOverlap[] = [];
  for (const set of met) {
    const [size, overlap] = [sizes[set], counts[set]];
    counts[set] = 0;
    const urn = { total: background, marked: size, drawn: nodes.length, hits: overlap };
    const logP = logHypergeometricTail(urn);
    const p = Math.exp(logP);
    // No q is below its p, so a larger p neither passes nor lowers the q of one that does.
    if (p <= mostQ) rows.push({ set, size, overlap, p, logP, q: 1, nodes: [] });
  }
  rows.sort((a, b) => a.logP - b.logP || a.set - b.set);
  for (let rank = rows.length, q = 1; rank > 0; rank--)
    rows[rank - 1].q = q = Math.min(q, (rows[rank - 1].p * sizes.length) / rank);

  const kept = rows.filter(({ q }) => q <= mostQ);
  kept.forEach(({ set }, row) => (counts[set] = row + 1));
  for (const node of nodes)
    for (let at = offsets[node]; at < offsets[node + 1]; at++)
      if (counts[sets[at]] > 0) kept[counts[sets[at]] - 1].nodes.push(node);
  for (const { set } of kept) counts[set] = 0;
  return { genes: nodes.length, sets: kept };
}

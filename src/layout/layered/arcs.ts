import { offsetsOf, sequence, sortedByKey } from '../../core/arrays';

/** The arcs at vertex `v` are `arcs[offsets[v] … offsets[v + 1])`, and `ends` holds the other end of each. */
export interface Incidence {
  offsets: Uint32Array;
  arcs: Uint32Array;
  ends: Uint32Array;
}

/** Weighted arcs between the vertices below `size`, with no self-links and every weight above 0. */
export interface Arcs {
  size: number;
  from: Uint32Array;
  to: Uint32Array;
  weights: Float64Array;
}

export interface Digraph extends Arcs {
  outgoing: Incidence;
  incoming: Incidence;
}

function incidence(size: number, near: Uint32Array, far: Uint32Array): Incidence {
  const arcs = sortedByKey(sequence(near.length), near, size);
  const ends = new Uint32Array(arcs.length);
  for (let at = 0; at < arcs.length; at++) ends[at] = far[arcs[at]];
  return { offsets: offsetsOf(near, size), arcs, ends };
}

export function digraphOf({ size, from, to, weights }: Arcs): Digraph {
  const [outgoing, incoming] = [incidence(size, from, to), incidence(size, to, from)];
  return { size, from, to, weights, outgoing, incoming };
}

/** Some of the arcs, with their ends renumbered by `newIds` to be below `size`. */
export function digraphOfArcs(
  whole: Arcs,
  arcs: Uint32Array,
  newIds: Uint32Array,
  size: number,
): Digraph {
  const [from, to] = [whole.from, whole.to].map((ends) => arcs.map((arc) => newIds[ends[arc]]));
  const weights = new Float64Array(arcs).map((arc) => whole.weights[arc]);
  return digraphOf({ size, from, to, weights });
}

/** By vertex: the weight of the arcs that have it as the given end. */
export function weightAt({ size, weights }: Arcs, ends: Uint32Array): Float64Array {
  const totals = new Float64Array(size);
  for (let arc = 0; arc < ends.length; arc++) totals[ends[arc]] += weights[arc];
  return totals;
}

/** Sums of weights that differ by less than this count as equal. The mean weight is 1. */
export const NEGLIGIBLE = 1e-9;

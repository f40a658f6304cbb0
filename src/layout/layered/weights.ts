/** The least weight, so that an edge of weight 0 still stays short and uncrossed where that costs nothing. */
const LEAST_SHARE = 1e-6;

/** Weights without their signs, finite, above 0 and at most 1. A missing one is the least, and Infinity twice the greatest. */
export function usableWeights(given: ArrayLike<number>): Float64Array {
  const weights = new Float64Array(given);
  let [least, greatest] = [Infinity, 0];
  for (let at = 0; at < weights.length; at++) {
    const weight = (weights[at] = Math.abs(weights[at]));
    if (weight < least) least = weight;
    if (weight > greatest && weight < Infinity) greatest = weight;
  }
  const unit = greatest || 1;
  const top = weights.includes(Infinity) ? 2 : 1;
  for (let at = 0; at < weights.length; at++) {
    const weight = Number.isNaN(weights[at]) ? Math.min(least, unit) : weights[at];
    weights[at] = Math.max(LEAST_SHARE, Math.min(weight / unit, top) / top);
  }
  return weights;
}

/**
 * The weights that the layout uses, scaled to a mean of 1: each edge's weight, times
 * sqrt(w(u) · w(v) / (outdegree(u) · indegree(v))) where the vertices have weights.
 */
export function layoutWeights(
  { from, to, weights }: { from: Uint32Array; to: Uint32Array; weights: ArrayLike<number> },
  vertexWeights?: ArrayLike<number>,
): Float64Array {
  const folded = usableWeights(weights);
  if (vertexWeights) {
    const own = usableWeights(vertexWeights);
    const [outdegree, indegree] = [new Uint32Array(own.length), new Uint32Array(own.length)];
    for (let arc = 0; arc < from.length; arc++) {
      outdegree[from[arc]]++;
      indegree[to[arc]]++;
    }
    for (let arc = 0; arc < from.length; arc++) {
      const [u, v] = [from[arc], to[arc]];
      folded[arc] *= Math.sqrt((own[u] * own[v]) / (outdegree[u] * indegree[v]));
    }
  }
  const mean = folded.reduce((sum, weight) => sum + weight, 0) / folded.length;
  return folded.map((weight) => weight / mean);
}

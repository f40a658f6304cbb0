import type { LinkGraph } from './link-graph';

/** So many vertices are looked at, since the time is cubic. */
const SAMPLE = 240;
const POWER_STEPS = 20;
/** How many standard errors a moment may be off, and by what share beyond that. */
const ERRORS = 4;
const SLACK = 0.06;

/**
 * Whether a full matrix looks like the correlations of independent noise, perhaps around one common
 * factor. With few samples those do form clusters, as points on a sphere do, which no shuffled
 * matrix has. `unit` is the value that a weight of 1 stands for.
 */
export function isSamplingNoise(graph: LinkGraph, unit: number, allowsFactor: boolean): boolean {
  const { size, offsets, ends, weights } = graph;
  if (graph.endCount < 0.8 * size * (size - 1)) return false;
  const count = Math.min(size, SAMPLE);
  const indexes = new Int32Array(size).fill(-1);
  for (let index = 0; index < count; index++) indexes[Math.floor((index * size) / count)] = index;
  const matrix = new Float64Array(count * count);
  for (let vertex = 0; vertex < size; vertex++) {
    if (indexes[vertex] < 0) continue;
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++)
      if (indexes[ends[at]] >= 0)
        matrix[indexes[vertex] * count + indexes[ends[at]]] = weights[at] * unit;
  }
  if (hasMomentsOfNoise(matrix, count)) return true;
  if (!allowsFactor) return false;
  removeCommonFactor(matrix, count);
  return hasMomentsOfNoise(matrix, count);
}

/**
 * Between random directions in d dimensions, the mean of r² is 1/d, that of r⁴ is 3/d(d + 2), and
 * the mean product round a triangle is 1/d². Modules raise one of the last two.
 */
function hasMomentsOfNoise(matrix: Float64Array, count: number): boolean {
  let [squares, fourths, triangles] = [0, 0, 0];
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const value = matrix[a * count + b];
      squares += value * value;
      fourths += value * value * value * value;
      let paths = 0;
      for (let c = 0; c < b; c++) paths += matrix[a * count + c] * matrix[b * count + c];
      triangles += value * paths;
    }
  }
  const pairs = (count * (count - 1)) / 2;
  const triples = (pairs * (count - 2)) / 3;
  const d = pairs / squares;
  const tails = (fourths / pairs) * ((d * (d + 2)) / 3);
  const closure = (triangles / triples) * d * d;
  return (
    tails < 1 + SLACK + (ERRORS * 1.7) / Math.sqrt(pairs) &&
    closure < 1 + SLACK + ERRORS * Math.sqrt(d / triples) + 2 / count &&
    // Values that are drawn one by one close no triangles. Shuffling is the right test for those.
    // Taking a factor out lowers the closure by about 3d / count.
    closure + (3 * d) / count > 0.5 - Math.sqrt(d / triples)
  );
}

/** Turns correlations into partial correlations, given their first principal factor. */
function removeCommonFactor(matrix: Float64Array, count: number): void {
  let loadings = matrix.slice(0, count);
  for (let step = 0; step < POWER_STEPS; step++) {
    const next = new Float64Array(count);
    let length = 0;
    for (let a = 0; a < count; a++) {
      // The diagonal holds what the factor explains.
      let sum = loadings[a] * loadings[a] * loadings[a];
      for (let b = 0; b < count; b++) sum += matrix[a * count + b] * loadings[b];
      next[a] = sum;
      length += sum * loadings[a];
    }
    loadings = next.map((value) => value / Math.sqrt(Math.abs(length)));
  }
  const rests = loadings.map((loading) => Math.sqrt(Math.max(1e-4, 1 - loading * loading)));
  for (let a = 0; a < count; a++)
    for (let b = 0; b < a; b++)
      matrix[a * count + b] =
        (matrix[a * count + b] - loadings[a] * loadings[b]) / (rests[a] * rests[b]);
}

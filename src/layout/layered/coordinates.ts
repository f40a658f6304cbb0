import { offsetsOf, sequence } from '../../core/arrays';
import type { Task } from '../../core/task';
import type { Hierarchy } from './hierarchy';

/** By segment: 1 if it crosses a segment between two bends, which has priority to stay straight. */
function yieldingSegments(hierarchy: Hierarchy): Uint8Array {
  const { starts, order, positions, realCount, from } = hierarchy;
  const { offsets, arcs, ends } = hierarchy.incoming;
  const yields = new Uint8Array(from.length);
  for (let layer = 1; layer < starts.length - 1; layer++) {
    const end = starts[layer + 1];
    for (let place = starts[layer], checked = place, low = 0; place <= end; place++) {
      const above = place < end && order[place] >= realCount ? ends[offsets[order[place]]] : -1;
      if (place < end && above < realCount) continue;
      const high = place < end ? positions[above] : Infinity;
      for (; checked < place; checked++)
        for (let at = offsets[order[checked]]; at < offsets[order[checked] + 1]; at++)
          if (positions[ends[at]] < low || positions[ends[at]] > high) yields[arcs[at]] = 1;
      checked++;
      low = high;
    }
  }
  return yields;
}

/** By vertex: the first vertex of its block, after each is aligned with a weighted median of its neighbours. */
function alignedBlocks(
  hierarchy: Hierarchy,
  yields: Uint8Array,
  isDownward: boolean,
  sign: number,
): Uint32Array {
  const { size, starts, order, positions, weights } = hierarchy;
  const { offsets, arcs, ends } = isDownward ? hierarchy.incoming : hierarchy.outgoing;
  const roots = sequence(size);
  const layerCount = starts.length - 1;
  let taken = 0;
  const align = (vertex: number, at: number): boolean => {
    if (yields[arcs[at]] || positions[ends[at]] * sign <= taken) return false;
    roots[vertex] = roots[ends[at]];
    taken = positions[ends[at]] * sign;
    return true;
  };
  for (let step = 1; step < layerCount; step++) {
    const layer = isDownward ? step : layerCount - 1 - step;
    taken = -size - 1;
    for (let index = 0; index < starts[layer + 1] - starts[layer]; index++) {
      const vertex = order[sign > 0 ? starts[layer] + index : starts[layer + 1] - 1 - index];
      if (offsets[vertex + 1] - offsets[vertex] === 1) align(vertex, offsets[vertex]);
      if (offsets[vertex + 1] - offsets[vertex] <= 1) continue;
      const segments: number[] = [];
      let [total, passed] = [0, 0];
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        segments.push(at);
        total += weights[arcs[at]];
      }
      for (const at of segments.sort((a, b) => (positions[ends[a]] - positions[ends[b]]) * sign)) {
        if (passed > total * 0.5001) break;
        passed += weights[arcs[at]];
        if (passed > total * 0.4999 && align(vertex, at)) break;
      }
    }
  }
  return roots;
}

/** Places the blocks by longest path, and then moves each as close as it can get to those after it. */
function compacted(
  { size, order, layers }: Hierarchy,
  widths: Float64Array,
  roots: Uint32Array,
  sign: number,
): Float64Array {
  const offsets = offsetsOf(roots, size);
  const filled = offsets.slice();
  const [followers, gaps] = [new Uint32Array(size), new Float64Array(size)];
  const waiting = new Uint32Array(size);
  for (let at = 1; at < size; at++) {
    const before = order[sign > 0 ? at - 1 : at];
    const after = order[sign > 0 ? at : at - 1];
    if (layers[before] !== layers[after]) continue;
    followers[filled[roots[before]]] = roots[after];
    gaps[filled[roots[before]]++] = (widths[before] + widths[after]) / 2;
    waiting[roots[after]]++;
  }
  const queue = new Uint32Array(size);
  const x = new Float64Array(size);
  let length = 0;
  for (let block = 0; block < size; block++)
    if (roots[block] === block && waiting[block] === 0) queue[length++] = block;
  for (let head = 0; head < length; head++) {
    const block = queue[head];
    for (let at = offsets[block]; at < filled[block]; at++) {
      x[followers[at]] = Math.max(x[followers[at]], x[block] + gaps[at]);
      if (--waiting[followers[at]] === 0) queue[length++] = followers[at];
    }
  }
  while (length-- > 0) {
    const block = queue[length];
    let limit = Infinity;
    for (let at = offsets[block]; at < filled[block]; at++)
      limit = Math.min(limit, x[followers[at]] - gaps[at]);
    if (limit < Infinity) x[block] = limit;
  }
  const placed = new Float64Array(size);
  for (let vertex = 0; vertex < size; vertex++) placed[vertex] = x[roots[vertex]] * sign;
  return placed;
}

export function extentOf(values: Float64Array): { low: number; high: number } {
  let [low, high] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    if (values[at] < low) low = values[at];
    if (values[at] > high) high = values[at];
  }
  return { low, high };
}

/** Brandes and Köpf's x of each vertex. Neighbours in a layer keep their order, and the mean of their widths between them. */
export function* horizontalCoordinates(
  hierarchy: Hierarchy,
  widths: Float64Array,
): Task<Float64Array> {
  const yields = yieldingSegments(hierarchy);
  const runs: { x: Float64Array; sign: number; low: number; high: number }[] = [];
  for (const isDownward of [true, false]) {
    for (const sign of [1, -1]) {
      const roots = alignedBlocks(hierarchy, yields, isDownward, sign);
      const x = compacted(hierarchy, widths, roots, sign);
      yield runs.push({ x, sign, ...extentOf(x) }) / 4;
    }
  }
  const narrowest = runs.reduce((a, b) => (b.high - b.low < a.high - a.low ? b : a));
  const [a, b, c, d] = runs.map(({ x, sign, low, high }) => {
    const shift = sign > 0 ? narrowest.low - low : narrowest.high - high;
    return x.map((value) => value + shift);
  });
  return a.map(
    (_, at) =>
      (Math.max(Math.min(a[at], b[at]), Math.min(c[at], d[at])) +
        Math.min(Math.max(a[at], b[at]), Math.max(c[at], d[at]))) /
      2,
  );
}

import type { Task } from '../../core/task';
import type { Hierarchy } from './hierarchy';

const SWEEPS = 8;
/** How hard a segment pulls its ends into line, by how many of them are bends; and how hard a vertex holds to its given place. */
const PULLS = [1, 3, 10];
const HOLD = 0.6;

/** The width of the layer that needs the most. */
export function leastWidth({ layers, starts }: Hierarchy, widths: Float64Array): number {
  const totals = new Float64Array(starts.length);
  for (let vertex = 0; vertex < widths.length; vertex++) totals[layers[vertex]] += widths[vertex];
  return totals.reduce((a, b) => Math.max(a, b));
}

/**
 * Restores the least gaps between the vertices at `given`, while keeping them between 0 and `width`.
 * Vertical edges make a large drawing several times as wide as its layers, and this lets them lean.
 */
export function* squeezed(
  hierarchy: Hierarchy,
  widths: Float64Array,
  given: Float64Array,
  width: number,
): Task<Float64Array> {
  const { size, starts, order, realCount, outgoing, incoming } = hierarchy;
  const x = given.slice();
  // For each run of touching vertices: its end, its total pull, and that pull times its preferred offset.
  const runEnds = new Uint32Array(size);
  const [pulls, targets] = [new Float64Array(size), new Float64Array(size)];
  const sides = [outgoing, incoming];

  /** The least squares places that keep order and separation, by pooling adjacent violators. */
  const settle = (layer: number): void => {
    let runs = 0;
    let used = 0;
    for (let place = starts[layer]; place < starts[layer + 1]; place++) {
      const vertex = order[place];
      let pull = HOLD;
      let target = HOLD * given[vertex];
      for (const { offsets, ends } of sides) {
        for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
          const strength = PULLS[Number(vertex >= realCount) + Number(ends[at] >= realCount)];
          pull += strength;
          target += strength * x[ends[at]];
        }
      }
      target -= pull * (used + widths[vertex] / 2);
      used += widths[vertex];
      for (; runs > 0 && targets[runs - 1] * pull > target * pulls[runs - 1]; runs--) {
        pull += pulls[runs - 1];
        target += targets[runs - 1];
      }
      pulls[runs] = pull;
      targets[runs] = target;
      runEnds[runs++] = place + 1;
    }
    for (let run = 0, place = starts[layer], left = 0; run < runs; run++) {
      const slack = Math.max(0, Math.min(width - used, targets[run] / pulls[run]));
      for (; place < runEnds[run]; place++) {
        x[order[place]] = slack + left + widths[order[place]] / 2;
        left += widths[order[place]];
      }
    }
  };

  const layerCount = starts.length - 1;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let step = 0; step < layerCount; step++)
      settle(sweep % 2 === 0 ? step : layerCount - 1 - step);
    yield sweep / SWEEPS;
  }
  return x;
}

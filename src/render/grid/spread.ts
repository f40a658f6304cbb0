import { clamp } from '../../core/arrays';

/**
 * Places that are `pitch` apart and within a range, as near as can be to the wanted ones, which ascend.
 * Neighbours that collide join a run, which stands around their mean.
 */
export function spreadOut(wanted: number[], pitch: number, from: number, to: number): number[] {
  const runs: { start: number; sum: number; count: number }[] = [];
  for (const place of wanted) {
    const run = { start: 0, sum: place, count: 1 };
    for (;;) {
      const length = (run.count - 1) * pitch;
      run.start = clamp(run.sum / run.count - length / 2, from, to - length);
      const last = runs.at(-1);
      if (!last || last.start + last.count * pitch <= run.start) break;
      run.sum += last.sum;
      run.count += runs.pop()!.count;
    }
    runs.push(run);
  }
  const places: number[] = [];
  for (const { start, count } of runs)
    for (let at = 0; at < count; at++) places.push(start + at * pitch);
  return places;
}

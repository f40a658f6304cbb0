import type { Lines } from './lines';
import { addToTally, blankTally, type Tally, type Track } from './tracks';

/** A track beside both the rows and the columns, with running tallies along each. */
export interface EdgeTrack {
  track: Track;
  /** The tally of the lines' first 0, `STRIDE`, 2·`STRIDE`… members, one after the other. */
  rows: Float64Array;
  columns: Float64Array;
}

const STRIDE = 32;

export function edgeTrackOf(track: Track, rows: Lines, columns: Lines): EdgeTrack {
  const along = ({ members }: Lines): Float64Array => {
    const tally = blankTally(track);
    const steps = Math.floor(members.length / STRIDE);
    const running = new Float64Array((steps + 1) * tally.length);
    for (let step = 1; step <= steps; step++) {
      addToTally(tally, track, members, (step - 1) * STRIDE, step * STRIDE);
      running.set(tally, step * tally.length);
    }
    return running;
  };
  return { track, rows: along(rows), columns: along(columns) };
}

/** Makes `tally` that of `members[from … to)`, in a time that does not grow with their number. */
export function tallyBetween(
  tally: Tally,
  track: Track,
  running: Float64Array,
  members: Uint32Array,
  from: number,
  to: number,
): void {
  const [first, last] = [Math.ceil(from / STRIDE), Math.floor(to / STRIDE)];
  if (first >= last) return addToTally(tally.fill(0), track, members, from, to);
  const size = tally.length;
  for (let at = 0; at < size; at++)
    tally[at] = running[last * size + at] - running[first * size + at];
  addToTally(tally, track, members, from, first * STRIDE);
  addToTally(tally, track, members, last * STRIDE, to);
}

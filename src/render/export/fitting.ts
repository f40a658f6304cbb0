import type { Size } from '../../core/geometry';

const ROUNDS = 5;
/** A figure that fills this share of its paper is done. */
const FULL = 0.985;
/** Less room than this holds no picture beside its names. */
const SMALLEST_ROOM = 120;

/**
 * The attempt that best fills a paper. Names and the legend keep their size, and a figure is cut to
 * what is drawn, so the room that the picture needs is found by trying. With `keepsShape`, both sides
 * of the room change together.
 */
export function fittedTo<Attempt extends { size: Size }>(
  paper: Size,
  start: Size,
  keepsShape: boolean,
  attemptWith: (room: Size) => Attempt,
): Attempt {
  let room = start;
  let best: { attempt: Attempt; merit: number } | null = null;
  for (let round = 0, last = NaN; round < ROUNDS; round++) {
    const attempt = attemptWith(room);
    const { width, height } = attempt.size;
    const share = Math.max(width / paper.width, height / paper.height);
    const merit = share <= 1 ? share : -share;
    if (!best || merit > best.merit) best = { attempt, merit };
    // A picture of a few marks stops growing.
    if (merit >= FULL || (share <= 1 && Math.abs(share - last) < 0.002)) break;
    last = share;
    const x = 1 + (paper.width - 2 - width) / Math.min(width, room.width);
    const y = 1 + (paper.height - 2 - height) / Math.min(height, room.height);
    const scaled = (side: number, own: number): number =>
      Math.max(
        SMALLEST_ROOM,
        Math.floor(side * (keepsShape || share <= 1 ? Math.min(x, y) : Math.min(1, own))),
      );
    room = { width: scaled(room.width, x), height: scaled(room.height, y) };
  }
  return best!.attempt;
}

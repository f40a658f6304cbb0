import { TURN } from './geometry';

export type Emit = (x: number, y: number) => void;

/** 1 makes arcs. Flatter links leave the tips of the axes free for their names. */
const LINK_ROUNDNESS = 0.7;

/** The side of an axis that a curve leaves from, with its sine and cosine precomputed. */
interface Side {
  angle: number;
  /** 1 if it faces clockwise, and −1 if not. */
  facing: number;
  sin: number;
  cos: number;
  /** The angle of the empty wedge that it faces. */
  room: number;
  /** The length of a handle, in radii, of a curve across that wedge. */
  handle: number;
}

function sideAt(angle: number, facing: number, room: number, roundness: number): Side {
  const handle = roundness * (4 / 3) * Math.tan(room / 4);
  return { angle, facing, room, handle, sin: Math.sin(angle), cos: Math.cos(angle) };
}

/**
 * Cubic curves between axes. A curve stays within the hull of its four points, and those lie in
 * one empty wedge or in the hole, so no curve crosses an axis.
 */
export class Curves {
  /** By axis. */
  private readonly before: Side[];
  private readonly after: Side[];
  private readonly within: [Side, Side][];
  /** How far from an axis its links end. */
  readonly margin: number;

  constructor(
    angles: readonly [number, number][],
    private readonly hole: number,
    widestMargin: number,
    roundness = LINK_ROUNDNESS,
  ) {
    const rooms = angles.map(([, last], axis) => {
      const next = angles[axis + 1]?.[0] ?? angles[0][0] + TURN;
      return Math.min(TURN / 2, next - last);
    });
    this.after = angles.map(([, angle], axis) => sideAt(angle, 1, rooms[axis], roundness));
    this.before = angles.map(([angle], axis) => sideAt(angle, -1, rooms.at(axis - 1)!, roundness));
    this.within = angles.map(([a, b]) => [sideAt(a, 1, b - a, 1), sideAt(b, -1, b - a, 1)]);
    const narrowest = Math.min(TURN / 3, ...rooms, ...angles.map(([a, b]) => b - a || TURN));
    this.margin = Math.min(widestMargin, 0.75 * hole * Math.sin(narrowest / 2));
  }

  /** Whether the shorter way from one axis to another is clockwise. */
  isClockwise(from: number, to: number): boolean {
    const count = this.after.length;
    const steps = (to - from + count) % count;
    return steps * 2 === count ? from < to : steps * 2 < count;
  }

  /** From the clockwise copy of a doubled axis to the other. */
  inside(axis: number, start: number, end: number, emit: Emit): void {
    this.across(this.within[axis][1], start, this.within[axis][0], end, emit);
  }

  /** A loop beside an axis that is not doubled. */
  beside(axis: number, start: number, end: number, emit: Emit): void {
    const side = this.after[axis];
    const reach = Math.abs(end - start) * 0.7;
    const handleAt = (radius: number): number => Math.min(reach, radius * side.handle);
    this.point(side, start, 0, emit);
    this.point(side, start, handleAt(start), emit);
    this.point(side, end, handleAt(end), emit);
    this.point(side, end, 0, emit);
  }

  between(
    from: number,
    start: number,
    to: number,
    end: number,
    emit: Emit,
    clockwise = this.isClockwise(from, to),
  ): void {
    const first = clockwise ? this.after[from] : this.before[from];
    const last = clockwise ? this.before[to] : this.after[to];
    const count = this.after.length;
    if ((from + first.facing + count) % count === to) this.across(first, start, last, end, emit);
    else this.throughHole(first, start, last, end, emit);
  }

  private point({ sin, cos, facing }: Side, radius: number, aside: number, emit: Emit): void {
    const off = (this.margin + aside) * facing;
    emit(radius * sin + off * cos, off * sin - radius * cos);
  }

  private across(first: Side, start: number, last: Side, end: number, emit: Emit): void {
    this.point(first, start, 0, emit);
    this.point(first, start, Math.max(0, start * first.handle - this.margin / 2), emit);
    this.point(last, end, Math.max(0, end * last.handle - this.margin / 2), emit);
    this.point(last, end, 0, emit);
  }

  /** Down the wedge beside one axis, across the hole, and up beside the other. */
  private throughHole(first: Side, start: number, last: Side, end: number, emit: Emit): void {
    const alongRay = ({ angle, facing, room }: Side, radius: number): ((at: number) => void) => {
      const turned = angle + facing * room * (0.12 + 0.36 * Math.min(1, radius / (1 + this.hole)));
      return (at) => emit(at * Math.sin(turned), -at * Math.cos(turned));
    };
    const [down, up] = [alongRay(first, start), alongRay(last, end)];
    const gate = this.hole * 0.9;
    this.point(first, start, 0, emit);
    this.point(first, start, start * first.handle * 0.8, emit);
    [(start + gate) / 2, gate, gate * 0.4].forEach(down);
    [gate * 0.4, gate, (end + gate) / 2].forEach(up);
    this.point(last, end, end * last.handle * 0.8, emit);
    this.point(last, end, 0, emit);
  }
}

/** One coordinate of a run of cubic curves, at `time` from 0 up to their number. */
export function along(values: readonly number[], time: number): number {
  const curve = Math.min(Math.floor(time), (values.length - 1) / 3 - 1);
  const [a, b, c, d] = values.slice(curve * 3);
  const [t, rest] = [time - curve, 1 - (time - curve)];
  return rest ** 3 * a + 3 * t * rest * (rest * b + t * c) + t ** 3 * d;
}

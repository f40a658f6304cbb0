import { clamp, sumOf } from '../../core/arrays';
import type { AxisPlacement, Segment } from './placement';

// Angles are in radians, clockwise from the top. The longest axis of a picture is about 1 long.

export const TURN = 2 * Math.PI;
const SEGMENT_GAP = 0.045;
const WIDEST_DOUBLING = TURN / 9;

export interface AxisSegment extends Segment {
  /** Radii. */
  from: number;
  to: number;
}

export interface HiveAxis {
  /** Its counter-clockwise and its clockwise side, which differ once it is doubled. */
  angles: [number, number];
  axisSegments: AxisSegment[];
  /** The radius at which it ends. */
  end: number;
}

/** The geometry of one plot, around the origin. */
export interface HiveGeometry {
  hiveAxes: HiveAxis[];
  /** The radius of the hole in the middle. */
  hole: number;
  /** By slot. */
  radii: Float64Array;
}

/** Two axes form a V, since the links of opposite axes would fill one side only. */
export function anglesOf(doubled: readonly boolean[]): [number, number][] {
  const count = doubled.length;
  const step = TURN / Math.max(3, count);
  const spread = count === 1 ? TURN / 4 : Math.min(WIDEST_DOUBLING, step / 3);
  return doubled.map((isDoubled, axis) => {
    const angle = (count === 2 ? axis - 0.5 : axis) * step;
    return isDoubled ? [angle - spread / 2, angle + spread / 2] : [angle, angle];
  });
}

/** More axes need a wider hole to stand apart. */
export function holeFor(axisCount: number): number {
  return clamp(0.05 * axisCount, 0.14, 0.6);
}

export interface HiveGeometryRequest {
  placement: AxisPlacement;
  doubled: boolean[];
  magnification(axis: number, segment: Segment): number;
}

function longestAxis({ placement, magnification }: HiveGeometryRequest): number {
  const lengths = placement.axes.map((segments, axis) =>
    sumOf(segments, (segment) => segment.length * magnification(axis, segment)),
  );
  return Math.max(0, ...lengths);
}

/** With `oneScale`, a length means the same in every plot. Otherwise each fills its room. */
export function hiveGeometriesOf(
  requests: readonly HiveGeometryRequest[],
  oneScale: boolean,
): HiveGeometry[] {
  const longest = requests.map(longestAxis);
  return requests.map(({ placement, doubled, magnification }, plot) => {
    const unit = (oneScale ? Math.max(...longest) : longest[plot]) || 1;
    const size = Math.max(0.4, Math.sqrt(longest[plot] / unit));
    const hole = holeFor(doubled.length) * size;
    const radii = new Float64Array(placement.shares.length);
    const hiveAxes = anglesOf(doubled).map((angles, axis): HiveAxis => {
      let end = hole;
      const axisSegments = placement.axes[axis].map((segment, index): AxisSegment => {
        const from = index === 0 ? end : end + SEGMENT_GAP * size;
        end = from + (segment.length * magnification(axis, segment)) / unit;
        for (const slot of segment.slots)
          radii[slot] = from + (end - from) * placement.shares[slot];
        return { ...segment, from, to: end };
      });
      return { angles, axisSegments, end };
    });
    return { hiveAxes, hole, radii };
  });
}

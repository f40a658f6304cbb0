import {
  distance,
  type Mark,
  type MarkLink,
  type PlaneBand,
  type PlanePoint,
  seenAt,
} from '../../layout/motifs/drawing';
import { PITCH, SHORTENING } from '../../layout/motifs/spheres';
import type { Diagram, Place } from '../diagram/diagram';
import type { MotifsOptions } from './options';

export const ORBITS: Record<MotifsOptions['motifDrawing'], Diagram['orbit']> = {
  parallel: { yaw: 7, pitch: PITCH },
  clustered: { yaw: 7, pitch: PITCH },
  separated: { yaw: 14, pitch: 2 },
};

/** The point of a plane that appears at `u` and `v` on screen, ignoring the camera's slight yaw. */
export function placeOnPlane(
  { top, bottom, depths }: PlaneBand,
  { u, v }: PlanePoint,
): Required<Place> {
  if (depths)
    return { x: u, y: v, z: depths[0] + ((depths[1] - depths[0]) * (v - top)) / (bottom - top) };
  const middle = (top + bottom) / 2;
  return { x: u, y: middle / Math.sqrt(1 - SHORTENING ** 2), z: (v - middle) / SHORTENING };
}

export function placeOfMark(bands: (PlaneBand | null)[], mark: Mark): Required<Place> {
  return placeOnPlane(bands[mark.body.plane]!, seenAt(mark));
}

const HIGHEST_BOW = 26;
const MUTUAL_BOW = 5;

/**
 * A curve for a link that would otherwise hide the link back, or run through the marks of its own
 * layer. Each bends to its left, so that a mutual pair makes a ring.
 */
export function bowOf(
  bands: (PlaneBand | null)[],
  { from, to }: MarkLink,
  isMutual: boolean,
): Place[] | null {
  const [start, end] = [seenAt(from), seenAt(to)];
  const [du, dv] = [end.u - start.u, end.v - start.v];
  const [first, last] = [from, to].map(({ body }) => bands[body.plane]!);
  const isInLayer = first === last && first.depths !== undefined && Math.abs(dv) < 1;
  const length = distance(from, to);
  if (!(isInLayer || isMutual) || length === 0) return null;
  const bend = (isInLayer ? Math.min(HIGHEST_BOW, 4 + length / 4) : MUTUAL_BOW) / length;
  const handle = (band: PlaneBand, { u, v }: PlanePoint, way: number): Place => {
    const along = first === last ? way / 5 : 0;
    return placeOnPlane(band, { u: u + along * du + bend * dv, v: v + along * dv - bend * du });
  };
  return [
    placeOnPlane(first, start),
    handle(first, start, 1),
    handle(last, end, -1),
    placeOnPlane(last, end),
  ];
}

import type { Box, Point, Size } from '../core/geometry';
import { type Ribbon, strokeAlong } from './primitives';

/** A name that stands off from its mark, and the leader line between the two. */
export interface Callout {
  box: Box;
  /** Which end of the name is at the leader. */
  anchor: 'start' | 'middle' | 'end';
  leader: [Point, Point];
}

/** In pixels: how far a name may stand from a mark that is lit, and from one that must be named. */
export const REACHES = { near: [9, 20, 34], far: [14, 26, 42, 64, 92] };
const LEADER_WIDTH = 0.8;
const GAP = 2;
/** In degrees, clockwise from the right. Slanted leaders come first, since rows and layers are level. */
const DIRECTIONS = [
  135, -45, 45, -135, 160, -20, 20, -160, 110, -70, 70, -110, 180, 0, 90, -90,
].map((degrees) => ({
  x: Math.cos((degrees * Math.PI) / 180),
  y: Math.sin((degrees * Math.PI) / 180),
}));

/** The nearest place around a mark that `accepts` takes. */
export function calloutOf(
  mark: Point & { radius: number },
  { width, height }: Size,
  reaches: number[],
  accepts: (callout: Callout) => boolean,
): Callout | null {
  for (const reach of reaches) {
    for (const { x, y } of DIRECTIONS) {
      const end = { x: mark.x + x * (mark.radius + reach), y: mark.y + y * (mark.radius + reach) };
      const anchor = x > 0.1 ? 'start' : x < -0.1 ? 'end' : 'middle';
      const left =
        end.x + (anchor === 'start' ? GAP : anchor === 'end' ? -GAP - width : -width / 2);
      const top = end.y - height / 2 + y * height * (anchor === 'middle' ? 0.6 : 0.35);
      const box = { left, top, right: left + width, bottom: top + height };
      const start = { x: mark.x + x * mark.radius, y: mark.y + y * mark.radius };
      const callout: Callout = { box, anchor, leader: [start, end] };
      if (accepts(callout)) return callout;
    }
  }
  return null;
}

/** Where the text of a callout is set. */
export function textPointOf({ box, anchor }: Pick<Callout, 'box' | 'anchor'>): Point {
  const x =
    anchor === 'start' ? box.left : anchor === 'end' ? box.right : (box.left + box.right) / 2;
  return { x, y: (box.top + box.bottom) / 2 };
}

/** Small boxes along a leader, by which names keep off it. */
export function boxesAlong([from, to]: Callout['leader']): Box[] {
  const steps = Math.floor(Math.hypot(to.x - from.x, to.y - from.y) / 6);
  return Array.from({ length: steps }, (_, step) => {
    const share = (step + 1) / (steps + 0.5);
    const [x, y] = [from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share];
    return { left: x - 1.5, top: y - 1.5, right: x + 1.5, bottom: y + 1.5 };
  });
}

export function leaderRibbon(points: Point[], colour: string): Ribbon {
  return strokeAlong(points, () => LEADER_WIDTH, { colour, opacity: 0.85 });
}

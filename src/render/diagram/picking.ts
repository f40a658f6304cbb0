import type { Box, Point } from '../../core/geometry';
import { type DiagramView, pixelOf } from './view';

/** One mark of a diagram. */
export interface Picked {
  kind: 'dot' | 'stroke' | 'area';
  index: number;
}

/** How far beside a mark the pointer may be. */
const REACH = { dot: 3.5, stroke: 3 };

function standsForSomething({ diagram: { dots } }: DiagramView, dot: number): boolean {
  return dots.nodes[dot] >= 0 || dots.topics[dot] >= 0;
}

function encloses({ diagram }: DiagramView, dot: number): boolean {
  return diagram.dotStyles[diagram.dots.styles[dot]].encloses === true;
}

/** Of the dots within reach, the one whose middle is nearest for its size. */
function dotAt(view: DiagramView, { x, y }: Point, enclosing: boolean): number {
  const { dots } = view;
  let [found, least] = [-1, 1];
  for (let at = 0; at < dots.length; at += 3) {
    const reach = dots[at + 2] + (enclosing ? 0 : REACH.dot);
    const share = ((dots[at] - x) ** 2 + (dots[at + 1] - y) ** 2) / reach ** 2;
    if (share <= least && encloses(view, at / 3) === enclosing && standsForSomething(view, at / 3))
      [found, least] = [at / 3, share];
  }
  return found;
}

function areaAt(view: DiagramView, { x, y }: Point): number {
  return view.diagram.areas.findLastIndex(({ inner, outer, topic = -1 }) => {
    if (topic < 0) return false;
    const corners = [...inner, ...outer.toReversed()].map((place) => pixelOf(view, place));
    return corners.reduce((isInside, to, index) => {
      const from = corners.at(index - 1)!;
      const crosses =
        from.y > y !== to.y > y && x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
      return isInside !== crosses;
    }, false);
  });
}

/** `strokeAt` finds the stroke within a reach of the point, or −1. It is asked only if no dot is there. */
export function markAt(
  view: DiagramView,
  at: Point,
  strokeAt: (reach: number) => number,
): Picked | null {
  const { sources, topics } = view.diagram.strokes;
  const dot = dotAt(view, at, false);
  if (dot >= 0) return { kind: 'dot', index: dot };
  const stroke = strokeAt(REACH.stroke);
  if (stroke >= 0 && (sources[stroke] >= 0 || topics[stroke] >= 0))
    return { kind: 'stroke', index: stroke };
  const sphere = dotAt(view, at, true);
  if (sphere >= 0) return { kind: 'dot', index: sphere };
  const area = areaAt(view, at);
  return area >= 0 ? { kind: 'area', index: area } : null;
}

/** The dots whose middles are in a box. A drag straight along an axis has no width, so it reaches a little further. */
export function dotsInBox(view: DiagramView, { left, top, right, bottom }: Box): number[] {
  const [across, down] = [right - left, bottom - top].map((side) => Math.max(0, 6 - side / 2));
  const found: number[] = [];
  for (let dot = 0; dot < view.nearness.length; dot++) {
    const [x, y] = [view.dots[dot * 3], view.dots[dot * 3 + 1]];
    const isInside =
      x >= left - across && x <= right + across && y >= top - down && y <= bottom + down;
    if (isInside && !encloses(view, dot)) found.push(dot);
  }
  return found;
}

/** The next dot from a point in a direction, or with no direction the nearest. −1 if there is none. */
export function dotTowards(view: DiagramView, from: Point, direction: Point | null): number {
  let [found, least] = [-1, Infinity];
  for (let dot = 0; dot < view.nearness.length; dot++) {
    const [x, y] = [view.dots[dot * 3] - from.x, view.dots[dot * 3 + 1] - from.y];
    const ahead = direction ? x * direction.x + y * direction.y : Math.hypot(x, y) + 1;
    const cost = ahead + (direction ? 3 * Math.abs(x * direction.y - y * direction.x) : 0);
    if (ahead > 1e-3 && cost < least && standsForSomething(view, dot)) [found, least] = [dot, cost];
  }
  return found;
}

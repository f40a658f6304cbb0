import { clamp } from '../../../core/arrays';
import { type Box, boxAround, type Point } from '../../../core/geometry';
import { type CompressedScene, SIDES } from '../../../scene/compressed/details';
import { type Paint, type Ribbon, strokeAlong } from '../../primitives';
import type { Motion } from '../layer';
import { toPixel } from '../lens';
import type { Projection } from '../projection';
import { type PlacedDot, placeDot } from './dots';

/** A link on screen. */
export interface Curve {
  link: number;
  points: Point[];
  width: number;
  /** The radius of the dot at its end, before which its arrow stops; 0 for a loop. */
  clearance: number;
}

const STEPS = 14;
/** Loops on dots smaller than this take few steps, and one stands for all within `CROWDED` pixels. */
const TINY_RADIUS = 2;
const CROWDED = 9;
/** The direction in which a dot's loop stands off it, away from its name and its pile. */
const LOOP_DIRECTIONS: Record<number, Point> = {
  [SIDES.left]: { x: 0.9, y: 0.44 },
  [SIDES.below]: { x: 0.44, y: -0.9 },
  [SIDES.diagonal]: { x: 0.71, y: 0.71 },
  [SIDES.square]: { x: 0.71, y: -0.71 },
};

function loopAt({ x, y, radius }: PlacedDot, direction: Point): Point[] {
  const size = Math.max(1.8, radius * 0.95);
  const steps = radius < TINY_RADIUS ? 5 : radius < 2 * TINY_RADIUS ? 8 : STEPS;
  const points: Point[] = [];
  for (let step = 0; step <= steps; step++)
    points.push({
      x: x + size * (direction.x * 1.15 + Math.cos((2 * Math.PI * step) / steps)),
      y: y + size * (direction.y * 1.15 + Math.sin((2 * Math.PI * step) / steps)),
    });
  return points;
}

/** Bulges to its left, so that two genes that regulate each other make a ring. */
function arcBetween(from: PlacedDot, to: PlacedDot): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy) || 1;
  const bulge = Math.max(length * 0.36, from.radius * 2.2) / length;
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const angle = (Math.PI * step) / STEPS;
    const [along, aside] = [(1 - Math.cos(angle)) / 2, Math.sin(angle) * bulge];
    return { x: from.x + dx * along + dy * aside, y: from.y + dy * along - dx * aside };
  });
}

/** The links that may reach into a box of the screen. Of loops that crowd one spot, the first is drawn. */
export function visibleCurves(
  scene: CompressedScene,
  projection: Projection,
  box: Box,
  motion: Motion | null,
): Curve[] {
  const { x, y } = projection;
  const { dots, links } = scene.details;
  const [across, down] = motion ? [motion.dotX, motion.dotY] : [dots.x, dots.y];
  const place = (dot: number): PlacedDot =>
    placeDot(scene, projection, dot, { x: across[dot], y: down[dot] });
  const spots = new Set<number>();
  const curves: Curve[] = [];
  links.from.forEach((from, link) => {
    const to = links.to[link];
    const atX = toPixel(x.lens, across[from]);
    const atY = toPixel(y.lens, down[from]);
    const margin = from === to ? 40 : 1200;
    if (atX < box.left - margin || atX > box.right + margin) return;
    if (atY < box.top - margin || atY > box.bottom + margin) return;
    const spot =
      (Math.floor(atY / CROWDED) * 2 ** 15 + Math.floor(atX / CROWDED)) * 2 + links.lit[link];
    if (from === to && spots.has(spot)) return;
    const source = place(from);
    if (source.radius < TINY_RADIUS) spots.add(spot);
    const width = clamp(source.radius * 0.36, 1, 4);
    if (from === to)
      curves.push({
        link,
        points: loopAt(source, LOOP_DIRECTIONS[dots.side[from]]),
        width,
        clearance: 0,
      });
    else
      curves.push({
        link,
        points: arcBetween(source, place(to)),
        width,
        clearance: place(to).radius * 1.2,
      });
  });
  return curves;
}

/** A curve with an arrowhead, where it is large enough to have one. */
export function curveRibbons({ points, width, clearance }: Curve, paint: Paint): Ribbon[] {
  if (clearance < 3) return [strokeAlong(points, () => width, paint)];
  const end = points.at(-1)!;
  const lastBeyond = (distance: number): number =>
    Math.max(
      1,
      points.findLastIndex(({ x, y }) => Math.hypot(x - end.x, y - end.y) >= distance),
    );
  const tip = lastBeyond(clearance * 0.8);
  const base = Math.min(tip - 1, lastBeyond(clearance + width * 2.2));
  return [
    strokeAlong(points.slice(0, base + 1), () => width, paint),
    strokeAlong([points[base], points[tip]], (index) => (index === 0 ? width * 3.2 : 0.2), paint),
  ];
}

/** The link that is drawn at a point, or −1. */
export function linkAt(scene: CompressedScene, projection: Projection, point: Point): number {
  let [nearest, least] = [-1, Infinity];
  for (const { link, points, width } of visibleCurves(
    scene,
    projection,
    boxAround([point]),
    null,
  )) {
    for (let step = 1; step < points.length && width > 1; step++) {
      const [from, to] = [points[step - 1], points[step]];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const share = clamp(
        ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1),
        0,
        1,
      );
      const distance = Math.hypot(from.x + dx * share - point.x, from.y + dy * share - point.y);
      if (distance < least && distance <= width / 2 + 1.5) [nearest, least] = [link, distance];
    }
  }
  return nearest;
}

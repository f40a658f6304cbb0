import { byFallingRank, clamp } from '../../../core/arrays';
import type { Box, Point } from '../../../core/geometry';
import { type CompressedScene, memberCountOfDot, SIDES } from '../../../scene/compressed/details';
import { RADII } from '../glyph-sizes';
import type { Grid, Motion } from '../layer';
import { toCell, toPixel } from '../lens';
import type { Projection } from '../projection';

/** A dot on screen. */
export interface PlacedDot extends Point {
  dot: number;
  /** Its middle in cells. */
  at: Point;
  radius: number;
  /** The size of the cells around it. */
  cell: Point;
  /** How many discs are piled up to show a stack, and the step from each to the next. */
  pile: number;
  step: Point;
  /** The far end of its pile, from which its heat strip and its name go on. In a square, that is the square's side, clear of the cells. */
  tail: Point;
}

const TALLEST_PILE = 3;
const SMALLEST_RADIUS = 1.3;
const LARGEST_RADIUS = 15;
const PILES_FROM_RADIUS = 2;
/** Of the dots that fall within this many pixels of each other, one is drawn. */
const CROWDED = 3;

export function placeDot(
  scene: CompressedScene,
  { x, y }: Projection,
  dot: number,
  at: Point,
): PlacedDot {
  const cell = {
    x: toPixel(x.lens, at.x + 0.5) - toPixel(x.lens, at.x - 0.5),
    y: toPixel(y.lens, at.y + 0.5) - toPixel(y.lens, at.y - 0.5),
  };
  const side = scene.details.dots.side[dot];
  // A root or a leaf has free space on its outer side, so only its neighbours limit it.
  const room =
    side === SIDES.diagonal || side === SIDES.square
      ? Math.max(Math.min(cell.x, cell.y), Math.min(8, Math.max(cell.x, cell.y)))
      : side === SIDES.left
        ? Math.min(cell.y, cell.x + 8)
        : Math.min(cell.x, cell.y + 8);
  const radius = clamp(room * RADII.disc * 0.85, SMALLEST_RADIUS, LARGEST_RADIUS);
  const pile =
    radius < PILES_FROM_RADIUS ? 1 : Math.min(TALLEST_PILE, memberCountOfDot(scene, dot));
  const step =
    side === SIDES.below
      ? { x: 0, y: radius * 1.1 }
      : { x: -radius * (side === SIDES.left ? 1.1 : 0.6), y: 0 };
  const middle = { x: toPixel(x.lens, at.x), y: toPixel(y.lens, at.y) };
  const tail =
    side === SIDES.below
      ? { x: middle.x, y: middle.y + radius + (pile - 1) * step.y }
      : { x: middle.x - radius + (pile - 1) * step.x, y: middle.y };
  if (side === SIDES.square)
    tail.x = Math.min(
      tail.x,
      toPixel(x.lens, scene.rows.extents!.from[scene.details.dots.row[dot]]),
    );
  return { dot, at, x: middle.x, y: middle.y, radius, cell, pile, step, tail };
}

/** The dots in a box of the screen, highest rank first. Where they crowd, that one stands for those below `alwaysFrom`. */
export function dotsOnScreen(
  scene: CompressedScene,
  projection: Projection,
  box: Box,
  motion: Motion | null,
  rankOf: (dot: number) => number,
  alwaysFrom = Infinity,
): PlacedDot[] {
  const [x, y] = [projection.x.lens, projection.y.lens];
  const { dots } = scene.details;
  const [across, down] = motion ? [motion.dotX, motion.dotY] : [dots.x, dots.y];
  const [left, right, top, bottom] = [
    toCell(x, box.left),
    toCell(x, box.right),
    toCell(y, box.top),
    toCell(y, box.bottom),
  ];
  // By spot: its index in the next two.
  const spots = new Map<number, number>();
  const leaders: number[] = [];
  const ranks: number[] = [];
  let [index, spotRow, spotStart, spotEnd] = [0, NaN, 0, 0];
  for (let dot = 0; dot < across.length; dot++) {
    const column = across[dot];
    const row = down[dot];
    if (column < left || column > right || row < top || row > bottom) continue;
    // Thousands of leaves come one after another on one row, most of them on the last one's spot.
    if (row !== spotRow || column < spotStart || column >= spotEnd) {
      const spotX = Math.floor(toPixel(x, column) / CROWDED);
      const spot = Math.floor(toPixel(y, row) / CROWDED) * 2 ** 15 + spotX;
      index = spots.get(spot) ?? leaders.length;
      if (index === leaders.length) {
        spots.set(spot, index);
        leaders.push(dot);
        ranks.push(-1);
      }
      spotEnd = row === spotRow ? toCell(x, (spotX + 1) * CROWDED) : column;
      spotStart = column;
      spotRow = row;
    }
    const rank = rankOf(dot);
    if (rank >= alwaysFrom && ranks[index] >= alwaysFrom) {
      leaders.push(dot);
      ranks.push(rank);
      continue;
    }
    if (rank <= ranks[index]) continue;
    leaders[index] = dot;
    ranks[index] = rank;
  }
  const placed: PlacedDot[] = [];
  for (const at of byFallingRank(ranks)) {
    const dot = leaders[at];
    placed.push(placeDot(scene, projection, dot, { x: across[dot], y: down[dot] }));
  }
  return placed;
}

export function importanceOfDot({ rows, columns, details }: CompressedScene, dot: number): number {
  const { row, column } = details.dots;
  return row[dot] >= 0 ? rows.importance[row[dot]] : columns.importance[column[dot]];
}

/** The dot or the pile that is drawn at a point, or −1. */
export function dotAt(scene: CompressedScene, grid: Grid, point: Point): number {
  let [nearest, least] = [-1, Infinity];
  const reach = LARGEST_RADIUS * (TALLEST_PILE + 1);
  const near = {
    left: point.x - reach,
    right: point.x + reach,
    top: point.y - reach,
    bottom: point.y + reach,
  };
  for (const { dot, x, y, radius, pile, step } of dotsOnScreen(
    scene,
    grid.projection,
    near,
    null,
    (other) => importanceOfDot(scene, other),
  )) {
    for (let disc = 0; disc < pile; disc++) {
      const distance = Math.hypot(x + step.x * disc - point.x, y + step.y * disc - point.y);
      if (distance < least && distance <= Math.max(radius * 1.25, 2.5))
        [nearest, least] = [dot, distance];
    }
  }
  return nearest;
}

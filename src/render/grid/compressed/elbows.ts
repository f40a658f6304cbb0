import type { Point } from '../../../core/geometry';
import type { CompressedScene } from '../../../scene/compressed/details';
import type { Paint, Ribbon } from '../../primitives';
import type { Elbow } from '../bent';
import { BAND_SHARE } from '../guides';
import { cellSize, toPixel } from '../lens';
import { type Projection, visibleCells } from '../projection';
import { APART_FROM, JOINED_SHARE } from './bands';

const MOST_STEPS = 48;
const PIXELS_PER_STEP = 9;

/** Neighbouring elbows around one pivot: the columns and the rows of their inner and outer edges. */
interface Bundle {
  pivot: Point;
  inner: Point;
  outer: Point;
  isApart: boolean;
}

const knownHubs = new WeakMap<Float32Array, number[]>();

/** The dots that have an elbow. They are few among the leaves, and each frame goes through them several times. */
function hubsOf(pivotX: Float32Array): number[] {
  if (!knownHubs.has(pivotX))
    knownHubs.set(
      pivotX,
      [...pivotX.keys()].filter((dot) => pivotX[dot] >= 0),
    );
  return knownHubs.get(pivotX)!;
}

function bundlesOf(
  { rows, columns, details }: CompressedScene,
  { x, y }: Projection,
  includes: (dot: number) => boolean,
): Bundle[] {
  const { pivotX, pivotY, row, column } = details.dots;
  const [[left, right], [top, bottom]] = [visibleCells(x), visibleCells(y)];
  const bundles: Bundle[] = [];
  for (const dot of hubsOf(pivotX)) {
    if (!(pivotX[dot] > left && pivotY[dot] < bottom) || !includes(dot)) continue;
    const across = columns.places[column[dot]];
    const down = rows.places[row[dot]];
    if (across >= right || down < top) continue;
    const isApart = Math.max(cellSize(x.lens, across), cellSize(y.lens, down)) >= APART_FROM;
    const last = bundles.at(-1);
    if (last && !isApart && !last.isApart && last.outer.x === across + 1 && last.outer.y === down) {
      last.outer.x = across;
      last.outer.y = down + 1;
    } else {
      const pivot = { x: pivotX[dot], y: pivotY[dot] };
      bundles.push({
        pivot,
        inner: { x: across + 1, y: down },
        outer: { x: across, y: down + 1 },
        isApart,
      });
    }
  }
  return bundles;
}

/** The quarter circles that join hubs' columns to their rows. Dots of one pivot must come inner first. */
export function elbowsOf(
  scene: CompressedScene,
  projection: Projection,
  { colour, opacity }: Paint,
  includes: (dot: number) => boolean,
  asOutlines = false,
): Elbow[] {
  const { x, y } = projection;
  const elbows: Elbow[] = [];
  for (const { pivot, inner, outer, isApart } of bundlesOf(scene, projection, includes)) {
    const size =
      toPixel(x.lens, pivot.x) -
      toPixel(x.lens, outer.x) +
      toPixel(y.lens, outer.y) -
      toPixel(y.lens, pivot.y);
    const steps = Math.min(MOST_STEPS, 4 + Math.ceil(Math.sqrt(size * 16) / PIXELS_PER_STEP) * 2);
    const radii = (edge: Point, inset: number): Point => ({
      x: pivot.x - edge.x + inset,
      y: edge.y - pivot.y + inset,
    });
    const add = (inner: Point, outer: Point | null, share: number): void =>
      void elbows.push({ pivot, inner, outer, steps, colour, opacity: opacity * share });
    if (isApart && asOutlines) for (const edge of [inner, outer]) add(radii(edge, 0), null, 1.6);
    else {
      const inset = isApart ? (1 - BAND_SHARE) / 2 : 0;
      add(radii(inner, inset), radii(outer, -inset), isApart ? 1 : JOINED_SHARE);
    }
  }
  return elbows;
}

/** The lower triangle of each large cycle's block, where its feedback lies. */
export function feedbackRibbons(
  { details }: CompressedScene,
  { x, y }: Projection,
  paint: Paint,
): Ribbon[] {
  return details.squares.flatMap(({ left, top, right, bottom }) => {
    const slope = (right - left) / (bottom - top);
    const [first, last] = visibleCells(y);
    const [from, to] = [Math.max(top, first), Math.min(bottom, last)];
    if (from >= to) return [];
    const levels = Array.from(
      { length: MOST_STEPS + 1 },
      (_, step) => from + ((to - from) * step) / MOST_STEPS,
    );
    const rail = (column: (level: number) => number): Point[] =>
      levels.map((level) => ({
        x: Math.max(x.from - 2, Math.min(x.to + 2, toPixel(x.lens, column(level)))),
        y: toPixel(y.lens, level),
      }));
    return {
      inner: rail(() => left),
      outer: rail((level) => left + (level - top) * slope),
      colour: paint.colour,
      opacity: paint.opacity,
    };
  });
}

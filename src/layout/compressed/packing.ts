import { maxOf, sumOf } from '../../core/arrays';
import type { Cascade } from './cascade';

export interface ShelfPacking {
  corners: { x: number; y: number }[];
  width: number;
  height: number;
}

/** Gaps between components, in cells, to hold dots and names. The widest that the area allows is used. */
const GAPS = [5, 3, 2, 1];
const MOST_AREA = 1.5;
const WINDOW_SHAPE = 1.3;

function onShelves(
  cascades: Cascade[],
  order: number[],
  shelfWidth: number,
  gap: number,
): ShelfPacking {
  const packing: ShelfPacking = { corners: [], width: 0, height: 0 };
  let [x, y, shelfHeight] = [0, 0, 0];
  for (const index of order) {
    const { width, height } = cascades[index];
    if (x > 0 && x + width > shelfWidth) [x, y, shelfHeight] = [0, y + shelfHeight + gap, 0];
    packing.corners[index] = { x, y };
    if (width > 0) packing.width = Math.max(packing.width, x + width);
    if (height > 0) packing.height = Math.max(packing.height, y + height);
    x += width + gap;
    shelfHeight = Math.max(shelfHeight, height);
  }
  return packing;
}

/** Packs components on shelves, the tallest first, within 1.5 times the area of their rows and columns where that can be done. */
export function pack(cascades: Cascade[], rowsTimesColumns: number): ShelfPacking {
  const order = [...cascades.keys()].sort(
    (a, b) => cascades[b].height - cascades[a].height || cascades[b].width - cascades[a].width,
  );
  const widest = maxOf(cascades, ({ width }) => width);
  const area = ({ width, height }: ShelfPacking): number => width * height;
  let best: ShelfPacking | undefined;
  for (const gap of GAPS) {
    const needed = sumOf(cascades, ({ width, height }) => (width + gap) * (height + gap));
    const roomy = Math.sqrt(needed * WINDOW_SHAPE);
    for (const shelfWidth of [roomy > widest * 1.6 ? roomy : widest, widest, Infinity]) {
      const packing = onShelves(cascades, order, shelfWidth, gap);
      if (area(packing) <= rowsTimesColumns * MOST_AREA) return packing;
      if (!best || area(packing) < area(best)) best = packing;
    }
  }
  return best!;
}

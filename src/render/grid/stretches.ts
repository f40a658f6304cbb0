import { lowerBound } from '../../core/arrays';
import type { Bins } from './bins';
import { GLYPH_SIZES } from './glyph-sizes';
import type { Span } from './guides';
import { cellSize, toCell, toPixel } from './lens';
import type { Partition } from './partition';
import { type Axis, visibleCells } from './projection';

/** The side of a tile, in bins. */
export const TILE_SIDE = 256;
/** In place of a tile's number: the stretch shows the lens's finer bins. */
export const IN_LENS = -1;

/** A run of cells along an axis, over which the lens is as good as straight. Two stretches make a patch. */
export interface Stretch {
  /** Its ends, in cells from the lens's focus. */
  cells: [number, number];
  /** Its ends in bins, counted from the start of the axis, or of the lens's partition. */
  bins: [number, number];
  tile: number;
  /** Set where it is made of whole cells of one size, which have room for glyphs. */
  isRoomy: boolean;
}

/** By axis: the runs of cells that have room for glyphs. */
export type RoomyRuns = Record<'x' | 'y', Span[]>;

/** How far a stretch may stray from the lens's curve, in pixels. */
const TOLERANCE = 0.35;
/** A pixel whose middle is on the edge between two bins shows the later one. This is in pixels. */
const TIE_BREAK = 0.0037;

/** The runs of equally large cells that have room for glyphs. On the lens's slopes each cell is its own. */
export function roomyRuns({ lens }: Axis, { zones, edges }: Bins): Span[] {
  const runs: Span[] = [];
  for (const { firstBin, endBin, slotOrigin } of zones) {
    for (let bin = firstBin, lastSize = 0; slotOrigin === null && bin < endBin; bin++) {
      const size = cellSize(lens, edges[bin]);
      if (size > GLYPH_SIZES.squareUpTo) {
        if (Math.abs(size - lastSize) < 1e-6) runs.at(-1)![1]++;
        else runs.push([edges[bin], edges[bin] + 1]);
      }
      lastSize = size;
    }
  }
  return runs;
}

/** Cuts what is in view wherever the tile, the size of bins or the slope of the lens changes. */
export function stretchesOf(
  axis: Axis,
  step: number,
  fine: Partition | null,
  roomy: Span[],
  pixelRatio: number,
): Stretch[] {
  const { lens, count } = axis;
  const [first, visibleEnd] = visibleCells(axis);
  // The last bin keeps its full width, however few cells are left for it.
  const end =
    visibleEnd < count || fine?.edges.at(-1) === count
      ? visibleEnd
      : Math.ceil(count / step) * step;
  const cuts = [first, end, ...roomy.flat()];
  const tileCells = TILE_SIDE * step;
  for (let cut = first - (first % tileCells); cut < end; cut += tileCells) cuts.push(cut);
  const edges = fine?.edges ?? new Uint32Array(0);
  edges.forEach((edge, at) => edge - edges[at - 1] !== edges[at + 1] - edge && cuts.push(edge));
  const isRoomy = (cell: number): boolean => roomy.some(([from, to]) => cell >= from && cell < to);
  // Between these the lens bends only one way, so a stretch strays most near its middle.
  const { before, after } = lens;
  const joints = [-before.rim, -before.plateau, after.plateau, after.rim];
  if (lens.focusSize !== lens.baseSize)
    cuts.push(
      ...joints.map((joint) => toCell(lens, lens.pixel + joint)).filter((cut) => !isRoomy(cut)),
    );

  const stretches: Stretch[] = [];
  const add = (from: number, to: number): void => {
    const middle = (from + to) / 2;
    const bend = toPixel(lens, middle) - (toPixel(lens, from) + toPixel(lens, to)) / 2;
    if (Math.abs(bend) > TOLERANCE && !isRoomy(middle)) {
      add(from, middle);
      return add(middle, to);
    }
    const bin = lowerBound(edges, Math.floor(middle) + 1, 0, edges.length) - 1;
    const isFine = bin >= 0 && bin < edges.length - 1;
    const binAt = (cell: number): number =>
      isFine ? bin + (cell - edges[bin]) / (edges[bin + 1] - edges[bin]) : cell / step;
    // The GPU rounds corners, which would make bins jump as the lens moves. Whole pixels it leaves alone.
    const [start, stop] = [from, to].map((cell) => toPixel(lens, cell) - TIE_BREAK);
    const [near, far] = [start, stop].map((pixel) => Math.round(pixel * pixelRatio) / pixelRatio);
    if (near === far) return;
    const binOn = (pixel: number): number =>
      binAt(from + ((to - from) * (pixel - start)) / (stop - start));
    stretches.push({
      cells: [toCell(lens, near) - lens.cell, toCell(lens, far) - lens.cell],
      bins: [binOn(near), binOn(far)],
      tile: isFine ? IN_LENS : Math.floor(middle / tileCells),
      isRoomy: isRoomy(middle),
    });
  };
  const sorted = [...new Set(cuts)]
    .filter((cut) => cut >= first && cut <= end)
    .sort((a, b) => a - b);
  for (let at = 1; at < sorted.length; at++) add(sorted[at - 1], sorted[at]);
  return stretches;
}

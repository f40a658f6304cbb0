import { clamp, lowerBound } from '../../core/arrays';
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

/** The lens bends fewer device pixels than this, so a table of them can wrap around. */
export const BENT_PIXELS = 4096;

/** A run of device pixels along an axis that show bins of one texture. Two stretches make a patch. */
export interface Stretch {
  pixels: Span;
  /** Where its ends are in bins, counted from the start of the axis, or of the lens's partition. */
  bins: Span;
  /** On the lens's slopes, each pixel has its own bin in a table, counted from the first of `bins`. */
  isBent: boolean;
  tile: number;
  /** Set where its cells have room for glyphs. */
  isRoomy: boolean;
}

/** By axis: the runs of cells that have room for glyphs. */
export type RoomyRuns = Record<'x' | 'y', Span[]>;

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

/**
 * Cuts what is in view wherever the tile or the part of the lens changes. `setBent` fills the table for
 * the lens's slopes. Following their curve with straight pieces would take thousands of thin triangles.
 */
export function stretchesOf(
  axis: Axis,
  { step, fine, roomy }: { step: number; fine: Partition | null; roomy: Span[] },
  pixelRatio: number,
  setBent: (pixel: number, bin: number) => void,
): Stretch[] {
  const { lens, count } = axis;
  const edges = fine?.edges ?? new Uint32Array(0);
  const [fineFrom, fineTo] = fine ? [edges[0], edges[edges.length - 1]] : [0, 0];
  const [first, visibleEnd] = visibleCells(axis);
  // The last bin keeps its full width, however few cells are left for it.
  const end = visibleEnd < count || fineTo === count ? visibleEnd : Math.ceil(count / step) * step;
  const { before, after } = lens;
  const joints = [-before.rim, -before.plateau, after.plateau, after.rim].map((joint) =>
    toCell(lens, lens.pixel + joint),
  );
  const isOnSlope = (cell: number): boolean =>
    (cell > joints[0] && cell < joints[1]) || (cell > joints[2] && cell < joints[3]);
  const isRoomy = (cell: number): boolean => roomy.some(([from, to]) => cell >= from && cell < to);
  const cuts = [first, end, fineFrom, fineTo];
  if (lens.focusSize !== lens.baseSize) cuts.push(...joints);
  roomy.forEach(([from, to], at) => {
    if (roomy[at - 1]?.[1] !== from) cuts.push(from);
    if (roomy[at + 1]?.[0] !== to) cuts.push(to);
  });
  const tileCells = TILE_SIDE * step;
  for (let cut = first - (first % tileCells); cut < end; cut += tileCells) cuts.push(cut);
  // The table has a byte for each pixel, so a stretch has at most a tile's bins.
  for (let bin = TILE_SIDE; bin < edges.length; bin += TILE_SIDE) cuts.push(edges[bin]);

  const sorted = cuts.filter((cut) => cut >= first && cut <= end).sort((a, b) => a - b);
  const pixels = sorted.map((cut) => Math.round((toPixel(lens, cut) - TIE_BREAK) * pixelRatio));
  const cellOn = (pixel: number): number => toCell(lens, pixel / pixelRatio + TIE_BREAK);
  const stretches: Stretch[] = [];
  for (let at = 1; at < sorted.length; at++) {
    const [from, to, near, far] = [sorted[at - 1], sorted[at], pixels[at - 1], pixels[at]];
    if (near === far) continue;
    const middle = (from + to) / 2;
    const isFine = middle >= fineFrom && middle < fineTo;
    const binAt = (cell: number): number => {
      if (!isFine) return cell / step;
      const bin = lowerBound(edges, Math.floor(cell) + 1, 1, edges.length - 1) - 1;
      return bin + (cell - edges[bin]) / (edges[bin + 1] - edges[bin]);
    };
    const isBent = isOnSlope(middle);
    let bins: Span;
    if (isBent) {
      bins = [Math.floor(binAt(from)), Math.ceil(binAt(to))];
      for (let pixel = near; pixel < far; pixel++) {
        const bin = Math.floor(binAt(cellOn(pixel + 0.5)));
        setBent(pixel, clamp(bin, bins[0], bins[1] - 1) - bins[0]);
      }
    } else {
      // Whole pixels reach a little past the cuts, where the lens may have another slope.
      const [start, stop] = [from, to].map(
        (cell) => (toPixel(lens, cell) - TIE_BREAK) * pixelRatio,
      );
      const slope = (binAt(to) - binAt(from)) / (stop - start);
      bins = [binAt(from) + (near - start) * slope, binAt(to) + (far - stop) * slope];
    }
    const tile = isFine ? IN_LENS : Math.floor(middle / tileCells);
    stretches.push({ pixels: [near, far], bins, isBent, tile, isRoomy: isRoomy(middle) });
  }
  return stretches;
}

import type { Bins, Zone } from './bins';
import { GLYPH_SIZES } from './glyph-sizes';
import type { Grid } from './layer';
import { cellSize, toCell } from './lens';
import type { Axis } from './projection';

/** A run of bins along an axis that are all of one size on screen. */
export interface Stretch {
  /** Its ends, in cells from the lens's focus. */
  cells: [number, number];
  /** Its ends, in bins. */
  bins: [number, number];
  /** The size of its cells in pixels; 0 where it is made of slots. */
  size: number;
}

/** Keeps a pixel on the very edge from reading the bin beyond it. */
const INSET_PIXELS = 0.07;

/** The stretches of both axes. Each pair of them is a patch of the screen. */
export interface Patches {
  across: Stretch[];
  down: Stretch[];
}

export function patchesOf({ projection, xBins, yBins }: Grid): Patches {
  return { across: stretchesOf(projection.x, xBins), down: stretchesOf(projection.y, yBins) };
}

/** A patch shows glyphs if both of its stretches have room for them. */
export function hasRoomForGlyphs({ size }: Stretch): boolean {
  return size > GLYPH_SIZES.squareUpTo;
}

function stretchesOf(axis: Axis, bins: Bins): Stretch[] {
  return bins.zones.flatMap((zone) =>
    (zone.slotOrigin === null ? ofCells : ofSlots)(axis, bins, zone),
  );
}

/** On the slopes of the lens each cell is a stretch of its own. */
function ofCells({ lens }: Axis, { edges }: Bins, { firstBin, endBin, from }: Zone): Stretch[] {
  const stretches: Stretch[] = [];
  for (let bin = firstBin; bin < endBin;) {
    const first = bin;
    const size = cellSize(lens, edges[first]);
    do bin++;
    while (bin < endBin && Math.abs(cellSize(lens, edges[bin]) - size) < 1e-6);
    const inset = INSET_PIXELS / size;
    const start = first === firstBin ? toCell(lens, from) : edges[first];
    stretches.push({
      cells: [start - lens.cell, edges[bin] - lens.cell],
      bins: [first + inset, bin - inset],
      size,
    });
  }
  return stretches;
}

/** The first and last slots also fill what is left over at the zone's ends. */
function ofSlots(
  { lens }: Axis,
  { slotSize }: Bins,
  { firstBin, endBin, from, to, slotOrigin }: Zone,
): Stretch[] {
  const stretch = (start: number, end: number, bins: Stretch['bins']): Stretch => ({
    cells: [toCell(lens, start) - lens.cell, toCell(lens, end) - lens.cell],
    bins,
    size: 0,
  });
  const only = (bin: number): Stretch['bins'] => [bin + 0.5, bin + 0.5];
  if (endBin - firstBin === 1) return [stretch(from, to, only(firstBin))];
  const [second, last] = [1, endBin - firstBin - 1].map((slot) => slotOrigin! + slot * slotSize);
  return [
    stretch(from, second, only(firstBin)),
    stretch(second, last, [firstBin + 1, endBin - 1]),
    stretch(last, to, only(endBin - 1)),
  ];
}

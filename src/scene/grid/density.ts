import type { Cells } from './cells';
import { isDim, OWN_SECTORS, SECTOR_BITS } from './marks';

/** How full a grid is, as shares of its cells. The tone scale is fitted to this, whatever is in view. */
export interface GridDensity {
  mean: number;
  /** Of the cells that are not dimmed: all, and by sector those that have it. */
  lit: number;
  litBySector: number[];
  /** That of the densest blocks, which have `peakArea` cells each. */
  peak: number;
  peakArea: number;
}

/** Blocks of about four pixels in the overview: as small as a feature that the eye takes for an area. */
const BLOCKS_A_SIDE = 256;
/** This share of the filled cells lies in blocks that are denser than the peak, and saturates. */
const SATURATED_SHARE = 0.05;

/** `levels` has the cells and then their pyramid. */
export function densityOf(levels: Cells[], width: number, height: number): GridDensity {
  const shiftFor = (side: number): number =>
    Math.max(0, Math.round(Math.log2(side / BLOCKS_A_SIDE)));
  const [shiftX, shiftY] = [shiftFor(width), shiftFor(height)];
  const level = levels.findLast((each) => each.shiftX <= shiftX && each.shiftY <= shiftY)!;
  const { rowOffsets, columns, marks, counts } = level;
  const [byX, byY] = [shiftX - level.shiftX, shiftY - level.shiftY];
  const across = (width >> shiftX) + 1;
  const blocks = new Uint32Array(across * ((height >> shiftY) + 1));
  const bySector = new Array<number>(OWN_SECTORS + 1).fill(0);
  let [filled, lit] = [0, 0];
  for (let row = 0, at = 0; row < rowOffsets.length - 1; row++) {
    for (; at < rowOffsets[row + 1]; at++) {
      const count = counts ? counts[at] : 1;
      blocks[(row >> byY) * across + (columns[at] >> byX)] += count;
      filled += count;
      if (isDim(marks[at])) continue;
      lit += count;
      for (let bits = marks[at] & SECTOR_BITS; bits !== 0; bits &= bits - 1)
        bySector[31 - Math.clz32(bits & -bits)] += count;
    }
  }

  const ascending = blocks.filter((count) => count > 0).sort();
  let peakAt = ascending.length - 1;
  for (let above = 0; peakAt > 0 && (above += ascending[peakAt]) < filled * SATURATED_SHARE;)
    peakAt--;
  const [area, peakArea] = [Math.max(1, width * height), 2 ** (shiftX + shiftY)];
  return {
    mean: filled / area,
    lit: lit / area,
    litBySector: bySector.map((count) => count / area),
    peak: (ascending[peakAt] ?? 1) / peakArea,
    peakArea,
  };
}

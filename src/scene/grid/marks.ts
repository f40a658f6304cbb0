// A mark is one number that says what a cell shows. From the lowest bits up, it has a bit for each
// sector, the lead sector that colours the cell when it is too small for a pie, a flag, and the tone.

/** The commonest types have a sector each, and all others share one more. */
export const OWN_SECTORS = 16;
export const SECTOR_BITS = (1 << (OWN_SECTORS + 1)) - 1;
export const TONE_SHIFT = 24;
export const FULL_TONE = 255;
/** The tone of the weakest relation, which must still be seen. */
export const FAINTEST_TONE = 70;
/** The tone of cells outside a highlight. */
export const DIM_TONE = 36;

const UNTONED_BITS = (1 << TONE_SHIFT) - 1;
const LEAD_SHIFT = OWN_SECTORS + 1;
const LEAD_BITS = 31 << LEAD_SHIFT;
/** In a heat map, the flag of a cell whose relations have no weight. */
export const NO_WEIGHT_BIT = 1 << (LEAD_SHIFT + 5);

export function sectorOf(type: number): number {
  return Math.min(type, OWN_SECTORS);
}

/** The mark of one relation, without a tone. Types are numbered commonest first. */
export function markOfType(type: number): number {
  return markOf(1 << sectorOf(type), sectorOf(type));
}

export function markOf(sectors: number, lead: number): number {
  return sectors | (lead << LEAD_SHIFT);
}

export function withTone(mark: number, tone: number): number {
  return ((tone << TONE_SHIFT) | (mark & UNTONED_BITS)) >>> 0;
}

export function isDim(mark: number): boolean {
  return mark >>> TONE_SHIFT <= DIM_TONE;
}

/** In a block, tone shows density, so a mark keeps only whether it is dim. The result is signed. */
export function blockMark(mark: number): number {
  return (mark & UNTONED_BITS) | ((isDim(mark) ? DIM_TONE : FULL_TONE) << TONE_SHIFT);
}

/** Its highest bits are well mixed. */
export function hashOfMark(mark: number): number {
  return Math.imul(mark, 0x9e3779b1);
}

export function leadSector(mark: number): number {
  return (mark & LEAD_BITS) >> LEAD_SHIFT;
}

/** Two relations of one cell: all their sectors, led by the rarest, in the stronger tone. */
export function mergeMarks(a: number, b: number): number {
  const tone = Math.max(a >>> TONE_SHIFT, b >>> TONE_SHIFT);
  return (tone << TONE_SHIFT) | Math.max(a & LEAD_BITS, b & LEAD_BITS) | ((a | b) & SECTOR_BITS);
}

/** The mark while the legend points at a sector (−1 for none): led by it, or dim without it. */
export function pointedMark(mark: number, pointed: number): number {
  if (pointed < 0) return mark;
  if (((mark >> pointed) & 1) === 0) return withTone(mark, DIM_TONE);
  return ((mark & ~LEAD_BITS) | (pointed << LEAD_SHIFT)) >>> 0;
}

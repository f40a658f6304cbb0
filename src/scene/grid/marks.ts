/** The commonest types have a sector each, and all others share one more. */
export const OWN_SECTORS = 16;
export const SECTOR_BITS = 2 ** (OWN_SECTORS + 1) - 1;
export const TONE_SHIFT = 24;
export const FULL_TONE = 255;
/** The tone of the weakest relation, which must still be seen. */
export const FAINTEST_TONE = 70;
/** The tone of cells outside a highlight. They give way to any brighter cell that shares their pixels. */
export const DIM_TONE = 36;

const LEAD_SHIFT = OWN_SECTORS + 1;
const LEAD_BITS = 31 << LEAD_SHIFT;
const RARE_BIT = 1 << (LEAD_SHIFT + 5);
/** A type with less than this share of the relations is rare. */
const RARE_SHARE = 0.1;

// A mark packs what a cell, or a block of cells, shows: a bit for each sector, the lead sector
// that colours it from afar, whether that is a rare one, and its tone in the top byte.

export function sectorOf(type: number): number {
  return Math.min(type, OWN_SECTORS);
}

/** The mark of each type, without a tone. Types are numbered commonest first. */
export function marksOfTypes(types: readonly { count: number }[]): Uint32Array {
  const total = types.reduce((sum, { count }) => sum + count, 0);
  return Uint32Array.from(types, ({ count }, type) =>
    markOf(1 << sectorOf(type), sectorOf(type), count < total * RARE_SHARE),
  );
}

/** A mark without a tone. Among rare leads, the highest wins. */
export function markOf(sectors: number, lead: number, isRare: boolean): number {
  return sectors | (lead << LEAD_SHIFT) | (isRare ? RARE_BIT : 0);
}

export function isDim(mark: number): boolean {
  return mark >>> TONE_SHIFT <= DIM_TONE;
}

export function leadSector(mark: number): number {
  return (mark & LEAD_BITS) >> LEAD_SHIFT;
}

function merged(a: number, b: number, lead: number): number {
  const tone = Math.max(a >>> TONE_SHIFT, b >>> TONE_SHIFT);
  return (tone << TONE_SHIFT) | lead | ((a | b) & (SECTOR_BITS | RARE_BIT));
}

/** The relations of one cell: all their sectors, led by the rarest, in the strongest tone. */
export function mergeMarks(a: number, b: number): number {
  return merged(a, b, Math.max(a & LEAD_BITS, b & LEAD_BITS));
}

/**
 * Marks gathered into bins. A rare type leads its bin however few it has there, so that it never
 * vanishes. Common types settle the lead by a majority vote (Boyer and Moore's), or else one stray
 * relation would recolour a dense block.
 */
export class BinTally {
  readonly marks: Uint32Array;
  readonly counts: Uint32Array;
  private readonly margins: Int32Array;

  constructor(size: number) {
    this.marks = new Uint32Array(size);
    this.counts = new Uint32Array(size);
    this.margins = new Int32Array(size);
  }

  /** A bin is emptied by setting its count to 0. */
  add(bin: number, mark: number, count: number): void {
    const { marks, counts, margins } = this;
    const held = marks[bin];
    const differInLight = isDim(held) !== isDim(mark);
    if (counts[bin] === 0 || (differInLight && isDim(held))) {
      marks[bin] = mark;
      counts[bin] = margins[bin] = count;
      return;
    }
    if (differInLight) return;
    counts[bin] += count;
    let lead = held & LEAD_BITS;
    if (lead === (mark & LEAD_BITS)) margins[bin] += count;
    else if (held & mark & RARE_BIT) lead = Math.max(lead, mark & LEAD_BITS);
    else if ((held | mark) & RARE_BIT) lead = (mark & RARE_BIT ? mark : held) & LEAD_BITS;
    else if ((margins[bin] -= count) < 0) {
      lead = mark & LEAD_BITS;
      margins[bin] *= -1;
    }
    marks[bin] = merged(held, mark, lead);
  }
}

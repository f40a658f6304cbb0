import type { Drawing } from './drawing';

/** The widths of a journal's columns, in millimetres. */
export const COLUMN_WIDTHS = { 'one-column': 85, 'two-columns': 180 };
export const MILLIMETRES = { mm: 1, cm: 10, in: 25.4 };
export const POINTS_A_MILLIMETRE = 72 / 25.4;
/** A drawing that has no size in print has 96 pixels to an inch. */
export const POINTS_A_CSS_PIXEL = 72 / 96;
/** In points. Journals ask for 5 to 8. */
export const PRINT_FONT_SIZE = 7;
/** The size of names in a drawing, in its pixels. */
const NAME_SIZE = 11;

/** A length in print, such as "180mm" or "3.5in", or the width of a journal's columns. */
export type PrintLength = `${number}${keyof typeof MILLIMETRES}` | keyof typeof COLUMN_WIDTHS;

export interface SizeOptions {
  /**
   * A length such as "180mm", "7in" or "one-column" is that of the whole figure in print. A number is
   * the room for the picture in CSS pixels. Names keep their size, so more of them fit a larger one.
   */
  width?: number | PrintLength;
  /** Of the same kind as the width. By default it is in proportion. */
  height?: number | PrintLength;
  /** The size of names, in points: by default 7 with a length in print, and otherwise 8.25. */
  fontSize?: number;
}

/** A figure's size in print. The sides are in the drawing's pixels, and are set only if they were asked for. */
export interface Paper {
  pointsAPixel: number;
  width?: number;
  height?: number;
}

/** NaN for a text that is no length. */
export function millimetresIn(length: string): number {
  if (Object.hasOwn(COLUMN_WIDTHS, length))
    return COLUMN_WIDTHS[length as keyof typeof COLUMN_WIDTHS];
  const [, amount, unit] = /^(\d*\.?\d+) ?(mm|cm|in)$/.exec(length) ?? [];
  return Number(amount) * MILLIMETRES[unit as keyof typeof MILLIMETRES];
}

/** Null where the options say nothing of print. */
export function paperOf({ width, height, fontSize }: SizeOptions): Paper | null {
  if (typeof width !== 'string' && fontSize === undefined) return null;
  const pointsAPixel = (fontSize ?? PRINT_FONT_SIZE) / NAME_SIZE;
  const pixels = (side: SizeOptions['width']): number | undefined =>
    typeof side === 'string'
      ? (millimetresIn(side) * POINTS_A_MILLIMETRE) / pointsAPixel
      : undefined;
  return { pointsAPixel, width: pixels(width), height: pixels(height) };
}

/** A drawing in the middle of its paper. One that is too large for that is scaled down, names and all. */
export function onPaper(drawing: Drawing, paper: Paper | null): Drawing {
  if (!paper) return drawing;
  const { left, top, right, bottom } = drawing.box;
  const [wide, tall] = [right - left, bottom - top];
  const excess = Math.max(1, wide / (paper.width ?? wide), tall / (paper.height ?? tall));
  const x = paper.width ? (paper.width * excess - wide) / 2 : 0;
  const y = paper.height ? (paper.height * excess - tall) / 2 : 0;
  return {
    ...drawing,
    box: { left: left - x, top: top - y, right: right + x, bottom: bottom + y },
    pointsAPixel: paper.pointsAPixel / excess,
  };
}

/** A drawing's sides in millimetres, and the size of its names in points. */
export function printSizeOf({ box, pointsAPixel = POINTS_A_CSS_PIXEL }: Drawing): {
  width: number;
  height: number;
  fontSize: number;
} {
  const scale = pointsAPixel / POINTS_A_MILLIMETRE;
  return {
    width: (box.right - box.left) * scale,
    height: (box.bottom - box.top) * scale,
    fontSize: NAME_SIZE * pointsAPixel,
  };
}

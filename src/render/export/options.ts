import { millimetresIn, type SizeOptions } from './paper';

export const FIGURE_TYPES = { pdf: 'application/pdf', svg: 'image/svg+xml', png: 'image/png' };
export type FigureFormat = keyof typeof FIGURE_TYPES;

export const EXTENTS = {
  view: 'The current view',
  whole: 'The whole picture',
  labelled: 'The whole picture, large enough for every name',
};

export interface FigureOptions extends SizeOptions {
  /** What the camera sees (the default), the whole picture, or that with room for every name. */
  extent?: keyof typeof EXTENTS;
  /** The resolution of a PNG: by default 600 with a length in print or a font size, and otherwise 384, up to 64 million pixels. */
  dpi?: number;
  /** The width of a PNG, in place of `dpi`. */
  pixels?: number;
  /** False leaves out the legend, and the caption unless one is given. */
  legend?: boolean;
  /** Words in place of Gingham's own caption. False or an empty text leaves it out. */
  caption?: string | false;
}

/** The library's `FigureOptions`, whose lengths programs may read as numbers. */
export interface PixelFigureOptions extends FigureOptions {
  width?: number;
  height?: number;
}

export const RANGES = {
  width: [200, 100_000],
  height: [200, 100_000],
  pixels: [16, 200_000],
  dpi: [36, 4800],
  fontSize: [3, 72],
};
/** In millimetres. The longest is that of a PDF's page. */
const LENGTHS = [20, 5000];

/** What a number or a length must be, or nothing if it is that. */
export function sizeExpectation(key: keyof typeof RANGES, value: unknown): string | undefined {
  const [least, most] = RANGES[key];
  const isWithin = typeof value === 'number' && value >= least && value <= most;
  if (key === 'fontSize') return isWithin ? undefined : `from ${least} to ${most} points`;
  if (isWithin && Number.isInteger(value)) return undefined;
  const whole = `a whole number from ${least} to ${most}`;
  if (key !== 'width' && key !== 'height') return whole;
  const length = typeof value === 'string' ? millimetresIn(value) : NaN;
  if (length >= LENGTHS[0] && length <= LENGTHS[1]) return undefined;
  return Number.isNaN(length)
    ? `a length such as 180mm or 7in${key === 'width' ? ', one-column, two-columns' : ''}, or in pixels ${whole}`
    : `from ${LENGTHS[0]} to ${LENGTHS[1]} mm`;
}

/** Why options that are each right do not go together. */
export function conflictIn({ width, height, extent, dpi, pixels }: FigureOptions): string | null {
  if (height !== undefined && (typeof height === 'string') !== (typeof width === 'string'))
    return 'A height in mm or inches needs such a width, and one in pixels cannot have it.';
  if (extent === 'labelled' && typeof width === 'string')
    return 'Room for every name decides the width. Give a font size alone, or another extent.';
  return dpi !== undefined && pixels !== undefined ? 'Give either dpi or pixels.' : null;
}

/** Throws a TypeError that names the first option that makes no sense. */
export function checkFigureOptions(options: FigureOptions): void {
  const { extent, caption } = options;
  if (extent !== undefined && !Object.hasOwn(EXTENTS, extent))
    throw new TypeError(`"extent" must be one of ${Object.keys(EXTENTS).join(', ')}.`);
  for (const key of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    const expectation = options[key] !== undefined && sizeExpectation(key, options[key]);
    if (expectation) throw new TypeError(`"${key}" must be ${expectation}, not ${options[key]}.`);
  }
  if (caption !== undefined && caption !== false && typeof caption !== 'string')
    throw new TypeError('"caption" must be a text, or false.');
  const conflict = conflictIn(options);
  if (conflict) throw new TypeError(conflict);
}

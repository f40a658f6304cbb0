import { clamp } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import type { Lines } from '../../scene/grid/lines';
import type { GridScene } from '../../scene/scene';
import type { Paint, Rect } from '../primitives';
import { toCell, toPixel } from './lens';
import { type Axis, coveredRange, pixelSpan, type Projection } from './projection';

/** Neighbouring lines of one length: their places, and the cells they run through, or null for all. */
export interface Run {
  places: Span;
  along: Span | null;
}

export type Span = [from: number, to: number];

/** How a band fills the width of its places. */
export const BAND_FITS = {
  exact: 0,
  /** With a gap to its neighbours. */
  apart: 1,
  /** Never thinner than `THINNEST_BAND` pixels. */
  widened: 2,
  /** One device pixel at its first edge. */
  hairline: 3,
} as const;
export type BandFit = (typeof BAND_FITS)[keyof typeof BAND_FITS];

/** A band along some rows or columns, in cells. */
export interface GuideBand extends Paint {
  isRow: boolean;
  /** The places that it covers. */
  first: number;
  end: number;
  /** Where it starts and ends along them. */
  from: number;
  to: number;
  fit: BandFit;
}

export const THINNEST_BAND = 2;
/** The share of its cell that a band has when it is drawn apart. */
export const BAND_SHARE = 0.8;

export function runsOf({ places, extents }: Lines, lines: ArrayLike<number>): Run[] {
  const runs: Run[] = [];
  for (const line of Int32Array.from(lines).sort()) {
    if (line < 0) continue;
    const along: Span | null = extents && [extents.from[line], extents.to[line]];
    const last = runs.at(-1);
    if (last && places[line] <= last.places[1] && isSameSpan(along, last.along))
      last.places[1] = places[line] + 1;
    else runs.push({ places: [places[line], places[line] + 1], along });
  }
  return runs;
}

function isSameSpan(a: Span | null, b: Span | null): boolean {
  return a?.[0] === b?.[0] && a?.[1] === b?.[1];
}

export function rect([left, right]: Span, [top, bottom]: Span, { colour, opacity }: Paint): Rect {
  return { left, right, top, bottom, colour, opacity };
}

/** Runs that meet on screen are joined, so that a band is never darker for being crowded. */
export function bandsOfRuns(
  { x, y }: Projection,
  rows: Run[],
  columns: Run[],
  { colour, opacity }: Paint,
): GuideBand[] {
  const bands: GuideBand[] = [];
  const add = (runs: Run[], isRow: boolean, axis: Axis, across: Axis): void => {
    // A band through the whole scene starts at the labels.
    const whole: Span = [toCell(across.lens, coveredRange(across)[0]), across.count];
    let lastPixel = -Infinity;
    for (const { places, along } of runs) {
      const [first, end] = places;
      const [from, to] = along ?? whole;
      const span = pixelSpan(axis, first, end, THINNEST_BAND);
      const last = span[0] <= lastPixel ? bands.at(-1) : undefined;
      if (last?.from === from && last.to === to) last.end = end;
      else if (span[1] <= span[0]) continue;
      else bands.push({ isRow, first, end, from, to, fit: BAND_FITS.widened, colour, opacity });
      lastPixel = span[1];
    }
  };
  add(rows, true, y, x);
  add(columns, false, x, y);
  return bands;
}

/** shaders/bands.vert restates this, and test/product/bending.test.ts holds the two together. */
export function bandRect({ x, y, pixelRatio }: Projection, band: GuideBand): Rect {
  const { isRow, first, end, fit } = band;
  const axis = isRow ? y : x;
  let width: Span = [toPixel(axis.lens, first), toPixel(axis.lens, end)];
  if (fit === BAND_FITS.widened) width = pixelSpan(axis, first, end, THINNEST_BAND);
  else if (fit === BAND_FITS.hairline) width = hairline(axis, first, pixelRatio);
  else if (fit === BAND_FITS.apart) {
    // Whole device pixels keep the gaps between bands even.
    const gap =
      Math.max(1, Math.round((width[1] - width[0]) * (1 - BAND_SHARE) * pixelRatio)) / pixelRatio;
    width = [width[0] + gap / 2, width[1] - gap / 2];
  }
  const length = pixelSpan(isRow ? x : y, band.from, band.to);
  return isRow ? rect(length, width, band) : rect(width, length, band);
}

export function hairline(axis: Axis, cell: number, pixelRatio: number): Span {
  const at = Math.round(toPixel(axis.lens, cell) * pixelRatio - 0.5);
  return [
    clamp(at / pixelRatio, axis.from, axis.to),
    clamp((at + 1) / pixelRatio, axis.from, axis.to),
  ];
}

export function outline({ x, y, pixelRatio }: Projection, cells: Box, paint: Paint): Rect[] {
  const across = pixelSpan(x, cells.left, cells.right);
  const down = pixelSpan(y, cells.top, cells.bottom);
  return [
    ...[cells.left, cells.right].map((cell) => rect(hairline(x, cell, pixelRatio), down, paint)),
    ...[cells.top, cells.bottom].map((cell) => rect(across, hairline(y, cell, pixelRatio), paint)),
  ];
}

/** The box of cells that a row's or a column's run covers. */
export function boxOfRun(
  { width, height }: GridScene,
  side: 'row' | 'column',
  { places, along }: Run,
): Box {
  const [[left, right], [top, bottom]] =
    side === 'row' ? [along ?? [0, width], places] : [places, along ?? [0, height]];
  return { left, top, right, bottom };
}

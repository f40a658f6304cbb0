import { clamp } from '../../core/arrays';
import type { Box } from '../../core/geometry';
import type { Lines } from '../../scene/grid/lines';
import type { GridScene } from '../../scene/scene';
import type { Paint, Rect } from '../primitives';
import { toPixel } from './lens';
import { type Axis, coveredRange, pixelSpan, type Projection } from './projection';

/** Neighbouring lines of one length: their places, and the cells they run through, or null for all. */
export interface Run {
  places: Span;
  along: Span | null;
}

export type Span = [from: number, to: number];

const THINNEST_BAND = 2;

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
function spansOf(axis: Axis, across: Axis, runs: Run[]): [width: Span, length: Span][] {
  // A band through the whole scene starts at the labels.
  const whole: Span = [coveredRange(across)[0], pixelSpan(across, 0, across.count)[1]];
  const spans: [Span, Span][] = [];
  let lastAlong: Span | null = null;
  for (const { places, along } of runs) {
    const span = pixelSpan(axis, ...places, THINNEST_BAND);
    const last = spans.at(-1);
    if (last && span[0] <= last[0][1] && isSameSpan(along, lastAlong)) last[0][1] = span[1];
    else if (span[1] > span[0]) {
      spans.push([span, along ? pixelSpan(across, ...along) : whole]);
      lastAlong = along;
    }
  }
  return spans;
}

export function bands({ x, y }: Projection, rows: Run[], columns: Run[], paint: Paint): Rect[] {
  return [
    ...spansOf(y, x, rows).map(([width, length]) => rect(length, width, paint)),
    ...spansOf(x, y, columns).map(([width, length]) => rect(width, length, paint)),
  ];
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

import { type CompressedScene, dotsOfLines } from '../../../scene/compressed/details';
import { firstLineFrom, type Lines } from '../../../scene/grid/lines';
import type { Disc, Paint, Rect } from '../../primitives';
import type { Bins } from '../bins';
import { hairline, rect, type Span } from '../guides';
import type { Grid } from '../layer';
import { cellSize, toPixel } from '../lens';
import { type Axis, pixelSpan, visibleCells } from '../projection';

/** A band's share of its cell, and the cell size from which bands are drawn apart. */
export const BAND_SHARE = 0.8;
/** Joined bands are paler, since the cells on them are then only specks. */
export const JOINED_SHARE = 0.55;
export const APART_FROM = 4;
const GREY_DOTS_FROM = 9;

/** Some neighbouring lines, on screen across and in cells along. */
interface Strand {
  across: Span;
  along: Span;
  /** The place of a line that is drawn by itself. */
  place: number | null;
}

/** The lines in view. Those too thin to tell apart are joined, so there are never more than a few hundred. */
function strandsOf(
  lines: Lines,
  axis: Axis,
  { edges }: Bins,
  includes?: (line: number) => boolean,
): Strand[] {
  const { from, to } = lines.extents!;
  const strands: Strand[] = [];
  let previous: Strand[] = [];
  for (let bin = 0, line = firstLineFrom(lines, edges[0]); bin < edges.length - 1; bin++) {
    const spans: Span[] = [];
    const end = firstLineFrom(lines, edges[bin + 1]);
    for (let lastFrom = -1, lastTo = -1; line < end; line++) {
      // The columns of a block's leaves are all alike.
      if (from[line] === lastFrom && to[line] === lastTo) continue;
      if (from[line] === to[line] || includes?.(line) === false) continue;
      lastFrom = from[line];
      lastTo = to[line];
      const met = spans.find((span) => span[0] <= to[line] && from[line] <= span[1]);
      if (met) [met[0], met[1]] = [Math.min(met[0], from[line]), Math.max(met[1], to[line])];
      else spans.push([from[line], to[line]]);
    }
    const across: Span = [toPixel(axis.lens, edges[bin]), toPixel(axis.lens, edges[bin + 1])];
    const isApart = edges[bin + 1] - edges[bin] === 1 && across[1] - across[0] >= APART_FROM;
    previous = spans.map((along) => {
      const continued =
        !isApart &&
        previous.find(
          (last) => last.place === null && last.along[0] === along[0] && last.along[1] === along[1],
        );
      if (continued) continued.across[1] = across[1];
      else strands.push({ across: [...across], along, place: isApart ? edges[bin] : null });
      return continued || strands.at(-1)!;
    });
  }
  return strands;
}

/** The straight parts of the bands, or of the thin grid. `onlyLit` picks the highlighted dots' or the others'. */
export function bandRects(
  scene: CompressedScene,
  { projection, xBins, yBins }: Grid,
  paint: Paint,
  onlyLit = false,
): Rect[] {
  const { x, y, pixelRatio } = projection;
  const { guides, dots, dims } = scene.details;
  const sides = [
    ['row', scene.rows, y, yBins, x],
    ['column', scene.columns, x, xBins, y],
  ] as const;
  return sides.flatMap(([side, lines, axis, bins, other]) => {
    const dotOf = dotsOfLines(scene)[side];
    return strandsOf(
      lines,
      axis,
      bins,
      dims ? (line) => dots.lit[dotOf[line]] === Number(onlyLit) : undefined,
    ).flatMap(({ across, along, place }) => {
      const length = pixelSpan(other, ...along);
      const strip = (width: Span, opacity: number): Rect =>
        rect(...((side === 'row' ? [length, width] : [width, length]) as [Span, Span]), {
          ...paint,
          opacity,
        });
      if (place === null) return strip(across, paint.opacity * JOINED_SHARE);
      if (!onlyLit && guides === 'grid')
        return [place, place + 1].map((edge) =>
          strip(hairline(axis, edge, pixelRatio), paint.opacity * 1.6),
        );
      if (
        !onlyLit &&
        guides === 'dots' &&
        Math.min(x.lens.baseSize, y.lens.baseSize) >= GREY_DOTS_FROM
      )
        return [];
      // Whole device pixels keep the gaps between bands even.
      const gap =
        Math.max(1, Math.round((across[1] - across[0]) * (1 - BAND_SHARE) * pixelRatio)) /
        pixelRatio;
      return strip([across[0] + gap / 2, across[1] - gap / 2], paint.opacity);
    });
  });
}

/** In the style with grey dots: one wherever a row crosses a column. The cells cover those that are filled. */
export function crossingDots(
  { rows, columns, details }: CompressedScene,
  { projection: { x, y }, xBins, yBins }: Grid,
  paint: Paint,
): Disc[] {
  if (details.guides !== 'dots' || Math.min(x.lens.baseSize, y.lens.baseSize) < GREY_DOTS_FROM)
    return [];
  const apart = (lines: Lines, axis: Axis, bins: Bins): Strand[] =>
    strandsOf(lines, axis, bins).filter(({ place }) => place !== null);
  const holds = ([from, to]: Span, place: number | null): boolean => from <= place! && place! < to;
  const down = apart(columns, x, xBins);
  const [top, bottom] = visibleCells(y);
  return apart(rows, y, yBins).flatMap((row) =>
    down
      .filter(
        (column) =>
          row.place! >= top &&
          row.place! < bottom &&
          holds(row.along, column.place) &&
          holds(column.along, row.place),
      )
      .map((column) => ({
        x: toPixel(x.lens, column.place! + 0.5),
        y: toPixel(y.lens, row.place! + 0.5),
        radius: Math.min(cellSize(x.lens, column.place!), cellSize(y.lens, row.place!)) * 0.17,
        halo: 0,
        ...paint,
      })),
  );
}

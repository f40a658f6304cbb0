import { type CompressedScene, dotsOfLines } from '../../../scene/compressed/details';
import { firstLineFrom, type Lines } from '../../../scene/grid/lines';
import type { Paint } from '../../primitives';
import type { CellDisc } from '../bent';
import type { Bins } from '../bins';
import { BAND_FITS, type BandFit, type GuideBand } from '../guides';
import type { Grid } from '../layer';
import { cellSize } from '../lens';
import { type Axis, visibleCells } from '../projection';

/** Joined bands are paler, since the cells on them are then only specks. */
export const JOINED_SHARE = 0.55;
/** The cell size from which bands are drawn apart. */
export const APART_FROM = 4;
const GREY_DOTS_FROM = 9;

/** Some neighbouring lines: their places, and the cells that they run through. */
interface Strand {
  first: number;
  end: number;
  from: number;
  to: number;
  /** Whether it is one line that is drawn by itself. */
  isApart: boolean;
}

/** The lines in view. Those too thin to tell apart are joined, so there are a few for each bin at most. */
function strandsOf(
  lines: Lines,
  axis: Axis,
  { edges }: Bins,
  includes?: (line: number) => boolean,
): Strand[] {
  const { places } = lines;
  const { from, to } = lines.extents!;
  const strands: Strand[] = [];
  let previous: Strand[] = [];
  for (let bin = 0, line = firstLineFrom(lines, edges[0]); bin < edges.length - 1; bin++) {
    const first = edges[bin];
    const end = edges[bin + 1];
    const isApart = end - first === 1 && cellSize(axis.lens, first) >= APART_FROM;
    const own: Strand[] = [];
    for (let lastFrom = -1, lastTo = -1; line < places.length && places[line] < end; line++) {
      // The columns of a block's leaves are all alike.
      if (from[line] === lastFrom && to[line] === lastTo) continue;
      if (from[line] === to[line] || includes?.(line) === false) continue;
      lastFrom = from[line];
      lastTo = to[line];
      let at = 0;
      while (at < own.length && (own[at].from > lastTo || own[at].to < lastFrom)) at++;
      if (at === own.length) own.push({ first, end, from: lastFrom, to: lastTo, isApart });
      own[at].from = Math.min(own[at].from, lastFrom);
      own[at].to = Math.max(own[at].to, lastTo);
    }
    for (let at = 0; at < own.length; at++) {
      const continued = isApart ? undefined : joinedLike(previous, own[at]);
      if (continued) (own[at] = continued).end = end;
      else strands.push(own[at]);
    }
    previous = own;
  }
  return strands;
}

function joinedLike(strands: Strand[], { from, to }: Strand): Strand | undefined {
  for (const strand of strands)
    if (!strand.isApart && strand.from === from && strand.to === to) return strand;
}

function showsGreyDots({ details }: CompressedScene, { projection: { x, y } }: Grid): boolean {
  return details.guides === 'dots' && Math.min(x.lens.baseSize, y.lens.baseSize) >= GREY_DOTS_FROM;
}

/** The straight parts of the bands, or of the thin grid. `onlyLit` picks the highlighted dots' or the others'. */
export function straightBands(
  scene: CompressedScene,
  grid: Grid,
  { colour, opacity }: Paint,
  onlyLit = false,
): GuideBand[] {
  const { projection, xBins, yBins } = grid;
  const { guides, dots, dims } = scene.details;
  const isGrid = !onlyLit && guides === 'grid';
  const isDotted = !onlyLit && showsGreyDots(scene, grid);
  const bands: GuideBand[] = [];
  for (const isRow of [true, false]) {
    const dotOf = dotsOfLines(scene)[isRow ? 'row' : 'column'];
    const includes = dims ? (line: number) => dots.lit[dotOf[line]] === Number(onlyLit) : undefined;
    const strands = isRow
      ? strandsOf(scene.rows, projection.y, yBins, includes)
      : strandsOf(scene.columns, projection.x, xBins, includes);
    const add = ({ from, to }: Strand, first: number, end: number, fit: BandFit, share = 1): void =>
      void bands.push({ isRow, first, end, from, to, fit, colour, opacity: opacity * share });
    for (const strand of strands) {
      const { first, end } = strand;
      if (!strand.isApart) add(strand, first, end, BAND_FITS.exact, JOINED_SHARE);
      else if (isGrid) {
        add(strand, first, first, BAND_FITS.hairline, 1.6);
        add(strand, end, end, BAND_FITS.hairline, 1.6);
      } else if (!isDotted) add(strand, first, end, BAND_FITS.apart);
    }
  }
  return bands;
}

/** In the style with grey dots: one wherever a row crosses a column. The cells cover those that are filled. */
export function crossingDots(
  scene: CompressedScene,
  grid: Grid,
  { colour, opacity }: Paint,
): CellDisc[] {
  if (!showsGreyDots(scene, grid)) return [];
  const { x, y } = grid.projection;
  const apart = (lines: Lines, axis: Axis, bins: Bins): Strand[] =>
    strandsOf(lines, axis, bins).filter(({ isApart }) => isApart);
  const crosses = ({ from, to }: Strand, { first }: Strand): boolean => from <= first && first < to;
  const columns = apart(scene.columns, x, grid.xBins);
  const widths = columns.map(({ first }) => cellSize(x.lens, first));
  const [top, bottom] = visibleCells(y);
  const discs: CellDisc[] = [];
  for (const row of apart(scene.rows, y, grid.yBins)) {
    if (row.first < top || row.first >= bottom) continue;
    const height = cellSize(y.lens, row.first);
    columns.forEach((column, at) => {
      if (!crosses(row, column) || !crosses(column, row)) return;
      discs.push({
        column: column.first + 0.5,
        row: row.first + 0.5,
        shiftX: 0,
        shiftY: 0,
        radius: Math.min(widths[at], height) * 0.17,
        halo: 0,
        colour,
        opacity,
      });
    });
  }
  return discs;
}

import { hexOf } from '../../scene/colours';
import { FULL_TONE, isDim, leadSector, pointedMark, TONE_SHIFT } from '../../scene/grid/marks';
import { colourOfWeight } from '../weight-ramp';
import type { CellDisc } from './bent';
import { GLYPH_SIZES } from './glyph-sizes';
import type { CellLayer } from './layer';
import { cellSize } from './lens';
import { visibleCells } from './projection';

/** The radius of a lit cell that would be a speck, by the most cells that are lit. */
const LIT_RADII = [
  [40, 4.5],
  [300, 3],
  [Infinity, 2],
];
/** Where cells can be told apart, a lit one does not hide its neighbours. */
const ROOMY = { radius: 3, share: 0.48 };

/** Lit cells, drawn larger over their own marks. Pies and squares that can be read stay as they are. */
export function litCellDiscs({ scene, grid, palette, glyph, motion }: CellLayer): CellDisc[] {
  if (!scene.lit || motion) return [];
  const { cells } = scene.lit;
  const { columns, marks, weights } = scene.cells;
  const { x, y } = grid.projection;
  const [[left, right], [top, bottom]] = [visibleCells(x), visibleCells(y)];
  const speck = LIT_RADII.find(([most]) => cells.length / 2 <= most)![1];
  const discs: CellDisc[] = [];
  for (let index = 0; index < cells.length; index += 2) {
    const row = cells[index];
    const at = cells[index + 1];
    const column = columns[at];
    if (row < top || row >= bottom || column < left || column >= right) continue;
    const mark = pointedMark(marks[at], palette.pointed);
    const side = Math.min(cellSize(x.lens, column), cellSize(y.lens, row));
    const isLegible = glyph !== 'disc' && side >= GLYPH_SIZES.squareUpTo;
    if (isDim(mark) || isLegible) continue;
    discs.push({
      column: column + 0.5,
      row: row + 0.5,
      shiftX: 0,
      shiftY: 0,
      radius: side < GLYPH_SIZES.squareUpTo ? speck : Math.max(ROOMY.radius, side * ROOMY.share),
      halo: speck > ROOMY.radius && side < GLYPH_SIZES.squareUpTo ? 1 : 0,
      colour:
        palette.ramp && weights && !Number.isNaN(weights[at])
          ? hexOf(colourOfWeight(palette.ramp, weights[at]))
          : palette.colours[leadSector(mark)],
      opacity: (mark >>> TONE_SHIFT) / FULL_TONE,
    });
  }
  return discs;
}

import type { CompressedLayout } from '../../layout/compressed/layout';
import { LEAF, SQUARE } from '../../layout/compressed/structure';
import { type CompressedDetails, SIDES, type StackDots } from './details';

/** A layout on the picture's own grid, which also has room for dots, names and spacing. Arrays are by stack. */
export interface Geometry extends Omit<CompressedLayout, 'gutters'> {
  dots: Pick<StackDots, 'x' | 'y' | 'pivotX' | 'pivotY' | 'side'>;
  squares: CompressedDetails['squares'];
}

const SPACING_PERIOD = 5;
/** Room under the last leaves for their piles and names: some cells, or a share of a large picture. */
const FOOT = { cells: 4, share: 0.14 };

/** For each line of the layout's grid, and the one after the last, its place in the picture. */
function placesWithGaps(
  count: number,
  first: number,
  gapsBefore: number[],
  spacing: boolean,
): Uint32Array {
  const places = new Uint32Array(count + 1);
  for (const line of gapsBefore) places[line] = 1;
  for (let line = 0, place = first; line <= count; line++, place++) {
    place += Number(places[line] === 1 || (spacing && line > 0 && line % SPACING_PERIOD === 0));
    places[line] = place;
  }
  return places;
}

export function geometryOf(layout: CompressedLayout, spacing: boolean): Geometry {
  const { structure, shown } = layout;
  const reach = (ends: Int32Array, least: number): number =>
    ends.reduce((most, end) => Math.max(most, end), least);
  const across = placesWithGaps(reach(layout.rowTo, layout.width), 1, layout.gutters, spacing);
  const down = placesWithGaps(reach(layout.columnTo, layout.height), 0, [], spacing);
  /** The edge just after the line before `end`, which a gap may keep apart from the line at `end`. */
  const after = (places: Uint32Array, end: number): number =>
    end === 0 ? places[0] : places[end - 1] + 1;

  const count = layout.row.length;
  const [row, column, rowFrom, rowTo, columnFrom, columnTo] = [-1, -1, 0, 0, 0, 0].map((value) =>
    new Int32Array(count).fill(value),
  );
  const [x, y, pivotX, pivotY] = [0, 0, NaN, NaN].map((value) =>
    new Float32Array(count).fill(value),
  );
  const side = new Uint8Array(count).fill(SIDES.diagonal);
  const squares = new Map<number, CompressedDetails['squares'][0]>();

  for (const stack of shown) {
    const unit = structure.unitOf[stack];
    if (layout.row[stack] >= 0) {
      row[stack] = down[layout.row[stack]];
      rowFrom[stack] = across[layout.rowFrom[stack]];
      rowTo[stack] = Math.max(rowFrom[stack], after(across, layout.rowTo[stack]));
    }
    if (layout.column[stack] >= 0) {
      column[stack] = across[layout.column[stack]];
      columnFrom[stack] = down[layout.columnFrom[stack]];
      columnTo[stack] = Math.max(columnFrom[stack], after(down, layout.columnTo[stack]));
    }
    if (structure.shape[unit] === LEAF) {
      [x[stack], y[stack], side[stack]] = [
        column[stack] + 0.5,
        columnTo[stack]++ + 0.5,
        SIDES.below,
      ];
    } else if (column[stack] < 0) {
      [x[stack], y[stack], side[stack]] = [--rowFrom[stack] + 0.5, row[stack] + 0.5, SIDES.left];
    } else if (structure.shape[unit] === SQUARE) {
      [x[stack], y[stack], side[stack]] = [column[stack] + 0.5, row[stack] + 0.5, SIDES.square];
      const { left, top } = squares.get(unit) ?? { left: column[stack], top: row[stack] };
      squares.set(unit, { left, top, right: column[stack] + 1, bottom: row[stack] + 1 });
    } else {
      pivotX[stack] = rowFrom[stack] = after(across, layout.rowFrom[stack]);
      pivotY[stack] = columnTo[stack] = down[layout.columnTo[stack]];
      x[stack] = pivotX[stack] - (pivotX[stack] - column[stack] - 0.5) * Math.SQRT1_2;
      y[stack] = pivotY[stack] + (row[stack] + 0.5 - pivotY[stack]) * Math.SQRT1_2;
    }
  }
  const height = down.at(-1)! + 1;
  return {
    structure,
    shown,
    width: across.at(-1)! + 1,
    height: height + Math.max(FOOT.cells, Math.ceil(height * FOOT.share)),
    ...{ row, column, rowFrom, rowTo, columnFrom, columnTo },
    dots: { x, y, pivotX, pivotY, side },
    squares: [...squares.values()],
  };
}

import type { Task } from '../../core/task';
import type { Complex, Network } from '../../graph/network';
import type { Lines } from '../grid/lines';

/** Boxes of cells to darken, under the cells themselves. Where they overlap, they add up. */
export interface Tints {
  /** Four numbers a box: left, top, right and bottom, the last two excluded. */
  boxes: Uint32Array;
  opacities: Float32Array;
}

const DARKEST_BAND = 0.1;
/** Bands grow darker up to groups of this size, or up to the largest. */
const LARGE_GROUP = 32;
const OPEN_GROUP_OPACITY = 0.05;
const SHADE = { lightest: 0.1, darkest: 0.62 };

export function isShaded(
  { complexes = [] }: Network,
  options: { shadeComplexes: boolean },
): boolean {
  return options.shadeComplexes && complexes.length > 0;
}

export class TintList {
  readonly boxes: number[] = [];
  readonly opacities: number[] = [];

  /** Returns the box's number. */
  add(box: [left: number, top: number, right: number, bottom: number], opacity: number): number {
    this.boxes.push(...box);
    return this.opacities.push(opacity) - 1;
  }

  finish(): Tints {
    return { boxes: Uint32Array.from(this.boxes), opacities: Float32Array.from(this.opacities) };
  }
}

/** A band along the row and the column of each group. An open group keeps a faint one around its members. */
export function addBands(tints: TintList, rows: Lines, columns: Lines, groupOf: Uint32Array): void {
  const [width, height] = [columns.places.length, rows.places.length];
  let largest = LARGE_GROUP;
  for (let line = 0; line < width; line++) {
    largest = Math.max(largest, columns.offsets[line + 1] - columns.offsets[line]);
  }
  for (const { offsets, members, places } of [rows, columns]) {
    const groupAt = (line: number): number => groupOf[members[offsets[line]]];
    for (let first = 0, end = 1; first < places.length; first = end++) {
      while (end < places.length && groupAt(end) === groupAt(first)) end++;
      const size = offsets[end] - offsets[first];
      if (size === 1) continue;
      tints.add(
        places === rows.places ? [0, first, width, end] : [first, 0, end, height],
        end - first > 1 ? OPEN_GROUP_OPACITY : (DARKEST_BAND * Math.log(size)) / Math.log(largest),
      );
    }
  }
}

/**
 * Shades each cell by the number of complexes that hold both its nodes, a step for each doubling.
 * Boxes do not overlap, so the cost of drawing them does not grow with the nesting.
 */
export function* addComplexShades(
  tints: TintList,
  rows: Lines,
  columns: Lines,
  complexes: Complex[],
): Task<void> {
  const linesIn = ({ members }: Complex, { lineOf }: Lines): Set<number> =>
    new Set(members.map((node) => lineOf[node]).filter((line) => line >= 0));
  const complexesOfRow = new Map<number, number[]>();
  // By complex: the columns where it starts, and as their complements, those where it ends.
  const edges = complexes.map((complex, at) => {
    for (const row of linesIn(complex, rows)) {
      if (!complexesOfRow.has(row)) complexesOfRow.set(row, []);
      complexesOfRow.get(row)!.push(at);
    }
    const inside = linesIn(complex, columns);
    return [...inside].flatMap((column) => [
      ...(inside.has(column - 1) ? [] : [column]),
      ...(inside.has(column + 1) ? [] : [~(column + 1)]),
    ]);
  });
  const stepOf = (depth: number): number => 32 - Math.clz32(depth);
  const steps = stepOf(
    [...complexesOfRow.values()].reduce((most, { length }) => Math.max(most, length), 2),
  );
  const opacityOf = (step: number): number =>
    SHADE.lightest + ((SHADE.darkest - SHADE.lightest) * (step - 1)) / (steps - 1);

  const changes = new Int32Array(columns.places.length + 1);
  // By column: the last box that started there, which grows downward while rows repeat it.
  const lastBoxes = new Int32Array(changes.length).fill(-1);
  const { boxes, opacities } = tints;
  for (let row = 0; row < rows.places.length; row++) {
    const touched = new Set<number>();
    for (const complex of complexesOfRow.get(row) ?? []) {
      for (const edge of edges[complex]) {
        changes[edge < 0 ? ~edge : edge] += edge < 0 ? -1 : 1;
        touched.add(edge < 0 ? ~edge : edge);
      }
    }
    let [depth, left] = [0, 0];
    for (const column of Uint32Array.from(touched).sort()) {
      const step = stepOf(depth);
      depth += changes[column];
      changes[column] = 0;
      if (stepOf(depth) === step) continue;
      if (step > 0) {
        const box = lastBoxes[left];
        const continues =
          boxes[box * 4 + 2] === column &&
          boxes[box * 4 + 3] === row &&
          opacities[box] === opacityOf(step);
        if (continues) boxes[box * 4 + 3]++;
        else lastBoxes[left] = tints.add([left, row, column, row + 1], opacityOf(step));
      }
      left = column;
    }
    if (row % 256 === 255) yield 1;
  }
}

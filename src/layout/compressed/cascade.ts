import { LEAF, LONG_ROOT, SHORT_HUB, SHORT_ROOT, SQUARE, type Structure } from './structure';

/** Where each stack is, in cells of a grid that has no room yet for dots and names. Arrays are by stack. */
export interface StackPlacement {
  /** −1 without one. */
  row: Int32Array;
  column: Int32Array;
  /** The range of columns that its row spans, and of rows that its column spans. The ends are exclusive. */
  rowFrom: Int32Array;
  rowTo: Int32Array;
  columnFrom: Int32Array;
  columnTo: Int32Array;
  /** The columns before which an extra column is needed for the roots' dots. */
  gutters: number[];
}

/** One weak component, with its corner at the origin. */
export interface Cascade {
  stacks: Uint32Array;
  width: number;
  height: number;
  gutters: number[];
}

export function emptyPlacement(stackCount: number): StackPlacement {
  const [row, column, rowFrom, rowTo, columnFrom, columnTo] = [-1, -1, 0, 0, 0, 0].map((value) =>
    new Int32Array(stackCount).fill(value),
  );
  return { row, column, rowFrom, rowTo, columnFrom, columnTo, gutters: [] };
}

/** The runs of `items` that share a key. */
export function* runsBy(
  items: Uint32Array,
  keyOf: (item: number) => number,
): Generator<Uint32Array> {
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (end < items.length && keyOf(items[end]) === keyOf(items[start])) end++;
    yield items.subarray(start, end);
  }
}

/**
 * Sets one component's blocks in a cascade. A block has the columns of its leaves and then of its
 * hubs, and then its rows. Short rows end with the next block's leaves, so that block's rows start level with them.
 */
export function placeCascade(
  structure: Structure,
  stacks: Uint32Array,
  rootsAsHubs: boolean,
  placement: StackPlacement,
): Cascade {
  const { unitOf, layer, shape } = structure;
  const { row, column, rowFrom, rowTo, columnTo } = placement;
  const shapeOf = (stack: number): number => shape[unitOf[stack]];
  const isShort = (stack: number): boolean =>
    shapeOf(stack) === SHORT_HUB || shapeOf(stack) === SHORT_ROOT;
  const turns = (stack: number): boolean =>
    rootsAsHubs || (shapeOf(stack) !== LONG_ROOT && shapeOf(stack) !== SHORT_ROOT);
  const gutters: number[] = [];
  let shortRows: Uint32Array = stacks.subarray(0, 0);
  let [x, top, bottom, height] = [0, 0, 0, 0];

  for (const block of runsBy(stacks, (stack) => layer[unitOf[stack]])) {
    for (const leaf of block.filter((stack) => shapeOf(stack) === LEAF)) {
      column[leaf] = x++;
      columnTo[leaf] = bottom;
    }
    for (const stack of shortRows) rowTo[stack] = x;

    const regulators = block.filter((stack) => shapeOf(stack) !== LEAF);
    const turning = regulators.filter(turns).length;
    const right = (x += turning);
    // The top row takes the rightmost column, so that the turns nest.
    let [left, y] = [right, top];
    let pivot: { x: number; y: number } | null = null;
    for (const unit of runsBy(regulators, (stack) => unitOf[stack])) {
      const isSquare = shapeOf(unit[0]) === SQUARE;
      if (isSquare) [left, pivot] = [left - unit.length, null];
      else if (turns(unit[0])) pivot ??= { x: left, y };
      unit.forEach((stack, at) => {
        row[stack] = y + at;
        rowFrom[stack] = isSquare ? left : turns(stack) ? pivot!.x : right;
        if (turns(stack)) column[stack] = isSquare ? left + at : --left;
        if (turns(stack)) columnTo[stack] = isSquare ? y + unit.length : pivot!.y;
      });
      y += unit.length;
    }
    // A short root's dot fits under the turns; a long root's would lie on a hub's column.
    const needsGutter = regulators.some(
      (stack) => !turns(stack) && (turning === 0 || !isShort(stack)),
    );
    if (needsGutter && right > 0) gutters.push(right);

    shortRows = regulators.filter(isShort);
    bottom = y;
    top = y - shortRows.length;
    height = Math.max(height, bottom);
  }
  for (const stack of shortRows) rowTo[stack] = x;
  for (const stack of stacks) if (row[stack] >= 0 && !isShort(stack)) rowTo[stack] = x;
  return { stacks, width: x, height, gutters };
}

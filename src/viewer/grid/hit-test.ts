import { clamp, lowerBound } from '../../core/arrays';
import type { Point } from '../../core/geometry';
import type { Network } from '../../graph/network';
import type { Framing } from '../../render/grid/framing';
import { placeLabels } from '../../render/grid/labels';
import { gridRanksOf } from '../../render/grid/line-ranks';
import type { Grid } from '../../render/grid/layer';
import { toCell } from '../../render/grid/lens';
import type { DrawableGrid } from '../../render/grid/overlay';
import { cellAt, type CellHit, placeAt } from '../../render/grid/picking';
import { type Axis, coveredBox, visibleCells } from '../../render/grid/projection';
import type { Topic } from '../../scene/diagram/diagram';
import { lineThrough, membersOf, NO_NODES } from '../../scene/grid/lines';
import type { Hit } from '../picture';
import type { ViewerState } from '../state';

/** A cell or an arc, which has sources and targets; or a label, a dot or a lone band, which has one of them. */
export interface GridHit extends Hit {
  /** The lines to light, or −1. */
  rowLine: number;
  columnLine: number;
  /** The place in the grid; null on the axis that a label lacks. */
  row: number | null;
  column: number | null;
}

export interface Viewpoint {
  network: Network;
  scene: DrawableGrid;
  framing: Framing;
  pixelRatio: number;
  state: ViewerState;
}

const SHUFFLED_CELL: Topic = {
  title: 'Shuffled network',
  lines: ['Its relations are random.'],
  nodes: [],
};

type Area = 'cells' | 'rows' | 'columns' | null;

/** How near the pointer has to be to a label that stands among unlabelled lines. */
const LABEL_REACH = 5;

export function areaAt({ projection }: Grid, { plot }: Framing, { x, y }: Point): Area {
  const { left, top, right, bottom } = coveredBox(projection);
  if (x >= right || y >= bottom || x < left - plot.left || y < top - plot.top) return null;
  if (x < left) return y < top ? null : 'rows';
  return y < top ? 'columns' : 'cells';
}

/** The place of the label near a pixel of an edge, or else of the pixel itself. */
export function labelledPlace(
  { network, scene, state }: Viewpoint,
  grid: Grid,
  side: 'rows' | 'columns',
  pixel: number,
): number {
  const [axis, bins] =
    side === 'rows' ? [grid.projection.y, grid.yBins] : [grid.projection.x, grid.xBins];
  const labels = scene.overlay.dots
    ? []
    : placeLabels({
        names: network.names,
        lines: scene[side],
        axis,
        bins,
        ranks: gridRanksOf(network, scene, state)[side],
      });
  const near = labels.find(
    ({ at, hasTick, leadsTo }) =>
      (hasTick || leadsTo !== undefined) && Math.abs(at - pixel) <= LABEL_REACH,
  );
  return near ? scene[side].places[near.line] : placeAt(axis, bins, pixel);
}

export function hitAt(
  viewpoint: Viewpoint,
  grid: Grid,
  at: Point,
  isPlain: boolean,
): GridHit | null {
  const { scene, framing } = viewpoint;
  const area = areaAt(grid, framing, at);
  if (area === null) return null;
  if (area === 'cells') {
    const cell = cellAt(scene, grid, at);
    return cell && withRegion(viewpoint, grid, hitInCell(scene, grid, cell, at));
  }
  const { x, y } = grid.projection;
  const isRow = area === 'rows';
  const pixel = isRow ? at.y : at.x;
  const place = isPlain
    ? labelledPlace(viewpoint, grid, area, pixel)
    : placeAt(isRow ? y : x, isRow ? grid.yBins : grid.xBins, pixel);
  const line = place < 0 ? -1 : lineThrough(scene[area], place, ...visibleCells(isRow ? x : y));
  if (line < 0) return null;
  const lines = isRow
    ? { rowLine: line, columnLine: -1, row: place, column: null }
    : { rowLine: -1, columnLine: line, row: null, column: place };
  return {
    at,
    ...lines,
    sources: membersOf(scene.rows, lines.rowLine),
    targets: membersOf(scene.columns, lines.columnLine),
    others: 0,
    isNode: true,
  };
}

/** The module whose name is at a point of the picture without the lens. */
export function nameHitAt(
  { network, scene, framing }: Viewpoint,
  plain: Grid,
  at: Point,
): GridHit | null {
  const area = areaAt(plain, framing, at);
  const region = area && scene.overlay.regions?.namedAt(network, plain.projection, area, at);
  if (!region) return null;
  const nowhere = { rowLine: -1, columnLine: -1, row: null, column: null, others: 0 };
  return { at, ...nowhere, sources: NO_NODES, targets: NO_NODES, topic: region.topic, region };
}

/** From afar, an empty cell inside a module stands for the module. */
function withRegion({ network, scene }: Viewpoint, { projection }: Grid, hit: GridHit): GridHit {
  const [row, column] = [hit.row!, hit.column!];
  const region = scene.overlay.regions?.around(network, projection, row, column);
  const { rowOffsets, columns } = scene.cells;
  const at = lowerBound(columns, column, rowOffsets[row], rowOffsets[row + 1]);
  const isFilled = at < rowOffsets[row + 1] && columns[at] === column;
  const isFar = Math.min(projection.x.lens.baseSize, projection.y.lens.baseSize) < 1;
  return { ...hit, region, ...(region && isFar && !isFilled && { topic: region.topic }) };
}

/** Dots and arcs lie over the cells. A place that no line runs through is a hit without nodes. */
export function hitInCell(scene: DrawableGrid, grid: Grid, cell: CellHit, at: Point): GridHit {
  const {
    rows,
    columns,
    overlay: { dots },
  } = scene;
  const dot = dots?.dotAt(grid, at) ?? -1;
  const [from, to] = (dot >= 0 ? [dot, dot] : dots?.arcAt(grid, at)) ?? [-1, -1];
  if (dots && from >= 0) {
    return {
      ...cell,
      at,
      rowLine: dots.row[from],
      columnLine: dots.column[to],
      sources: dots.membersOf(from),
      others: 0,
      ...(dot >= 0 ? { targets: NO_NODES, isNode: true } : { targets: dots.membersOf(to) }),
    };
  }
  const [rowLine, columnLine] = [
    lineThrough(rows, cell.row, cell.column),
    lineThrough(columns, cell.column, cell.row),
  ];
  return {
    ...cell,
    at,
    rowLine,
    columnLine,
    // The network has nothing to say about a shuffled copy's cells.
    ...(scene.isShuffled
      ? { sources: NO_NODES, targets: NO_NODES, topic: SHUFFLED_CELL }
      : { sources: membersOf(rows, rowLine), targets: membersOf(columns, columnLine) }),
  };
}

export function nearestCell({ projection, xBins, yBins }: Grid, point: Point): Point {
  const along = (axis: Axis, bins: typeof xBins, pixel: number): number => {
    const line = placeAt(axis, bins, pixel);
    return line >= 0
      ? line
      : clamp(Math.floor(toCell(axis.lens, clamp(pixel, axis.from, axis.to))), 0, axis.count - 1);
  };
  return { x: along(projection.x, xBins, point.x), y: along(projection.y, yBins, point.y) };
}

import type { Box } from '../../core/geometry';
import type { Network } from '../../graph/network';
import type { DrawableGrid } from '../../render/grid/overlay';
import { firstLineFrom, type Lines, membersOf } from '../../scene/grid/lines';
import type { GridScene } from '../../scene/scene';
import { namesOf, type SelectionChange } from '../selection';

/** The members of the lines at some places that run through the cells from `from` up to `to`. */
function nodesAlong(lines: Lines, [first, end]: number[], [from, to]: number[]): number[] {
  const nodes: number[] = [];
  for (let line = firstLineFrom(lines, first); lines.places[line] < end; line++) {
    if (
      lines.extents &&
      from < to &&
      (lines.extents.to[line] <= from || lines.extents.from[line] >= to)
    )
      continue;
    for (const node of membersOf(lines, line)) nodes.push(node);
  }
  return nodes;
}

/** What a dragged box selects: its block, or the nodes whose dots or labels it covers where it has no cells. */
export function boxSelection(
  network: Network,
  scene: DrawableGrid,
  { left, top, right, bottom }: Box,
): SelectionChange {
  const sources = nodesAlong(scene.rows, [top, bottom], [left, right]);
  const targets = nodesAlong(scene.columns, [left, right], [top, bottom]);
  if (sources.length > 0 && targets.length > 0)
    return { block: { sources: namesOf(network, sources), targets: namesOf(network, targets) } };
  const nodes = new Set([...sources, ...targets]);
  const { dots } = scene.overlay;
  dots?.x.forEach((x, dot) => {
    if (x > left && x < right && dots.y[dot] > top && dots.y[dot] < bottom)
      for (const node of dots.membersOf(dot)) nodes.add(node);
  });
  return { selection: namesOf(network, nodes) };
}

function extentOf(places: number[]): [number, number] | null {
  if (places.length === 0) return null;
  return [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b)) + 1];
}

/** The box of cells in which to look for some nodes: around their dots, or where their rows cross their columns. */
export function boxOfNodes(scene: DrawableGrid, nodes: number[]): Box | null {
  const placesIn = ({ lineOf, places }: Lines): number[] =>
    nodes.flatMap((node) => places[lineOf[node]] ?? []);
  const { dots } = scene.overlay;
  const found = dots ? nodes.map(dots.dotOf).filter((dot) => dot >= 0) : [];
  const [across, down] = dots
    ? [dots.x, dots.y].map((places) => extentOf(found.map((dot) => places[dot] - 0.5)))
    : [extentOf(placesIn(scene.columns)), extentOf(placesIn(scene.rows))];
  if (!across) return null;
  const [top, bottom] = down ?? extentOf(rowsLeadingTo(scene, placesIn(scene.columns))) ?? [0, 1];
  return { left: across[0], right: across[1], top, bottom };
}

/** Nodes without a row are shown at the first cell of each of their columns. */
function rowsLeadingTo({ cells, width, height }: GridScene, columns: number[]): number[] {
  const isWanted = new Uint8Array(width);
  for (const column of columns) isWanted[column] = 1;
  const rows: number[] = [];
  for (let row = 0; row < height && rows.length < columns.length; row++) {
    for (let at = cells.rowOffsets[row]; at < cells.rowOffsets[row + 1]; at++) {
      if (!isWanted[cells.columns[at]]) continue;
      isWanted[cells.columns[at]] = 0;
      rows.push(row);
    }
  }
  return rows;
}

import { clamp, listAt, lowerBound } from '../../../core/arrays';
import { cutName } from '../../../core/cut-name';
import type { Box, Point } from '../../../core/geometry';
import type { ModuleMap, Region } from '../../../scene/matrix/module-map';
import type { GridScene } from '../../../scene/scene';
import { BOLD_WIDENING, estimatedWidth } from '../../text';
import { PADDING } from '../framing';
import { LABEL_PITCH } from '../labels';
import { flatLens, toCell } from '../lens';
import { type Axis, coveredBox, pixelSpan, type Projection, visibleCells } from '../projection';

// As on a street map, the zoom decides which modules are outlined and named. All of this goes by the
// picture without the lens, so that names do not come and go as the pointer moves.

/** A module gives way to its submodules once it spans this share of the picture. */
const OPENS_AT = 0.5;
/** In pixels: the least side of a box that is outlined, of one that is named for its hubs, and for a gene set. */
const LEAST = { outlined: 7, hubs: 20, set: 1 };
/** From this cell size on, the names of nodes say more than those of the smallest modules. */
export const NODES_FROM = 3;
const PIXELS_FOR_A_NAME = 11_500;
/** A landmark's name keeps clear of the modules around it that are narrower than this. */
const NARROW = 120;
/** The side of the corner that the minimap covers once the picture is zoomed. */
const MINIMAP_ROOM = 156;
const LONGEST_NAME = 230;
const GAP = 5;
/** The name of a module with a side under `side` stands `gap` away on a leader line, level or shifted up or down. */
const TINY = { side: 14, gap: 18, shifts: [0, 12, 24] };
/** A name prefers a spot that is less full than this, as a share of the densest blocks, and keeps off a fuller one. */
const COVER = { negligible: 0.02, most: 0.35 };
const SAMPLED_ROWS = 7;

type Filled = Pick<GridScene, 'cells' | 'density' | 'lit'>;

/** In a picture as full as a heat map of correlations, names have no place among the cells. */
export function isFull({ density }: Filled): boolean {
  return density.mean > COVER.most;
}

export interface MapName {
  region: Region;
  /** The box that it stands beside: its own, or that of a narrow module around it. */
  beside: Box;
  text: string;
  size: number;
  width: number;
  /** Whether it names a module of the current level, and not a landmark inside one. */
  isMajor: boolean;
  spot: (typeof SPOTS)[number];
  /** Set where it stands off on a leader line: how far it is shifted, away from the diagonal. */
  shift?: number;
}

export interface MapLevels {
  /** The modules that have given way, those that stand for the current level, and the submodules of these. */
  opened: Region[];
  current: Region[];
  inner: Region[];
  names: MapName[];
}

const SPOTS = ['right', 'left', 'inside'] as const;

export function withoutLens({ x, y, pixelRatio }: Projection): Projection {
  const flat = (axis: Axis): Axis => ({
    ...axis,
    lens: flatLens(axis.origin, 0, axis.lens.baseSize),
  });
  return { x: flat(x), y: flat(y), pixelRatio };
}

/** Where a name stands: beside its module's box, on the side away from the diagonal, or in its upper right corner. */
export function boxOfName(
  { x, y }: Projection,
  { region, beside, size, width, spot, shift }: MapName,
): Box {
  const { box } = region;
  const [left, right] = pixelSpan(x, beside.left, beside.right);
  const [top, bottom] = pixelSpan(y, box.top, box.bottom);
  const half = size / 2 + 1;
  const reach = Math.min(
    beside === box ? half + (spot === 'inside' ? 3 : 0) : Infinity,
    (bottom - top) / 2,
  );
  const middle = spot === 'left' ? bottom - reach + (shift ?? 0) : top + reach - (shift ?? 0);
  const gap = shift === undefined ? GAP : TINY.gap;
  const start = { right: right + gap, left: left - gap - width, inside: right - GAP - width }[spot];
  return { left: start, right: start + width, top: middle - half, bottom: middle + half };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function mapLevelsOf(
  { regions, found }: ModuleMap,
  scene: Filled,
  projection: Projection,
): MapLevels {
  const { x, y } = projection;
  const [[left, right], [top, bottom]] = [visibleCells(x), visibleCells(y)];
  const extent = ({ box }: Region): Point => ({
    x: (box.right - box.left) * x.lens.baseSize,
    y: (box.bottom - box.top) * y.lens.baseSize,
  });
  const side = (region: Region): number => Math.sqrt(extent(region).x * extent(region).y);
  const levels: MapLevels = { opened: [], current: [], inner: [], names: [] };
  const landmarks: Region[] = [];
  const visit = (region: Region, below: number): void => {
    const { box, children, q } = region;
    const isAlongAnEdge =
      (box.left < right && box.right > left) || (box.top < bottom && box.bottom > top);
    if (!isAlongAnEdge || (below > 0 && side(region) < LEAST.set)) return;
    const span = Math.sqrt(
      (extent(region).x / (x.to - x.from)) * (extent(region).y / (y.to - y.from)),
    );
    const opens = below === 0 && children.length > 0 && span > OPENS_AT;
    if (below === 0) levels[opens ? 'opened' : 'current'].push(region);
    else if (below === 1 && side(region) >= LEAST.outlined) levels.inner.push(region);
    if (below > 0 && (q !== null || (below === 1 && side(region) >= LEAST.hubs)))
      landmarks.push(region);
    for (const child of children) visit(regions[child], opens ? 0 : below + 1);
  };
  for (const region of regions) if (region.parent < 0) visit(region, 0);

  const isInView = ({ box }: Region): boolean => overlap(box, { left, top, right, bottom });
  const majors = levels.current
    .filter(
      (region) =>
        isInView(region) && side(region) >= (region.q === null ? LEAST.outlined : LEAST.set),
    )
    .sort((a, b) => side(b) - side(a));
  const minors = landmarks
    .filter(isInView)
    .sort((a, b) => (a.q ?? 1) - (b.q ?? 1) || side(b) - side(a));
  // Where nodes have the edges to themselves, the name of a category or a gene set has nowhere else to go.
  const mayCover = (region: Region): boolean =>
    Math.min(x.lens.baseSize, y.lens.baseSize) >= LABEL_PITCH && (!found || region.q !== null);
  const coverOf = (region: Region, box: Box): number =>
    Math.min(fillUnder(scene, projection, box), mayCover(region) ? COVER.most : Infinity);
  // The names would hide the few cells that are lit. The edges still have them.
  if (!scene.lit?.cells.length)
    levels.names = placeNames(regions, projection, majors, minors, coverOf);
  return levels;
}

/** How full the grid is under a box of the screen, as a share of its densest blocks, from a sample of rows. */
function fillUnder({ cells, density }: Filled, { x, y }: Projection, box: Box): number {
  const { rowOffsets, columns } = cells;
  const [left, right] = [
    Math.floor(toCell(x.lens, box.left)),
    Math.ceil(toCell(x.lens, box.right)),
  ];
  let filled = 0;
  for (let sample = 0; sample < SAMPLED_ROWS; sample++) {
    const pixel = box.top + ((box.bottom - box.top) * (sample + 0.5)) / SAMPLED_ROWS;
    const row = clamp(Math.floor(toCell(y.lens, pixel)), 0, y.count - 1);
    const [start, end] = [rowOffsets[row], rowOffsets[row + 1]];
    filled += lowerBound(columns, right, start, end) - lowerBound(columns, left, start, end);
  }
  return filled / (SAMPLED_ROWS * (right - left) * density.peak);
}

const knownNames = new WeakMap<Region[], Map<number, string[]>>();

/** The names that stand beside a module's own, and from which it must differ when it is cut short. */
export function siblingNamesOf(regions: Region[], { parent }: Region): string[] {
  if (!knownNames.has(regions)) {
    const byParent = new Map<number, string[]>();
    for (const region of regions) listAt(byParent, region.parent).push(region.name);
    knownNames.set(regions, byParent);
  }
  return knownNames.get(regions)!.get(parent)!;
}

const wordings = new WeakMap<Region, { text: string; ems: number }>();

/** Gives each name the free spot that hides the fewest cells, in the order given, until the picture has enough. */
function placeNames(
  regions: Region[],
  projection: Projection,
  majors: Region[],
  minors: Region[],
  coverOf: (region: Region, box: Box) => number,
): MapName[] {
  const room = coveredBox(projection);
  const most = ((room.right - room.left) * (room.bottom - room.top)) / PIXELS_FOR_A_NAME;
  const names: MapName[] = [];
  const { x, y } = projection;
  const isZoomed = [x, y].some((axis) => axis.count * axis.lens.baseSize > axis.to - axis.from);
  const minimap = {
    left: x.to - MINIMAP_ROOM,
    top: y.to - MINIMAP_ROOM,
    right: x.to,
    bottom: y.to,
  };
  const taken: Box[] = isZoomed ? [minimap] : [];
  const stems = new Set<string>();
  const place = (region: Region, isMajor: boolean): void => {
    // "Ribosome (RPL5)" adds nothing beside "Ribosome", nor does "MYC, MAX" beside "MYC, E2F1".
    const stem = region.name.replace(region.q === null ? /,.*/ : / \([^()]*\)$/, '');
    if (names.length >= most || (!isMajor && stems.has(stem))) return;
    if (!wordings.has(region)) {
      const text = cutName(region.name, siblingNamesOf(regions, region), LONGEST_NAME, (part) =>
        estimatedWidth(part, 11),
      );
      wordings.set(region, { text, ems: estimatedWidth(text, 1) });
    }
    const { text, ems } = wordings.get(region)!;
    const size = isMajor ? 11 : 10;
    const width = ems * size * (isMajor ? BOLD_WIDENING : 1);
    const [from, to] = pixelSpan(projection.x, region.box.left, region.box.right);
    let around = region;
    const isNarrow = (other?: Region): boolean =>
      !!other && (other.box.right - other.box.left) * projection.x.lens.baseSize < NARROW;
    while (isNarrow(regions[around.parent])) around = regions[around.parent];
    const [top, bottom] = pixelSpan(projection.y, region.box.top, region.box.bottom);
    const isTiny = Math.max(to - from, bottom - top) < TINY.side;
    const spots = isMajor ? SPOTS : (['left', 'right'] as const);
    let best: { name: MapName; box: Box; cover: number } | null = null;
    for (const shift of isTiny ? TINY.shifts : [undefined]) {
      for (const spot of spots) {
        if (best && best.cover <= COVER.negligible) break;
        const name = { region, beside: around.box, text, size, width, isMajor, spot, shift };
        const box = boxOfName(projection, name);
        const fits =
          box.left >= room.left + PADDING &&
          box.right <= room.right - PADDING &&
          box.top >= room.top &&
          box.bottom <= room.bottom &&
          (spot !== 'inside' || width + 2 * GAP <= to - from);
        if (!fits || taken.some((other) => overlap(other, box))) continue;
        const cover = coverOf(region, box);
        // A small gain is not worth a name that changes sides while the camera moves.
        if (best ? cover < best.cover / 2 : cover <= COVER.most) best = { name, box, cover };
      }
    }
    if (!best) return;
    const { left, right } = best.box;
    names.push(best.name);
    taken.push({
      left: left - 4,
      right: right + 4,
      top: best.box.top - 3,
      bottom: best.box.bottom + 3,
    });
    stems.add(stem);
  };
  for (const region of majors.slice(0, 3 * most)) place(region, true);
  for (const region of minors.slice(0, 3 * most)) place(region, false);
  return names;
}

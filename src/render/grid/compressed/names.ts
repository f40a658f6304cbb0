import { clamp } from '../../../core/arrays';
import { cutName } from '../../../core/cut-name';
import type { Box } from '../../../core/geometry';
import type { Theme } from '../../../scene/colours';
import { type CompressedScene, memberCountOfDot, SIDES } from '../../../scene/compressed/details';
import { isDim } from '../../../scene/grid/marks';
import {
  boxesAlong,
  type Callout,
  calloutOf,
  leaderRibbon,
  REACHES,
  textPointOf,
} from '../../callout';
import type { Ribbon, Text } from '../../primitives';
import { BOLD_WIDENING, estimatedWidth } from '../../text';
import { forEachCellIn } from '../cells-in-box';
import { LABEL_FONT_SIZE, LABEL_PITCH } from '../labels';
import type { SceneLayer } from '../layer';
import { toCell } from '../lens';
import { type GridRanks, labelOfLine, TIERS } from '../line-ranks';
import type { Axis } from '../projection';
import type { PlacedDot } from './dots';
import { stripLength } from './heat-strips';

export interface Naming {
  names: string[];
  layer: SceneLayer<CompressedScene>;
  plot: Box;
  ranks: GridRanks;
  tierOf(dot: number): number;
  isSelected(dot: number): boolean;
}

/** A line that starts within this many pixels of an edge can be named there without doubt. */
const NEAR_EDGE = 30;
const LONGEST_NAME = 130;
const GAP = 4;
/** Names that stand for many dots keep this far apart, to stay quiet. */
const THINNED_PITCH = 17;
/** Where that lets every leaf be named, their names are as small as this. */
const SMALLEST_FONT = 9;
const COUNT_FROM_RADIUS = 5;
/** A hub's name may cover dots and cells that are smaller than this, unless they are lit. */
const SEEN_FROM = 7;
/** A frame tries to stand this many names off from their dots, beside the pinned. */
const MOST_CALLOUTS = 12;
/** A name over more rows than this hides no cell that could be seen. */
const MOST_ROWS_SEARCHED = 32;

/** The last cell of an axis at which a line may start and still be named at the edge. */
export function nearEdgeOf({ lens, from, origin }: Axis): number {
  return toCell(lens, Math.max(from, origin) + NEAR_EDGE) + 1;
}

function overlapsAny(boxes: Box[], { left, top, right, bottom }: Box): boolean {
  for (const other of boxes)
    if (other.left < right && left < other.right && other.top < bottom && top < other.bottom)
      return true;
  return false;
}

function coversAny(dots: PlacedDot[], { left, top, right, bottom }: Box): boolean {
  for (const { x, y } of dots) if (x > left && x < right && y > top && y < bottom) return true;
  return false;
}

/** The box of a name that ends at a point. `half` is half its thickness. */
function boxBefore(x: number, y: number, upright: boolean, half: number, length: number): Box {
  return upright
    ? { left: x - half, top: y, right: x + half, bottom: y + length }
    : { left: x - length, top: y - half, right: x, bottom: y + half };
}

interface Wording {
  text: string;
  title?: string;
  /** In ems. */
  width: number;
}

/** What no camera changes: the dots in cycles, and the names that have been measured. */
const cycles = new WeakMap<CompressedScene['details'], Set<number>>();
const wordings = new WeakMap<GridRanks, { scene: CompressedScene; byDot: Map<number, Wording> }>();

type Spot = Pick<Text, 'x' | 'y' | 'anchor' | 'upright' | 'size'> & {
  box: Box;
  leader?: Callout['leader'];
};

/** Finds each name a place that is clear of those before it. */
class DotNamer {
  private readonly taken: Box[] = [];
  private readonly inCycles: Set<number>;
  private readonly byDot: Map<number, Wording>;
  /** The dots that no name may cover. */
  private readonly seen: PlacedDot[];
  private readonly areCellsSeen: boolean;
  private callouts = 0;

  constructor(
    private readonly dots: PlacedDot[],
    private readonly naming: Naming,
  ) {
    const { layer, ranks, tierOf } = naming;
    const { scene } = layer;
    const { from, to } = scene.details.links;
    if (!cycles.has(scene.details))
      cycles.set(scene.details, new Set(from.filter((dot, link) => dot !== to[link])));
    if (wordings.get(ranks)?.scene !== scene) wordings.set(ranks, { scene, byDot: new Map() });
    this.inCycles = cycles.get(scene.details)!;
    this.byDot = wordings.get(ranks)!.byDot;
    const { x, y } = layer.grid.projection;
    this.areCellsSeen = Math.min(x.lens.baseSize, y.lens.baseSize) >= SEEN_FROM;
    this.seen = this.areCellsSeen ? dots : dots.filter(({ dot }) => tierOf(dot) >= TIERS.lit);
  }

  wordingOf(dot: number): Wording {
    const { names, layer, ranks } = this.naming;
    if (!this.byDot.has(dot)) {
      const { row, column } = layer.scene.details.dots;
      const tierIn = (side: keyof GridRanks, line: number): number =>
        line < 0 ? -1 : (ranks[side].tiers?.[line] ?? 0);
      const side = tierIn('rows', row[dot]) >= tierIn('columns', column[dot]) ? 'rows' : 'columns';
      const line = (side === 'rows' ? row : column)[dot];
      const { name, suffix } = labelOfLine(names, layer.scene[side], ranks[side], line);
      const cut = cutName(name, names, LONGEST_NAME, (text) =>
        estimatedWidth(text, LABEL_FONT_SIZE),
      );
      const text = cut + suffix;
      this.byDot.set(dot, {
        text,
        title: cut === name ? undefined : name,
        width: estimatedWidth(text, 1),
      });
    }
    return this.byDot.get(dot)!;
  }

  place(placed: PlacedDot): Spot | null {
    const { layer, tierOf } = this.naming;
    const tier = tierOf(placed.dot);
    const side = layer.scene.details.dots.side[placed.dot];
    const isHub = side === SIDES.diagonal;
    const { rows, details } = layer.scene;
    const row = details.dots.row[placed.dot];
    // A row that starts at the edge is better named there than among the cells.
    const isAtEdge =
      row >= 0 &&
      Math.min(rows.extents!.from[row], placed.at.x) <= nearEdgeOf(layer.grid.projection.x);
    const isWanted = tier >= TIERS.selected || (isHub && (tier > TIERS.plain || this.areCellsSeen));
    const beside = (): Spot | null => this.beside(placed, side === SIDES.below);
    const spot = isAtEdge
      ? tier !== TIERS.pinned && beside()
      : (tier === TIERS.pinned && this.aside(placed, REACHES.far)) ||
        beside() ||
        (isHub && this.areCellsSeen && this.beside(placed, true)) ||
        (isWanted && this.callouts++ < MOST_CALLOUTS && this.aside(placed, REACHES.near));
    if (!spot) return null;
    this.taken.push(spot.box, ...(spot.leader ? boxesAlong(spot.leader) : []));
    return spot;
  }

  private lengthOf(dot: number, size: number): number {
    const isBold = this.naming.tierOf(dot) >= TIERS.selected;
    return this.wordingOf(dot).width * size * (isBold ? BOLD_WIDENING : 1);
  }

  /** To the left of its dot, or upright below it. */
  private beside(
    { dot, x: middle, y: level, radius, cell, tail }: PlacedDot,
    upright: boolean,
  ): Spot | null {
    const { scene, grid } = this.naming.layer;
    const side = scene.details.dots.side[dot];
    const isHub = side === SIDES.diagonal;
    const column = grid.projection.x.lens.baseSize;
    const size =
      upright && column >= SMALLEST_FONT
        ? clamp(Math.floor(column), SMALLEST_FONT, LABEL_FONT_SIZE)
        : LABEL_FONT_SIZE;
    const room = upright ? cell.x : cell.y;
    const pitch = upright ? size : isHub ? LABEL_PITCH - 3.6 : LABEL_PITCH;
    const isLit = this.naming.tierOf(dot) > TIERS.plain;
    const hasRoom = room >= (upright ? size : LABEL_PITCH);
    const half = (hasRoom ? pitch - 0.1 : isLit ? LABEL_PITCH : THINNED_PITCH) / 2;
    const reach =
      GAP + stripLength(scene.details.heat) + (isHub && this.inCycles.has(dot) ? radius * 1.6 : 0);
    const x = !upright ? tail.x - reach : isHub ? middle : tail.x;
    // A hub's name rises a little, clear of the next hub down the diagonal.
    const y = !upright
      ? tail.y - (isHub ? radius * 0.5 : 0)
      : isHub
        ? level + 2 * radius + GAP
        : tail.y + reach;
    if (overlapsAny(this.taken, boxBefore(x, y, upright, half, size))) return null;
    const box = boxBefore(x, y, upright, half, this.lengthOf(dot, size));
    if (!this.isFree(box) || (isHub ? this.hidesMarks(box, upright) : coversAny(this.dots, box)))
      return null;
    return { x, y, anchor: 'end', upright, size, box };
  }

  private aside(placed: PlacedDot, reaches: number[]): Spot | null {
    const size = LABEL_FONT_SIZE;
    const extent = { width: this.lengthOf(placed.dot, size), height: LABEL_PITCH };
    const mark = { x: placed.x, y: placed.y, radius: Math.max(2.5, placed.radius * 1.2) };
    const callout = calloutOf(
      mark,
      extent,
      reaches,
      ({ box, leader }) =>
        this.isFree(box) &&
        !boxesAlong(leader).some((part) => overlapsAny(this.taken, part)) &&
        !this.hidesMarks(box),
    );
    return callout && { ...callout, ...textPointOf(callout), upright: false, size };
  }

  private isFree(box: Box): boolean {
    const { left, top, right, bottom } = this.naming.plot;
    const isInside =
      box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom;
    return isInside && !overlapsAny(this.taken, box);
  }

  private hidesMarks(name: Box, upright = false): boolean {
    const { layer } = this.naming;
    // Marks are tested by their middles, and reach further.
    const reach = upright ? 0 : this.areCellsSeen ? 6 : 2;
    const box = { ...name, top: name.top - reach, bottom: name.bottom + reach };
    if (coversAny(this.seen, box)) return true;
    if (!this.areCellsSeen && !layer.scene.lit) return false;
    const { x, y } = layer.grid.projection;
    const cells = {
      left: Math.round(toCell(x.lens, box.left - 2)),
      right: Math.round(toCell(x.lens, box.right + 2)),
      top: clamp(Math.round(toCell(y.lens, box.top)), 0, y.count),
      bottom: clamp(Math.round(toCell(y.lens, box.bottom)), 0, y.count),
    };
    return (
      cells.bottom - cells.top <= MOST_ROWS_SEARCHED &&
      !forEachCellIn(layer, cells, (_x, _y, mark) => !this.areCellsSeen && isDim(mark))
    );
  }
}

/** The names of as many dots as have room, taken in the given order. Returns also which dots got one. */
export function nameDots(
  dots: PlacedDot[],
  naming: Naming,
): { texts: Text[]; leaders: Ribbon[]; named: Set<number> } {
  const { scene, palette } = naming.layer;
  const { theme } = palette;
  const namer = new DotNamer(dots, naming);
  const texts: Text[] = [];
  const leaders: Ribbon[] = [];
  const named = new Set<number>();
  for (const placed of dots) {
    const spot = namer.place(placed);
    if (!spot) continue;
    const { dot, cell } = placed;
    const { x, y, anchor, upright, size, leader } = spot;
    const tier = naming.tierOf(dot);
    const hasRoom = (upright ? cell.x : cell.y) >= size;
    const plain = scene.lit ? theme.dimText : hasRoom ? theme.foreground : theme.muted;
    const colour = naming.isSelected(dot)
      ? theme.accent
      : tier > TIERS.plain
        ? theme.foreground
        : plain;
    const { text, title } = namer.wordingOf(dot);
    const bold = tier >= TIERS.selected;
    texts.push({ x, y, text, title, size, colour, bold, anchor, upright, hasHalo: !upright });
    if (leader) leaders.push(leaderRibbon(leader, colour));
    named.add(dot);
  }
  return { texts, leaders, named };
}

/** A pile shows three discs at most; a taller stack has its size on the last. */
export function pileCounts(dots: PlacedDot[], scene: CompressedScene, { paper }: Theme): Text[] {
  const texts: Text[] = [];
  for (const { dot, x, y, radius, pile, step } of dots) {
    if (radius < COUNT_FROM_RADIUS || memberCountOfDot(scene, dot) <= pile) continue;
    const text = String(memberCountOfDot(scene, dot));
    const size = Math.round(Math.min(radius * 1.4, (radius * 2.8) / text.length));
    if (size < 7) continue;
    texts.push({
      x: x + step.x * (pile - 1),
      y: y + step.y * (pile - 1),
      text,
      size,
      colour: paper,
      bold: true,
      anchor: 'middle',
      upright: false,
      hasHalo: false,
    });
  }
  return texts;
}

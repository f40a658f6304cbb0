import type { Box } from '../../../core/geometry';
import type { Theme } from '../../../scene/colours';
import {
  type CompressedScene,
  memberCountOfDot,
  membersOfDot,
  SIDES,
} from '../../../scene/compressed/details';
import { labelOfSet } from '../../../scene/grid/lines';
import type { Text } from '../../primitives';
import { estimatedWidth, shortened } from '../../text';
import { LABEL_FONT_SIZE, LABEL_PITCH } from '../labels';
import type { PlacedDot } from './dots';

export interface Naming {
  names: string[];
  scene: CompressedScene;
  theme: Theme;
  plot: Box;
  /** How far a dot's heat strip reaches beyond it. */
  stripLength: number;
  styleOf: (dot: number) => 'plain' | 'dim' | 'selected' | 'hovered';
}

const LONGEST_NAME = 130;
const GAP = 4;
/** Names that stand for many dots keep this far apart, to stay quiet. */
const THINNED_PITCH = 17;
const COUNT_FROM_RADIUS = 5;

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
  width: number;
}

/** What no camera changes: the dots in cycles, and the names that have been measured. */
const known = new WeakMap<
  CompressedScene['details'],
  { inCycles: Set<number>; wordings: Map<number, Wording> }
>();

function wordingOf(names: string[], scene: CompressedScene, dot: number): Wording {
  const measure = (text: string): number => estimatedWidth(text, LABEL_FONT_SIZE);
  const { name, suffix } = labelOfSet(names, membersOfDot(scene, dot));
  const short = shortened(name, LONGEST_NAME, measure);
  const text = short + suffix;
  return { text, title: short === name ? undefined : name, width: measure(text) };
}

/** The names of as many dots as have room, taken in the given order. Returns also which dots got one. */
export function nameDots(
  dots: PlacedDot[],
  { names, scene, theme, plot, stripLength, styleOf }: Naming,
): { texts: Text[]; named: Set<number> } {
  const texts: Text[] = [];
  const named = new Set<number>();
  const taken: Box[] = [];
  if (!known.has(scene.details)) {
    const { from, to } = scene.details.links;
    const inCycles = new Set(from.filter((dot, link) => dot !== to[link]));
    known.set(scene.details, { inCycles, wordings: new Map() });
  }
  const { inCycles, wordings } = known.get(scene.details)!;
  for (const { dot, radius, cell, tail } of dots) {
    const side = scene.details.dots.side[dot];
    const upright = side === SIDES.below;
    const hasRoom = (upright ? cell.x : cell.y) >= LABEL_PITCH;
    const half =
      (hasRoom ? LABEL_PITCH - 3.6 * Number(side === SIDES.diagonal) - 0.1 : THINNED_PITCH) / 2;
    const reach =
      GAP + stripLength + (side === SIDES.diagonal && inCycles.has(dot) ? radius * 1.6 : 0);
    const x = upright ? tail.x : tail.x - reach;
    // A hub's name rises a little, clear of the next hub down the diagonal.
    const y = upright ? tail.y + reach : tail.y - (side === SIDES.diagonal ? radius * 0.5 : 0);
    if (overlapsAny(taken, boxBefore(x, y, upright, half, LABEL_FONT_SIZE))) continue;

    if (!wordings.has(dot)) wordings.set(dot, wordingOf(names, scene, dot));
    const { text, title, width } = wordings.get(dot)!;
    const box = boxBefore(x, y, upright, half, width);
    const isInside =
      box.left >= plot.left &&
      box.right <= plot.right &&
      box.top >= plot.top &&
      box.bottom <= plot.bottom;
    if (!isInside || overlapsAny(taken, box)) continue;
    if (side !== SIDES.diagonal && coversAny(dots, box)) continue;
    taken.push(box);
    named.add(dot);
    const style = styleOf(dot);
    const colour =
      style === 'selected'
        ? theme.accent
        : style === 'hovered' || (style === 'plain' && hasRoom)
          ? theme.foreground
          : theme.muted;
    const bold = style === 'selected' || style === 'hovered';
    texts.push({
      x,
      y,
      text,
      title,
      size: LABEL_FONT_SIZE,
      colour,
      bold,
      anchor: 'end',
      upright,
      hasHalo: !upright,
    });
  }
  return { texts, named };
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

import type { Box } from '../../../core/geometry';
import type { Theme } from '../../../scene/colours';
import { type CompressedScene, membersOfDot, SIDES } from '../../../scene/compressed/details';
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

function overlaps(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The names of as many dots as have room, taken in the given order. Returns also which dots got one. */
export function nameDots(
  dots: PlacedDot[],
  { names, scene, theme, plot, stripLength, styleOf }: Naming,
): { texts: Text[]; named: Set<number> } {
  const texts: Text[] = [];
  const named = new Set<number>();
  const taken: Box[] = [];
  const { from, to } = scene.details.links;
  const inCycles = new Set(from.filter((dot, link) => dot !== to[link]));
  const measure = (text: string): number => estimatedWidth(text, LABEL_FONT_SIZE);
  for (const { dot, radius, cell, tail } of dots) {
    const side = scene.details.dots.side[dot];
    const upright = side === SIDES.below;
    const hasRoom = (upright ? cell.x : cell.y) >= LABEL_PITCH;
    const half =
      (hasRoom ? LABEL_PITCH - 3.6 * Number(side === SIDES.diagonal) - 0.1 : THINNED_PITCH) / 2;
    const reach =
      GAP + stripLength + (inCycles.has(dot) && side === SIDES.diagonal ? radius * 1.6 : 0);
    // A hub's name rises a little, clear of the next hub down the diagonal.
    const end = upright
      ? { x: tail.x, y: tail.y + reach }
      : { x: tail.x - reach, y: tail.y - (side === SIDES.diagonal ? radius * 0.5 : 0) };
    const boxOf = (length: number): Box =>
      upright
        ? { left: end.x - half, right: end.x + half, top: end.y, bottom: end.y + length }
        : { left: end.x - length, right: end.x, top: end.y - half, bottom: end.y + half };
    if (taken.some((other) => overlaps(other, boxOf(LABEL_FONT_SIZE)))) continue;

    const { name, suffix } = labelOfSet(names, membersOfDot(scene, dot));
    const short = shortened(name, LONGEST_NAME, measure);
    const box = boxOf(measure(short + suffix));
    const isInside =
      box.left >= plot.left &&
      box.right <= plot.right &&
      box.top >= plot.top &&
      box.bottom <= plot.bottom;
    if (!isInside || taken.some((other) => overlaps(other, box))) continue;
    const coversDot = (other: PlacedDot): boolean =>
      other.x > box.left && other.x < box.right && other.y > box.top && other.y < box.bottom;
    if (side !== SIDES.diagonal && dots.some(coversDot)) continue;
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
    const title = short === name ? undefined : name;
    texts.push({
      ...end,
      text: short + suffix,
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
  return dots.flatMap(({ dot, x, y, radius, pile, step }) => {
    const text = String(membersOfDot(scene, dot).length);
    if (Number(text) <= pile || radius < COUNT_FROM_RADIUS) return [];
    const size = Math.round(Math.min(radius * 1.4, (radius * 2.8) / text.length));
    const at = { x: x + step.x * (pile - 1), y: y + step.y * (pile - 1) };
    return size < 7
      ? []
      : {
          ...at,
          text,
          size,
          colour: paper,
          bold: true,
          anchor: 'middle',
          upright: false,
          hasHalo: false,
        };
  });
}

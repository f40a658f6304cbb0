import { sequence, sortedByKey } from '../../core/arrays';
import type { Box, Point, Size } from '../../core/geometry';
import { degrees, type Network } from '../../graph/network';
import { legibleOn } from '../../scene/colours';
import type { Caption, Diagram } from '../../scene/diagram/diagram';
import type { Palette } from '../palette';
import type { Text } from '../primitives';
import { estimatedWidth, shortened } from '../text';
import { boxBeside, CAPTION_SIZE, firstSideOf, type Side } from './caption-boxes';
import { CHOSEN, type DiagramHighlight, FADED, PARTNER } from './highlight';
import { paintOf } from './paints';
import { type DiagramView, isDotInView, pixelOf, pixelOfDot } from './view';

const CELL = 3;
const PIXELS_A_CAPTION = 2400;
/** Among dense dots most captions find no room, so the attempts are limited to this many for each caption allowed. */
const TRIES_A_CAPTION = 6;
const LONGEST_NAME = 150;
const SIDES: Side[] = ['right', 'left', 'above', 'below'];
const ANCHORS = { right: 'start', left: 'end' } as const;

/** The parts of the screen that are taken. */
class OccupancyGrid {
  private readonly columns: number;
  private readonly taken: Uint8Array;

  constructor(private readonly size: Size) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
  }

  isFree({ left, top, right, bottom }: Box): boolean {
    if (left < 0 || top < 0 || right > this.size.width || bottom > this.size.height) return false;
    for (let row = Math.floor(top / CELL); row * CELL < bottom; row++)
      for (let column = Math.floor(left / CELL); column * CELL < right; column++)
        if (this.taken[row * this.columns + column]) return false;
    return true;
  }

  take({ left, top, right, bottom }: Box): void {
    const from = Math.max(0, Math.round(left / CELL));
    const to = Math.min(this.columns, Math.round(right / CELL));
    const end = Math.round(Math.min(bottom, this.size.height) / CELL);
    for (let row = Math.max(0, Math.round(top / CELL)); row < end && from < to; row++)
      this.taken.fill(1, row * this.columns + from, row * this.columns + to);
  }
}

/** Extends a caption's box at the end away from its dot, since the caption would seem to name any dot there. */
function withClearance(box: Box, side: Side): Box {
  if (side === 'left') return { ...box, left: box.left - 7 };
  if (side === 'right') return { ...box, right: box.right + 7 };
  return side === 'above' ? { ...box, top: box.top - 5 } : { ...box, bottom: box.bottom + 5 };
}

/** The order in which captions are placed. */
export interface CaptionOrder {
  captions: Caption[];
  ofDot: Map<number, Caption>;
  /** The dots of nodes that have no caption of their own. */
  dots: Uint32Array;
}

/** A stable radix sort. Comparing would take too long for the frame in which a large diagram appears. */
function inDescendingOrder(keys: Uint32Array, items: Uint32Array): Uint32Array {
  const digits = new Uint16Array(keys.length);
  for (const shift of [0, 16]) {
    for (let at = 0; at < keys.length; at++) digits[at] = ~keys[at] >>> shift;
    items = sortedByKey(items, digits, 2 ** 16);
  }
  return items;
}

export function captionOrderOf(network: Network, { captions, dots }: Diagram): CaptionOrder {
  const ofDot = new Map(
    captions.flatMap((caption) => (typeof caption.at === 'number' ? [[caption.at, caption]] : [])),
  );
  const degree = degrees(network);
  const { nodes, radii } = dots;
  const byDegree = inDescendingOrder(
    sequence(nodes.length).map((dot) => (nodes[dot] < 0 ? 0 : degree[nodes[dot]])),
    sequence(nodes.length),
  );
  // The bits of floats that are not negative sort as the floats do.
  const radiusBits = new Uint32Array(radii.buffer, radii.byteOffset, radii.length);
  return {
    captions: captions.toSorted((a, b) => (a.weight === b.weight ? 0 : b.weight - a.weight)),
    ofDot,
    dots: inDescendingOrder(radiusBits, byDegree).filter(
      (dot) => nodes[dot] >= 0 && !ofDot.has(dot),
    ),
  };
}

export interface CaptionRequest {
  names: string[];
  view: DiagramView;
  order: CaptionOrder;
  palette: Palette;
  selected: DiagramHighlight | null;
  /** The dots that are drawn, which captions avoid covering. */
  drawn: number[];
}

/** The colour of the opaque dot behind a caption. Null if the caption does not fit in one, and so needs a halo. */
function backgroundOf(
  { view, palette, selected }: CaptionRequest,
  dot: number,
  box: Box,
): string | null {
  const { colour, opacity } = paintOf(
    view.diagram.dotStyles[view.diagram.dots.styles[dot]],
    palette,
  );
  const isSolid = opacity > 0.8 && selected?.dots[dot] !== FADED;
  return isSolid && box.right - box.left < 2 * view.dots[dot * 3 + 2] ? colour : null;
}

/** Places captions without overlap: first those that must show, then the selected, their partners, and the rest by weight. */
export function placeCaptions(request: CaptionRequest): Text[] {
  const { names, view, order, palette, selected, drawn } = request;
  const { diagram, size, dots } = view;
  const [offDots, offTexts] = [new OccupancyGrid(size), new OccupancyGrid(size)];
  for (const dot of drawn) {
    const [{ x, y }, reach] = [pixelOfDot(view, dot), dots[dot * 3 + 2] * 0.85];
    offDots.take({ left: x - reach, top: y - reach, right: x + reach, bottom: y + reach });
  }
  const texts: Text[] = [];
  const most = (size.width * size.height) / PIXELS_A_CAPTION;
  let tries = most * TRIES_A_CAPTION;

  const place = (caption: Caption): void => {
    const { at, text, title, weight, size: fontSize = CAPTION_SIZE } = caption;
    const isOfDot = typeof at === 'number';
    const level = isOfDot && selected ? selected.dots[at] : PARTNER;
    const point: Point = isOfDot ? pixelOfDot(view, at) : pixelOf(view, at);
    const radius = isOfDot ? dots[at * 3 + 2] + (level === CHOSEN ? 3 : 0) : 0;
    const first = firstSideOf(caption, size);
    const boxOn = (side: Side): Box => boxBeside(point, radius, side, text, fontSize);
    const sides = caption.sides ?? (isOfDot && first !== 'centre' ? [first, ...SIDES] : [first]);
    const mustShow = weight === Infinity || level === CHOSEN;
    const free = sides.filter((side) => offTexts.isFree(boxOn(side)));
    const side =
      free.find((side) => side === 'centre' || offDots.isFree(withClearance(boxOn(side), side))) ??
      (mustShow || caption.coversDots ? free[0] : undefined) ??
      (weight === Infinity ? first : undefined);
    tries--;
    if (!side) return;
    const box = boxOn(side);
    if (box.right < 0 || box.bottom < 0 || box.left > size.width || box.top > size.height) return;
    offTexts.take({ ...box, left: box.left - 2, right: box.right + 2 });
    const anchor = side === 'right' || side === 'left' ? ANCHORS[side] : 'middle';
    const colour = caption.colour ?? (level === CHOSEN ? 'accent' : 'foreground');
    const background = isOfDot && side === 'centre' ? backgroundOf(request, at, box) : null;
    texts.push({
      text,
      title,
      x: { start: box.left, middle: point.x, end: box.right }[anchor],
      y: (box.top + box.bottom) / 2,
      size: fontSize,
      colour: background
        ? legibleOn(background)
        : paintOf(
            { colour: level === FADED && colour === 'foreground' ? 'muted' : colour },
            palette,
          ).colour,
      bold: caption.bold === true || level === CHOSEN,
      anchor,
      upright: false,
      hasHalo: !background && colour !== 'paper',
    });
  };
  const name = (dot: number): void => {
    const whole = names[diagram.dots.nodes[dot]];
    const text = shortened(whole, LONGEST_NAME, (part) => estimatedWidth(part, CAPTION_SIZE));
    place({ text, title: text === whole ? undefined : whole, at: dot, weight: 0 });
  };

  const levelOf = (at: Caption['at']): number =>
    typeof at === 'number' && selected ? selected.dots[at] : PARTNER;
  const hasRoom = (): boolean => texts.length < most && tries > 0;
  // Highlighted dots are named before their `fromScale`, but only one copy of each node is.
  const isDue = ({ at, text, fromScale = 0 }: Caption, level: number): boolean =>
    view.scale >= fromScale ||
    (selected !== null &&
      level !== FADED &&
      typeof at === 'number' &&
      texts.every((other) => other.text !== text));
  const leastRadius =
    { true: 0, false: Infinity }[String(diagram.namesDots)] ?? Number(diagram.namesDots);
  for (const caption of order.captions) if (caption.weight === Infinity) place(caption);
  for (const level of selected ? [CHOSEN, PARTNER, FADED] : [PARTNER]) {
    for (const caption of order.captions) {
      const { at, weight } = caption;
      if (!hasRoom()) return texts;
      const isInView = typeof at !== 'number' || isDotInView(view, at);
      if (weight < Infinity && levelOf(at) === level && isInView && isDue(caption, level))
        place(caption);
    }
    for (const dot of level === FADED ? [] : order.dots) {
      if (!hasRoom() || (level !== CHOSEN && diagram.dots.radii[dot] * view.scale < leastRadius))
        break;
      if (levelOf(dot) === level && isDotInView(view, dot)) name(dot);
    }
  }
  return texts;
}

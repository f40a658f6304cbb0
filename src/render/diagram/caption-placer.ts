import { cutName } from '../../core/cut-name';
import type { Box, Point, Size } from '../../core/geometry';
import { legibleOn } from '../../scene/colours';
import type { Caption } from '../../scene/diagram/diagram';
import { boxesAlong, type Callout, calloutOf, REACHES, textPointOf } from '../callout';
import type { Palette } from '../palette';
import type { Text } from '../primitives';
import { estimatedWidth } from '../text';
import { boxOfExtentBeside, CAPTION_SIZE, firstSideOf, type Side } from './caption-boxes';
import { CHOSEN, FADED } from './highlight';
import { OccupancyGrid } from './occupancy';
import { paintOf } from './paints';
import { type DiagramView, pixelOf, pixelOfDot } from './view';

const LONGEST_NAME = 150;
const SIDES_FROM: Record<Exclude<Side, 'centre'>, Side[]> = {
  right: ['right', 'left', 'above', 'below'],
  left: ['left', 'right', 'above', 'below'],
  above: ['above', 'right', 'left', 'below'],
  below: ['below', 'right', 'left', 'above'],
};
const ANCHORS = {
  right: 'start',
  left: 'end',
  above: 'middle',
  below: 'middle',
  centre: 'middle',
} as const;
const LIT_REACHES = [...REACHES.near, ...REACHES.far.slice(2)];
/** Around a selected dot, and one that is pinned. */
const RING = 3;

type Mark = Point & { radius: number };
type Spot = Pick<Callout, 'box' | 'anchor'> & Partial<Callout>;

export interface PlacedCaption {
  text: Text;
  box: Box;
  leader?: Callout['leader'];
  /** Its dot, or −1. */
  dot: number;
  /** It stays while the pointer lights other dots. */
  isFixed: boolean;
}

export interface CaptionStanding {
  /** Its dot's level of highlight. */
  level: number;
  /** It stands off on a leader line always, or where no side of its dot is free. */
  leader?: 'always' | 'if needed';
}

/** Extends a caption's box at the end away from its dot, since the caption would seem to name any dot there. */
function withClearance(box: Box, side: Side): Box {
  if (side === 'left') return { ...box, left: box.left - 7 };
  if (side === 'right') return { ...box, right: box.right + 7 };
  return side === 'above' ? { ...box, top: box.top - 5 } : { ...box, bottom: box.bottom + 5 };
}

const wordings = new WeakMap<string[], Map<number, Pick<Caption, 'text' | 'title'>>>();

/** The caption of a dot that the view gave none. */
export function captionOfNode(names: string[], node: number, dot: number): Caption {
  if (!wordings.has(names)) wordings.set(names, new Map());
  const known = wordings.get(names)!;
  if (!known.has(node)) {
    const text = cutName(names[node], names, LONGEST_NAME, (part) =>
      estimatedWidth(part, CAPTION_SIZE),
    );
    known.set(node, { text, title: text === names[node] ? undefined : names[node] });
  }
  return { ...known.get(node)!, at: dot, weight: 0 };
}

/** Gives each caption a place that is clear of those before it, and of the dots that it is told to avoid. */
export class CaptionPlacer {
  readonly placed: PlacedCaption[] = [];
  readonly wordings = new Set<string>();
  private readonly offDots: OccupancyGrid;
  private readonly offTexts: OccupancyGrid;

  constructor(
    private readonly view: DiagramView,
    private readonly palette: Palette,
  ) {
    this.offDots = new OccupancyGrid(view.size);
    this.offTexts = new OccupancyGrid(view.size);
  }

  avoid(dots: Iterable<number>): void {
    for (const dot of dots) {
      const [{ x, y }, reach] = [pixelOfDot(this.view, dot), this.view.dots[dot * 3 + 2] * 0.85];
      this.offDots.take({ left: x - reach, top: y - reach, right: x + reach, bottom: y + reach });
    }
  }

  keep(caption: PlacedCaption): void {
    const { box, leader, text } = caption;
    this.offTexts.take({ ...box, left: box.left - 2, right: box.right + 2 });
    for (const part of leader ? boxesAlong(leader) : []) this.offTexts.take(part);
    this.placed.push(caption);
    this.wordings.add(text.text);
  }

  /** False if it found no room. */
  place(caption: Caption, { level, leader }: CaptionStanding): boolean {
    const { view } = this;
    const { at, text, title, weight, size = CAPTION_SIZE } = caption;
    const dot = typeof at === 'number' ? at : -1;
    const { x, y } = typeof at === 'number' ? pixelOfDot(view, at) : pixelOf(view, at);
    const isRinged = level === CHOSEN || leader === 'always';
    const mark = { x, y, radius: dot < 0 ? 0 : view.dots[dot * 3 + 2] + (isRinged ? RING : 0) };
    const extent = { width: estimatedWidth(text, size), height: size + 1 };
    const mustShow = weight === Infinity || isRinged;
    const isCentred = firstSideOf(caption, view.size) === 'centre';
    const spot: Spot | null =
      (leader === 'always' &&
        (this.aside(mark, extent, REACHES.far, true) ??
          this.aside(mark, extent, REACHES.far, false))) ||
      this.beside(caption, mark, extent, mustShow) ||
      (leader && !isCentred ? this.aside(mark, extent, LIT_REACHES, true) : null);
    if (!spot) return false;
    const { box, anchor } = spot;
    const { width, height } = view.size;
    if (box.right < 0 || box.bottom < 0 || box.left > width || box.top > height) return false;
    const token = caption.colour ?? (level === CHOSEN ? 'accent' : 'foreground');
    const isOnDot = dot >= 0 && isCentred && level !== FADED;
    const background = isOnDot ? this.backgroundOf(dot, box) : null;
    const isFaded = level === FADED && !mustShow && (token === 'foreground' || token === 'muted');
    const own = isFaded
      ? this.palette.theme.dimText
      : paintOf({ colour: token }, this.palette).colour;
    const point = textPointOf(spot);
    this.keep({
      box,
      leader: spot.leader,
      dot,
      isFixed: mustShow,
      text: {
        text,
        title,
        x: point.x,
        y: point.y,
        size,
        colour: background ? legibleOn(background) : own,
        bold: caption.bold === true || isRinged,
        anchor,
        upright: false,
        hasHalo: !background && token !== 'paper',
      },
    });
    return true;
  }

  /** On the first side that is free of names and dots, or failing that of names. */
  private beside(caption: Caption, mark: Mark, extent: Size, mustShow: boolean): Spot | null {
    const first = firstSideOf(caption, this.view.size);
    const isOfDot = typeof caption.at === 'number';
    const sides = caption.sides ?? (isOfDot && first !== 'centre' ? SIDES_FROM[first] : [first]);
    const spotOn = (side: Side): Spot => ({
      box: boxOfExtentBeside(mark, mark.radius, side, extent),
      anchor: ANCHORS[side],
    });
    let overDots: Spot | null = null;
    for (const side of sides) {
      const spot = spotOn(side);
      if (!this.offTexts.isFree(spot.box)) continue;
      if (side === 'centre' || this.offDots.isFree(withClearance(spot.box, side))) return spot;
      overDots ??= spot;
    }
    if (overDots && (mustShow || caption.coversDots)) return overDots;
    return caption.weight === Infinity ? spotOn(first) : null;
  }

  private aside(mark: Mark, extent: Size, reaches: number[], isTidy: boolean): Callout | null {
    const { offTexts, offDots } = this;
    return calloutOf(
      mark,
      extent,
      reaches,
      ({ box, leader }) =>
        offTexts.isFree(box) &&
        (!isTidy ||
          (offDots.isFree(box) && boxesAlong(leader).every((part) => offTexts.isFree(part)))),
    );
  }

  /** The colour of the opaque dot behind a caption. Null if the caption does not fit in one, and so needs a halo. */
  private backgroundOf(dot: number, box: Box): string | null {
    const { diagram, dots } = this.view;
    const { colour, opacity } = paintOf(diagram.dotStyles[diagram.dots.styles[dot]], this.palette);
    return opacity > 0.8 && box.right - box.left < 2 * dots[dot * 3 + 2] ? colour : null;
  }
}

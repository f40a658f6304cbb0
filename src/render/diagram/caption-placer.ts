import { cutName } from '../../core/cut-name';
import type { Box, Point } from '../../core/geometry';
import { legibleOn } from '../../scene/colours';
import type { Caption } from '../../scene/diagram/diagram';
import { boxesAlong, type Callout, calloutOf, REACHES, textPointOf } from '../callout';
import type { Palette } from '../palette';
import type { Text } from '../primitives';
import { estimatedWidth } from '../text';
import { boxBeside, CAPTION_SIZE, firstSideOf, type Side } from './caption-boxes';
import { CHOSEN, FADED } from './highlight';
import { OccupancyGrid } from './occupancy';
import { paintOf } from './paints';
import { type DiagramView, pixelOf, pixelOfDot } from './view';

const LONGEST_NAME = 150;
const SIDES: Side[] = ['right', 'left', 'above', 'below'];
const ANCHORS = { right: 'start', left: 'end' } as const;
/** Around a selected dot, and one that is pinned. */
const RING = 3;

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

  place(caption: Caption, { level, leader }: CaptionStanding): void {
    const { view, offDots, offTexts } = this;
    const { at, text, title, weight, size = CAPTION_SIZE } = caption;
    const dot = typeof at === 'number' ? at : -1;
    const point: Point = typeof at === 'number' ? pixelOfDot(view, at) : pixelOf(view, at);
    const isRinged = level === CHOSEN || leader === 'always';
    const radius = dot < 0 ? 0 : view.dots[dot * 3 + 2] + (isRinged ? RING : 0);
    const first = firstSideOf(caption, view.size);
    const boxOn = (side: Side): Box => boxBeside(point, radius, side, text, size);
    const sides = caption.sides ?? (dot >= 0 && first !== 'centre' ? [first, ...SIDES] : [first]);
    const free = sides.filter((side) => offTexts.isFree(boxOn(side)));
    const mustShow = weight === Infinity || isRinged;
    const aside = (reaches: number[], avoidsDots: boolean): Callout | null =>
      calloutOf(
        { ...point, radius },
        { width: estimatedWidth(text, size), height: size + 1 },
        reaches,
        ({ box, leader }) =>
          offTexts.isFree(box) &&
          (!avoidsDots || offDots.isFree(box)) &&
          (!avoidsDots || boxesAlong(leader).every((part) => offTexts.isFree(part))),
      );
    const mayStandOff = leader !== undefined && dot >= 0 && first !== 'centre';
    const spot =
      (leader === 'always' && (aside(REACHES.far, true) ?? aside(REACHES.far, false))) ||
      free.find((side) => side === 'centre' || offDots.isFree(withClearance(boxOn(side), side))) ||
      ((mustShow || caption.coversDots) && free[0]) ||
      (mayStandOff && aside([...REACHES.near, ...REACHES.far.slice(2)], true)) ||
      (weight === Infinity && first);
    if (!spot) return;
    const { box, anchor, ...rest } =
      typeof spot === 'string'
        ? {
            box: boxOn(spot),
            anchor: spot === 'right' || spot === 'left' ? ANCHORS[spot] : ('middle' as const),
          }
        : spot;
    if (box.right < 0 || box.bottom < 0 || box.left > view.size.width || box.top > view.size.height)
      return;
    const colour = caption.colour ?? (level === CHOSEN ? 'accent' : 'foreground');
    const background =
      dot >= 0 && spot === 'centre' && level !== FADED ? this.backgroundOf(dot, box) : null;
    const isFaded = level === FADED && !mustShow && (colour === 'foreground' || colour === 'muted');
    this.keep({
      ...rest,
      box,
      dot,
      isFixed: mustShow,
      text: {
        text,
        title,
        ...textPointOf({ box, anchor }),
        size,
        colour: background
          ? legibleOn(background)
          : isFaded
            ? this.palette.theme.dimText
            : paintOf({ colour }, this.palette).colour,
        bold: caption.bold === true || isRinged,
        anchor,
        upright: false,
        hasHalo: !background && colour !== 'paper',
      },
    });
  }

  /** The colour of the opaque dot behind a caption. Null if the caption does not fit in one, and so needs a halo. */
  private backgroundOf(dot: number, box: Box): string | null {
    const { diagram, dots } = this.view;
    const { colour, opacity } = paintOf(diagram.dotStyles[diagram.dots.styles[dot]], this.palette);
    return opacity > 0.8 && box.right - box.left < 2 * dots[dot * 3 + 2] ? colour : null;
  }
}

import type { Caption } from '../../scene/diagram/diagram';
import type { Palette } from '../palette';
import { type CaptionOrder, type LevelOrder, levelOrdersOf, type PinnedDot } from './caption-order';
import { captionOfNode, CaptionPlacer, type PlacedCaption } from './caption-placer';
import { CHOSEN, type DiagramHighlight, FADED, PARTNER } from './highlight';
import { type DiagramView, isDotInView } from './view';

const PIXELS_A_CAPTION = 2400;
/** Among dense dots most captions find no room, so the attempts are limited to this many for each caption allowed. */
const TRIES_A_CAPTION = 6;
/** So many lit dots may be named on a leader line, unless so many have found no room even there. */
const CALLOUTS = { most: 60, mostMissed: 14 };
/** A few names of faded dots are landmarks. More would bury the lit ones. */
const FADED_NAMES = { share: 1 / 8, least: 20 };
const MOST_HOVERED = 40;

export interface CaptionRequest {
  names: string[];
  view: DiagramView;
  order: CaptionOrder;
  palette: Palette;
  selected: DiagramHighlight | null;
  hovered: DiagramHighlight | null;
  pinned: PinnedDot[];
  /** The dots that are drawn, which captions avoid covering. */
  drawn: number[];
}

/** Captions in their order, until the picture has `most` or too many have found no room. */
class CaptionRun {
  readonly placer: CaptionPlacer;
  /** The dots that have had their turn. */
  readonly done = new Set<number>();
  most = 0;
  private tries = 0;
  private callouts = 0;
  private missed = 0;

  constructor(private readonly request: CaptionRequest) {
    this.placer = new CaptionPlacer(request.view, request.palette);
  }

  allow(more: number): void {
    this.most = this.placer.placed.length + more;
    this.tries = more * TRIES_A_CAPTION;
  }

  /** `isLit` is set where the level stands out from faded or resting dots. */
  placeLevel({ captions, dots }: LevelOrder, level: number, isLit: boolean): void {
    const { names, view } = this.request;
    const { diagram } = view;
    const { wordings } = this.placer;
    for (const caption of captions) {
      if (!this.hasRoom) return;
      const { at, text, weight, fromScale = 0 } = caption;
      // A lit dot is named before its `fromScale`, but only one copy of each node is.
      const isDue =
        view.scale >= fromScale || (isLit && typeof at === 'number' && !wordings.has(text));
      if (weight < Infinity && isDue) this.place(caption, level, isLit);
    }
    const leastRadius =
      { true: 0, false: Infinity }[String(diagram.namesDots)] ?? Number(diagram.namesDots);
    for (const dot of dots) {
      const isDue = level === CHOSEN || diagram.dots.radii[dot] * view.scale >= leastRadius;
      if (!this.hasRoom || !(isDue || isLit)) return;
      if (!isDotInView(view, dot)) continue;
      const caption = captionOfNode(names, diagram.dots.nodes[dot], dot);
      if (isDue || !wordings.has(caption.text)) this.place(caption, level, isLit);
    }
  }

  place(caption: Caption, level: number, mayStandOff: boolean): void {
    const { at } = caption;
    if (typeof at === 'number') {
      if (!isDotInView(this.request.view, at)) return;
      // A count on a dot is not its name.
      if (caption.side !== 'centre' && this.done.has(at)) return;
    }
    const hasLeader =
      mayStandOff && this.callouts++ < CALLOUTS.most && this.missed < CALLOUTS.mostMissed;
    const isPlaced = this.placer.place(caption, {
      level,
      leader: hasLeader ? 'if needed' : undefined,
    });
    if (hasLeader && !isPlaced) this.missed++;
    this.tries--;
  }

  private get hasRoom(): boolean {
    return this.placer.placed.length < this.most && this.tries > 0;
  }
}

/** First those that must show, then the pinned, the selected, their partners, and the rest by weight. */
function restingCaptions(request: CaptionRequest): PlacedCaption[] {
  const { names, view, order, selected, pinned, drawn } = request;
  const run = new CaptionRun(request);
  const { placer, done } = run;
  const levelOf = (at: Caption['at']): number =>
    typeof at === 'number' && selected ? selected.dots[at] : PARTNER;
  const isFaded = (dot: number): boolean => levelOf(dot) === FADED;
  // The name of a lit dot may cover faded ones.
  placer.avoid(drawn.filter((dot) => !isFaded(dot)));
  for (const caption of order.captions)
    if (caption.weight === Infinity) placer.place(caption, { level: levelOf(caption.at) });
  for (const { node, dot, isSelected } of pinned) {
    if (!isDotInView(view, dot)) continue;
    placer.place(captionOfNode(names, node, dot), {
      level: isSelected ? CHOSEN : levelOf(dot),
      leader: 'always',
    });
    if (view.diagram.dots.nodes[dot] === node) done.add(dot);
  }
  const most = (view.size.width * view.size.height) / PIXELS_A_CAPTION;
  run.allow(most);
  if (!selected) {
    for (const dot of order.namesakes) {
      run.place(
        order.ofDot.get(dot) ?? captionOfNode(names, view.diagram.dots.nodes[dot], dot),
        PARTNER,
        true,
      );
      done.add(dot);
    }
    run.placeLevel(order, PARTNER, false);
    return placer.placed;
  }
  const levels = levelOrdersOf(order, selected);
  const faded = drawn.filter(isFaded);
  run.placeLevel(levels[CHOSEN], CHOSEN, true);
  run.placeLevel(levels[PARTNER], PARTNER, faded.length > 0);
  placer.avoid(faded);
  const landmarks = Math.max(FADED_NAMES.least, most * FADED_NAMES.share);
  run.allow(Math.min(landmarks, run.most - placer.placed.length));
  run.placeLevel(levels[FADED], FADED, false);
  return placer.placed;
}

/** Names what the pointer lights, in the accent. The other captions stay where they are, or give way. */
function withHovered(
  request: CaptionRequest,
  hovered: DiagramHighlight,
  resting: PlacedCaption[],
): PlacedCaption[] {
  const run = new CaptionRun(request);
  const { placer } = run;
  const stays = ({ dot, isFixed, text }: PlacedCaption): boolean =>
    isFixed ||
    dot < 0 ||
    (hovered.dots[dot] !== FADED && text.colour !== request.palette.theme.dimText);
  for (const caption of resting.filter(stays)) {
    placer.keep(caption);
    run.done.add(caption.dot);
  }
  const kept = placer.placed.length;
  placer.avoid(request.drawn.filter((dot) => hovered.dots[dot] !== FADED));
  run.allow(MOST_HOVERED);
  const levels = levelOrdersOf(request.order, hovered);
  for (const { captions, dots } of [levels[CHOSEN], levels[PARTNER]]) {
    const own = captions.filter(({ at, side }) => typeof at === 'number' && side !== 'centre');
    run.placeLevel({ captions: own, dots }, PARTNER, true);
  }
  const added = placer.placed.slice(kept);
  const givesWay = ({ dot, box }: PlacedCaption): boolean =>
    added.some(
      ({ dot: lit, box: other }) =>
        lit === dot ||
        (box.left < other.right + 2 &&
          other.left < box.right + 2 &&
          box.top < other.bottom &&
          other.top < box.bottom),
    );
  const { accent } = request.palette.theme;
  return [...resting.filter((caption) => stays(caption) || !givesWay(caption)), ...added].map(
    (caption) =>
      caption.dot >= 0 && hovered.dots[caption.dot] !== FADED && caption.text.hasHalo
        ? { ...caption, text: { ...caption.text, colour: accent } }
        : caption,
  );
}

interface Known {
  key: unknown[];
  resting: PlacedCaption[];
  hovered: DiagramHighlight | null;
  all: PlacedCaption[];
}

/** A view lasts while the camera rests, so a frame in which only the pointer has moved places little or nothing. */
const known = new WeakMap<DiagramView, Known>();

/** Captions that do not overlap. */
export function placeCaptions(request: CaptionRequest): PlacedCaption[] {
  const { view, order, palette, selected, hovered, pinned } = request;
  const key = [order, palette, selected, pinned];
  let last = known.get(view);
  if (!last?.key.every((part, at) => part === key[at])) {
    const resting = restingCaptions(request);
    known.set(view, (last = { key, resting, hovered: null, all: resting }));
  }
  if (last.hovered !== hovered)
    Object.assign(last, {
      hovered,
      all: hovered ? withHovered(request, hovered, last.resting) : last.resting,
    });
  return last.all;
}

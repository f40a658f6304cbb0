import { mixed } from '../../scene/colours';
import type { Disc } from '../primitives';
import type { PinnedDot } from './caption-order';
import { CHOSEN, type DiagramHighlight, FADED } from './highlight';
import { FADED_SHARE, paintOf, type Paints } from './paints';
import { type DiagramView, isDotInView, pixelOfDot } from './view';

const THIN_FROM = 1500;
/** Past `THIN_FROM` dots, only the last small dot in each square of this many pixels is drawn. */
const THINNING_CELL = 1.5;
const SMALL = 5;
const RING = { gap: 1.2, width: 1.8 };
const MOST_RINGS = 300;
/** A dot's size is data, so a lit one grows only where it would be a speck, and only while few are lit. */
const LIT = { radius: 2.6, mostStrokes: 300 };

export interface Lighting {
  selected: DiagramHighlight | null;
  hovered: DiagramHighlight | null;
}

/** The dots to draw, from back to front. Spheres that enclose other dots are listed separately. */
export function dotsToDraw(
  view: DiagramView,
  { selected, hovered }: Lighting,
): { solid: number[]; enclosing: number[] } {
  const { diagram, dots, nearness, size } = view;
  const [solid, enclosing]: number[][] = [[], []];
  const isCrowd = nearness.length > THIN_FROM;
  const columns = Math.ceil((size.width + 2 * SMALL) / THINNING_CELL);
  const rows = Math.ceil((size.height + 2 * SMALL) / THINNING_CELL);
  const taken = new Uint8Array(isCrowd ? columns * rows : 0);
  const levelOf = (dot: number): number =>
    Math.max(selected?.dots[dot] ?? 0, hovered?.dots[dot] === CHOSEN ? CHOSEN : 0);
  for (let dot = nearness.length - 1; dot >= 0; dot--) {
    if (dots[dot * 3 + 2] === 0 || !isDotInView(view, dot)) continue;
    if (isCrowd && dots[dot * 3 + 2] < SMALL) {
      const cell =
        Math.floor((dots[dot * 3 + 1] + SMALL) / THINNING_CELL) * columns +
        Math.floor((dots[dot * 3] + SMALL) / THINNING_CELL);
      const rank = levelOf(dot) + 1;
      if (taken[cell] >= rank) continue;
      taken[cell] = rank;
    }
    (diagram.dotStyles[diagram.dots.styles[dot]].encloses ? enclosing : solid).push(dot);
  }
  const order = (a: number, b: number): number =>
    levelOf(a) - levelOf(b) || nearness[a] - nearness[b] || a - b;
  return { solid: solid.sort(order), enclosing: enclosing.sort(order) };
}

export function discsOf(
  view: DiagramView,
  drawn: number[],
  { palette, dots: paints }: Paints,
  { selected, hovered }: Lighting,
): Disc[] {
  const { dots, dotStyles } = view.diagram;
  const { paper, accent } = palette.theme;
  const isRinged = (dot: number): boolean =>
    selected?.dots[dot] === CHOSEN || hovered?.dots[dot] === CHOSEN;
  const ringed = drawn.filter(isRinged);
  const few = [selected, hovered].filter((lit) => lit && lit.strokes.length <= LIT.mostStrokes);
  const radiusOf = (dot: number): number =>
    view.dots[dot * 3 + 2] < LIT.radius && few.some((lit) => lit!.dots[dot] !== FADED)
      ? LIT.radius
      : view.dots[dot * 3 + 2];
  // All rings are drawn under their dots, so that touching dots share one outline. With very many, the gap is left out.
  const ring = (dot: number, more: number, colour: string): Disc => ({
    ...pixelOfDot(view, dot),
    radius: radiusOf(dot) + more,
    halo: 0,
    colour,
    opacity: 1,
  });
  const rings = [
    ...ringed.map((dot) => ring(dot, RING.gap + RING.width, accent)),
    ...(ringed.length > MOST_RINGS ? [] : ringed).map((dot) => ring(dot, RING.gap, paper)),
  ];
  // Faded colours are mixed with the background, since a transparent dot would show its rim and strokes through it.
  const tones = dotStyles.map(({ rim }, style) => {
    const colours = [paints[style].colour, rim ? paintOf({ colour: rim }, palette).colour : paper];
    return { plain: colours, faded: colours.map((colour) => mixed(paper, colour, 0.3)) };
  });
  const discsAt = (dot: number): Disc[] => {
    const style = dots.styles[dot];
    const isFaded = selected?.dots[dot] === FADED && !hovered?.dots[dot];
    const [colour, rim] = tones[style][isFaded ? 'faded' : 'plain'];
    const disc = { ...ring(dot, 0, colour), opacity: paints[style].opacity };
    if (!dotStyles[style].rim) return [disc];
    if (disc.radius < 2) return [colour === paper ? { ...disc, colour: rim } : disc];
    if (rim === paper) return [{ ...disc, halo: 0.8 }];
    const inner = disc.radius - Math.min(2, Math.max(1, disc.radius / 7));
    return [
      { ...disc, colour: rim, opacity: 1 },
      { ...disc, radius: inner },
    ];
  };
  const plain = drawn.filter((dot) => !isRinged(dot));
  return [...plain.flatMap(discsAt), ...rings, ...ringed.flatMap(discsAt)];
}

/** A dark ring around each pinned dot, which its leader line ends at. A selected one has its ring already. */
export function pinnedDiscsOf(
  view: DiagramView,
  pinned: PinnedDot[],
  { palette, dots: paints }: Paints,
  { selected }: Lighting,
): Disc[] {
  const { paper, foreground } = palette.theme;
  const { nodes, styles } = view.diagram.dots;
  return pinned.flatMap(({ node, dot }) => {
    if (nodes[dot] !== node || selected?.dots[dot] === CHOSEN || !isDotInView(view, dot)) return [];
    const radius = Math.max(1.6, view.dots[dot * 3 + 2]);
    const disc = { ...pixelOfDot(view, dot), halo: 0, opacity: 1 };
    return [
      { ...disc, radius: radius + RING.gap + 1, colour: foreground },
      { ...disc, radius: radius + RING.gap, colour: paper },
      { ...disc, radius, ...paints[styles[dot]] },
    ];
  });
}

export function spheresOf(
  view: DiagramView,
  drawn: number[],
  { dots: paints }: Paints,
  { selected, hovered }: Lighting,
): Disc[] {
  return drawn.map((dot) => {
    const { colour, opacity } = paints[view.diagram.dots.styles[dot]];
    const isChosen = selected?.dots[dot] === CHOSEN || hovered?.dots[dot] === CHOSEN;
    const share = isChosen ? 1.7 : selected?.dots[dot] === FADED ? 2 * FADED_SHARE : 1;
    const radius = view.dots[dot * 3 + 2];
    return {
      ...pixelOfDot(view, dot),
      radius,
      halo: 0,
      colour,
      opacity: Math.min(1, opacity * share),
    };
  });
}

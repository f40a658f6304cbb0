import type { Box } from '../../core/geometry';
import { type Network, nodesNamed } from '../../graph/network';
import type { Diagram } from '../../scene/diagram/diagram';
import { leaderRibbon } from '../callout';
import { blankFrame, type Frame } from '../frame';
import type { Rect, Ribbon, Sprite, TextureSprite } from '../primitives';
import type { StillRequest } from '../still';
import type { CaptionOrder, PinnedDot } from './caption-order';
import { placeCaptions } from './captions';
import { discsOf, dotsToDraw, type Lighting, pinnedDiscsOf, spheresOf } from './dots';
import { CHOSEN, type DiagramHighlight, selectionIn } from './highlight';
import { paintOf, type Paints } from './paints';
import { strokeShapesOf } from './strokes';
import { type DiagramView, pixelOf } from './view';

export interface DiagramFrameRequest extends Lighting {
  names: string[];
  view: DiagramView;
  paints: Paints;
  order: CaptionOrder;
  pinned: PinnedDot[];
  pixelRatio: number;
  /** The strokes as bitmaps, for a diagram that has very many. If null, they are drawn as lines. */
  sprites: (Sprite | TextureSprite)[] | null;
  /** In pixels. */
  marquee?: Box | null;
}

export function selectedIn(
  network: Network,
  diagram: Diagram,
  selection: readonly string[],
  block: StillRequest['state']['block'],
): DiagramHighlight | null {
  return selectionIn(diagram, network.names.length, {
    nodes: nodesNamed(network, block?.sources ?? selection),
    targets: block ? nodesNamed(network, block.targets) : undefined,
  });
}

function ribbonsOf({ view, paints, selected, hovered }: DiagramFrameRequest): Ribbon[] {
  const { width, height } = view.size;
  return view.diagram.areas.flatMap((area, index) => {
    const [inner, outer] = [area.inner, area.outer].map((rail) =>
      rail.map((place) => pixelOf(view, place)),
    );
    const corners = [...inner, ...outer];
    const isOutside =
      corners.every(({ x }) => x < 0) ||
      corners.every(({ y }) => y < 0) ||
      corners.every(({ x }) => x > width) ||
      corners.every(({ y }) => y > height);
    if (isOutside) return [];
    const { colour, opacity } = paintOf(area, paints.palette);
    const isLit = [selected, hovered].some((lit) => lit?.topics[area.topic ?? -1] === CHOSEN);
    const shown = isLit ? 1 - (1 - opacity) ** 2.5 : opacity;
    return { inner, outer, colour, opacity: shown * (paints.areaShares?.[index] ?? 1) };
  });
}

function marqueeRects({ marquee, paints }: DiagramFrameRequest): Rect[] {
  if (!marquee) return [];
  const { left, top, right, bottom } = marquee;
  const edge = { ...marquee, colour: paints.palette.theme.accent, opacity: 1 };
  return [
    { ...edge, opacity: 0.1 },
    { ...edge, right: left + 1 },
    { ...edge, left: right - 1 },
    { ...edge, bottom: top + 1 },
    { ...edge, top: bottom - 1 },
  ];
}

export function diagramFrame(request: DiagramFrameRequest): Frame {
  const { view, paints, pixelRatio, sprites } = request;
  const { solid, enclosing } = dotsToDraw(view, request);
  const { guides, lines, heads } = strokeShapesOf(view, paints, request, sprites !== null);
  const captions = placeCaptions({ ...request, palette: paints.palette, drawn: solid });
  const { muted } = paints.palette.theme;
  const leaders = captions.flatMap(({ leader, text }) =>
    leader ? leaderRibbon(leader, text.bold ? text.colour : muted) : [],
  );
  return {
    ...blankFrame(view.size, pixelRatio, paints.palette),
    bands: ribbonsOf(request),
    spheres: spheresOf(view, enclosing, paints, request),
    guides,
    sprites: sprites?.filter((sprite) => 'rgba' in sprite) ?? [],
    textures: sprites?.filter((sprite) => 'texture' in sprite),
    lines,
    wires: heads.concat(leaders),
    discs: discsOf(view, solid, paints, request).concat(
      pinnedDiscsOf(view, request.pinned, paints, request),
    ),
    over: marqueeRects(request),
    texts: captions.map(({ text }) => text),
  };
}

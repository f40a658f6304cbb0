import { type Network, nodesNamed } from '../../graph/network';
import type { Diagram } from '../../scene/diagram/diagram';
import type { Box } from '../camera';
import { blankFrame, type Frame } from '../frame';
import type { Ribbon, Shade, Sprite } from '../primitives';
import type { Still } from '../still';
import { type CaptionOrder, placeCaptions } from './captions';
import { discsOf, dotsToDraw, type Lighting, spheresOf } from './dots';
import { CHOSEN, type Highlight, selectionIn } from './highlight';
import { paintOf, type Paints } from './paints';
import { strokeShapesOf } from './strokes';
import { type DiagramView, pixelOf } from './view';

export interface DiagramShowing extends Lighting {
  names: string[];
  view: DiagramView;
  paints: Paints;
  order: CaptionOrder;
  pixelRatio: number;
  /** The strokes of a heavy diagram. Null has them drawn as lines. */
  sprites: Sprite[] | null;
  /** In pixels. */
  marquee?: Box | null;
}

export function selectedIn(
  network: Network,
  diagram: Diagram,
  selection: readonly string[],
  block: Still['state']['block'],
): Highlight | null {
  return selectionIn(diagram, network.names.length, {
    nodes: nodesNamed(network, block?.sources ?? selection),
    targets: block ? nodesNamed(network, block.targets) : undefined,
  });
}

function ribbonsOf({ view, paints, selected, hovered }: DiagramShowing): Ribbon[] {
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
    const { colour, opacity } = paintOf(area, paints.inks);
    const isLit = [selected, hovered].some((lit) => lit?.topics[area.topic ?? -1] === CHOSEN);
    const shown = isLit ? 1 - (1 - opacity) ** 2.5 : opacity;
    return { inner, outer, colour, opacity: shown * (paints.areaShares?.[index] ?? 1) };
  });
}

function marqueeShades({ marquee, paints }: DiagramShowing): Shade[] {
  if (!marquee) return [];
  const { left, top, right, bottom } = marquee;
  const edge = { ...marquee, colour: paints.inks.theme.accent, opacity: 1 };
  return [
    { ...edge, opacity: 0.1 },
    { ...edge, right: left + 1 },
    { ...edge, left: right - 1 },
    { ...edge, bottom: top + 1 },
    { ...edge, top: bottom - 1 },
  ];
}

export function diagramFrame(showing: DiagramShowing): Frame {
  const { view, paints, pixelRatio, sprites } = showing;
  const { solid, enclosing } = dotsToDraw(view, showing);
  const { guides, lines, heads } = strokeShapesOf(view, paints, showing, sprites !== null);
  return {
    ...blankFrame(view.size, pixelRatio, paints.inks),
    bands: ribbonsOf(showing),
    spheres: spheresOf(view, enclosing, paints, showing),
    guides,
    sprites: sprites ?? [],
    lines,
    wires: heads,
    discs: discsOf(view, solid, paints, showing),
    over: marqueeShades(showing),
    texts: placeCaptions({ ...showing, inks: paints.inks, drawn: solid }),
  };
}

import { mixed } from '../../scene/colours';
import { colourOfToken, type ColourToken } from '../../scene/diagram/colour-tokens';
import type { Diagram } from '../../scene/diagram/diagram';
import type { Palette } from '../palette';
import type { Paint } from '../primitives';

/** The share of its opacity that a mark keeps when others are highlighted. */
export const FADED_SHARE = 0.22;

export interface Coloured {
  colour: ColourToken;
  opacity?: number;
}

/** The colours of a diagram's styles, resolved with one palette. */
export interface Paints {
  palette: Palette;
  pens: Paint[];
  dots: Paint[];
  /** A factor on each area's opacity, which is below 1 while the area fades in. */
  areaShares?: number[];
}

export function paintOf({ colour, opacity = 1 }: Coloured, { look, colours }: Palette): Paint {
  return { colour: colourOfToken(colour, look, colours), opacity };
}

export function paintsOf({ pens, dotStyles }: Diagram, palette: Palette): Paints {
  const paint = (coloured: Coloured): Paint => paintOf(coloured, palette);
  return { palette, pens: pens.map(paint), dots: dotStyles.map(paint) };
}

/** Interpolates between two paints. Without `from`, it fades in. */
export function paintBetween(from: Paint | null, to: Paint, share: number): Paint {
  return {
    colour: from ? mixed(from.colour, to.colour, share) : to.colour,
    opacity: (from?.opacity ?? 0) * (1 - share) + to.opacity * share,
  };
}

/** The opacity of highlighted strokes: the fewer there are, the more opaque they can be without hiding each other. */
export function litOpacity({ opacity }: Paint, litCount: number): number {
  return Math.max(opacity, Math.min(0.95, 9 / Math.sqrt(litCount)));
}

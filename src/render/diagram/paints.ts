import { mixed } from '../../scene/colours';
import { colourOfToken, type ColourToken } from '../../scene/diagram/colour-tokens';
import type { Diagram } from '../../scene/diagram/diagram';
import type { Palette } from '../palette';
import type { Paint } from '../primitives';

/** How much of its strength a mark keeps outside a highlight. */
export const FADED_SHARE = 0.22;

export interface Coloured {
  colour: ColourToken;
  opacity?: number;
}

/** The colours of a diagram's styles in one look. */
export interface Paints {
  palette: Palette;
  pens: Paint[];
  dots: Paint[];
  /** By area: its opacity's share, which is less than 1 while it arrives. */
  areaShares?: number[];
}

export function paintOf({ colour, opacity = 1 }: Coloured, { look, colours }: Palette): Paint {
  return { colour: colourOfToken(colour, look, colours), opacity };
}

export function paintsOf({ pens, dotStyles }: Diagram, palette: Palette): Paints {
  const paint = (inked: Coloured): Paint => paintOf(inked, palette);
  return { palette, pens: pens.map(paint), dots: dotStyles.map(paint) };
}

/** A paint on its way from another, or from nothing. */
export function paintBetween(from: Paint | null, to: Paint, share: number): Paint {
  return {
    colour: from ? mixed(from.colour, to.colour, share) : to.colour,
    opacity: (from?.opacity ?? 0) * (1 - share) + to.opacity * share,
  };
}

/** The fewer strokes are lit, the stronger each may be before they hide each other. */
export function litOpacity({ opacity }: Paint, litCount: number): number {
  return Math.max(opacity, Math.min(0.95, 9 / Math.sqrt(litCount)));
}

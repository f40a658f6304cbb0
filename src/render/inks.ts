import { type Look, type Rgb, rgbOf, sectorColours, type Theme, themeOf } from '../scene/palette';
import type { Scene } from '../scene/scene';

/** The colours of one scene in one look. */
export interface Inks {
  look: Look;
  theme: Theme;
  /** By sector, and then the scene's extra leads. */
  colours: string[];
  sectors: Rgb[];
  sectorCount: number;
}

export function inksOf(
  { sectors, extraLeads = [] }: Pick<Scene, 'sectors' | 'extraLeads'>,
  look: Look,
): Inks {
  const colours = [...sectorColours(sectors, look), ...extraLeads];
  return {
    look,
    theme: themeOf(look),
    colours,
    sectors: colours.map(rgbOf),
    sectorCount: sectors.length,
  };
}

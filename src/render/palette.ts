import { type Look, type Rgb, rgbOf, sectorColours, type Theme, themeOf } from '../scene/colours';
import type { Scene } from '../scene/scene';

/** The colours of one scene in one look. */
export interface Palette {
  look: Look;
  theme: Theme;
  /** By sector, and then the scene's extra leads. */
  colours: string[];
  sectors: Rgb[];
  sectorCount: number;
}

export function paletteOf(
  { sectors, extraLeads = [] }: Pick<Scene, 'sectors' | 'extraLeads'>,
  look: Look,
): Palette {
  const colours = [...sectorColours(sectors, look), ...extraLeads];
  return {
    look,
    theme: themeOf(look),
    colours,
    sectors: colours.map(rgbOf),
    sectorCount: sectors.length,
  };
}

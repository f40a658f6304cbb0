import {
  type Look,
  mixed,
  type Rgb,
  rgbOf,
  sectorColours,
  type Theme,
  themeOf,
} from '../scene/colours';
import type { CellColourOptions } from '../scene/grid/colour-options';
import type { Scene } from '../scene/scene';
import { type WeightRamp, weightRampOf } from './weight-ramp';

/** All that the page decides about colours. `pointed` is the sector that the legend points at. */
export type PaletteLook = Look & Partial<CellColourOptions> & { pointed?: number };

/** The colours of one scene in one look. */
export interface Palette {
  look: PaletteLook;
  theme: Theme;
  /** By sector, and then the scene's extra leads. */
  colours: string[];
  sectors: Rgb[];
  sectorCount: number;
  /** The sector to bring out, or −1. */
  pointed: number;
  /** Set for a heat map. */
  ramp: WeightRamp | null;
}

/** How far the other sectors fade towards the paper while one is pointed at. */
const FADE = 0.75;

export function paletteOf(
  scene: Scene | (Pick<Scene, 'sectors' | 'extraLeads'> & { kind?: never }),
  look: PaletteLook,
): Palette {
  const { sectors, extraLeads = [] } = scene;
  const { pointed = -1 } = look;
  const theme = themeOf(look);
  const isHeat = scene.kind === 'grid' && scene.cellsShow === 'weight';
  // Beside a heat map, the colour of its only type would be taken for a weight.
  const own = isHeat && sectors.length === 1 ? [theme.muted] : sectorColours(sectors, look);
  const colours = [...own, ...extraLeads].map((colour, sector) =>
    pointed < 0 || sector === pointed ? colour : mixed(colour, theme.paper, FADE),
  );
  return {
    look,
    theme,
    colours,
    sectors: colours.map(rgbOf),
    sectorCount: sectors.length,
    pointed,
    ramp: isHeat ? weightRampOf(scene.heatScale ?? scene.weightScale!, scene.density, look) : null,
  };
}

/** The keys of a state that a palette follows. */
export function colourOptionsIn(state: Partial<CellColourOptions>): Partial<CellColourOptions> {
  const { ramp, weightLow, weightHigh, contrast } = state;
  return { ramp, weightLow, weightHigh, contrast };
}

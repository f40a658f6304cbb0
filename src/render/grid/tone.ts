import { clamp } from '../../core/arrays';
import type { GridDensity } from '../../scene/grid/density';
import type { Palette } from '../palette';
import { SQUARE_OPACITY } from './glyph-sizes';
import type { Projection } from './projection';

// Where cells are smaller than a pixel, tone shows density. One curve serves the whole picture and
// changes smoothly with the zoom. It is straight up to one relation for each pixel, so that sparse
// areas have the same mean tone in bins of any size, and from there it bends towards the densest blocks.

/** The tone of a lone relation is this, over the root of the mean number of relations in a pixel. */
const LONE_TONE = { factor: 0.1, least: 0.1, most: 1.6 };
/** The colours of weak weights are paler than those of types, which a stronger tone makes up for. */
const HEAT_MAP_BOOST = 1.6;
/** In an emptier picture than this many relations for each CSS pixel, marks grow so that they are noticed. */
const SPARSE = { from: 0.03, upTo: 0.003, size: 1.5 };
/** An even network is no darker than if its densest blocks had this many times its mean. */
const HEADROOM = 4;
/** How far the darkest tone moves from the hue to the text's colour, which lengthens the scale. */
const DEEPENING = 0.42;
/** The text's colour is darker than a usual hue by this share of the hue's own darkness. */
const INK_SURPLUS = 1.2;

export interface DensityCurve {
  /** The side of the smallest bin in CSS pixels, and the cells that it holds. */
  binSize: number;
  area: number;
  /** The tone of one relation alone in such a bin. */
  lone: number;
  /** Tone grows with this power of density above that. */
  power: number;
  /** The user's contrast, as a power of the tone. */
  contrast: number;
  opacity: number;
  deepening: number;
  /** How much darker than its plain hue the deepest tone is. */
  gain: number;
}

/** The share of the cells that are filled and not dimmed. */
export function litDensity({ lit, litBySector }: GridDensity, { pointed }: Palette): number {
  return pointed < 0 ? lit : litBySector[pointed];
}

export function loneTone(relationsInBin: number): number {
  return clamp(LONE_TONE.factor / Math.sqrt(relationsInBin), LONE_TONE.least, LONE_TONE.most);
}

export function toneCurveOf(
  density: GridDensity,
  { x, y, pixelRatio }: Projection,
  palette: Palette,
): DensityCurve {
  const mean = litDensity(density, palette) || density.mean || 1;
  const [cellWidth, cellHeight] = [x.lens.baseSize, y.lens.baseSize];
  const sparseness =
    Math.log(mean / cellWidth / cellHeight / SPARSE.from) / Math.log(SPARSE.upTo / SPARSE.from);
  const binSize = Math.max(1, (SPARSE.size * pixelRatio) ** clamp(sparseness, 0, 1)) / pixelRatio;
  const area = Math.max(1, binSize / cellWidth) * Math.max(1, binSize / cellHeight);

  // Smaller bins have denser peaks, up to a single filled cell.
  const peak =
    density.peak ** Math.min(1, (Math.log(area) / Math.log(Math.max(2, density.peakArea))) * 2);
  const fullCount = area * Math.min(1, Math.max(peak, HEADROOM * mean));
  // Near cell size, all of this gives way to the plain colours of the glyphs.
  const distance = Math.min(1, Math.log(area) / Math.log(16));
  const deepening = palette.ramp || mean < density.mean ? 0 : DEEPENING * distance;
  const gain = INK_SURPLUS * deepening;
  const boost = palette.ramp ? HEAT_MAP_BOOST : 1 / (1 + gain);
  const wanted = Math.min(loneTone(mean * area) * boost, fullCount ** -0.25);
  const lone = clamp(wanted, 1 / area, area);
  const isBent = lone < 1 && lone * fullCount > 1;
  return {
    binSize,
    area,
    lone,
    power: isBent ? Math.log(1 / lone) / Math.log(fullCount) : 1,
    contrast: 2 ** ((palette.look.contrast ?? 0) * Math.min(1, distance * 2)),
    opacity: palette.ramp ? 1 : SQUARE_OPACITY + (1 - SQUARE_OPACITY) * distance,
    deepening,
    gain,
  };
}

/** shaders/bins.frag restates this function and the next two. */
export function toneOf({ area, lone, power, contrast }: DensityCurve, density: number): number {
  const count = density * area;
  return Math.min(1, lone * count, lone * count ** power) ** contrast;
}

export function deepened(
  { deepening }: DensityCurve,
  hue: number,
  ink: number,
  tone: number,
): number {
  return hue + (ink - hue) * deepening * tone * tone;
}

/**
 * Opacity gives way as the hue deepens, so that darkness stays in proportion to tone. Otherwise the
 * lens's small bins, which have stronger tones and more gaps, would add up to a darker picture.
 */
export function opacityOfTone({ opacity, gain }: DensityCurve, tone: number): number {
  return (opacity * tone * (1 + gain)) / (1 + gain * tone * tone);
}

/** The density at which the tone is full. */
export function fullDensity({ area, lone, power }: DensityCurve): number {
  return Math.min(1, lone ** (-1 / power) / area);
}

import {
  interpolateYlGnBu,
  interpolateBlues,
  interpolateReds,
  interpolateGreys,
  interpolateViridis,
  interpolateMagma,
  interpolateCividis,
  interpolateRdBu,
  interpolatePuOr,
  interpolateBrBG,
  interpolateRdYlBu,
} from 'd3-scale-chromatic';
import { weightAtShare, type WeightScale } from '../analysis/weights';
import { clamp } from '../core/arrays';
import { type Look, type Rgb, rgbOf } from '../scene/colours';
import type { CellColourOptions, RAMP_TITLES } from '../scene/grid/colour-options';
import type { GridDensity } from '../scene/grid/density';

export type RampName = keyof typeof RAMP_TITLES;
type Interpolator = (share: number) => string;

/** How weights become colours in a heat map. */
export interface WeightRamp {
  name: RampName;
  low: number;
  high: number;
  logarithmic: boolean;
  /** Set where 0 gets the middle colour, whatever the limits are. */
  isCentred: boolean;
  /** From `low` to `high`. */
  colours: Rgb[];
}

const LEVELS = 255;
/** Where most cells are empty, the colours nearest to the paper's are left out, or weak relations would vanish. */
const SPARSE = { below: 0.5, skipped: 0.42 };
/** With a long tail, this share of the weights lies beyond the limits. */
const CLIPPED_SHARE = 0.02;

const reversed =
  (colourAt: Interpolator): Interpolator =>
  (share) =>
    colourAt(1 - share);

/** From pale to dark. On dark paper they run the other way. */
const SEQUENTIAL: Partial<Record<RampName, Interpolator>> = {
  'yellow-green-blue': interpolateYlGnBu,
  blues: interpolateBlues,
  reds: interpolateReds,
  greys: interpolateGreys,
  viridis: reversed(interpolateViridis),
  magma: reversed(interpolateMagma),
  cividis: reversed(interpolateCividis),
};
const DIVERGING: Partial<Record<RampName, Interpolator>> = {
  'blue-red': reversed(interpolateRdBu),
  'purple-orange': interpolatePuOr,
  'brown-teal': interpolateBrBG,
  'blue-yellow-red': reversed(interpolateRdYlBu),
};

/** d3 writes some ramps in hexadecimal and others as `rgb(…)`. */
function channelsOf(colour: string): Rgb {
  return colour.startsWith('#') ? rgbOf(colour) : (colour.match(/\d+/g)!.map(Number) as Rgb);
}

function usualLimits(scale: WeightScale): [low: number, high: number] {
  const { least, most, histogram, logarithmic } = scale;
  if (least >= 0 || most <= 0) return [logarithmic && least >= 0 ? scale.low : least, most];
  let bars = histogram.length;
  let spare = logarithmic ? histogram.reduce((sum, bar) => sum + bar) * CLIPPED_SHARE : -1;
  while (bars > 1 && (spare -= histogram[bars - 1]) >= 0) bars--;
  const reach = Number(weightAtShare(scale, bars / histogram.length).toPrecision(2));
  return [-reach, reach];
}

export function weightRampOf(
  scale: WeightScale,
  { mean }: GridDensity,
  { ramp, weightLow, weightHigh, dark }: Look & Partial<CellColourOptions>,
): WeightRamp {
  const usual = usualLimits(scale);
  const [low, high] = [weightLow ?? usual[0], weightHigh ?? usual[1]].sort((a, b) => a - b);
  const hasBothSigns = low < 0 && high > 0;
  const name = ramp ?? (hasBothSigns ? 'blue-red' : dark ? 'viridis' : 'yellow-green-blue');
  const skipped = mean < SPARSE.below ? SPARSE.skipped : 0;
  const colourAt: Interpolator =
    DIVERGING[name] ??
    ((share) => {
      // Among negative weights alone, the lowest is the strongest.
      const strength = skipped + (1 - skipped) * (high <= 0 ? 1 - share : share);
      return SEQUENTIAL[name]!(dark ? 1 - strength : strength);
    });
  return {
    name,
    low,
    high,
    logarithmic: scale.logarithmic && low > 0,
    isCentred: hasBothSigns && name in DIVERGING,
    colours: Array.from({ length: LEVELS }, (_, level) =>
      channelsOf(colourAt(level / (LEVELS - 1))),
    ),
  };
}

export function colourOfWeight(ramp: WeightRamp, weight: number): Rgb {
  const { low, high, logarithmic, isCentred, colours } = ramp;
  let share = (weight - low) / (high - low);
  if (isCentred) share = 0.5 + weight / (weight < 0 ? -low : high) / 2;
  else if (logarithmic) share = Math.log(Math.max(weight, low) / low) / Math.log(high / low);
  return colours[Math.round(clamp(Number.isNaN(share) ? 1 : share, 0, 1) * (LEVELS - 1))];
}

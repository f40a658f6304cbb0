import type { WeightScale } from '../../analysis/weights';
import { formatWeight } from '../../core/wording';
import { hexOf, mixed, rgbOf } from '../../scene/colours';
import { colourOfWeight, type WeightRamp } from '../weight-ramp';
import type { CellLayer } from './layer';
import { deepened, fullDensity, opacityOfTone, toneOf } from './tone';

/** A scale as the reader sees it: what it measures, its colours from left to right, and its two ends. */
export interface ColourBar {
  label: string;
  colours: string[];
  low: string;
  high: string;
}

const BAR_STEPS = 33;
/** The bar of densities starts where a tone is as faint as this. */
const FAINTEST = 0.02;

function along<Value>(valueAt: (share: number) => Value): Value[] {
  return Array.from({ length: BAR_STEPS }, (_, step) => valueAt(step / (BAR_STEPS - 1)));
}

function percent(share: number): string {
  return `${(share * 100).toLocaleString('en', { maximumSignificantDigits: 2 })}%`;
}

function weightBar({ least, most }: WeightScale, ramp: WeightRamp, isMean: boolean): ColourBar {
  const { low, high, logarithmic } = ramp;
  const weightAt = (share: number): number =>
    logarithmic ? low * (high / low) ** share : low + share * (high - low);
  return {
    label: `${isMean ? 'Mean weight' : 'Weight'}${logarithmic ? ' (log scale)' : ''}`,
    colours: along((share) => hexOf(colourOfWeight(ramp, weightAt(share)))),
    low: (least < low ? '≤ ' : '') + formatWeight(low),
    high: (most > high ? '≥ ' : '') + formatWeight(high),
  };
}

function densityBar({ curve, palette }: CellLayer): ColourBar {
  const { theme, ramp, sectors, sectorCount, pointed } = palette;
  const high = fullDensity(curve);
  const low = Math.min(high / 16, FAINTEST / curve.lone / curve.area);
  const isOneHue = !ramp && (sectorCount === 1 || pointed >= 0);
  const hue = isOneHue ? sectors[Math.max(0, pointed)] : rgbOf(theme.muted);
  const ink = rgbOf(theme.foreground)[1];
  const colours = along((share) => {
    const tone = toneOf(curve, low * (high / low) ** share);
    const colour = hexOf(hue.map((channel) => deepened(curve, channel, ink, tone)));
    return mixed(theme.paper, colour, opacityOfTone(curve, tone));
  });
  const label = 'Cells filled (log scale)';
  const sign = percent(high) === percent(1) ? '' : '≥ ';
  return { label, colours, low: percent(low), high: sign + percent(high) };
}

/** The scales that a layer's colours need: of weights in a heat map, and of density where cells share pixels. */
export function colourBarsOf(layer: CellLayer): ColourBar[] {
  const { scene, curve, palette } = layer;
  const { ramp } = palette;
  const isBinned = curve.area > 1;
  // A full matrix has no differences in density to explain.
  const showsDensity = isBinned && scene.density.mean > 0 && !(ramp && scene.density.mean > 0.95);
  const { heatScale } = scene;
  const bar = ramp && weightBar(heatScale ?? scene.weightScale!, ramp, isBinned);
  return [
    ...(bar ? [{ ...bar, label: heatScale?.label ?? bar.label }] : []),
    ...(showsDensity ? [densityBar(layer)] : []),
  ];
}

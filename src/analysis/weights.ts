import { clamp, sumOf } from '../core/arrays';
import type { Memo } from '../core/memo';
import type { Network } from '../graph/network';

/** The range of the weights without their signs, and how they are spread over it. */
export interface WeightScale {
  low: number;
  high: number;
  logarithmic: boolean;
  hasNegatives: boolean;
  /** The range with signs. */
  least: number;
  most: number;
  histogram: number[];
}

const HISTOGRAM_BARS = 40;

/** Where a weight lies on the scale, from 0 to 1. */
export function shareOfScale({ low, high, logarithmic }: WeightScale, weight: number): number {
  const strength = Math.abs(weight);
  if (high === low) return 1;
  const share = logarithmic
    ? Math.log(strength / low) / Math.log(high / low)
    : (strength - low) / (high - low);
  return clamp(share, 0, 1);
}

export function weightAtShare({ low, high, logarithmic }: WeightScale, share: number): number {
  return logarithmic ? low * (high / low) ** share : low + share * (high - low);
}

export function weightScaleOf(weights: Float64Array): WeightScale {
  let [low, high, leastPositive, least, most] = [Infinity, 0, Infinity, Infinity, -Infinity];
  for (let at = 0; at < weights.length; at++) {
    const strength = Math.abs(weights[at]);
    if (strength < low) low = strength;
    if (strength > high) high = strength;
    if (strength > 0 && strength < leastPositive) leastPositive = strength;
    if (weights[at] < least) least = weights[at];
    if (weights[at] > most) most = weights[at];
  }
  const linear = withHistogram(
    {
      low: Math.min(low, high),
      high,
      logarithmic: false,
      hasNegatives: least < 0,
      least,
      most,
      histogram: [],
    },
    weights,
  );
  // A long tail would leave nearly every relation in the palest tone.
  const lowestTenth = sumOf(linear.histogram.slice(0, HISTOGRAM_BARS / 10));
  const isLongTailed = lowestTenth > 0.7 * sumOf(linear.histogram);
  if (!isLongTailed || high < leastPositive * 10) return linear;
  return withHistogram({ ...linear, low: leastPositive, logarithmic: true }, weights);
}

function withHistogram(scale: WeightScale, weights: Float64Array): WeightScale {
  const histogram = new Array<number>(HISTOGRAM_BARS).fill(0);
  for (let at = 0; at < weights.length; at++) {
    if (Number.isNaN(weights[at])) continue;
    const bar = Math.floor(shareOfScale(scale, weights[at]) * HISTOGRAM_BARS);
    histogram[Math.min(HISTOGRAM_BARS - 1, bar)]++;
  }
  return { ...scale, histogram };
}

/** Null in a network without weights. */
export function weightScaleIn({ weights }: Network, memo: Memo): WeightScale | null {
  return weights && memo.get('weight scale', () => weightScaleOf(weights));
}

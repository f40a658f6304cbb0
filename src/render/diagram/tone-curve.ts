// Translucent lines add up as optical depth: a pixel's opacity is 1 − exp(−depth). Thousands of
// lines would make most pixels opaque, so their depths are compressed by a curve first.

/** Up to this many strokes blend as their pens say. More are tone-mapped by their density. */
export const TONE_MAPPED_FROM = 2000;
/** The curve is fitted to every so-manyth pixel. A prime does not line up with the bitmap's columns. */
export const SAMPLE_STEP = 97;
/** The depths that the curve aims at: a lone line stays visible, the median is 45% opaque, and the top 1% is 95% opaque. */
export const SHOWN_DEPTHS = { faintest: 0.08, median: 0.6, densest: 3 };

/** A power curve, which shows the depth `median` as `pivot`. Depths are multiplied by `gain` first. */
export interface ToneCurve {
  gain: number;
  median: number;
  pivot: number;
  power: number;
}

/** The median and the 99th percentile of the depths that are not 0. */
export function depthQuantiles(depths: Float32Array): { median: number; densest: number } {
  const sorted = depths.filter((depth) => depth > 0).sort();
  const [median, densest] = [0.5, 0.99].map(
    (share) => sorted[Math.floor(sorted.length * share)] ?? 0,
  );
  return { median, densest };
}

/** The curve for `count` strokes that were drawn, each of which stands for `gain` strokes. */
export function fitToneCurve(
  count: number,
  gain: number,
  sampleDepths: () => Float32Array,
): ToneCurve {
  if (count * gain <= TONE_MAPPED_FROM) return { gain, median: 1, pivot: 1, power: 1 };
  const { median, densest } = depthQuantiles(sampleDepths().map((depth) => depth * gain));
  if (median === 0) return { gain, median: 1, pivot: 0, power: 1 };
  const pivot = Math.min(median, SHOWN_DEPTHS.median);
  const power = Math.min(1, Math.log(SHOWN_DEPTHS.densest / pivot) / Math.log(densest / median));
  return { gain, median, pivot, power };
}

/** The curve never darkens a pixel. shaders/tone-map.frag has the same formula. */
export function shownDepth({ gain, median, pivot, power }: ToneCurve, drawnDepth: number): number {
  const depth = drawnDepth * gain;
  return Math.min(depth, Math.max(SHOWN_DEPTHS.faintest, pivot * (depth / median) ** power));
}

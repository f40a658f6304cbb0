import type { JSX } from 'preact';
import { shareOfScale, weightAtShare, type WeightScale } from '../../analysis/weights';
import { formatWeight } from '../../core/wording';
import { state, update } from '../model';

const STEPS = 200;

/** The least weight to show, as a slider over the histogram of weights. Bars take the tone of their weight. */
export function Threshold({ scale }: { scale: WeightScale }): JSX.Element {
  const { minWeight } = state.value;
  const { histogram, low, high, logarithmic, hasNegatives } = scale;
  const share = minWeight === 0 ? 0 : shareOfScale(scale, minWeight);
  const tallest = Math.max(...histogram);
  const shown = minWeight === 0 ? 'all' : `at least ${formatWeight(minWeight)}`;
  // Rounded, so that the threshold is the number that is shown.
  const moveTo = (step: number): void =>
    update({
      minWeight:
        step === 0 ? 0 : Math.min(high, Number(formatWeight(weightAtShare(scale, step / STEPS)))),
    });
  return (
    <section class="threshold">
      <h2>
        {hasNegatives ? 'Absolute weight' : 'Weight'}
        <span class="figure">{shown}</span>
      </h2>
      <svg
        viewBox={`0 0 ${histogram.length} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Histogram of the weights"
      >
        {histogram.map((count, bar) => {
          const height = count === 0 ? 0 : Math.max(0.03, count / tallest);
          const middle = (bar + 0.5) / histogram.length;
          return (
            <rect
              key={bar}
              x={bar}
              y={1 - height}
              width={0.85}
              height={height}
              opacity={middle < share ? 0.1 : 0.3 + 0.7 * middle}
            />
          );
        })}
      </svg>
      <input
        type="range"
        aria-label="Least weight"
        aria-valuetext={shown}
        min={0}
        max={STEPS}
        value={Math.round(share * STEPS)}
        disabled={low === high}
        onInput={({ currentTarget }) => moveTo(currentTarget.valueAsNumber)}
      />
      <p class="figure">
        <span>{formatWeight(low)}</span>
        <span>{logarithmic && 'logarithmic'}</span>
        <span>{formatWeight(high)}</span>
      </p>
    </section>
  );
}

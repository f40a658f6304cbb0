import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Histogram, numberAlong, shareAlong } from '../../analysis/facets';
import { formatWeight } from '../../core/wording';
import type { Condition } from '../../graph/conditions';

const STEPS = 100;
const SIDES = [
  { operator: '>=', label: 'Least', end: 'low', rest: 0 },
  { operator: '<=', label: 'Most', end: 'high', rest: STEPS },
] as const;

interface RangeProps {
  column: string;
  facet: Histogram;
  conditions: Condition[];
  /** Where a change orders the picture anew, it waits until the handle is let go. */
  waitsForRelease: boolean;
  onChange(conditions: Condition[]): void;
}

/** Two handles under a histogram, and a field for each bound. */
export function RangeOverHistogram(props: RangeProps): JSX.Element {
  const { column, facet, waitsForRelease, onChange } = props;
  const draft = useSignal<Condition[] | null>(null);
  const conditions = draft.value ?? props.conditions;
  // A handle stays where it was put, though several steps may round to one number.
  const putAt = useMemo((): ({ step: number; bound: number } | undefined)[] => [], [facet]);
  const isOnSide = (side: number) => (condition: Condition) =>
    condition.operator[0] === SIDES[side].operator[0];
  const bounds = SIDES.map((_, side) => {
    const condition = conditions.find(isOnSide(side));
    return condition && 'bound' in condition ? condition.bound : null;
  });
  const steps = bounds.map((bound, side) => {
    if (bound === null) return SIDES[side].rest;
    return putAt[side]?.bound === bound
      ? putAt[side].step
      : Math.round(shareAlong(facet, bound) * STEPS);
  });
  const withBound = (side: number, bound: number | null): Condition[] => {
    const others = conditions.filter((condition) => !isOnSide(side)(condition));
    const own: Condition[] =
      bound === null ? [] : [{ column, operator: SIDES[side].operator, bound }];
    return side === 0 ? [...own, ...others] : [...others, ...own];
  };
  const slide = (side: number, handle: HTMLInputElement): void => {
    const step = (side === 0 ? Math.min : Math.max)(handle.valueAsNumber, steps[1 - side]);
    const bound = numberAlong(facet, step / STEPS);
    handle.valueAsNumber = step;
    putAt[side] = { step, bound };
    const next = withBound(side, step === SIDES[side].rest ? null : bound);
    if (waitsForRelease) draft.value = next;
    else onChange(next);
  };
  const release = (): void => {
    if (draft.value) onChange(draft.value);
    draft.value = null;
  };
  const { bars } = facet;
  const tallest = Math.max(1, ...bars);
  return (
    <div class="range">
      <svg
        viewBox={`0 0 ${bars.length} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Histogram of ${column}`}
      >
        {Array.from(bars, (count, bar) => {
          const height = count === 0 ? 0 : Math.max(0.03, count / tallest);
          const middle = ((bar + 0.5) / bars.length) * STEPS;
          const opacity = middle >= steps[0] && middle <= steps[1] ? 0.6 : 0.12;
          return <rect key={bar} x={bar} y={1 - height} width={0.85} {...{ height, opacity }} />;
        })}
      </svg>
      <div class="handles" style={{ '--from': steps[0] / STEPS, '--to': steps[1] / STEPS }}>
        {SIDES.map(({ label, end }, side) => (
          <input
            key={label}
            type="range"
            aria-label={`${label} ${column}`}
            aria-valuetext={String(bounds[side] ?? facet[end])}
            max={STEPS}
            value={steps[side]}
            // Where the handles meet at the right end, the left one must be the one on top.
            style={{ zIndex: side === 0 && steps[0] > STEPS / 2 ? 1 : 0 }}
            onInput={({ currentTarget }) => slide(side, currentTarget)}
            onChange={release}
            onPointerUp={release}
          />
        ))}
      </div>
      <div class="bounds">
        {SIDES.map(({ label, end }, side) => (
          <input
            key={label}
            type="number"
            step="any"
            aria-label={`${label} ${column}, as a number`}
            placeholder={facet.isWhole ? String(facet[end]) : formatWeight(facet[end])}
            value={bounds[side] ?? ''}
            onChange={({ currentTarget: { valueAsNumber } }) =>
              onChange(withBound(side, Number.isFinite(valueAsNumber) ? valueAsNumber : null))
            }
          />
        ))}
        <span class="figure">{facet.isLogarithmic && 'logarithmic'}</span>
      </div>
    </div>
  );
}

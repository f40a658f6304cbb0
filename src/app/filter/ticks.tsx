import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type ValueCounts, FEW_VALUES } from '../../analysis/facets';
import { formatCount } from '../../core/wording';
import type { Condition } from '../../graph/conditions';
import { passingLevels } from '../../graph/tested-columns';
import { useShowMore } from '../show-more';

const MORE_AT_A_TIME = 100;

interface TicksProps {
  column: string;
  facet: ValueCounts;
  conditions: Condition[];
  onChange(conditions: Condition[]): void;
}

/** A box to tick for each value of a category, over a bar of its count. */
export function Ticks({
  column,
  facet: { values },
  conditions,
  onChange,
}: TicksProps): JSX.Element {
  const sought = useSignal('');
  const kept = useMemo(() => {
    const levels = values.map(({ value }) => value);
    const masks = conditions.map((condition) => passingLevels({ codes: null, levels }, condition));
    return new Set(levels.filter((_, at) => masks.every((mask) => mask[at] === 1)));
  }, [values, JSON.stringify(conditions)]);
  const keep = (isKept: (value: string) => boolean): void => {
    const all = values.map(({ value }) => value);
    const [ins, outs] = [all.filter(isKept), all.filter((value) => !isKept(value))];
    // A few values to keep read better than a few to leave out.
    const namesKept = ins.length > 0 && (ins.length <= outs.length || ins.length <= 4);
    const operator = namesKept ? '=' : '!=';
    onChange(outs.length === 0 ? [] : [{ column, operator, values: namesKept ? ins : outs }]);
  };
  const found = useMemo(() => {
    const folded = sought.value.toLowerCase();
    return folded ? values.filter(({ value }) => value.toLowerCase().includes(folded)) : values;
  }, [values, sought.value]);
  const [listed, moreButton] = useShowMore(found, FEW_VALUES, MORE_AT_A_TIME);
  const most = listed.reduce((high, { count }) => Math.max(high, count), 1);
  return (
    <>
      {values.length > FEW_VALUES && (
        <input
          type="search"
          aria-label={`Find a value of ${column}`}
          placeholder={`Find among ${formatCount(values.length)} values`}
          onInput={({ currentTarget }) => (sought.value = currentTarget.value)}
        />
      )}
      <ul class="ticks">
        {listed.map(({ value, count }) => (
          <li key={value} style={{ '--share': count / most }}>
            <label title={value}>
              <input
                type="checkbox"
                value={value}
                checked={kept.has(value)}
                onChange={() => keep((other) => kept.has(other) !== (other === value))}
              />
              <span class={value ? 'name' : 'name faint'}>{value || 'empty'}</span>
              <span class="figure">{formatCount(count)}</span>
            </label>
            <button
              class="link"
              aria-label={`Keep only ${value || 'empty'}`}
              onClick={() => keep((other) => other === value)}
            >
              only
            </button>
          </li>
        ))}
      </ul>
      {moreButton}
      {sought.value !== '' && found.length > 1 && (
        <button
          class="link"
          onClick={() => {
            const matches = new Set(found.map(({ value }) => value));
            keep((value) => matches.has(value));
          }}
        >
          Keep only these {formatCount(found.length)}
        </button>
      )}
    </>
  );
}

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { MAGNIFICATIONS, magnificationsIn } from '../../scene/hive/option-texts';
import { sceneDetails, state, update } from '../model';
import { Choice, Entry } from '../panel/fields';

const { min, max } = MAGNIFICATIONS;

/** A factor for any axis, segment or panel. */
export function Magnify(): JSX.Element | null {
  const picked = useSignal('');
  const parts = sceneDetails('hive')?.parts ?? [];
  const factors = magnificationsIn(state.value.hiveMagnify);
  if (parts.length === 0 && factors.size === 0) return null;
  const part = parts.includes(picked.value) ? picked.value : parts[0];
  const magnify = (name: string, factor: number): void => {
    const kept = [...new Map(factors).set(name, factor)].filter(([, by]) => by !== 1);
    update({ hiveMagnify: kept.map((entry) => entry.join('=')).join(', ') });
  };
  return (
    <details>
      <summary>Magnify</summary>
      {part !== undefined && (
        <>
          <Choice
            label="Axis or segment"
            value={part}
            choices={Object.fromEntries(parts.map((name) => [name, name]))}
            onChange={(name) => (picked.value = name)}
          />
          <Entry
            label="Times"
            value={String(factors.get(part) ?? 1)}
            range={{ min: 0 }}
            validate={(text) =>
              text === '' || (Number(text) >= min && Number(text) <= max)
                ? undefined
                : `a number from ${min} to ${max}`
            }
            onChange={(text) => magnify(part, Number(text) || 1)}
          />
        </>
      )}
      {[...factors].map(([name, factor]) => (
        <p key={name} class="relation">
          <span class="name">
            {name} ×{factor}
          </span>
          <button class="link" aria-label={`Reset ${name}`} onClick={() => magnify(name, 1)}>
            Reset
          </button>
        </p>
      ))}
    </details>
  );
}

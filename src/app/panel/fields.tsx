import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface Field<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  help?: string;
}

export function Choice({
  label,
  value,
  onChange,
  help,
  choices,
}: Field<string> & { choices: Record<string, string> }): JSX.Element {
  return (
    <label class="field" title={help}>
      {label}
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {Object.entries(choices).map(([choice, title]) => (
          <option key={choice} value={choice}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Slider(
  props: Field<number> & { min: number; max: number; step: number; shown?: string },
): JSX.Element {
  const { label, value, onChange, help, min, max, step, shown = String(value) } = props;
  return (
    <label class="field" title={help}>
      <span>
        {label}
        <span class="figure" aria-hidden="true">
          {shown}
        </span>
      </span>
      <input
        type="range"
        {...{ min, max, step, value }}
        aria-valuetext={shown}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
    </label>
  );
}

export function Switch({ label, value, onChange, help }: Field<boolean>): JSX.Element {
  return (
    <label class="switch" title={help}>
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

/** Takes effect on Enter or on leaving. What `objectionTo` turns down stays in the field, with the reason. */
export function Entry(
  props: Field<string> & {
    placeholder?: string;
    /** Makes it a field for numbers. */
    range?: { min?: number; max?: number; step?: number };
    validate?: (text: string) => string | undefined;
  },
): JSX.Element {
  const { label, value, onChange, help, placeholder, range, validate } = props;
  const [draft, setDraft] = useState(value);
  const [expected, setExpectation] = useState<string>();
  useEffect(() => {
    setDraft(value);
    setExpectation(undefined);
  }, [value]);
  const commit = ({ value: text, validity }: HTMLInputElement): void => {
    const expectation = validity.badInput ? 'a number' : validate?.(text.trim());
    setExpectation(expectation);
    if (!expectation) onChange(text.trim());
  };
  return (
    <label class="field" title={help}>
      {label}
      <input
        {...(range ? { ...range, type: 'number', step: range.step ?? 'any' } : { type: 'text' })}
        value={draft}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        aria-invalid={expected !== undefined}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onChange={({ currentTarget }) => commit(currentTarget)}
      />
      {expected && (
        <span class="objection" role="alert">
          It must be {expected}.
        </span>
      )}
    </label>
  );
}

import type { JSX } from 'preact';
import { Icon } from '../icons';
import { future, past, redo, undo } from './undo';

const STEPS = [
  { label: 'Undo', icon: 'undo', run: undo, steps: past },
  { label: 'Redo', icon: 'redo', run: redo, steps: future },
] as const;

export function UndoButtons(): JSX.Element {
  return (
    <>
      {STEPS.map(({ label, run, steps, icon }) => (
        <button
          key={label}
          class="icon-button undo"
          title={label}
          aria-label={label}
          aria-disabled={steps.value.length === 0}
          onClick={run}
        >
          <Icon name={icon} />
        </button>
      ))}
    </>
  );
}

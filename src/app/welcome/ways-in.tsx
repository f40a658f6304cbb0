import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { showServices } from '../services/show';
import { pickFiles } from '../open-menu';
import { shownExample } from './shown-example';

/** Under an example, stands in for the welcome while the inspector is closed. */
export function WaysIn({
  showsInspector,
}: {
  showsInspector: Signal<boolean>;
}): JSX.Element | null {
  if (!shownExample.value || showsInspector.value) return null;
  return (
    <div class="ways-in">
      <button class="link" onClick={pickFiles}>
        Open your file
      </button>
      <button class="link" onClick={() => void showServices()}>
        Look up genes
      </button>
      <button class="link" onClick={() => (showsInspector.value = true)}>
        Start here
      </button>
    </div>
  );
}

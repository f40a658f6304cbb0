import type { JSX } from 'preact';
import { state, update } from '../model';
import { Names } from './names';

/** More pinned names than this would not fit any figure. */
const MOST_PINNED_AT_ONCE = 200;

function isSelectionPinned(): boolean {
  const { selection, pinned } = state.value;
  return selection.every((name) => pinned.includes(name));
}

/** Pins the selected names, or unpins them if all are pinned. */
export function togglePins(): void {
  const { selection, pinned } = state.value;
  if (selection.length === 0 || selection.length > MOST_PINNED_AT_ONCE) return;
  update({
    pinned: isSelectionPinned()
      ? pinned.filter((name) => !selection.includes(name))
      : [...new Set([...pinned, ...selection])],
  });
}

export function PinButton(): JSX.Element | null {
  const { length } = state.value.selection;
  if (length > MOST_PINNED_AT_ONCE) return null;
  return (
    <button
      class="button"
      title="A pinned name always shows, here and in figures (P)"
      onClick={togglePins}
    >
      {`${isSelectionPinned() ? 'Unpin' : 'Pin'} the ${length > 1 ? 'names' : 'name'}`}
    </button>
  );
}

export function PinnedNames(): JSX.Element | null {
  const { pinned } = state.value;
  if (pinned.length === 0) return null;
  return (
    <section>
      <h2 class="pinned-bar">
        Pinned names
        <button class="link" onClick={() => update({ pinned: [] })}>
          Unpin all
        </button>
      </h2>
      <Names names={pinned as string[]} />
    </section>
  );
}

import { signal } from '@preact/signals';
import type { ViewerState } from '../../viewer/state';
import { viewer } from '../model';
import { type Change, onChange, type StateKey } from './changes';

const MOST_STEPS = 200;
/** Changes closer together than this may be one gesture. */
const PAUSE_MILLISECONDS = 500;

export const past = signal<ViewerState[]>([]);
export const future = signal<ViewerState[]>([]);
let latest = { keys: '', at: -Infinity };
let isRestoring = false;

/** A slider's drag is one undo step, and so is a zoom. A camera flight joins the step of the selection that began it. */
function continuesLatest({ keys, state, before }: Change): boolean {
  if (performance.now() - latest.at > PAUSE_MILLISECONDS) return false;
  if (keys.join() === 'camera') return /camera|selection/.test(latest.keys);
  const isSlid = (key: StateKey): boolean =>
    typeof state[key] === 'number' ||
    ((key === 'where' || key === 'whereNode') &&
      withoutBounds(state[key]) === withoutBounds(before[key]));
  return keys.join() === latest.keys && keys.every(isSlid);
}

function withoutBounds(tests: readonly string[]): string {
  return tests.filter((test) => !/[<>]=[\d.e+-]+$/.test(test)).join();
}

export function keepHistory(): void {
  onChange((change) => {
    if (change.isLoad) past.value = future.value = [];
    if (change.isLoad || isRestoring) return void (latest.at = -Infinity);
    if (!continuesLatest(change)) past.value = [...past.value.slice(1 - MOST_STEPS), change.before];
    if (future.value.length > 0) future.value = [];
    latest = { keys: change.keys.join(), at: performance.now() };
  });
}

function restore(from: typeof past, to: typeof past): void {
  const state = from.value.at(-1);
  if (!state) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, viewer.state];
  isRestoring = true;
  viewer.update(state);
  isRestoring = false;
}

export const undo = (): void => restore(past, future);
export const redo = (): void => restore(future, past);

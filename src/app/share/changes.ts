import { cached } from '../../viewer/cached';
import type { ViewerState } from '../../viewer/state';
import { viewer } from '../model';

export type StateKey = keyof ViewerState;

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

export interface Change {
  state: ViewerState;
  before: ViewerState;
  keys: StateKey[];
  /** The change came from loading a network, and not from the user. */
  isLoad: boolean;
}

/** Several listeners ask about the same change, in every frame of a gesture. */
const changedKeys = cached((before: ViewerState, state: ViewerState) =>
  (Object.keys(state) as StateKey[]).filter((key) => !isSame(state[key], before[key])),
);

/** Calls the listener on each change of the viewer's state, with the keys that changed. */
export function onChange(listener: (change: Change) => void): void {
  let before = viewer.state;
  let isLoad = false;
  viewer.on('load', () => (isLoad = true));
  viewer.on('change', (state) => {
    const keys = changedKeys(before, state);
    const change = { state, before, keys, isLoad };
    before = state;
    isLoad = false;
    if (keys.length > 0 || change.isLoad) listener(change);
  });
}

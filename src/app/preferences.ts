import { DEFAULT_STATE, type ViewerState, withChange } from '../viewer/state';
import { onChange } from './share/changes';

const KEY = 'gingham.preferences';
/** What belongs to the reader and not to the picture. */
export const PREFERENCES: readonly string[] = ['theme', 'colourBlind', 'lensSize', 'lensStrength'];

function partOf(from: object, keys: readonly string[]): Partial<ViewerState> {
  return Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)));
}

/** Nothing, where storage is blocked or holds nonsense. */
export function storedPreferences(): Partial<ViewerState> {
  try {
    const stored = partOf(JSON.parse(localStorage.getItem(KEY) ?? '{}'), PREFERENCES);
    return partOf(withChange(DEFAULT_STATE, stored), PREFERENCES);
  } catch {
    return {};
  }
}

/** Only what the user sets is kept: a colleague's workspace does not change it for good. */
export function keepPreferences(): void {
  onChange(({ state, keys, isLoad }) => {
    const chosen = keys.filter((key) => PREFERENCES.includes(key));
    if (isLoad || chosen.length === 0) return;
    try {
      localStorage.setItem(
        KEY,
        JSON.stringify({ ...storedPreferences(), ...partOf(state, chosen) }),
      );
    } catch {
      // Without storage, preferences last for this visit.
    }
  });
}

import { DEFAULT_STATE, type ViewerState, withChange } from '../viewer/state';
import { onChange } from './share/changes';

const KEY = 'gingham.preferences';
/** The state keys that are personal settings, and not part of a shared picture. */
export const PREFERENCES: readonly string[] = [
  'theme',
  'colourBlind',
  'lensSize',
  'lensStrength',
  'linkRenderer',
];

function partOf(from: object, keys: readonly string[]): Partial<ViewerState> {
  return Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)));
}

/** Returns no preferences if storage is blocked or holds invalid values. */
export function storedPreferences(): Partial<ViewerState> {
  try {
    const stored = partOf(JSON.parse(localStorage.getItem(KEY) ?? '{}'), PREFERENCES);
    return partOf(withChange(DEFAULT_STATE, stored), PREFERENCES);
  } catch {
    return {};
  }
}

/** Stores the preferences that the user changes. Those that come with a workspace are not stored. */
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

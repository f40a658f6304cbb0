// The address lags a moment behind the state, and has no room for a huge selection. So a page
// saves its whole state when it is left, in case it is being reloaded.
import { viewer } from '../model';
import { parseQuery } from '../query';
import { embeddedMark } from './embedded';

const KEY = 'gingham.left';

function subject(): string {
  const { files, reading, example = 'pathway', kept } = parseQuery(location);
  return JSON.stringify([location.pathname, files, reading, example, kept, embeddedMark]);
}

export function noteStateOnLeaving(): void {
  addEventListener('pagehide', () => {
    try {
      sessionStorage.removeItem(KEY);
      if (viewer.network)
        sessionStorage.setItem(KEY, JSON.stringify({ subject: subject(), state: viewer.state }));
    } catch {
      // The address still holds most of it.
    }
  });
}

/** Null on a fresh visit, which shows what the address says. */
export function stateBeforeReload(): Record<string, unknown> | null {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  try {
    const left = JSON.parse(sessionStorage.getItem(KEY)!);
    return visit.type === 'reload' && left.subject === subject() ? left.state : null;
  } catch {
    return null;
  }
}

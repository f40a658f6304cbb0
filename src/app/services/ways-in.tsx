import type { JSX } from 'preact';
import { loadedNetwork, opened } from '../model';
import { pickFiles } from '../open-menu';
import { showServices } from './show';

/** Under an example, offers the ways to real data. */
export function WaysIn(): JSX.Element | null {
  const input = opened.value?.input;
  if (!loadedNetwork.value || typeof input !== 'object' || !('example' in input)) return null;
  return (
    <div class="ways-in">
      <span class="faint">A synthetic example.</span>
      <button class="link" onClick={pickFiles}>
        Open a file
      </button>
      <button class="link" onClick={() => void showServices()}>
        Look up genes
      </button>
    </div>
  );
}

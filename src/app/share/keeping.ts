// When the browser's copy of the open file is made, and what happens where there is none.
import { relationCount } from '../../graph/network';
import type { LoadRequest } from '../../viewer/loader';
import { opened, viewer } from '../model';
import { onChange } from './changes';
import { keep, keepsFiles, newKey } from './kept-files';

/** A network with more nodes and relations is too slow to store as it is. */
const MOST_CLONED = 2 ** 15;

/** The storage keys of files that were reopened from the browser's copy, and so need not be stored again. */
const recalledKeys = new WeakMap<object, string>();
/** The file on screen, unless it came from an address. */
let local: { request: LoadRequest; key: string; hasCopy: boolean } | null = null;
let hasWorked = false;

export function markRecalled({ input }: LoadRequest, key: string): void {
  for (const part of [input].flat()) if (typeof part === 'object') recalledKeys.set(part, key);
}

/** Copying takes time from the load, so it waits for the final picture. A page that is hidden or left gets none. */
function whenLoadIsOver(): Promise<void> {
  return new Promise((resolve) => {
    if (viewer.surface.root.dataset.status !== 'loading') return resolve();
    const end = (): void => {
      for (const stop of stops) stop();
      removeEventListener('pagehide', end);
      resolve();
    };
    const stops = [
      viewer.on('status', (status) => status !== 'loading' && end()),
      viewer.on('scene', ({ isPreview }) => document.hidden && !isPreview && end()),
    ];
    addEventListener('pagehide', end);
  });
}

/** Null if another file has been opened since. */
async function copyOf(request: LoadRequest): Promise<LoadRequest | null> {
  await whenLoadIsOver();
  const { input } = request;
  const isLargeNetwork =
    typeof input === 'object' &&
    'outgoing' in input &&
    input.names.length + relationCount(input) > MOST_CLONED;
  const copy =
    isLargeNetwork && opened.value === request
      ? { input: await viewer.saveWorkspace(), options: {} }
      : request;
  return opened.value === request ? copy : null;
}

function makeCopy(file: NonNullable<typeof local>): void {
  void keep(file.key, copyOf(file.request)).then((hasCopy) => (file.hasCopy = hasCopy));
}

/** Has a copy made of the file that was just opened, and returns the key that finds it. */
export function keepOpened(request: LoadRequest): string {
  const [first] = [request.input].flat();
  const recalled = recalledKeys.get(first as object);
  recalledKeys.delete(first as object);
  // It counts as kept until that fails, so that a quick reload is not asked about.
  local = { request, key: recalled ?? newKey(), hasCopy: true };
  if (!recalled) makeCopy(local);
  return local.key;
}

/** Follows the switch, and asks before the page is left with work on a file that has no copy. */
export function guardUnkeptWork(): void {
  onChange(({ isLoad }) => (hasWorked = !isLoad));
  keepsFiles.subscribe((keeps) => {
    if (local?.request !== opened.value) return;
    if (keeps) makeCopy(local);
    else local.hasCopy = false;
  });
  addEventListener('beforeunload', (event) => {
    if (hasWorked && local?.request === opened.value && !local.hasCopy) event.preventDefault();
  });
}

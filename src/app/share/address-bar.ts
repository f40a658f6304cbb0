import { signal } from '@preact/signals';
import { AtRest } from '../../core/at-rest';
import { nextEvent } from '../../core/task';
import { searchedGenesOf } from '../../analysis/biclusters/defaults';
import type { LoadRequest } from '../../viewer/loader';
import { DEFAULT_STATE, type ViewerState } from '../../viewer/state';
import { opened, viewer } from '../model';
import { PREFERENCES } from '../preferences';
import { type Query, queryOf } from '../query';
import { isSame, onChange, type StateKey } from './changes';
import { isEmbedded } from './embedded';
import { keepOpened } from './keeping';
import { forget } from './kept-files';

export type DataSource = Omit<Query, 'state'>;

/** Browsers refuse to rewrite the address many times a second. */
const REST_MILLISECONDS = 350;
const LONGEST_LINK = 30_000;

/** Where the data on screen can be loaded from again. Null for the data inside an exported page. */
export const dataSource = signal<DataSource | null>(null);

function linkedSource({ input, options }: LoadRequest): DataSource | null {
  if (typeof input === 'object' && 'example' in input)
    return { files: [], reading: {}, example: input.example };
  const files = [input].flat();
  const isAddress = (file: unknown): boolean => typeof file === 'string' || file instanceof URL;
  const hasLocalPart = Object.values(options).some((value) => value instanceof Blob);
  return files.every(isAddress) && !hasLocalPart
    ? { files: files.map(String), reading: options }
    : null;
}

function keptSource(request: LoadRequest): DataSource {
  return { files: [], reading: {}, kept: keepOpened(request) };
}

/** The state that the data opens with. A link holds only what differs from it. */
export function startingState(): ViewerState {
  return viewer.loaded?.savedState ?? DEFAULT_STATE;
}

export const isPersonal = (key: string): boolean => PREFERENCES.includes(key) || key === 'drag';

/** The address of the picture on screen. A selection too long for an address is left out. */
export function linkTo(at: DataSource): { href: string; isWhole: boolean } {
  const start = startingState();
  const entries = Object.entries(viewer.state).filter(
    ([key, value]) => key === 'view' || !(isPersonal(key) || isSame(value, start[key as StateKey])),
  );
  const hrefOf = (state: Query['state']): string =>
    location.href.replace(/[?#].*/s, '') + queryOf({ ...at, state });
  const state = Object.fromEntries(entries);
  // Without this, a link that names biclusters would be taken for one of the first release.
  if (state.openBiclusters || state.biclusterEdits)
    state.biclusterGenes = searchedGenesOf(viewer.state);
  const href = viewer.state.selection.length < LONGEST_LINK / 4 && hrefOf(state);
  return href && href.length <= LONGEST_LINK
    ? { href, isWhole: true }
    : { href: hrefOf({ ...state, selection: undefined, block: undefined }), isWhole: false };
}

function write(): void {
  try {
    if (dataSource.value) history.replaceState(null, '', linkTo(dataSource.value).href);
  } catch {
    // A sandboxed frame has no address to change.
  }
}

/** Keeps the address bar in step with the data and the state. The opening example leaves it alone until something changes. */
export function keepAddress(): void {
  const rest = new AtRest(REST_MILLISECONDS, write);
  let isFirst = true;
  onChange(({ isLoad }) => {
    if (!isLoad) return rest.putOff();
    rest.cancel();
    const [request, before] = [opened.value, dataSource.value?.kept];
    dataSource.value =
      request && !isEmbedded(request.input) ? (linkedSource(request) ?? keptSource(request)) : null;
    if (before && before !== dataSource.value?.kept) forget(before);
    const isAsAddressed = isFirst && dataSource.value?.example === 'pathway' && !location.search;
    // The task that shows a new network is long enough without this.
    if (!isAsAddressed) void nextEvent().then(write);
    isFirst = false;
  });
}

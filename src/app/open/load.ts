import { signal } from '@preact/signals';
import { isCancellation } from '../../core/task';
import { nameOfInput } from '../../formats/input-name';
import { filterOfferIn } from '../../formats/limits';
import type { NetworkInput } from '../../formats/open';
import type { LoadOptions, LoadRequest, RequestFinder } from '../../viewer/loader';
import { opened, problem, viewer } from '../model';

export function nameOfRequest({ input }: LoadRequest): string {
  if (typeof input === 'object' && 'example' in input) return 'the example';
  return nameOfInput(input) || 'the tables';
}

/** Whether its files can be read again with other options. A workspace cannot. */
export function canReadAgain(request: LoadRequest | null): request is LoadRequest {
  return request !== null && !('isWorkspace' in request) && filesOf(request).length > 0;
}

/** The files behind a request. An example and a network that was read already have none. */
export function filesOf(request: LoadRequest): NetworkInput[] {
  const isFile = (input: unknown): boolean =>
    typeof input === 'string' || input instanceof URL || input instanceof Blob;
  const inputs: unknown[] = [request.input].flat();
  return inputs.every(isFile) ? (inputs as NetworkInput[]) : [];
}

/** The latest request, if it failed. Other options may yet read it. */
export const failed = signal<LoadRequest | null>(null);

/** Resolves to whether the network is on screen. A failure is shown through the viewer's error event. */
export async function loadInPage(findRequest: RequestFinder): Promise<boolean> {
  problem.value = failed.value = null;
  let request: LoadRequest | null = null;
  try {
    await viewer.findAndLoad(async (supervision) => (request = await findRequest(supervision)));
    return opened.value === request;
  } catch (error) {
    if (isCancellation(error)) return false;
    const filtered = request && filterOfferIn((error as Error).message) && filteredEarly(request);
    if (filtered) return loadInPage(() => filtered);
    failed.value = request;
    return false;
  }
}

/** The same request, with the filters of its state applied while reading. Null if that would add nothing. */
function filteredEarly({ input, options }: LoadRequest): LoadRequest | null {
  const { where, whereNode, top } = options.state ?? {};
  // The strongest are chosen among the nodes that pass, which only the whole network tells.
  const keepTop = whereNode?.length ? undefined : (top ?? undefined);
  const keepWhere = where?.length ? where : undefined;
  if (options.keepTop || options.keepWhere || !(keepTop || keepWhere)) return null;
  // What was never loaded cannot be brought back, so it gets no chip.
  const state = { ...options.state, where: [], ...(keepTop && { top: null }) };
  return { input, options: { ...options, keepTop, keepWhere, state } };
}

/** Opens the same files with other options. */
export function readAgain(request: LoadRequest, change: LoadOptions): void {
  // Edits of biclusters stay valid, since their tables are read as before.
  const { findBiclusters, biclusterDelta, biclusterEdits, openBiclusters } = viewer.state;
  const work = { findBiclusters, biclusterDelta, biclusterEdits, openBiclusters };
  const state = request === opened.value ? work : undefined;
  void loadInPage(() => ({
    input: request.input,
    options: { ...request.options, ...change, state },
  }));
}

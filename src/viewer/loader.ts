import type { Supervision } from '../core/task';
import { isNamedWorkspace, startsAsWorkspace } from '../formats/workspace/format';
import type { ServiceOptions } from '../services/options';
import type { LoadProgress } from './network-service';
import { type Loadable, NetworkWorker, type ReadingOptions, type Started } from './network-worker';
import type { ViewerState } from './state';

export interface LoadOptions extends ReadingOptions, ServiceOptions {
  /** The state to show it in. */
  state?: Partial<ViewerState>;
}

export interface LoadRequest {
  input: Loadable;
  options: LoadOptions;
}

/** Works out what to load, which may take a while: dropped files, for one, have to be looked into. */
export type RequestFinder = (supervision: Supervision) => LoadRequest | Promise<LoadRequest>;

export interface Loaded extends Started {
  request: LoadRequest;
}

export async function isWorkspace(input: Loadable, name?: string): Promise<boolean> {
  if (typeof input !== 'string' && !(input instanceof URL) && !(input instanceof Blob))
    return false;
  return isNamedWorkspace(name ?? input) || (input instanceof Blob && startsAsWorkspace(input));
}

async function read(request: LoadRequest, supervision: Supervision<LoadProgress>): Promise<Loaded> {
  const { input, options } = request;
  const reading = {
    ...options,
    state: undefined,
    isWorkspace: await isWorkspace(input, options.name),
  };
  return { request, ...(await NetworkWorker.start(input, reading, supervision)) };
}

/** The one place that knows which load is current. A new load cancels the one before it. */
export class Loader {
  /** The last load that succeeded. */
  loaded: Loaded | null = null;
  private current: AbortController | null = null;

  constructor(
    private readonly listener: {
      /** What is being read, and null when that is over. */
      onRequest(request: LoadRequest | null): void;
      onProgress(progress: LoadProgress): void;
    },
  ) {}

  get isLoading(): boolean {
    return this.current !== null;
  }

  async load(findRequest: RequestFinder): Promise<Loaded> {
    this.cancel();
    const load = (this.current = new AbortController());
    const { signal } = load;
    const supervision: Supervision<LoadProgress> = {
      signal,
      onProgress: (progress) => signal.aborted || this.listener.onProgress(progress),
    };
    try {
      const request = await findRequest(supervision);
      signal.throwIfAborted();
      this.listener.onRequest(request);
      const loaded = await read(request, supervision);
      (signal.aborted ? loaded : this.loaded)?.worker.end();
      signal.throwIfAborted();
      return (this.loaded = loaded);
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      if (this.current === load) this.cancel();
    }
  }

  cancel(): void {
    const { current } = this;
    if (!current) return;
    this.current = null;
    current.abort();
    this.listener.onRequest(null);
  }

  destroy(): void {
    this.cancel();
    this.loaded?.worker.end();
    this.loaded = null;
  }
}

import type { Supervision } from '../core/task';
import type { WorkerClient } from '../core/worker';
import { isNamedWorkspace, startsAsWorkspace } from '../formats/workspace/format';
import type { ServiceOptions } from '../services/options';
import type { LoadProgress, NetworkService } from './network-service';
import {
  type Loadable,
  NetworkWorker,
  type ReadingOptions,
  type Started,
  startNetworkWorker,
} from './network-worker';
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

async function read(
  client: WorkerClient<NetworkService>,
  request: LoadRequest,
  supervision: Supervision<LoadProgress>,
): Promise<Loaded> {
  const { input, options } = request;
  const reading = {
    ...options,
    state: undefined,
    isWorkspace: await isWorkspace(input, options.name),
  };
  return { request, ...(await NetworkWorker.start(client, input, reading, supervision)) };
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
    let client: WorkerClient<NetworkService> | undefined;
    try {
      // It starts up while the files are looked into.
      client = startNetworkWorker();
      const request = await findRequest(supervision);
      signal.throwIfAborted();
      this.listener.onRequest(request);
      const loaded = await read(client, request, supervision);
      signal.throwIfAborted();
      this.loaded?.worker.end();
      return (this.loaded = loaded);
    } catch (error) {
      client?.end();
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

import type { Progress, Supervision } from '../core/task';
import { nameOfInput } from '../formats/input-name';
import { isNamedWorkspace, startsAsWorkspace } from '../formats/workspace/format';
import type { ServiceOptions } from '../services/options';
import { type Loadable, NetworkWorker, type ReadingOptions } from './network-worker';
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

export interface Loaded {
  request: LoadRequest;
  worker: NetworkWorker;
  /** Set for a workspace. */
  savedState?: ViewerState;
}

export async function isWorkspace(input: Loadable, name?: string): Promise<boolean> {
  if (typeof input !== 'string' && !(input instanceof URL) && !(input instanceof Blob))
    return false;
  return isNamedWorkspace(name ?? input) || (input instanceof Blob && startsAsWorkspace(input));
}

async function read(request: LoadRequest, supervision: Supervision): Promise<Loaded> {
  const { input } = request;
  const options = { ...request.options, state: undefined };
  if (!(await isWorkspace(input, options.name)))
    return { request, worker: await NetworkWorker.start(input, options, supervision) };
  const { openWorkspace } = await import('./workspace');
  const file = input instanceof Blob ? input : String(input);
  const { network, state } = await openWorkspace(
    file,
    options.name ?? nameOfInput(input),
    supervision,
  );
  return {
    request,
    worker: await NetworkWorker.start(network, {}, supervision),
    savedState: state,
  };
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
      onProgress(progress: Progress): void;
    },
  ) {}

  get isLoading(): boolean {
    return this.current !== null;
  }

  async load(findRequest: RequestFinder): Promise<Loaded> {
    this.cancel();
    const load = (this.current = new AbortController());
    const { signal } = load;
    const supervision: Supervision = {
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

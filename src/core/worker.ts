import { type Endpoint, expose, wrap } from 'comlink';
import { OptionError, ReadError } from './errors';
import type { Supervision } from './task';

// A worker's service is an object whose methods take one request and a `Supervision`. On top of
// comlink, this file adds what that lacks: progress, cancelling, and an error when the worker dies.

type Method = (request: never, supervision: never) => unknown;
type Service<Methods> = { [Name in keyof Methods]: Method };
type SupervisionOf<Of extends Method> = Parameters<Of>[1] extends undefined
  ? Pick<Supervision, 'signal'>
  : Parameters<Of>[1];

/** Calls the methods of a service, wherever that runs. */
export interface ServiceClient<Methods extends Service<Methods>> {
  call<Name extends keyof Methods>(
    name: Name,
    request: Parameters<Methods[Name]>[0],
    supervision?: SupervisionOf<Methods[Name]>,
  ): Promise<Awaited<ReturnType<Methods[Name]>>>;
  /** Stops all work at once. Open and later calls reject with the reason. */
  end(reason?: unknown): void;
}

/** What a Web Worker has, and a thread of Node can be given. */
export interface WorkerHandle extends EventTarget {
  postMessage(message: unknown, transfer: Transferable[]): void;
  terminate(): unknown;
}

interface Dispatcher {
  call(callId: number, name: string, request: unknown): unknown;
  cancel(callId: number): void;
}

export class WorkerDiedError extends Error {
  override name = 'WorkerDiedError';

  constructor(cause?: unknown) {
    super(
      'The background worker stopped, perhaps for lack of memory. Try again, or with a smaller file.',
      { cause },
    );
  }
}

/** Runs in the worker, and answers a `WorkerClient`. */
export function serveWorker(service: object, endpoint: object = globalThis): void {
  const port = endpoint as Endpoint;
  const methods = service as Record<string, (request: unknown, watch: Supervision) => unknown>;
  const running = new Map<number, AbortController>();
  const dispatcher: Dispatcher = {
    async call(callId, name, request) {
      const { signal } = running.set(callId, new AbortController()).get(callId)!;
      // On the worker's own channel, progress stays in order with results and leaves no ports open.
      const onProgress = (progress: unknown): void => port.postMessage({ callId, progress });
      try {
        return await methods[name](request, { signal, onProgress });
      } finally {
        running.delete(callId);
      }
    },
    cancel: (callId) => running.get(callId)?.abort(),
  };
  expose(dispatcher, port);
}

export class WorkerClient<Methods extends Service<Methods>> implements ServiceClient<Methods> {
  private readonly listening = new AbortController();
  private readonly dispatcher;
  private readonly calls = new Map<number, Supervision<unknown> & { reject(why: unknown): void }>();
  private lastCallId = 0;
  private endedBy: unknown;

  constructor(private readonly worker: WorkerHandle) {
    const listen = (type: string, listener: EventListenerOrEventListenerObject): void =>
      worker.addEventListener(type, listener, { signal: this.listening.signal });
    this.dispatcher = wrap<Dispatcher>(endpointOf(worker, this.listening.signal));
    listen('message', (event) => {
      const { callId, progress } = (event as MessageEvent).data;
      this.calls.get(callId)?.onProgress?.(progress);
    });
    for (const type of ['error', 'messageerror'])
      listen(type, (event) => this.end(new WorkerDiedError((event as ErrorEvent).message)));
  }

  get hasEnded(): boolean {
    return this.listening.signal.aborted;
  }

  call: ServiceClient<Methods>['call'] = (name, request, supervision) => {
    const { signal, onProgress } = (supervision ?? {}) as Supervision<unknown>;
    const callId = ++this.lastCallId;
    const cancel = (): void => {
      this.calls.get(callId)?.reject(signal!.reason);
      this.calls.delete(callId);
      if (!this.hasEnded) void this.dispatcher.cancel(callId);
    };
    return new Promise<never>((resolve, reject) => {
      if (this.hasEnded || signal?.aborted) return reject(this.endedBy ?? signal!.reason);
      this.calls.set(callId, { onProgress, reject });
      signal?.addEventListener('abort', cancel);
      this.dispatcher.call(callId, name as string, request).then(
        (result) => resolve(result as never),
        (error: Error) => reject(withItsClass(error)),
      );
    }).finally(() => {
      this.calls.delete(callId);
      signal?.removeEventListener('abort', cancel);
    });
  };

  end(reason: unknown = new DOMException('Cancelled.', 'AbortError')): void {
    this.endedBy ??= reason;
    // The default reason is an error, whose stack would keep every caller alive.
    this.listening.abort('ended');
    this.worker.terminate();
    for (const { reject } of this.calls.values()) reject(this.endedBy);
  }
}

/** comlink holds its endpoint until the proxy is collected, so nothing here may lead back to the client. */
function endpointOf(worker: WorkerHandle, signal: AbortSignal): Endpoint {
  return {
    postMessage: worker.postMessage.bind(worker),
    addEventListener: (type, listener) => worker.addEventListener(type, listener, { signal }),
    removeEventListener: worker.removeEventListener.bind(worker),
  };
}

/** A client whose service runs on the calling thread, for where there are no workers. */
export function localClient<Methods extends Service<Methods>>(
  service: Methods,
): ServiceClient<Methods> {
  const life = new AbortController();
  return {
    call: async (name, request, supervision) =>
      service[name](request as never, { ...supervision, signal: life.signal } as never) as never,
    end: (reason) => life.abort(reason),
  };
}

/** comlink passes on only an error's name and message. */
function withItsClass(error: Error): Error {
  if (error.name === 'OptionError') return new OptionError(error.message);
  return error.name === 'ReadError' ? new ReadError(error.message) : error;
}

import { Worker } from 'node:worker_threads';
import type { WorkerHandle } from '../core/worker';

/** Starts a Node thread, wrapped to look like a Web Worker. `script` lies beside the command. */
export function startThread(script: string): WorkerHandle {
  const events = new EventTarget();
  const fail = (message?: string): boolean =>
    events.dispatchEvent(Object.assign(new Event('error'), { message }));
  const thread = new Worker(new URL(/* @vite-ignore */ script, import.meta.url))
    .on('message', (data) => events.dispatchEvent(new MessageEvent('message', { data })))
    .on('error', ({ message }) => fail(message))
    .on('messageerror', () => fail())
    .on('exit', () => fail());
  return Object.assign(events, {
    postMessage: (message: unknown, transfer: Transferable[]) =>
      thread.postMessage(message, transfer as ArrayBuffer[]),
    terminate: () => thread.terminate(),
  });
}

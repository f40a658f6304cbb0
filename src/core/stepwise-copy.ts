import { transfer } from 'comlink';
import { isShared } from './buffers';
import { runInSlices, type Task } from './task';

const BYTES_A_STEP = 2 ** 20;
const SLICE_MILLISECONDS = 12;

function* copyOf(value: unknown, buffers: ArrayBuffer[]): Task<unknown> {
  if (ArrayBuffer.isView(value)) {
    if (isShared(value.buffer)) return value;
    const source = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    const target = new Uint8Array(source.length);
    for (let at = 0; at < source.length; at += BYTES_A_STEP) {
      target.set(source.subarray(at, at + BYTES_A_STEP), at);
      yield at / source.length;
    }
    buffers.push(target.buffer);
    return new (value.constructor as new (buffer: ArrayBuffer) => unknown)(target.buffer);
  }
  if (Array.isArray(value) && typeof value[0] === 'object') {
    const copies: unknown[] = [];
    for (const part of value) copies.push(yield* copyOf(part, buffers));
    return copies;
  }
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const copy: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(value)) copy[key] = yield* copyOf(part, buffers);
  return copy;
}

/**
 * Makes a large request cheap to post to a worker. Posting would copy its typed arrays in one long
 * task, so this copies them in short ones and marks the copies for transfer. Arrays in
 * shared memory stay as they are.
 */
export async function copyForWorker<Request extends object>(
  request: Request,
  signal?: AbortSignal,
): Promise<Request> {
  const buffers: ArrayBuffer[] = [];
  const copy = await runInSlices(copyOf(request, buffers), { signal }, SLICE_MILLISECONDS);
  return transfer(copy as Request, buffers);
}

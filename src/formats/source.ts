import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { LIMITS, pastBytes } from './limits';

export type Bytes = Uint8Array<ArrayBuffer>;

export interface NamedBlob {
  name: string;
  blob: Blob;
}

/** Content that can be streamed from its start as often as needed. */
export interface Source {
  name: string;
  chunks(): AsyncGenerator<Bytes>;
}

export async function* chunksOf(stream: ReadableStream<Bytes>): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

const SLICE_BYTES = 2 ** 18;

/** Streams a blob in slices, so that progress follows what was consumed and not what is buffered. */
export async function* blobChunks(blob: Blob, watch: Supervision = {}): AsyncGenerator<Bytes> {
  for (let at = 0; at < blob.size; at += SLICE_BYTES) {
    watch.signal?.throwIfAborted();
    watch.onProgress?.({ stage: 'Reading', fraction: at / blob.size });
    yield await bytesOf(blob, at, at + SLICE_BYTES);
  }
}

export async function bytesOf(blob: Blob, from: number, to: number): Promise<Bytes> {
  try {
    return new Uint8Array(await blob.slice(from, to).arrayBuffer());
  } catch {
    throw new ReadError(
      'it could not be read. It may be a folder, or have changed since it was chosen.',
    );
  }
}

export function concatenated(parts: Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The start of a source. `complete` says that there is no more. */
export interface Head {
  bytes: Bytes;
  complete: boolean;
}

export async function headOf(source: Source, size: number): Promise<Head> {
  const parts: Bytes[] = [];
  let length = 0;
  for await (const chunk of source.chunks()) {
    parts.push(chunk);
    length += chunk.length;
    if (length > size) return { bytes: concatenated(parts).subarray(0, size), complete: false };
  }
  return { bytes: concatenated(parts), complete: true };
}

export async function* withinSizeLimit(
  chunks: AsyncIterable<Bytes>,
  most: number = LIMITS.bytes,
): AsyncGenerator<Bytes> {
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    if (total > most) throw new ReadError(pastBytes(most));
    yield chunk;
  }
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));
}

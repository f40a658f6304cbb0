import { clamp } from '../core/arrays';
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
  /** About how many bytes it has, where that is known. */
  size?: number;
  /** Set where the content is a blob's bytes as they are, so that parts can be read ahead. */
  plain?: { blob: Blob; watch: Supervision };
}

/** A blob that reads straight into memory that is there already. */
export interface DirectBlob extends Blob {
  readInto(from: number, target: Uint8Array): Promise<void>;
}

export async function* chunksOf(stream: ReadableStream<Bytes>): AsyncGenerator<Bytes> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Many readers want only a file's start, so slices begin small. */
const SLICE_BYTES = { first: 2 ** 17, most: 2 ** 20 };
const UNREADABLE = 'it could not be read. It may be a folder, or have changed since it was chosen.';

/** Streams a blob in slices, so that progress follows what was consumed and not what is buffered. */
export async function* blobChunks(blob: Blob, watch: Supervision = {}): AsyncGenerator<Bytes> {
  let ahead: Promise<Bytes> | undefined;
  const endOf = (at: number): number => at + clamp(at, SLICE_BYTES.first, SLICE_BYTES.most);
  for (let at = 0; at < blob.size; at = endOf(at)) {
    watch.signal?.throwIfAborted();
    watch.onProgress?.({ stage: 'Reading', fraction: at / blob.size });
    const end = endOf(at);
    const slice = await (ahead ?? bytesOf(blob, at, end));
    ahead = at > 0 && end < blob.size ? bytesOf(blob, end, endOf(end)) : undefined;
    // A failure is thrown in its turn, if that comes.
    ahead?.catch(() => undefined);
    yield slice;
  }
}

export function plainSource(name: string, blob: Blob, watch: Supervision): Source {
  return { name, chunks: () => blobChunks(blob, watch), size: blob.size, plain: { blob, watch } };
}

export async function bytesOf(blob: Blob, from: number, to: number): Promise<Bytes> {
  try {
    return new Uint8Array(await blob.slice(from, to).arrayBuffer());
  } catch {
    throw new ReadError(UNREADABLE);
  }
}

/** Fills `target` with a blob's bytes. */
export async function readInto(
  blob: Blob | DirectBlob,
  from: number,
  target: Uint8Array,
): Promise<void> {
  if ('readInto' in blob)
    return blob.readInto(from, target).catch(() => Promise.reject(new ReadError(UNREADABLE)));
  const bytes = await bytesOf(blob, from, from + target.length);
  if (bytes.length < target.length) throw new ReadError(UNREADABLE);
  // These are left to the collector. Chrome would keep a released slice, and no longer count it as garbage.
  target.set(bytes);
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

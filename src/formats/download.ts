import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { LIMITS, pastBytes } from './limits';
import { type Bytes, chunksOf, withinSizeLimit } from './source';

/** A browser keeps a blob outside the page, and on disk if need be, so what has come is made one this often. */
const PART_BYTES = 2 ** 23;

export async function download(
  url: string,
  { signal, onProgress }: Supervision,
  most: number = LIMITS.bytes,
): Promise<Blob> {
  onProgress?.({ stage: 'Downloading', fraction: null });
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) {
      throw new ReadError(`the server answered with status ${response.status}. Check the address.`);
    }
    const total = Number(response.headers.get('content-length'));
    if (total > most) {
      await response.body?.cancel();
      throw new ReadError(pastBytes(most));
    }
    const parts: Blob[] = [];
    const chunks: Bytes[] = [];
    let received = 0;
    for await (const chunk of withinSizeLimit(
      chunksOf(response.body ?? new Blob().stream()),
      most,
    )) {
      chunks.push(chunk);
      received += chunk.length;
      if (received > PART_BYTES * (parts.length + 1)) parts.push(new Blob(chunks.splice(0)));
      onProgress?.({ stage: 'Downloading', fraction: received <= total ? received / total : null });
    }
    return new Blob([...parts, ...chunks]);
  } catch (error) {
    if (error instanceof ReadError || signal?.aborted) throw error;
    throw new ReadError(
      'it could not be downloaded. The address may be wrong, or its server may not let other ' +
        'sites read it. Save the file and open it from disk.',
    );
  }
}

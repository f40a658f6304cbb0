import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { type Bytes, chunksOf, withinSizeLimit } from './source';

export async function download(url: string, { signal, onProgress }: Supervision): Promise<Blob> {
  onProgress?.({ stage: 'Downloading', fraction: null });
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) {
      throw new ReadError(`the server answered with status ${response.status}. Check the address.`);
    }
    const total = Number(response.headers.get('content-length'));
    const parts: Bytes[] = [];
    let received = 0;
    for await (const chunk of withinSizeLimit(chunksOf(response.body ?? new Blob().stream()))) {
      parts.push(chunk);
      received += chunk.length;
      onProgress?.({ stage: 'Downloading', fraction: received <= total ? received / total : null });
    }
    return new Blob(parts);
  } catch (error) {
    if (error instanceof ReadError || signal?.aborted) throw error;
    throw new ReadError(
      'it could not be downloaded. The address may be wrong, or its server may not let other ' +
        'sites read it. Save the file and open it from disk.',
    );
  }
}

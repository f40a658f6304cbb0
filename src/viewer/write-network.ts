import { runInSlices, type Task } from '../core/task';
import type { WritableFormat } from '../formats/write';
import type { WrittenFile } from '../formats/write/written';
import type { Network } from '../graph/network';

function* gathered({ pieces }: WrittenFile): Task<Blob> {
  const parts: Blob[] = [];
  for (const piece of pieces) {
    parts.push(new Blob([piece]));
    yield 0;
  }
  return new Blob(parts);
}

/** What `gingham convert` writes, and the notices of what the format cannot hold. */
export async function writeNetwork(
  network: Network,
  format: WritableFormat,
): Promise<{ blob: Blob; notices: string[] }> {
  const written = await (await import('../formats/write')).writtenAs(network, format);
  return { blob: await runInSlices(gathered(written)), notices: written.notices };
}

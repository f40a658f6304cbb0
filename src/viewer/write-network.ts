import type { WritableFormat } from '../formats/write';
import type { Network } from '../graph/network';

/** What `gingham convert` writes, and the notices of what the format cannot hold. */
export async function writeNetwork(
  network: Network,
  format: WritableFormat,
): Promise<{ blob: Blob; notices: string[] }> {
  const { blobOfWritten, writtenAs } = await import('../formats/write');
  const written = await writtenAs(network, format);
  return { blob: await blobOfWritten(written), notices: written.notices };
}

import { OptionError } from '../core/errors';
import { runInSlices, type Task } from '../core/task';
import { quoted } from '../core/wording';
import type { Network } from '../graph/network';
import { writeCx2 } from './write/cx2';
import { writeGraphml } from './write/graphml';
import { writeSif, writeTsv } from './write/rows';
import type { Written, WrittenFile } from './write/written';

export type { Written };

export const WRITERS = {
  tsv: writeTsv,
  sif: writeSif,
  graphml: writeGraphml,
  cx2: writeCx2,
} satisfies Record<string, (network: Network) => Written>;

export type WritableFormat = keyof typeof WRITERS | 'parquet';

export const WRITABLE_FORMATS = [...Object.keys(WRITERS), 'parquet'] as WritableFormat[];

export async function writtenAs(network: Network, format: WritableFormat): Promise<WrittenFile> {
  if (format === 'parquet') return (await import('./write/parquet')).writeParquet(network);
  if (!WRITABLE_FORMATS.includes(format))
    throw new OptionError(
      `${quoted(String(format))} cannot be written. Choose from ${WRITABLE_FORMATS.join(', ')}.`,
    );
  const { text, notices } = WRITERS[format](network);
  return { pieces: text, notices };
}

function* gathered({ pieces }: WrittenFile): Task<Blob> {
  const parts: Blob[] = [];
  for (const piece of pieces) {
    parts.push(new Blob([piece]));
    yield 0;
  }
  return new Blob(parts);
}

/** Pauses between the pieces, so that a page goes on drawing. */
export function blobOfWritten(written: WrittenFile): Promise<Blob> {
  return runInSlices(gathered(written));
}

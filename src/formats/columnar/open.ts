import type { Supervision } from '../../core/task';
import type { Report } from '../report';
import { type Bytes, type NamedBlob, type Source, withinSizeLimit } from '../source';
import { unzip, type ZipEntry } from '../zip';
import { cellsOfValues, lengthOfCells } from './cells';
import {
  bundleOf,
  columnarKindOf,
  isBookkeeping,
  isNamedColumnar,
  type Part,
  partsInBundle,
  refuseLoggedTable,
} from './parts';
import { RowWriter } from './row-writer';
import {
  type ColumnTable,
  columnTableOf,
  keyOfColumns,
  type LazyPart,
  openColumnFile,
} from './table';

/** A table that reads as tab-separated text under a header, and also by its columns, which is quicker. */
export type ColumnarSource = Source & { table: ColumnTable };

const CHUNK_BYTES = 2 ** 17;
/** The rules look at the start of a table several times, so that is decoded only once. */
const KEPT_CHUNKS = 8;

async function* linesOf({ header, batches }: ColumnTable): AsyncGenerator<Bytes> {
  const writer = new RowWriter(header.length);
  // The mark that some tools put before a header would make a comment of it.
  writer.addLine(
    header.map((heading) => cellsOfValues([heading.replace(/^[#%!/\s]+/, '')])),
    0,
  );
  for await (const batch of batches()) {
    for (let at = 0, count = lengthOfCells(batch[0]); at < count; at++) {
      writer.addLine(batch, at);
      if (writer.length >= CHUNK_BYTES) yield writer.take();
    }
  }
  yield writer.take();
}

async function sourceOf(
  name: string,
  parts: LazyPart[],
  report: Report,
  watch: Supervision,
): Promise<ColumnarSource> {
  const table = await columnTableOf(parts, report, watch);
  const kept: Bytes[] = [];
  async function* chunks(): AsyncGenerator<Bytes> {
    const known = kept.slice();
    for (const chunk of known) yield chunk.slice();
    let count = 0;
    for await (const chunk of linesOf(table)) {
      if (count < KEPT_CHUNKS) kept[count] = chunk.slice();
      if (count++ >= known.length) yield chunk;
    }
  }
  return { name, chunks, table };
}

async function partsOf({ name, blob }: NamedBlob): Promise<Part[]> {
  if ((await columnarKindOf(blob)) !== 'bundle') return [{ path: name, blob }];
  const folder = name.includes('=') ? `${name}/` : '';
  return (await partsInBundle(blob)).map((part) => ({ ...part, path: folder + part.path }));
}

/** A Parquet or Arrow file, or a bundle of them. */
export async function openColumnar(
  file: NamedBlob,
  report: Report,
  watch: Supervision,
): Promise<ColumnarSource> {
  const parts = (await partsOf(file)).map(({ path, blob }) => ({
    path,
    size: blob.size,
    open: async () => blob,
  }));
  return sourceOf(file.name, parts, report, watch);
}

/** These formats are read from their end, so a packed file is unpacked whole. */
export async function unpackedWhole(chunks: AsyncIterable<Bytes>): Promise<Blob> {
  const pieces: Bytes[] = [];
  for await (const chunk of withinSizeLimit(chunks)) pieces.push(chunk);
  return new Blob(pieces);
}

export function openZippedParts(
  { name, blob }: NamedBlob,
  entries: ZipEntry[],
  report: Report,
  watch: Supervision,
): Promise<ColumnarSource> {
  refuseLoggedTable(entries.map((entry) => entry.name));
  report.fact('Packed as', 'zip');
  const parts = entries
    .filter((entry) => isNamedColumnar(entry.name))
    .map((entry) => ({
      path: entry.name,
      size: entry.size,
      open: () => unpackedWhole(unzip(blob, entry, { signal: watch.signal })),
    }));
  return sourceOf(name, parts, report, watch);
}

/** The sets of two or more files that have the same columns, and so are parts of one table. */
export async function partedTablesAmong(files: NamedBlob[]): Promise<NamedBlob[][]> {
  const tables = new Map<string, NamedBlob[]>();
  for (const file of files) {
    // Reading a file that cannot be opened will tell what is wrong with it.
    const key = await partsOf(file)
      .then(([{ blob }]) => openColumnFile(blob))
      .then(keyOfColumns, () => null);
    if (key !== null && !tables.get(key)?.push(file)) tables.set(key, [file]);
  }
  return [...tables.values()].filter((parts) => parts.length > 1);
}

/** The files, with the parts of each table as one, and without the marks that Spark leaves beside them. */
export async function withPartsJoined(files: NamedBlob[]): Promise<NamedBlob[]> {
  const isMark = ({ name, blob }: NamedBlob): boolean =>
    isBookkeeping(name) &&
    (blob.size === 0 || /\.crc$|_(committed|started|(common_)?metadata)/.test(name));
  let joined = files.filter((file) => !isMark(file));
  for (const parts of await partedTablesAmong(joined)) {
    const blob = bundleOf((await Promise.all(parts.map(partsOf))).flat());
    const name = `${parts[0].name.split('/').at(-1)!.replaceAll('=', ' ')} and ${parts.length - 1} more`;
    joined = joined.flatMap((file) =>
      file === parts[0] ? { name, blob } : parts.includes(file) ? [] : file,
    );
  }
  return joined;
}

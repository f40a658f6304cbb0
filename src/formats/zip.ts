import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { crc32 } from './checksum';
import { gunzipNatively } from './gzip';
import { blobChunks, type Bytes, bytesOf } from './source';

// Reading the directory by hand lets one entry stream through the platform's decompressor,
// which JavaScript unzippers cannot match. Offsets are those of PKWARE's APPNOTE, section 4.3.

export interface ZipEntry {
  name: string;
  size: number;
  packedSize: number;
  headerAt: number;
  method: number;
  checksum: number;
  encrypted: boolean;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const DAMAGED = 'the zip archive is cut off or damaged. Download the file again.';

async function viewOf(blob: Blob, from: number, to: number): Promise<DataView> {
  return new DataView((await bytesOf(blob, Math.max(0, from), to)).buffer);
}

async function directoryOf(blob: Blob): Promise<DataView> {
  const tail = await viewOf(blob, blob.size - 65_600, blob.size);
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  let start = tail.getUint32(end + 16, true);
  if (start === IN_ZIP64_FIELD) {
    const record = Number(tail.getBigUint64(end - 12, true));
    start = Number((await viewOf(blob, record, record + 56)).getBigUint64(48, true));
  }
  return viewOf(blob, start, start + 2 ** 24);
}

function entryAt(directory: DataView, at: number): ZipEntry {
  const nameLength = directory.getUint16(at + 28, true);
  let extra = at + 46 + nameLength;
  const fields = [24, 20, 42].map((offset) => directory.getUint32(at + offset, true));
  if (fields.includes(IN_ZIP64_FIELD)) {
    while (directory.getUint16(extra, true) !== 1)
      extra += 4 + directory.getUint16(extra + 2, true);
  }
  let wideFields = 0;
  const [size, packedSize, headerAt] = fields.map((field) =>
    field === IN_ZIP64_FIELD
      ? Number(directory.getBigUint64(extra + 4 + 8 * wideFields++, true))
      : field,
  );
  return {
    name: new TextDecoder().decode(new Uint8Array(directory.buffer, at + 46, nameLength)),
    size,
    packedSize,
    headerAt,
    method: directory.getUint16(at + 10, true),
    checksum: directory.getUint32(at + 16, true),
    encrypted: (directory.getUint16(at + 8, true) & 1) === 1,
  };
}

export async function zipEntries(blob: Blob): Promise<ZipEntry[]> {
  try {
    const directory = await directoryOf(blob);
    const entries: ZipEntry[] = [];
    for (let at = 0; directory.getUint32(at, true) === DIRECTORY_ENTRY;) {
      entries.push(entryAt(directory, at));
      at += [28, 30, 32].reduce((sum, offset) => sum + directory.getUint16(at + offset, true), 46);
    }
    return entries;
  } catch (error) {
    throw error instanceof RangeError ? new ReadError(DAMAGED) : error;
  }
}

export async function* unzip(
  blob: Blob,
  entry: ZipEntry,
  watch: Supervision,
): AsyncGenerator<Bytes> {
  if (entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    const cause = entry.encrypted ? 'has a password' : 'is packed by a rare method';
    throw new ReadError(`the zip archive ${cause}. Unpack it first.`);
  }
  const header = await viewOf(blob, entry.headerAt, entry.headerAt + 30);
  if (header.byteLength < 30) throw new ReadError(DAMAGED);
  const start = entry.headerAt + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = blobChunks(blob.slice(start, start + entry.packedSize), watch);
  const chunks =
    entry.method === STORED
      ? verified(packed, entry)
      : gunzipNatively(framedAsGzip(packed, entry), watch);
  let size = 0;
  for await (const chunk of chunks) {
    // The size that was announced has been checked against the limit, so it must be true.
    if ((size += chunk.length) > entry.size) throw new ReadError(DAMAGED);
    yield chunk;
  }
}

async function* verified(stored: AsyncGenerator<Bytes>, entry: ZipEntry): AsyncGenerator<Bytes> {
  let checksum = 0;
  for await (const chunk of stored) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.checksum) throw new ReadError(DAMAGED);
}

/** Wraps an entry as gzip, so that the platform's decompressor verifies its checksum and size. */
async function* framedAsGzip(
  packed: AsyncGenerator<Bytes>,
  entry: ZipEntry,
): AsyncGenerator<Bytes> {
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);
  yield* packed;
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, entry.checksum, true);
  trailer.setUint32(4, entry.size, true);
  yield new Uint8Array(trailer.buffer);
}

import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { crc32 } from './checksum';
import type { OnPlatform } from './platform';
import { blobChunks, type Bytes, bytesOf, chunksOf } from './source';

const DAMAGED = 'the compressed data is cut off or damaged. Download the file again.';
/** Deflate expands up to a thousandfold, so small steps keep a bomb from filling memory at once. */
const STEP_BYTES = 2 ** 14;

async function* inSmallSteps(chunks: AsyncGenerator<Bytes>): AsyncGenerator<Bytes> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += STEP_BYTES) yield chunk.subarray(at, at + STEP_BYTES);
  }
}

/** What a file's last member says of its size, where that can be so for a table. */
export async function likelyUnpackedSize(blob: Blob): Promise<number | undefined> {
  const trailer = await bytesOf(blob, Math.max(0, blob.size - 4), blob.size);
  const size = trailer.reduceRight((sum, byte) => 256 * sum + byte, 0);
  return size > blob.size && size < 50 * blob.size ? size : undefined;
}

/** The platform's decompressor, which is fast and verifies the checksum. */
export async function* gunzipNatively(
  chunks: AsyncGenerator<Bytes>,
  { platform }: Supervision & OnPlatform = {},
): AsyncGenerator<Bytes> {
  if (!platform?.gunzip) return yield* gunzipAsStream(chunks);
  try {
    yield* platform.gunzip(chunks);
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError(DAMAGED);
  }
}

async function* gunzipAsStream(chunks: AsyncGenerator<Bytes>): AsyncGenerator<Bytes> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  let inputFailure: unknown;
  const feed = async (): Promise<void> => {
    for await (const chunk of inSmallSteps(chunks)) await writer.write(chunk);
    await writer.close();
  };
  feed().catch((error: unknown) => {
    if (error instanceof ReadError) inputFailure = error;
    writer.abort(error).catch(() => undefined);
  });
  try {
    yield* chunksOf(readable);
  } catch {
    throw inputFailure ?? new ReadError(DAMAGED);
  }
}

/** Browsers stop after a gzip file's first member, and bgzip or `cat a.gz b.gz` write several. */
async function* gunzipMembers(blob: Blob, watch: Supervision, skip: number): AsyncGenerator<Bytes> {
  const { Gunzip } = await import('fflate');
  const output: Bytes[] = [];
  // fflate verifies nothing, so each member's checksum is kept to compare with its trailer.
  const members: { end: number; checksum: number }[] = [];
  let checksum = 0;
  const endMember = (end: number): void => {
    members.push({ end, checksum });
    checksum = 0;
  };
  const stream = new Gunzip((chunk) => {
    checksum = crc32(chunk, checksum);
    if (chunk.length > skip) output.push(chunk.subarray(skip) as Bytes);
    skip = Math.max(0, skip - chunk.length);
  });
  stream.onmember = endMember;
  const push = (chunk: Uint8Array, final: boolean): void => {
    try {
      stream.push(chunk, final);
    } catch {
      throw new ReadError(DAMAGED);
    }
  };
  for await (const chunk of inSmallSteps(blobChunks(blob, watch))) {
    push(chunk, false);
    yield* output.splice(0);
  }
  push(new Uint8Array(), true);
  endMember(blob.size);
  // If the file has only one member, the platform's error meant that it is damaged.
  if (members.length === 1) throw new ReadError(DAMAGED);
  for (const member of members) {
    const trailer = new DataView((await bytesOf(blob, member.end - 8, member.end)).buffer);
    if (trailer.getUint32(0, true) !== member.checksum) throw new ReadError(DAMAGED);
  }
  yield* output;
}

export async function* gunzip(blob: Blob, watch: Supervision): AsyncGenerator<Bytes> {
  let delivered = 0;
  try {
    for await (const chunk of gunzipNatively(blobChunks(blob, watch), watch)) {
      delivered += chunk.length;
      yield chunk;
    }
  } catch {
    yield* gunzipMembers(blob, watch, delivered);
  }
}

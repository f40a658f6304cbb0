import { ReadError } from '../../core/errors';
import { LIMITS } from '../limits';
import { type Bytes, bytesOf, startsWith } from '../source';

// flechette decodes a whole buffer at once. To give it a few batches at a time, the borders of the
// messages are found here. The fields are those of Message.fbs and File.fbs in Arrow's specification.

export const [SCHEMA, DICTIONARY, RECORDS] = [1, 2, 3];
export const PAST_BATCH =
  'a batch of its rows unpacks to more than the limit of 2 GiB. Write it in smaller batches.';

export interface Message {
  kind: number;
  bytes: Bytes;
  /** Where it ends in the file. */
  end: number;
  dictionary?: { id: bigint; isDelta: boolean };
}

const FILE_MAGIC = 'ARROW1';
const CONTINUATION = -1;

/** Where each field of the FlatBuffers table that `pointer` leads to is, or 0 if it is left out. */
function fieldsAt(view: DataView, pointer: number): (field: number) => number {
  const table = pointer + view.getUint32(pointer, true);
  const layout = table - view.getInt32(table, true);
  return (field) => {
    const entry = 4 + 2 * field;
    const offset = entry < view.getUint16(layout, true) ? view.getUint16(layout + entry, true) : 0;
    return offset && table + offset;
  };
}

async function wholeBytes(blob: Blob, from: number, to: number): Promise<Bytes> {
  if (!(from >= 0 && from <= to && to <= blob.size)) throw new Error('it ends too early');
  if (to - from > LIMITS.bytes) throw new ReadError(PAST_BATCH);
  return bytesOf(blob, from, to);
}

async function viewAt(blob: Blob, from: number, to: number): Promise<DataView> {
  return new DataView((await wholeBytes(blob, from, to)).buffer);
}

/** Null at the mark that ends a stream. */
async function messageAt(blob: Blob, start: number): Promise<Message | null> {
  const prefix = await viewAt(blob, start, start + 8);
  const skipped = prefix.getInt32(0, true) === CONTINUATION ? 8 : 4;
  const headEnd = start + skipped + prefix.getInt32(skipped - 4, true);
  if (headEnd === start + skipped) return null;
  const head = await viewAt(blob, start + skipped, headEnd);
  const field = fieldsAt(head, 0);
  const end = headEnd + (field(3) && Number(head.getBigInt64(field(3), true)));
  if (end < headEnd) throw new Error('a message has no size');
  const message = { kind: head.getUint8(field(1)), bytes: await wholeBytes(blob, start, end), end };
  if (message.kind !== DICTIONARY) return message;
  const own = fieldsAt(head, field(2));
  const id = own(0) ? head.getBigInt64(own(0), true) : 0n;
  return { ...message, dictionary: { id, isDelta: own(2) > 0 && head.getUint8(own(2)) > 0 } };
}

/** A footer holds the schema, but not as a message. This puts the head of one before it. */
function schemaMessage(footer: DataView, version: number, schema: number): Bytes {
  const head = Int32Array.of(
    CONTINUATION,
    32 + footer.byteLength,
    // The table is at 16, and its layout at 4: 10 bytes, a table of 12, and fields at 8, 10 and 4.
    16,
    (12 << 16) | 10,
    (10 << 16) | 8,
    4,
    12,
    32 + schema - 20,
    (SCHEMA << 16) | version,
    0,
  );
  const bytes = new Uint8Array(head.byteLength + footer.byteLength);
  bytes.set(new Uint8Array(head.buffer));
  bytes.set(new Uint8Array(footer.buffer), head.byteLength);
  return bytes;
}

/** A file is read by its footer, since some writers put the dictionaries last. */
async function* messagesOfFile(blob: Blob): AsyncGenerator<Message> {
  const footerEnd = blob.size - FILE_MAGIC.length - 4;
  const tail = await wholeBytes(blob, footerEnd, blob.size);
  if (!startsWith(tail.subarray(4), FILE_MAGIC)) throw new Error('it ends too early');
  const footer = await viewAt(
    blob,
    footerEnd - new DataView(tail.buffer).getInt32(0, true),
    footerEnd,
  );
  const field = fieldsAt(footer, 0);
  const target = (index: number): number => field(index) + footer.getUint32(field(index), true);
  const version = field(0) && footer.getUint16(field(0), true);
  yield { kind: SCHEMA, bytes: schemaMessage(footer, version, target(1)), end: 0 };
  for (const list of [2, 3].filter(field).map(target)) {
    for (let block = 0; block < footer.getUint32(list, true); block++) {
      const message = await messageAt(
        blob,
        Number(footer.getBigInt64(list + 4 + 24 * block, true)),
      );
      if (!message) throw new Error('a batch is missing');
      yield message;
    }
  }
}

/** The schema, and then dictionaries and batches of records in the order in which they apply. */
export async function* messagesOf(blob: Blob): AsyncGenerator<Message> {
  if (startsWith(await bytesOf(blob, 0, 8), FILE_MAGIC)) return yield* messagesOfFile(blob);
  for (let at = 0; at < blob.size;) {
    const message = await messageAt(blob, at);
    if (!message) return;
    yield message;
    at = message.end;
  }
}

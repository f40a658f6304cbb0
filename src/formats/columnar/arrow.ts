import {
  type Batch as ArrowBatch,
  type Codec,
  CompressionType,
  type DataType,
  setCompressionCodec,
  type Table,
  tableFromIPC,
  Type,
} from '@uwdata/flechette';
import { decompressZstd } from 'hyparquet-compressors';
import { ReadError } from '../../core/errors';
import { LIMITS } from '../limits';
import { DICTIONARY, type Message, messagesOf, PAST_BATCH, RECORDS } from './arrow-messages';
import {
  alignedBatches,
  BATCH_ROWS,
  type ColumnCells,
  cellsOfBytes,
  cellsOfRanges,
  cellsOfValues,
  type ColumnFile,
  lengthOfCells,
  pickedCells,
} from './cells';
import { unpackLz4Frame } from './lz4';

/** Small batches are decoded together, since each call decodes the dictionaries again. */
const BYTES_AT_A_TIME = 2 ** 23;
const LONGEST_INLINE_TEXT = 12;

const NESTED: number[] = [
  Type.List,
  Type.LargeList,
  Type.FixedSizeList,
  Type.ListView,
  Type.LargeListView,
  Type.Struct,
  Type.Map,
  Type.Union,
  Type.Interval,
];
const WITH_OFFSETS: number[] = [Type.Utf8, Type.LargeUtf8, Type.Binary, Type.LargeBinary];
const WITH_VIEWS: number[] = [Type.Utf8View, Type.BinaryView];

/** The members that flechette's kinds of batch add, and that its types leave out. */
type Stored = ArrowBatch<unknown> & {
  data: Uint8Array[];
  dictionary: { data: Stored[]; length: number; toArray(): ArrayLike<unknown> };
};

function isFlatType(type: DataType): boolean {
  return type.typeId === Type.Dictionary
    ? isFlatType(type.dictionary)
    : !NESTED.includes(type.typeId);
}

function decoded(messages: Message[]): Table {
  let total = 0;
  const codec = (unpack: (bytes: Uint8Array, size: number) => Uint8Array): Codec => ({
    encode: (bytes: Uint8Array) => bytes,
    decode(bytes: Uint8Array, size = 0) {
      if ((total += size) > LIMITS.bytes) throw new ReadError(PAST_BATCH);
      return size === 0 ? new Uint8Array() : unpack(bytes, size);
    },
  });
  setCompressionCodec(CompressionType.LZ4_FRAME, codec(unpackLz4Frame));
  setCompressionCodec(
    CompressionType.ZSTD,
    codec((bytes, size) => decompressZstd(bytes, new Uint8Array(size))),
  );
  const buffers = messages.map(({ bytes }) => bytes);
  return tableFromIPC(buffers, { useBigInt: true, useDate: true, useDecimalInt: true });
}

function textsByOffsets({ values, offsets }: Stored, from: number, to: number): ColumnCells {
  const borders = new Uint32Array(to - from + 1);
  for (let at = 0; at < borders.length; at++) borders[at] = Number(offsets![from + at]);
  return cellsOfRanges(values as Uint8Array, borders.slice(0, -1), borders.subarray(1));
}

/** A view holds a short text itself, and points to a longer one. Polars writes these. */
function textsByViews(batch: Stored, from: number, to: number): ColumnCells {
  const views = batch.values as Uint8Array;
  const view = new DataView(views.buffer, views.byteOffset, views.length);
  const [starts, ends] = [new Uint32Array(to - from), new Uint32Array(to - from)];
  let size = 0;
  for (let row = from; row < to; row++) {
    starts[row - from] = size;
    ends[row - from] = size +=
      batch.nullCount && !batch.isValid(row) ? 0 : view.getUint32(16 * row, true);
  }
  if (size > LIMITS.bytes) throw new ReadError(PAST_BATCH);
  const bytes = new Uint8Array(size);
  for (let row = from, at = 0; row < to; row++) {
    const end = ends[row - from];
    const isInline = end - at <= LONGEST_INLINE_TEXT;
    const holder = isInline ? views : batch.data[view.getUint32(16 * row + 8, true)];
    let next = isInline ? 16 * row + 4 : view.getUint32(16 * row + 12, true);
    while (at < end) bytes[at++] = holder[next++];
  }
  return cellsOfRanges(bytes, starts, ends);
}

const dictionaries = new WeakMap<Stored['dictionary'], ColumnCells>();

function entriesOf({ dictionary }: Stored): ColumnCells {
  if (!dictionaries.has(dictionary)) {
    const { data, length } = dictionary;
    dictionaries.set(
      dictionary,
      data.length === 1 ? cellsOfBatch(data[0], 0, length) : cellsOfValues(dictionary.toArray()),
    );
  }
  return dictionaries.get(dictionary)!;
}

/** For each row its code, or its own place if there are no `codes`, and −1 where it is null. */
function indexesOf(
  batch: Stored,
  from: number,
  to: number,
  codes?: ArrayLike<number | bigint>,
): Int32Array {
  const indexes = new Int32Array(to - from);
  for (let row = from; row < to; row++)
    indexes[row - from] =
      batch.nullCount && !batch.isValid(row) ? -1 : codes ? Number(codes[row]) : row - from;
  return indexes;
}

function valuesOf(batch: Stored, from: number, to: number): ColumnCells {
  const { type, values } = batch;
  if (WITH_OFFSETS.includes(type.typeId)) return textsByOffsets(batch, from, to);
  if (WITH_VIEWS.includes(type.typeId)) return textsByViews(batch, from, to);
  if (type.typeId === Type.Int || (type.typeId === Type.Float && type.precision > 0))
    return cellsOfValues(values!.subarray(from, to));
  const listed = Array.from({ length: to - from }, (_, at) => batch.value(from + at));
  if (type.typeId === Type.FixedSizeBinary) return cellsOfBytes(listed as Uint8Array[]);
  const divisor = type.typeId === Type.Decimal ? 10 ** type.scale : 1;
  return cellsOfValues(divisor === 1 ? listed : listed.map((whole) => Number(whole) / divisor));
}

function cellsOfBatch(batch: Stored, from: number, to: number): ColumnCells {
  if (batch.nullCount === batch.length) return new Float64Array(to - from).fill(NaN);
  if (batch.type.typeId === Type.Dictionary)
    return pickedCells(entriesOf(batch), indexesOf(batch, from, to, batch.values));
  const cells = valuesOf(batch, from, to);
  return batch.nullCount ? pickedCells(cells, indexesOf(batch, from, to)) : cells;
}

function* stretchesOf(batches: Stored[]): Generator<ColumnCells> {
  for (const batch of batches)
    for (let from = 0; from < batch.length; from += BATCH_ROWS)
      yield cellsOfBatch(batch, from, Math.min(from + BATCH_ROWS, batch.length));
}

/** Runs of messages that decode on their own: the schema, the dictionaries in force, and some records. */
async function* runsOf(blob: Blob): AsyncGenerator<Message[]> {
  let [inForce, run, size]: [Message[], Message[], number] = [[], [], 0];
  for await (const message of messagesOf(blob)) {
    run.push(message);
    if (message.kind === DICTIONARY && !message.dictionary!.isDelta)
      inForce = inForce.filter(({ dictionary }) => dictionary?.id !== message.dictionary!.id);
    if (message.kind !== RECORDS) inForce.push(message);
    else if ((size += message.bytes.length) >= BYTES_AT_A_TIME) {
      yield run;
      [run, size] = [inForce.slice(), 0];
    }
  }
  if (size > 0) yield run;
}

/** Arrow's file format, which is Feather 2, and its stream format. */
export async function openArrow(blob: Blob): Promise<ColumnFile> {
  const first = await messagesOf(blob).next();
  if (first.done) throw new Error('it has no schema');
  const { fields, metadata } = decoded([first.value]).schema;
  const flat = fields.filter(({ type }) => isFlatType(type));
  return {
    format: 'Arrow',
    columns: flat.map(({ name, type }) => ({ name, isInteger: type.typeId === Type.Int })),
    nested: fields.filter(({ type }) => !isFlatType(type)).map(({ name }) => name),
    pandas: metadata?.get('pandas'),
    async *batches(onProgress) {
      let start = 0;
      for await (const run of runsOf(blob)) {
        const { children, numRows } = decoded(run);
        const { end } = run.at(-1)!;
        const columns = children.filter((_, at) => isFlatType(fields[at].type));
        let done = 0;
        for (const batch of alignedBatches(
          columns.map(({ data }) => stretchesOf(data as Stored[])),
          numRows,
        )) {
          onProgress((start + ((end - start) * done) / numRows) / blob.size);
          done += lengthOfCells(batch[0]);
          yield batch;
        }
        start = end;
      }
    },
  };
}

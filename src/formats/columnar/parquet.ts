import { parquetMetadataAsync, parquetSchema } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { readPlain } from 'hyparquet/src/plain.js';
import type {
  ColumnDecoder,
  DataPageHeader,
  DataReader,
  DecodedArray,
  PageHeader,
  SchemaElement,
  SchemaTree,
} from 'hyparquet/src/types.js';
import { compressors } from 'hyparquet-compressors';
import { ReadError } from '../../core/errors';
import { LIMITS } from '../limits';
import { bytesOf } from '../source';
import {
  alignedBatches,
  type ColumnCells,
  cellsOfBytes,
  cellsOfRanges,
  cellsOfValues,
  type ColumnFile,
  lengthOfCells,
  pickedCells,
} from './cells';
import { unpackedRuns } from './runs';

// hyparquet decodes the pages. Its own readers would then make a string or an object for each
// row, so the pages are walked here, and a dictionary's codes stay codes.

const PAST_PAGE =
  'a group of its rows is past the limit of 2 GiB, or of 50 million rows in a page. Write it with smaller row groups.';

function isFlat({ children, element }: SchemaTree): boolean {
  const isInterval = element.converted_type === 'INTERVAL';
  return children.length === 0 && element.repetition_type !== 'REPEATED' && !isInterval;
}

function holdsText({ type, converted_type }: SchemaElement): boolean {
  return type === 'BYTE_ARRAY' && converted_type !== 'DECIMAL';
}

/** A decimal of more than 8 bytes is stored with its highest byte first. */
function wholeDecimal(bytes: Uint8Array): bigint {
  return BigInt.asIntN(
    8 * bytes.length,
    bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
  );
}

function cellsOfPage(values: DecodedArray, decoder: ColumnDecoder): ColumnCells {
  const { element } = decoder;
  if (holdsText(element)) return cellsOfBytes(values as Uint8Array[]);
  // A decimal without a fraction may be an id, which must keep every digit.
  if (element.converted_type === 'DECIMAL' && !element.scale)
    return cellsOfValues(
      values[0] instanceof Uint8Array ? (values as Uint8Array[]).map(wholeDecimal) : values,
    );
  const converted = convert(values, decoder);
  return converted[0] instanceof Uint8Array
    ? cellsOfBytes(converted as Uint8Array[])
    : cellsOfValues(converted);
}

/** In a plain page of texts, each follows its length. They are left where they are. */
function plainTexts(page: Uint8Array, count: number): ColumnCells {
  const view = new DataView(page.buffer, page.byteOffset, page.length);
  const [starts, ends] = [new Uint32Array(count), new Uint32Array(count)];
  for (let at = 0, offset = 0; at < count; at++) {
    starts[at] = offset + 4;
    ends[at] = offset += 4 + view.getUint32(offset, true);
  }
  return cellsOfRanges(page, starts, ends);
}

function unpackedPage(bytes: Uint8Array, size: number, { codec }: ColumnDecoder): Uint8Array {
  return decompressPage(bytes, size, codec, compressors);
}

function dictionaryOf(bytes: Uint8Array, header: PageHeader, decoder: ColumnDecoder): ColumnCells {
  const page = unpackedPage(bytes, header.uncompressed_page_size, decoder);
  const count = header.dictionary_page_header!.num_values;
  if (count > 8 * page.length) throw new Error('a dictionary is larger than its page');
  if (holdsText(decoder.element)) return plainTexts(page, count);
  const reader = { view: new DataView(page.buffer, page.byteOffset, page.length), offset: 0 };
  return cellsOfPage(readPlain(reader, decoder.type, count, decoder.element.type_length), decoder);
}

/** Spreads the values of a page over its rows. A level of 0 is a row without one. */
function withNulls(cells: ColumnCells, levels: Int32Array | null): ColumnCells {
  if (!levels || levels.length === lengthOfCells(cells)) return cells;
  for (let at = 0, next = 0; at < levels.length; at++) levels[at] = levels[at] ? next++ : -1;
  return pickedCells(cells, levels);
}

/** A data page unpacked, and parted into the levels that tell which rows are null, and the values. */
function partsOfPage(bytes: Uint8Array, header: PageHeader, decoder: ColumnDecoder): Uint8Array[] {
  const second = header.data_page_header_v2;
  if (second) {
    const length = second.definition_levels_byte_length;
    const size = header.uncompressed_page_size - length;
    const values = bytes.subarray(length);
    const isPacked = second.is_compressed && size > 0;
    return [bytes.subarray(0, length), isPacked ? unpackedPage(values, size, decoder) : values];
  }
  const page = unpackedPage(bytes, header.uncompressed_page_size, decoder);
  if (decoder.element.repetition_type === 'REQUIRED') return [new Uint8Array(), page];
  const end = 4 + new DataView(page.buffer, page.byteOffset).getUint32(0, true);
  return [page.subarray(4, end), page.subarray(end)];
}

function* pagesOf(
  chunk: Uint8Array,
  decoder: ColumnDecoder,
  rowCount: number,
): Generator<ColumnCells> {
  const reader: DataReader = { view: new DataView(chunk.buffer), offset: 0 };
  const { element } = decoder;
  // With the levels taken off, the rest of a page is that of a column without nulls.
  const required = {
    ...decoder.schemaPath[1],
    element: { ...element, repetition_type: 'REQUIRED' as const },
  };
  const withoutLevels = { ...decoder, schemaPath: [decoder.schemaPath[0], required] };
  let dictionary: ColumnCells = new Float64Array();
  while (reader.offset < chunk.length) {
    const header = parquetHeader(reader);
    if (!(header.compressed_page_size >= 0)) throw new Error('a page has no size');
    const bytes = chunk.subarray(reader.offset, (reader.offset += header.compressed_page_size));
    if (header.type === 'DICTIONARY_PAGE') dictionary = dictionaryOf(bytes, header, decoder);
    const page = header.data_page_header ?? header.data_page_header_v2;
    if (!page) continue;
    const { encoding, num_values: rows } = page;
    if (rows > LIMITS.relations) throw new ReadError(PAST_PAGE);
    if (rows > rowCount) throw new Error('a page has more rows than its group');
    const [packedLevels, values] = partsOfPage(bytes, header, decoder);
    const levels = packedLevels.length > 0 ? unpackedRuns(packedLevels, 1, rows) : null;
    const count = levels ? sumOfLevels(levels) : rows;
    let cells: ColumnCells;
    if (encoding.endsWith('_DICTIONARY'))
      cells = pickedCells(dictionary, unpackedRuns(values.subarray(1), values[0], count));
    else if (encoding === 'PLAIN' && holdsText(element)) cells = plainTexts(values, count);
    else {
      const bare = { encoding, num_values: count } as DataPageHeader;
      cells = cellsOfPage(readDataPage(values, bare, withoutLevels).dataPage, decoder);
    }
    yield withNulls(cells, levels);
  }
}

function sumOfLevels(levels: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < levels.length; at++) sum += levels[at];
  return sum;
}

export async function openParquet(blob: Blob): Promise<ColumnFile> {
  const metadata = await parquetMetadataAsync({
    byteLength: blob.size,
    slice: async (from, to = blob.size) => (await bytesOf(blob, from, to)).buffer,
  });
  const root = parquetSchema(metadata);
  if (root.children.some(({ element }) => typeof element.name !== 'string'))
    throw new Error('a column has no name');
  const columns = root.children.filter(isFlat);
  return {
    format: 'Parquet',
    columns: columns.map(({ element }) => ({
      name: element.name,
      isInteger: /^INT(32|64)/.test(element.type!),
    })),
    nested: root.children.filter((column) => !isFlat(column)).map(({ element }) => element.name),
    rowCount: Number(metadata.num_rows),
    pandas: metadata.key_value_metadata?.find(({ key }) => key === 'pandas')?.value,
    async *batches(onProgress) {
      let done = 0;
      for (const group of metadata.row_groups) {
        const rowCount = Number(group.num_rows);
        if (rowCount === 0) continue;
        const chunks = new Map(
          group.columns.map(({ meta_data }) => [meta_data!.path_in_schema[0], meta_data!]),
        );
        const size = [...chunks.values()].reduce(
          (sum, chunk) => sum + Number(chunk.total_uncompressed_size),
          0,
        );
        if (size > LIMITS.bytes) throw new ReadError(PAST_PAGE);
        const pages = await Promise.all(
          columns.map(async (column) => {
            const { element, path } = column;
            const { type, codec, ...chunk } = chunks.get(element.name)!;
            const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
            const bytes = await bytesOf(blob, start, start + Number(chunk.total_compressed_size));
            const decoder = {
              type,
              codec,
              element,
              compressors,
              pathInSchema: path,
              schemaPath: [root, column],
              parsers: DEFAULT_PARSERS,
            };
            return pagesOf(bytes, decoder, rowCount);
          }),
        );
        for (const batch of alignedBatches(pages, rowCount)) {
          onProgress(done / Number(metadata.num_rows));
          done += lengthOfCells(batch[0]);
          yield batch;
        }
      }
    },
  };
}

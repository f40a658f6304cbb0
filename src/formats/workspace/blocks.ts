// Parsing millions of numbers from JSON takes longer than reading the original table. So from
// version 3 on, the long columns of numbers follow the text as blocks of little-endian binary.
import type { Supervision } from '../../core/task';
import { quoted } from '../../core/wording';
import type { Codes } from '../../graph/coded';
import { crc32 } from '../checksum';
import { collected, compressed } from '../deflate';
import { gunzipNatively } from '../gzip';
import { blobChunks, type Bytes } from '../source';
import { damaged } from './checks';

export const NUMBER_KINDS = {
  uint8: Uint8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};
type KindName = keyof typeof NUMBER_KINDS;
export type StoredNumbers = InstanceType<(typeof NUMBER_KINDS)[KindName]>;

/** The manifest's entry for a block, which has a number for each relation. */
export interface BlockEntry {
  column: string;
  kind: KindName;
  /** Each value is the stored number over this power of ten, so that 0.517 takes two bytes. */
  divisor: number;
  gzip: boolean;
  /** Its length in the file. */
  bytes: number;
  /** Of the numbers' bytes, unpacked. */
  crc32: number;
}

/** From the narrowest. */
const WHOLE_KINDS: [KindName, least: number, end: number][] = [
  ['uint8', 0, 2 ** 8],
  ['uint16', 0, 2 ** 16],
  ['int16', -(2 ** 15), 2 ** 15],
  ['uint32', 0, 2 ** 32],
  ['int32', -(2 ** 31), 2 ** 31],
];
const LARGEST_DIVISOR = 1e9;
/** A larger block is not packed, since inflating it would delay the picture. */
const MOST_PACKED_BYTES = 2 ** 22;

/** The narrowest way to store some numbers that gives every one back exactly. */
function encodingOf(values: Codes | Float64Array): Pick<BlockEntry, 'kind' | 'divisor'> {
  let [divisor, least, most] = [1, 0, 0];
  for (let at = 0; at < values.length && divisor <= LARGEST_DIVISOR; at++) {
    const value = values[at];
    while (Math.round(value * divisor) / divisor !== value && divisor <= LARGEST_DIVISOR)
      divisor *= 10;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const [low, high] = [Math.round(least * divisor), Math.round(most * divisor)];
  const whole = WHOLE_KINDS.find(([, from, end]) => low >= from && high < end);
  if (whole && divisor <= LARGEST_DIVISOR) return { kind: whole[0], divisor };
  const isSingle = values.every((value) => Object.is(Math.fround(value), value));
  return { kind: isSingle ? 'float32' : 'float64', divisor: 1 };
}

export async function writeBlock(
  column: string,
  values: Codes | Float64Array,
): Promise<{ entry: BlockEntry; content: Blob }> {
  const { kind, divisor } = encodingOf(values);
  const stored = new NUMBER_KINDS[kind](values.length);
  if (divisor === 1) stored.set(values);
  else for (let at = 0; at < values.length; at++) stored[at] = Math.round(values[at] * divisor);
  const plain: Bytes = new Uint8Array(stored.buffer);
  const gzip = plain.length <= MOST_PACKED_BYTES;
  const content = new Blob(gzip ? await collected(compressed([plain], 'gzip')) : [plain]);
  const entry = { column, kind, divisor, gzip, bytes: content.size, crc32: crc32(plain) };
  return { entry, content };
}

/** The block's numbers as they are stored, which is before the divisor. */
export async function readBlock(
  content: Blob,
  entry: BlockEntry,
  count: number,
  watch: Supervision,
): Promise<StoredNumbers> {
  const stored = new NUMBER_KINDS[entry.kind](count);
  const plain = new Uint8Array(stored.buffer);
  const chunks = blobChunks(content, watch);
  let length = 0;
  for await (const chunk of entry.gzip ? gunzipNatively(chunks) : chunks) {
    if ((length += chunk.length) > plain.length) break;
    plain.set(chunk, length - chunk.length);
  }
  if (length !== plain.length || crc32(plain) !== entry.crc32)
    throw damaged(`the column ${quoted(entry.column)} is cut off or changed`);
  return stored;
}

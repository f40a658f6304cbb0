import type { Box, Size } from '../../core/geometry';
import { crc32 } from '../../formats/checksum';
import { compressed } from '../../formats/deflate';
import { type Bytes, concatenated } from '../../formats/source';
import type { Bitmap } from './drawing';

/** Image pixels per CSS pixel at 300 dots an inch. */
const PRINT_DENSITY = 300 / 96;
const MOST_ENLARGED_PIXELS = 16e6;
const BAND_BYTES = 2 ** 20;
const PNG_SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
/** PNG's filter that stores a row as its difference from the one above. */
const FILTER_UP = 2;

/** Rows of RGBA pixels, from the top. */
export interface Raster extends Size {
  rows: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

/**
 * Repeats each pixel of a bitmap until it has print resolution in its box. Some viewers blur a coarse
 * image whatever the file says.
 */
export function enlarged({ width, height, rgba }: Bitmap, box?: Box): Raster {
  const most = Math.floor(Math.sqrt(MOST_ENLARGED_PIXELS / (width * height)));
  const times = (length: number, count: number): number =>
    Math.max(1, Math.min(most, Math.ceil((length * PRINT_DENSITY) / count)));
  const across = box ? times(box.right - box.left, width) : 1;
  const down = box ? times(box.bottom - box.top, height) : 1;
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, width * height);
  function* rows(): Generator<Uint8Array> {
    for (let y = 0; y < height; y++) {
      const row = new Uint32Array(width * across);
      for (let x = 0; x < row.length; x++) row[x] = pixels[y * width + Math.floor(x / across)];
      for (let repeat = 0; repeat < down; repeat++) yield new Uint8Array(row.buffer);
    }
  }
  return { width: width * across, height: height * down, rows: { [Symbol.iterator]: rows } };
}

/** Some of a raster's channels, filtered and compressed as both PNG and PDF read them. */
export function deflatedRows({ width, rows }: Raster, channels: number[]): AsyncGenerator<Bytes> {
  const stride = 1 + width * channels.length;
  async function* bands(): AsyncGenerator<Bytes> {
    const size = stride * Math.ceil(BAND_BYTES / stride);
    let [band, at] = [new Uint8Array(size), 0];
    let above: Uint8Array = new Uint8Array(width * 4);
    for await (const row of rows) {
      band[at] = FILTER_UP;
      writeDifference(band.subarray(at + 1), row, above, channels);
      above = row;
      if ((at += stride) < size) continue;
      yield band;
      [band, at] = [new Uint8Array(size), 0];
    }
    yield band.subarray(0, at);
  }
  return compressed(bands(), 'deflate');
}

function writeDifference(
  out: Uint8Array,
  row: Uint8Array,
  above: Uint8Array,
  channels: number[],
): void {
  const step = channels.length;
  for (let index = 0; index < step; index++) {
    for (let from = channels[index], to = index; from < row.length; from += 4, to += step)
      out[to] = row[from] - above[from];
  }
}

function words(...values: number[]): Bytes {
  const view = new DataView(new ArrayBuffer(values.length * 4));
  values.forEach((value, at) => view.setUint32(at * 4, value));
  return new Uint8Array(view.buffer);
}

function chunk(type: string, ...data: Uint8Array[]): Bytes {
  const body = concatenated([new TextEncoder().encode(type), ...data]);
  return concatenated([words(body.length - 4), body, words(crc32(body))]);
}

/** A PNG, in pieces. It never holds more than a band of the rows. */
export async function* pngOf(
  raster: Raster,
  { opaque = false, dotsPerInch = 96 } = {},
): AsyncGenerator<Bytes> {
  const perMetre = Math.round(dotsPerInch / 0.0254);
  yield PNG_SIGNATURE;
  yield chunk(
    'IHDR',
    words(raster.width, raster.height),
    Uint8Array.of(8, opaque ? 2 : 6, 0, 0, 0),
  );
  yield chunk('pHYs', words(perMetre, perMetre), Uint8Array.of(1));
  for await (const data of deflatedRows(raster, opaque ? [0, 1, 2] : [0, 1, 2, 3]))
    yield chunk('IDAT', data);
  yield chunk('IEND');
}

import type { Size } from '../../core/geometry';
import type { Supervision } from '../../core/task';
import type { Bytes } from '../../formats/source';
import { pngOf } from './bitmap';
import { type Drawing, sizeOf, windowOn } from './drawing';
import { MILLIMETRES, printSizeOf } from './paper';

/** Paints a drawing's box into RGBA pixels. The page has one, and the command another. */
export type Rasteriser = (tile: Drawing, size: Size) => Promise<Uint8Array>;

/** Every browser has canvases this large. */
const TILE_SIDE = 4096;
const BAND_PIXELS = 2 ** 24;

export function pixelSizeOf({ box }: Drawing, width: number): Size {
  const size = sizeOf(box);
  return { width, height: Math.max(1, Math.round((size.height * width) / size.width)) };
}

/**
 * A PNG of any size, painted tile by tile and compressed band by band. Names and marks share one
 * transform in each tile, so they cannot drift apart.
 */
export function tiledPngOf(
  drawing: Drawing,
  { width, height }: Size,
  rasterise: Rasteriser,
  { signal, onProgress }: Supervision,
): AsyncGenerator<Bytes> {
  const scale = width / sizeOf(drawing.box).width;
  const bandHeight = Math.min(TILE_SIDE, Math.floor(BAND_PIXELS / width));
  const part = (of: Drawing, x: number, y: number, size: Size): Drawing => {
    const [left, top] = [drawing.box.left + x / scale, drawing.box.top + y / scale];
    const [right, bottom] = [left + size.width / scale, top + size.height / scale];
    return windowOn(of, { left, top, right, bottom });
  };
  async function* rows(): AsyncGenerator<Uint8Array> {
    for (let y = 0; y < height; y += bandHeight) {
      onProgress?.({ stage: 'Painting', fraction: y / height });
      const tall = Math.min(bandHeight, height - y);
      const band = part(drawing, 0, y, { width, height: tall });
      const tiles: Uint8Array[] = [];
      for (let x = 0; x < width; x += TILE_SIDE) {
        signal?.throwIfAborted();
        const size = { width: Math.min(TILE_SIDE, width - x), height: tall };
        tiles.push(await rasterise(part(band, x, y, size), size));
      }
      for (let line = 0; line < tall; line++) {
        const row = new Uint8Array(width * 4);
        tiles.forEach((tile, index) => {
          const length = tile.length / tall;
          row.set(tile.subarray(line * length, (line + 1) * length), index * TILE_SIDE * 4);
        });
        yield row;
      }
    }
  }
  const dotsPerInch = (width / printSizeOf(drawing).width) * MILLIMETRES.in;
  return pngOf({ width, height, rows: rows() }, { opaque: true, dotsPerInch });
}

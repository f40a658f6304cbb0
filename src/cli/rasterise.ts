import { initWasm, Resvg } from '@resvg/resvg-wasm';
import program from '@resvg/resvg-wasm/index_bg.wasm?url&inline';
import type { Drawing, Item } from '../render/export/drawing';
import type { Fonts } from '../render/export/fonts';
import type { Rasteriser } from '../render/export/png';
import { imagesOf, svgOf } from '../render/export/svg';

let started: Promise<void> | undefined;

/** resvg aborts on a clipped layer whose marks all lie far outside the tile, so each layer gets an invisible mark inside. */
function anchored(tile: Drawing): Drawing {
  const { left, top } = tile.box;
  const anchor: Item = {
    kind: 'shape',
    path: `M${left} ${top}h1v1h-1z`,
    colour: tile.paper,
    opacity: 0,
  };
  const layers = tile.layers.map((layer) =>
    layer.clip && layer.items.length > 0 ? { ...layer, items: [...layer.items, anchor] } : layer,
  );
  return { ...tile, layers };
}

/** Paints through resvg. As WebAssembly it is one file for every platform, and part of the bundle. */
export async function rasteriserFor(drawing: Drawing, fonts: Fonts): Promise<Rasteriser> {
  await (started ??= initWasm(Buffer.from(program.slice(program.indexOf(',') + 1), 'base64')));
  const images = await imagesOf(drawing, false);
  const font = { fontBuffers: [fonts.regular.file, fonts.bold.file], defaultFontFamily: 'Arimo' };
  return async (tile, size) => {
    const painter = new Resvg(svgOf(anchored(tile), images, size), { font });
    const image = painter.render();
    const { pixels } = image;
    image.free();
    painter.free();
    return pixels;
  };
}

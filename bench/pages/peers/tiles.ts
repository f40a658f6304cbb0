import { TileLayer } from '@deck.gl/geo-layers';
import { BitmapLayer } from '@deck.gl/layers';
import { enter } from './course';
import { showInDeck } from './deck-view';
import { RGBS, type Rows, rowsOf } from './placing';

const TILE = 512;
/** A bin this many times as dense as the whole matrix has the full colour. */
const DENSEST = 32;
const [REDS, GREENS, BLUES] = [0, 1, 2].map((channel) =>
  Uint8Array.from(RGBS, (rgb) => rgb[channel]),
);
/** For each bin: the sums of its cells' red, green and blue, and their number. */
const sums = new Uint32Array(4 * TILE * TILE);

/** A pixel is a bin of 2^shift cells across, in their mean colour, and as opaque as it is dense. Null if empty. */
function tileOf(
  { offsets, columns, types }: Rows,
  x: number,
  y: number,
  shift: number,
): ImageData | null {
  const nodes = offsets.length - 1;
  const across = TILE << shift;
  const [left, top] = [x * across, y * across];
  let isEmpty = true;
  sums.fill(0);
  for (let row = top, end = Math.min(nodes, top + across); row < end; row++) {
    const line = ((row - top) >> shift) * TILE;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const along = columns[at] - left;
      if (along >>> 0 >= across) continue;
      const bin = 4 * (line + (along >> shift));
      sums[bin] += REDS[types[at]];
      sums[bin + 1] += GREENS[types[at]];
      sums[bin + 2] += BLUES[types[at]];
      sums[bin + 3]++;
      isEmpty = false;
    }
  }
  if (isEmpty) return null;
  const full = Math.max(1, 4 ** shift * Math.min(1, (DENSEST * columns.length) / nodes ** 2));
  const image = new ImageData(TILE, TILE);
  const { data } = image;
  for (let bin = 0; bin < sums.length; bin += 4) {
    const count = sums[bin + 3];
    if (count === 0) continue;
    for (let at = bin; at < bin + 3; at++) data[at] = sums[at] / count;
    data[bin + 3] = 255 * Math.sqrt(count / full);
  }
  return image;
}

// A peer that aggregates, as Gingham does. A tile is made when it first comes into view, so the
// first picture pays for the index of rows and for its own tiles, and for no others.
enter('matrix', (host, drawing) => {
  const { nodes } = drawing;
  const rows = rowsOf(drawing);
  const layer = new TileLayer<ImageData | null>({
    tileSize: TILE,
    extent: [0, 0, nodes, nodes],
    // At zoom 0 a cell is a pixel, and closer views stretch those tiles.
    minZoom: -Math.ceil(Math.log2(nodes)),
    maxZoom: 0,
    // Nothing is fetched, so nothing need queue.
    maxRequests: 0,
    maxCacheSize: 128,
    // The tiles are translucent, and a coarser one would show through.
    refinementStrategy: 'no-overlap',
    getTileData: ({ index: { x, y, z } }) => tileOf(rows, x, y, -z),
    renderSubLayers: ({ id, data, tile }) => {
      const [[left, top], [right, bottom]] = tile.boundingBox;
      return (
        data &&
        new BitmapLayer({
          id,
          image: data,
          bounds: [left, bottom, right, top],
          textureParameters: { minFilter: 'linear', magFilter: 'nearest', mipmapFilter: 'none' },
        })
      );
    },
  });
  return showInDeck(host, layer, nodes);
});

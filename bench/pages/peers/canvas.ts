import { fullCanvas } from '../globals';
import { enter, OVERVIEW, type View } from './course';
import { COLOURS, RGBS, rowsOf, SIDE } from './placing';

const PIXELS = Uint32Array.from(
  RGBS,
  ([red, green, blue]) => red | (green << 8) | (blue << 16) | (255 << 24),
);

// A matrix as one would write it with care: only the rows in view, whole coordinates, an opaque
// canvas, and cells under two pixels written straight into an ImageData. The last cell of a pixel wins.
enter('matrix', async (host, drawing) => {
  const { nodes } = drawing;
  const { offsets, columns, types } = rowsOf(drawing);

  const canvas = host.appendChild(fullCanvas());
  const { width, height } = canvas;
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true })!;
  const image = context.createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);

  const draw = ({ x, y, zoom }: View): void => {
    const size = (SIDE * zoom) / nodes;
    const [left, top] = [width / 2 - x * SIDE * zoom, height / 2 - y * SIDE * zoom];
    const isTiny = size < 2;
    context.fillStyle = '#fff';
    if (isTiny) pixels.fill(0xffffffff);
    else context.fillRect(0, 0, width, height);
    const end = Math.min(nodes, (height - top) / size);
    for (let row = Math.max(0, Math.floor(-top / size)); row < end; row++) {
      const down = Math.floor(top + row * size);
      for (let at = offsets[row]; at < offsets[row + 1]; at++) {
        const along = Math.floor(left + columns[at] * size);
        if (along <= -size || along >= width) continue;
        if (!isTiny) {
          context.fillStyle = COLOURS[types[at]];
          context.fillRect(along, down, Math.floor(size), Math.floor(size));
        } else if (along >= 0 && down >= 0) pixels[down * width + along] = PIXELS[types[at]];
      }
    }
    if (isTiny) context.putImageData(image, 0, 0);
  };
  draw(OVERVIEW);
  return { show: async (view) => draw(view), destroy() {} };
});

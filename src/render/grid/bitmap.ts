import { type BinImage, Binner, tonesOfCodes } from './binning';
import type { CellLayer } from './layer';
import { type Partition, stepsFor, visiblePartition } from './partition';

/** All that is in view at once, as straight RGBA in the tones of the screen, for where there is no shader. */
export function bitmapOf(
  layer: CellLayer,
): BinImage & { rgba: Uint8ClampedArray<ArrayBuffer>; x: Partition; y: Partition } {
  const { projection } = layer.grid;
  const steps = stepsFor(projection, layer.curve.binSize);
  const [x, y] = [visiblePartition(projection.x, steps.x), visiblePartition(projection.y, steps.y)];
  const image = new Binner().imageOf(layer, steps, x, y, tonesOfCodes(layer, steps));
  const { buffer, length } = image.texels;
  return { ...image, rgba: new Uint8ClampedArray(buffer as ArrayBuffer, 0, length * 4), x, y };
}

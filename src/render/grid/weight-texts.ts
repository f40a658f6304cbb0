import { clamp } from '../../core/arrays';
import { hexOf, legibleOn } from '../../scene/colours';
import { isDim } from '../../scene/grid/marks';
import type { Text } from '../primitives';
import { estimatedWidth } from '../text';
import { colourOfWeight } from '../weight-ramp';
import { boxOfSpans, forEachCellIn } from './cells-in-box';
import type { SceneLayer } from './layer';
import { cellSize, toPixel } from './lens';
import type { Axis } from './projection';
import { roomyRuns } from './stretches';

const SMALLEST_CELL = 26;
const FONT_SIZES = { least: 9, most: 14, share: 0.3 };

/** A weight with as many digits as fit a width, and at least two. Empty if not even those do. */
function fitted(weight: number, width: number, size: number): string {
  const digits = [3, 2].map((count) =>
    Math.abs(weight) < 1 && Math.abs(weight) >= 0.01
      ? weight.toFixed(count)
      : weight.toPrecision(count),
  );
  const texts = digits.map((text) => String(Number(text)));
  if (Number.isInteger(weight)) texts.unshift(String(weight));
  return texts.find((text) => estimatedWidth(text, size) <= width) ?? '';
}

function isWithin({ from, to }: Axis, middle: number, length: number): boolean {
  return middle - length / 2 >= from && middle + length / 2 <= to;
}

/** In a heat map, the weight in each cell that has room for it. */
export function weightTexts(layer: SceneLayer): Text[] {
  const { projection, xBins, yBins } = layer.grid;
  const { ramp } = layer.palette;
  const [x, y] = [projection.x.lens, projection.y.lens];
  if (!ramp || layer.motion || Math.min(x.focusSize, y.focusSize) < SMALLEST_CELL) return [];
  const texts: Text[] = [];
  const box = boxOfSpans(roomyRuns(projection.x, xBins), roomyRuns(projection.y, yBins));
  forEachCellIn(layer, box, (column, row, mark, weight) => {
    const side = Math.min(cellSize(x, column), cellSize(y, row));
    if (side < SMALLEST_CELL || isDim(mark) || Number.isNaN(weight)) return true;
    const size = Math.round(clamp(side * FONT_SIZES.share, FONT_SIZES.least, FONT_SIZES.most));
    const text = fitted(weight, side * 0.8, size) || fitted(weight, side - 1, size);
    const at = { x: toPixel(x, column + 0.5), y: toPixel(y, row + 0.5) };
    const colour = legibleOn(hexOf(colourOfWeight(ramp, weight)));
    const look = { bold: false, upright: false, hasHalo: false };
    // Cut off by the edge of the picture, -0.63 would read as 0.63.
    const isWhole =
      isWithin(projection.x, at.x, estimatedWidth(text, size)) &&
      isWithin(projection.y, at.y, size);
    if (text && isWhole) texts.push({ ...at, text, size, colour, anchor: 'middle', ...look });
    return true;
  });
  return texts;
}

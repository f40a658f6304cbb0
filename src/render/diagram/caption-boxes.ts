import type { Box, Point, Size } from '../../core/geometry';
import type { Caption } from '../../scene/diagram/diagram';
import { estimatedWidth } from '../text';

export type Side = NonNullable<Caption['side']>;

export const CAPTION_SIZE = 11;
const GAP = 3;
const NARROW_WIDTH = 560;

export function firstSideOf({ at, side, narrowSide }: Caption, { width }: Size): Side {
  if (narrowSide && width < NARROW_WIDTH) return narrowSide;
  return side ?? (typeof at === 'number' ? 'right' : 'centre');
}

/** The box that a text fills on one side of a disc. */
export function boxBeside(
  point: Point,
  radius: number,
  side: Side,
  text: string,
  size: number,
): Box {
  return boxOfExtentBeside(point, radius, side, {
    width: estimatedWidth(text, size),
    height: size + 1,
  });
}

export function boxOfExtentBeside(
  { x, y }: Point,
  radius: number,
  side: Side,
  { width, height }: Size,
): Box {
  const away = radius + GAP;
  const left = side === 'right' ? x + away : side === 'left' ? x - away - width : x - width / 2;
  const top = side === 'below' ? y + away : side === 'above' ? y - away - height : y - height / 2;
  return { left, top, right: left + width, bottom: top + height };
}

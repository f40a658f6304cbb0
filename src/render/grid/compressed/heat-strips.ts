import { clamp } from '../../../core/arrays';
import type { Look } from '../../../scene/colours';
import {
  type CompressedScene,
  type Heat,
  membersOfDot,
  SIDES,
} from '../../../scene/compressed/details';
import { heatColour } from '../../../scene/heat-colours';
import type { Rect } from '../../primitives';
import { rect, type Span } from '../guides';
import type { PlacedDot } from './dots';

const LONGEST_STRIP = 64;
const LONGEST_STEP = 9;
const THINNEST_LANE = 2;
/** Past this many rectangles in a frame, neighbouring values are averaged. */
const MOST_PATCHES = 3000;

export function stripLength(heat: Heat | null): number {
  return heat ? Math.min(LONGEST_STRIP, heat.columns.length * LONGEST_STEP) + 3 : 0;
}

function meanShare({ shares, columns }: Heat, nodes: Uint32Array, [from, to]: Span): number {
  let [sum, count] = [0, 0];
  for (const node of nodes) {
    for (let column = from; column < to; column++) {
      const share = shares[node * columns.length + column];
      if (!Number.isNaN(share)) [sum, count] = [sum + share, count + 1];
    }
  }
  return sum / count;
}

/** A strip of values beside each dot: downwards or rightwards, with a lane for each member that there is room for. */
export function heatRects(dots: PlacedDot[], scene: CompressedScene, look: Look): Rect[] {
  const heat = scene.details.heat;
  if (!heat) return [];
  const length = stripLength(heat) - 3;
  const steps = clamp(
    Math.floor(MOST_PATCHES / dots.length),
    1,
    Math.min(heat.columns.length, length),
  );
  const part = (index: number, parts: number, size: number): Span => [
    Math.floor((index * size) / parts),
    Math.floor(((index + 1) * size) / parts),
  ];
  return dots.flatMap(({ dot, cell, tail }) => {
    const side = scene.details.dots.side[dot];
    const isBelow = side === SIDES.below;
    const width = clamp(
      (isBelow ? cell.x : cell.y) * (side === SIDES.diagonal ? 0.55 : 0.8),
      THINNEST_LANE,
      40,
    );
    const [start, edge] = isBelow
      ? [tail.y + 3, tail.x - width / 2]
      : [tail.x - 3 - length, tail.y - width / 2];
    const members = membersOfDot(scene, dot);
    const lanes = Math.min(members.length, Math.floor(width / THINNEST_LANE));
    return Array.from({ length: lanes * steps }, (_, patch): Rect[] => {
      const [lane, at] = [Math.floor(patch / steps), patch % steps];
      const share = meanShare(
        heat,
        members.subarray(...part(lane, lanes, members.length)),
        part(at, steps, heat.columns.length),
      );
      if (Number.isNaN(share)) return [];
      const along: Span = [start + (length * at) / steps, start + (length * (at + 1)) / steps];
      const across: Span = [edge + (width * lane) / lanes, edge + (width * (lane + 1)) / lanes];
      const paint = { colour: heatColour(share, heat.low < 0, look), opacity: 1 };
      return [isBelow ? rect(across, along, paint) : rect(along, across, paint)];
    }).flat();
  });
}

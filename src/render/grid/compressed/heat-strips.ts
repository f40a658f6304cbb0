import { clamp } from '../../../core/arrays';
import type { Look } from '../../../scene/colours';
import { type CompressedScene, membersOfDot, SIDES } from '../../../scene/compressed/details';
import { addToTally, blankTally, tallyColouring, type Track } from '../../../scene/grid/tracks';
import type { Rect } from '../../primitives';
import { rect, type Span } from '../guides';
import type { PlacedDot } from './dots';

const LONGEST_STRIP = 64;
const LONGEST_STEP = 9;
const THINNEST_LANE = 2;
/** Past this many rectangles in a frame, neighbouring values are averaged. */
const MOST_PATCHES = 3000;

export function stripLength(heat: Track[]): number {
  return heat.length > 0 ? Math.min(LONGEST_STRIP, heat.length * LONGEST_STEP) + 3 : 0;
}

function part(index: number, parts: number, size: number): Span {
  return [Math.floor((index * size) / parts), Math.floor(((index + 1) * size) / parts)];
}

/** The tracks of each patch along a strip. Numbers are averaged until there are `most` patches, but categories cannot be. */
function stepsOf(heat: Track[], most: number): Track[][] {
  const categories = heat.filter((track) => 'codes' in track);
  const numbers = heat.slice(categories.length);
  const count = Math.min(numbers.length, Math.max(1, most - categories.length));
  return [
    ...categories.map((track) => [track]),
    ...Array.from({ length: count }, (_, at) => numbers.slice(...part(at, count, numbers.length))),
  ];
}

/** A strip of values beside each dot: downwards or rightwards, with a lane for each member that there is room for. */
export function heatRects(dots: PlacedDot[], scene: CompressedScene, look: Look): Rect[] {
  const heat = scene.details.heat;
  if (heat.length === 0) return [];
  const length = stripLength(heat) - 3;
  const parts = stepsOf(heat, Math.min(Math.floor(MOST_PATCHES / dots.length), length)).map(
    (tracks) => ({
      tracks,
      tally: blankTally(tracks[0]),
      colourOf: tallyColouring(tracks[0], look),
    }),
  );
  const steps = parts.length;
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
      const { tracks, tally, colourOf } = parts[at];
      tally.fill(0);
      for (const track of tracks)
        addToTally(tally, track, members, ...part(lane, lanes, members.length));
      const colour = colourOf(tally);
      if (!colour) return [];
      const along: Span = [start + (length * at) / steps, start + (length * (at + 1)) / steps];
      const across: Span = [edge + (width * lane) / lanes, edge + (width * (lane + 1)) / lanes];
      const paint = { colour, opacity: 1 };
      return [isBelow ? rect(across, along, paint) : rect(along, across, paint)];
    }).flat();
  });
}

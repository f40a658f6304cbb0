import { clamp } from '../core/arrays';
import type { Point, Size } from '../core/geometry';
import type { Circle } from './circles';

/** A circle's name, centred at `x` and `y`, and the upright line that leads from it to the rim. */
export interface CircleName extends Point {
  width: number;
  rim: Point;
  /** Where the line ends, at the edge of the name. */
  end: number;
}

export interface NamedCircles {
  circles: Circle[];
  names: CircleName[];
  height: number;
}

const LINE = 14;
const GAP = 4;
/** The places on a rim that a line may start from, as shares of the radius to the right. */
const OFFSETS = [0, -0.5, 0.5, -0.8, 0.8, -0.97, 0.97];
const COSTS = { overlap: 1e6, crossing: 1e4 };

function fitted(circles: Circle[], { width, height }: Size): { circles: Circle[]; height: number } {
  const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) => [
    Math.min(...circles.map((circle) => circle[axis] - circle.radius)),
    Math.max(...circles.map((circle) => circle[axis] + circle.radius)),
  ]);
  const scale = Math.min((width - 2 * GAP) / (right - left), height / (bottom - top));
  return {
    circles: circles.map(({ x, y, radius }) => ({
      x: width / 2 + (x - (left + right) / 2) * scale,
      y: (y - top) * scale,
      radius: radius * scale,
    })),
    height: (bottom - top) * scale,
  };
}

/** Whether a name lies across another's line. */
function crosses(name: CircleName, other: CircleName): boolean {
  const isBetween = (name.y - other.y) * (name.y - other.rim.y) < 0;
  return isBetween && Math.abs(name.x - other.rim.x) < name.width / 2 + GAP / 2;
}

function clashOf(name: CircleName, other: CircleName): number {
  if (name.y !== other.y) return crosses(name, other) || crosses(other, name) ? COSTS.crossing : 0;
  return Math.abs(name.x - other.x) < (name.width + other.width) / 2 + GAP ? COSTS.overlap : 0;
}

/**
 * Fits circles into a room, and stacks their names above and below it. Circles often nest, so a
 * name inside one could mean several. `widths` are those of the names.
 */
export function namedCircles(given: Circle[], widths: number[], room: Size): NamedCircles {
  const { circles, height } = fitted(given, room);
  const choicesFor = (at: number): CircleName[] => {
    const [{ x, y, radius }, width] = [circles[at], Math.min(widths[at], room.width)];
    return [-1, 1].flatMap((side) =>
      OFFSETS.flatMap((offset) => {
        const rim = { x: x + offset * radius, y: y + side * radius * Math.sqrt(1 - offset ** 2) };
        return circles.flatMap((_, row) => {
          const end = (side < 0 ? 0 : height) + side * (GAP + row * LINE);
          return [0, -1, 1].map((lean) => ({
            x: clamp(rim.x + lean * (width / 2 - GAP), width / 2, room.width - width / 2),
            y: end + (side * LINE) / 2,
            ...{ width, rim, end },
          }));
        });
      }),
    );
  };
  const names: CircleName[] = [];
  const costOf = (name: CircleName, at: number): number =>
    Math.abs(name.end - name.rim.y) +
    2 * Math.abs(name.y - height / 2) +
    Math.abs(name.x - name.rim.x) / 10 +
    names.reduce((sum, other, own) => sum + (own === at ? 0 : clashOf(name, other)), 0);
  // The smallest circles have the fewest choices, and go first. Later rounds undo clashes.
  for (let round = 0; round < 3; round++) {
    for (let at = circles.length - 1; at >= 0; at--) {
      const choices = choicesFor(at);
      const costs = choices.map((name) => costOf(name, at));
      names[at] = choices[costs.indexOf(Math.min(...costs))];
    }
  }
  const top = Math.min(-GAP, ...names.map(({ y }) => y - LINE / 2));
  const lowered = <Place extends Point>(place: Place): Place => ({ ...place, y: place.y - top });
  return {
    circles: circles.map(lowered),
    names: names.map((name) => ({ ...lowered(name), rim: lowered(name.rim), end: name.end - top })),
    height: Math.max(height + GAP, ...names.map(({ y }) => y + LINE / 2)) - top,
  };
}

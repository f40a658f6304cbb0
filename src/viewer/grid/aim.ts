import type { Point } from '../../core/geometry';
import { type Grid, gridOf } from '../../render/grid/layer';
import { toPixel } from '../../render/grid/lens';
import { type Axis, type Focus, project, withLens } from '../../render/grid/projection';
import type { Pointing } from '../picture';
import { type GridHit, hitAt, hitInCell, nameHitAt, type Viewpoint } from './hit-test';
import { type Foci, focusAt } from './lens-focus';

/** What the user points at: a place, where the lens may be held elsewhere, or a cell reached by keyboard. */
export type Aim = Pointing | { row: number; column: number };

/** Where everything is on screen, and what is under the pointer. Drawing and gestures both read it. */
export interface Located {
  grid: Grid;
  hit: GridHit | null;
}

/** The grid without the lens, which stays as it is while the pointer moves. */
export function plainGridOf({ framing, pixelRatio, state }: Viewpoint): Grid {
  return gridOf(project(framing, state.camera, pixelRatio));
}

export function isSamePointing(aim: Aim | null, { pointer, lensAt }: Pointing): boolean {
  if (!aim || 'row' in aim) return false;
  const isAt = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
  return isAt(aim.pointer, pointer) && isAt(aim.lensAt, lensAt);
}

export function locateAim(viewpoint: Viewpoint, plain: Grid, aim: Aim | null): Located {
  const { scene, state } = viewpoint;
  if (!aim) return { grid: plain, hit: null };
  const through = (focus: Foci): Grid =>
    state.lens && (focus.x || focus.y) ? gridOf(withLens(plain.projection, focus, state)) : plain;

  if ('row' in aim) {
    const focusOn = ({ lens }: Axis, place: number): Focus => ({
      pixel: toPixel(lens, place + 0.5),
      cell: place + 0.5,
    });
    const focus = {
      x: focusOn(plain.projection.x, aim.column),
      y: focusOn(plain.projection.y, aim.row),
    };
    const [grid, at] = [through(focus), { x: focus.x.pixel, y: focus.y.pixel }];
    return { grid, hit: hitInCell(scene, grid, { ...aim, others: 0 }, at) };
  }
  // The lens would push a module's name away from the pointer.
  const named = nameHitAt(viewpoint, plain, aim.lensAt);
  if (named) return { grid: plain, hit: named };
  const grid = through(focusAt(viewpoint, plain, aim.lensAt));
  return { grid, hit: hitAt(viewpoint, grid, aim.pointer, grid === plain) };
}

import { type Grid, gridOf } from '../../render/grid/layer';
import { toPixel } from '../../render/grid/lens';
import { type Axis, type Focus, project, withLens } from '../../render/grid/projection';
import type { Pointing } from '../picture';
import { type GridHit, hitAt, hitInCell, type Viewpoint } from './hit-test';
import { type Foci, focusAt } from './lens-focus';

/** What the user points at: a place, where the lens may be held elsewhere, or a cell reached by keyboard. */
export type Aim = Pointing | { row: number; column: number };

/** Where everything is on screen, and what is under the pointer. Drawing and gestures both read it. */
export interface Located {
  grid: Grid;
  hit: GridHit | null;
}

export function locateAim(viewpoint: Viewpoint, aim: Aim | null): Located {
  const { scene, framing, pixelRatio, state } = viewpoint;
  const plain = gridOf(scene, project(framing, state.camera, pixelRatio));
  if (!aim) return { grid: plain, hit: null };
  const through = (focus: Foci): Grid =>
    state.lens && (focus.x || focus.y)
      ? gridOf(scene, withLens(plain.projection, focus, state))
      : plain;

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
  const grid = through(focusAt(viewpoint, plain, aim.lensAt));
  return { grid, hit: hitAt(viewpoint, grid, aim.pointer, grid === plain) };
}

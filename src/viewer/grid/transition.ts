import type { Motion } from '../../render/grid/layer';
import type { DrawableGrid } from '../../render/grid/overlay';
import type { Cells } from '../../scene/grid/cells';
import { firstLineFrom, type Lines } from '../../scene/grid/lines';
import { AnimationClock } from '../clock';

/** More cells than this cannot all be moved within a frame, so their pictures dissolve instead. */
const MOST_MOVING_CELLS = 2_000_000;
const PARTS = ['rows', 'columns', 'dotX', 'dotY'] as const;

type Positions = Record<(typeof PARTS)[number], Float64Array>;

/** One scene's part in a transition. */
export interface TransitionLayer {
  scene: DrawableGrid;
  motion: Motion | null;
  opacity: number;
}

/** A scene between its own places and those that its nodes have in another. */
class Slide {
  readonly motion: Motion;
  private readonly own: Positions;
  private readonly away: Positions;

  constructor(scene: DrawableGrid, other: DrawableGrid, otherNow: Positions) {
    this.own = positionsOf(scene);
    this.away = positionsIn(scene, this.own, other, otherNow);
    this.motion = { ...positionsOf(scene), cells: scene.cells };
    if (this.moves) this.motion.cells = cellsByLines(scene);
  }

  get moves(): boolean {
    return PARTS.some((part) =>
      this.own[part].some((position, at) => Math.abs(position - this.away[part][at]) > 1e-6),
    );
  }

  /** At 0 the scene is at its own places, and at 1 at the other scene's. */
  setAway(share: number): void {
    for (const part of PARTS) {
      const [own, away, now] = [this.own[part], this.away[part], this.motion[part]];
      for (let at = 0; at < own.length; at++) now[at] = own[at] + (away[at] - own[at]) * share;
    }
  }
}

/** The way from one scene of a network to the next: what moved slides, and what came or went dissolves. */
export class Transition {
  private readonly clock = new AnimationClock();
  private readonly arriving: Slide | null;
  private readonly leaving: Slide | null;
  private readonly dissolves: boolean;
  private progress = 0;

  /** `interrupted` is where the lines of `from` had got to, if they were still moving. */
  constructor(
    private readonly from: DrawableGrid,
    private readonly to: DrawableGrid,
    interrupted: Motion | null,
  ) {
    const slide = (scene: DrawableGrid, other: DrawableGrid, otherNow: Positions): Slide | null => {
      const made =
        scene.cells.columns.length <= MOST_MOVING_CELLS ? new Slide(scene, other, otherNow) : null;
      return made?.moves ? made : null;
    };
    this.arriving = slide(to, from, interrupted ?? positionsOf(from));
    const keepsItsCells =
      from.cells.columns.length === to.cells.columns.length && from.cellsShow === to.cellsShow;
    this.dissolves = !this.arriving || !keepsItsCells;
    this.leaving = this.arriving && this.dissolves ? slide(from, to, positionsOf(to)) : null;
  }

  get motion(): Motion | null {
    return this.arriving?.motion ?? null;
  }

  /** False once it is over. */
  advance(now: number): boolean {
    this.progress = this.clock.progressAt(now);
    this.arriving?.setAway(1 - this.progress);
    this.leaving?.setAway(this.progress);
    return this.progress < 1;
  }

  layers(): TransitionLayer[] {
    const { from, to, motion, progress } = this;
    if (!this.dissolves) return [{ scene: to, motion, opacity: 1 }];
    // The two overlap a little, so that what is in both does not pale on the way.
    const opacity = (share: number): number => Math.min(1, share * (to.overlay.dots ? 1.1 : 2));
    return [
      { scene: from, motion: this.leaving?.motion ?? null, opacity: opacity(1 - progress) },
      { scene: to, motion, opacity: opacity(progress) },
    ];
  }
}

function positionsOf({ rows, columns, overlay }: DrawableGrid): Positions {
  const copy = (values: ArrayLike<number> = []): Float64Array => new Float64Array(values);
  return {
    rows: copy(rows.places),
    columns: copy(columns.places),
    dotX: copy(overlay.dots?.x),
    dotY: copy(overlay.dots?.y),
  };
}

/** Where the first member of each line and dot is in the other scene, at this one's scale. */
function positionsIn(
  scene: DrawableGrid,
  own: Positions,
  other: DrawableGrid,
  otherNow: Positions,
): Positions {
  const scale = { x: scene.width / other.width, y: scene.height / other.height };
  const lines = (side: 'rows' | 'columns', factor: number): Float64Array =>
    own[side].map((place, line) => {
      const there = other[side].lineOf[scene[side].members[scene[side].offsets[line]]];
      return there < 0 ? place : (otherNow[side][there] + 0.5) * factor - 0.5;
    });
  const otherDots = Int32Array.from(
    own.dotX,
    (_, dot) => other.overlay.dots?.dotOf(scene.overlay.dots!.membersOf(dot)[0]) ?? -1,
  );
  const dots = (part: 'dotX' | 'dotY', factor: number): Float64Array =>
    own[part].map((place, dot) =>
      otherDots[dot] < 0 ? place : otherNow[part][otherDots[dot]] * factor,
    );
  return {
    rows: lines('rows', scale.y),
    columns: lines('columns', scale.x),
    dotX: dots('dotX', scale.x),
    dotY: dots('dotY', scale.y),
  };
}

/** Lines that share a row or a column of the grid go separate ways, so moving cells follow their lines. */
function cellsByLines({ cells, rows, columns, width }: DrawableGrid): Cells {
  if (!rows.extents || !columns.extents) return cells;
  const firstLines = Uint32Array.from({ length: width }, (_, place) =>
    firstLineFrom(columns, place),
  );
  const rowOffsets = new Uint32Array(rows.places.length + 1);
  const byLine = new Uint32Array(cells.columns.length);
  const reaches = ({ extents }: Lines, line: number, along: number): boolean =>
    along < extents!.to[line];
  let at = 0;
  rows.places.forEach((row, line) => {
    for (; at < cells.rowOffsets[row + 1] && reaches(rows, line, cells.columns[at]); at++) {
      let column = firstLines[cells.columns[at]];
      while (column < columns.places.length - 1 && !reaches(columns, column, row)) column++;
      byLine[at] = column;
    }
    rowOffsets[line + 1] = at;
  });
  return { ...cells, rowOffsets, columns: byLine };
}

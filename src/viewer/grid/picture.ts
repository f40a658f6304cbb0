import { clamp } from '../../core/arrays';
import type { Box, Point } from '../../core/geometry';
import type { Camera } from '../../render/camera';
import { composeFrame } from '../../render/grid/compose';
import { type Emphasis, markedLines } from '../../render/grid/emphasis';
import {
  cameraForBox,
  cameraWithCellAt,
  confinedCamera,
  type Framing,
  framingOf,
  pannedCamera,
} from '../../render/grid/framing';
import { gridOf, type SceneLayer } from '../../render/grid/layer';
import { toCell, toPixel } from '../../render/grid/lens';
import { gridRanksOf } from '../../render/grid/line-ranks';
import type { DrawableGrid } from '../../render/grid/overlay';
import { type Axis, project, visibleCells } from '../../render/grid/projection';
import { type Palette, paletteOf } from '../../render/palette';
import { cached } from '../cached';
import { prefersReducedMotion } from '../clock';
import type { Composition, Picture, Pointing, Shown } from '../picture';
import type { SelectionChange } from '../selection';
import type { ViewerState } from '../state';
import type { Surface } from '../surface';
import { type Aim, isSamePointing, locateAim, type Located, plainGridOf } from './aim';
import { ColourBarStrip } from './colour-bar-strip';
import { type GridHit, nearestCell, type Viewpoint } from './hit-test';
import { Minimap } from './minimap';
import { boxOfNodes, boxSelection } from './selection';
import { Transition, type TransitionLayer } from './transition';

const REVEALED_CELL_SIZE = 20;

/** A scene of rows and columns, under the lens. */
export class GridPicture implements Picture {
  readonly isSharpening = false;
  private aim: Aim | null = null;
  /** Where a drag began, in cells; null on an axis whose labels it began on. */
  private anchor: { x: number | null; y: number | null } | null = null;
  private marquee: Box | null = null;
  private transition: Transition | null = null;
  private readonly minimap: Minimap;
  private readonly colourBars = new ColourBarStrip();
  private lastZoom = 1;

  constructor(
    public shown: Shown<DrawableGrid>,
    private readonly surface: Surface,
    onMinimapPoint: (share: Point) => void,
  ) {
    this.minimap = new Minimap(onMinimapPoint);
    surface.canvas.after(this.colourBars.element, this.minimap.element);
  }

  get isAnimating(): boolean {
    return this.transition !== null;
  }

  show(next: Shown<DrawableGrid>, atOnce: boolean): void {
    const { shown } = this;
    this.shown = next;
    const isSameSize =
      shown.scene.width === next.scene.width && shown.scene.height === next.scene.height;
    if (shown.network === next.network && atOnce && isSameSize && !this.transition) return;
    const animates = shown.network === next.network && !prefersReducedMotion();
    this.transition = animates
      ? new Transition(shown.scene, next.scene, this.transition?.motion ?? null)
      : null;
    if (this.aim && 'row' in this.aim && !isSameSize) this.aim = null;
    this.marquee = null;
  }

  compose(
    state: ViewerState,
    now: number,
    palette: Palette,
    previewed: readonly string[],
  ): Composition {
    const { network, scene } = this.shown;
    const { size } = this.surface;
    if (this.transition && !this.transition.advance(now)) this.transition = null;
    const { grid, hit: aimedAt } = this.locate(state);
    // While lines slide, the cell that will be at the pointer is not the one that is there now.
    const hit = this.transition?.motion ? null : aimedAt;
    const layerFor = (layer: TransitionLayer): SceneLayer<DrawableGrid> => {
      if (layer.scene === scene) return { ...layer, grid, palette };
      const old = framingOf(network, layer.scene, size);
      const isSameSize = old.scene.width === scene.width && old.scene.height === scene.height;
      const projection = isSameSize
        ? grid.projection
        : project(old, confinedCamera(old, state.camera), devicePixelRatio);
      return {
        ...layer,
        grid: gridOf(projection),
        palette: this.formerPalette(layer.scene, palette.look),
      };
    };
    const layers = this.transition?.layers() ?? [{ scene, motion: null, opacity: 1 }];
    const emphasis = this.emphasisOf(state, hit, previewed);
    const frame = composeFrame(network, size, layers.map(layerFor), emphasis);
    this.minimap.update(scene, this.framing, grid.projection, palette);
    this.colourBars.update(frame.layers.at(-1)!, state.camera.zoom !== this.lastZoom);
    this.lastZoom = state.camera.zoom;
    const lenses = [grid.projection.x.lens, grid.projection.y.lens];
    const plateaus = lenses.flatMap(({ before, after }) => [before.plateau, after.plateau]);
    return { frame, hit, clearance: Math.max(...plateaus) * 1.15 };
  }

  aimAt(pointing: Pointing | null): void {
    // Each turn of the wheel aims again, and what was found there in the last frame still holds.
    if (!pointing || !isSamePointing(this.aim, pointing)) this.aim = pointing;
  }

  hit(state: ViewerState): GridHit | null {
    return this.locate(state).hit;
  }

  /** Moves by whole cells, so the keyboard reaches cells that are too small to point at. */
  step(state: ViewerState, by: Point): Camera | null {
    const { grid, hit } = this.locate(state);
    const next = (axis: Axis, line: number | null | undefined, step: number): number => {
      const [first, end] = visibleCells(axis);
      return line === null || line === undefined
        ? (first + end - 1) >> 1
        : clamp(line + step, 0, axis.count - 1);
    };
    const column = next(grid.projection.x, hit?.column, by.x);
    const row = next(grid.projection.y, hit?.row, by.y);
    this.aim = { row, column };
    const { x, y } = project(this.framing, this.confined(state.camera), devicePixelRatio);
    const overshoot = ({ lens, from, to }: Axis, line: number): number =>
      Math.max(0, from - toPixel(lens, line)) + Math.min(0, to - toPixel(lens, line + 1));
    const shift = { x: overshoot(x, column), y: overshoot(y, row) };
    return shift.x !== 0 || shift.y !== 0 ? this.panned(state, shift) : null;
  }

  confined(camera: Camera): Camera {
    return confinedCamera(this.framing, camera);
  }

  zoomed(state: ViewerState, factor: number, point?: Point): Camera {
    const { grid, hit } = this.locate(state);
    const { x, y } = grid.projection;
    const wanted = point ?? hit?.at ?? { x: (x.from + x.to) / 2, y: (y.from + y.to) / 2 };
    const pixel = { x: clamp(wanted.x, x.from, x.to), y: clamp(wanted.y, y.from, y.to) };
    const cell = { x: toCell(x.lens, pixel.x), y: toCell(y.lens, pixel.y) };
    return cameraWithCellAt(this.framing, cell, pixel, this.confined(state.camera).zoom * factor);
  }

  panned({ camera }: ViewerState, by: Point): Camera {
    return pannedCamera(this.framing, this.confined(camera), by);
  }

  framingCells(box: Box): Camera {
    return cameraForBox(this.framing, box, REVEALED_CELL_SIZE);
  }

  revealing(_state: ViewerState, nodes: number[]): Camera | null {
    const box = boxOfNodes(this.shown.scene, nodes);
    return box && this.framingCells(box);
  }

  /** A drag along the labels selects nodes. */
  anchorBlock(state: ViewerState, point: Point): void {
    const { grid, hit } = this.locate(state);
    this.anchor =
      hit && (hit.row === null || hit.column === null)
        ? { x: hit.column, y: hit.row }
        : nearestCell(grid, point);
  }

  stretchBlock(state: ViewerState, point: Point): void {
    if (!this.anchor) return;
    const corner = nearestCell(this.locate(state).grid, point);
    const span = (from: number | null, to: number): number[] =>
      from === null ? [0, 0] : [Math.min(from, to), Math.max(from, to) + 1];
    const [left, right] = span(this.anchor.x, corner.x);
    const [top, bottom] = span(this.anchor.y, corner.y);
    this.marquee = { left, right, top, bottom };
  }

  finishBlock(): SelectionChange | null {
    const { marquee, shown } = this;
    this.anchor = this.marquee = null;
    return marquee && boxSelection(shown.network, shown.scene, marquee);
  }

  destroy(): void {
    this.minimap.element.remove();
    this.colourBars.destroy();
  }

  private get framing(): Framing {
    return this.framingOf(this.shown.network, this.shown.scene, this.surface.size);
  }

  private locate(state: ViewerState): Located {
    const viewpoint = this.viewpointOf(this.shown, this.framing, devicePixelRatio, state);
    return this.locateAim(viewpoint, this.plainGridOf(viewpoint), this.aim);
  }

  private emphasisOf(
    state: ViewerState,
    hit: GridHit | null,
    previewed: readonly string[],
  ): Emphasis {
    const { network, scene } = this.shown;
    const { selection, block } = state;
    const { sources, targets } = block ?? { sources: selection, targets: selection };
    return {
      selected: this.selectedIn(network, scene, sources, targets),
      previewed: this.previewedIn(network, scene, previewed, previewed),
      ranks: gridRanksOf(network, scene, state, previewed),
      hoveredRow: hit?.rowLine ?? -1,
      hoveredColumn: hit?.columnLine ?? -1,
      marquee: this.marquee,
    };
  }

  private readonly framingOf = cached(framingOf);
  private readonly plainGridOf = cached(plainGridOf);
  private readonly locateAim = cached(locateAim);
  private readonly selectedIn = cached(markedLines);
  private readonly previewedIn = cached(markedLines);
  private readonly formerPalette = cached(paletteOf);

  private readonly viewpointOf = cached(
    (
      shown: Shown<DrawableGrid>,
      framing: Framing,
      pixelRatio: number,
      state: ViewerState,
    ): Viewpoint => ({
      ...shown,
      framing,
      pixelRatio,
      state: { ...state, camera: confinedCamera(framing, state.camera) },
    }),
  );
}

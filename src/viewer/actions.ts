import type { Box, Point } from '../core/geometry';
import type { Camera } from '../render/camera';
import type { Picture, Pointing } from './picture';
import { clickSelection } from './selection';
import type { Stage } from './stage';
import type { ViewerState } from './state';

export interface StateKeeper {
  readonly state: ViewerState;
  update(change: Partial<ViewerState>): void;
  flyTo(camera: Camera): void;
  revealCells(box: Box): void;
  redraw(): void;
}

const DEGREES_A_PIXEL = 0.25;

/** What mouse, touch and keyboard can do to the picture. Each action does nothing while there is no picture. */
export class Actions {
  constructor(
    private readonly stage: Stage,
    readonly keeper: StateKeeper,
  ) {}

  get hasLens(): boolean {
    return this.keeper.state.lens && this.stage.shown?.scene.kind === 'grid';
  }

  get hasDepth(): boolean {
    const scene = this.stage.shown?.scene;
    return scene?.kind === 'diagram' && scene.diagram.orbit !== null;
  }

  get cursor(): string {
    if (this.stage.hovered?.topic?.change) return 'pointer';
    return this.keeper.state.drag === 'pan' || this.hasDepth ? 'grab' : 'crosshair';
  }

  aimAt(pointing: Pointing | null): void {
    this.stage.picture?.aimAt(pointing);
    this.keeper.redraw();
  }

  zoom(factor: number, point?: Point): void {
    this.moveCamera((picture, state) => picture.zoomed(state, factor, point));
  }

  pan(by: Point): void {
    this.moveCamera((picture, state) => picture.panned(state, by));
  }

  /** Turns a picture with depth, as if its near side were dragged. */
  orbit({ x, y }: Point): void {
    this.moveCamera((picture, { camera }) =>
      picture.confined({
        ...camera,
        yaw: (camera.yaw ?? 0) - x * DEGREES_A_PIXEL,
        pitch: (camera.pitch ?? 0) + y * DEGREES_A_PIXEL,
      }),
    );
  }

  centreOn(share: Point): void {
    this.moveCamera((picture, { camera }) => picture.confined({ ...camera, ...share }));
  }

  step(by: Point): void {
    this.moveCamera((picture, state) => picture.step(state, by));
    this.keeper.redraw();
  }

  click(toggles: boolean): void {
    const { picture } = this.stage;
    const { state } = this.keeper;
    if (!picture) return;
    const hit = picture.hit(state);
    this.keeper.update(
      (!toggles && hit?.topic?.change) ||
        clickSelection(picture.shown.network, hit, state.selection, toggles),
    );
  }

  /** Selects the module under the pointer, and flies into it. */
  enter(): void {
    const region = this.stage.picture?.hit(this.keeper.state)?.region;
    if (!region) return;
    this.keeper.update(region.topic.change!);
    this.keeper.revealCells(region.box);
  }

  anchorBlock(point: Point): void {
    this.stage.picture?.anchorBlock(this.keeper.state, point);
  }

  stretchBlock(point: Point): void {
    this.stage.picture?.stretchBlock(this.keeper.state, point);
    this.keeper.redraw();
  }

  finishBlock(selects: boolean): void {
    const change = this.stage.picture?.finishBlock(this.keeper.state);
    this.keeper.redraw();
    if (change && selects) this.keeper.update(change);
  }

  private moveCamera(move: (picture: Picture, state: ViewerState) => Camera | null): void {
    const camera = this.stage.picture && move(this.stage.picture, this.keeper.state);
    if (camera) this.keeper.update({ camera });
  }
}

import type { Box } from '../core/geometry';
import { isCancellation, type Progress } from '../core/task';
import type { NetworkFilter } from '../graph/cut';
import { filterFor } from '../graph/filter';
import { type Network, nodesNamed } from '../graph/network';
import { type Camera, OVERVIEW } from '../render/camera';
import type { FigureSubject } from '../render/export/subject';
import { withAnswers } from '../services/inputs';
import {
  defaultOrderFor,
  defaultViewFor,
  hasLens,
  type ViewOptions,
  VIEWS,
  type ViewScene,
} from '../views/views';
import { Actions } from './actions';
import type { Viewer, ViewerEvents, ViewerSettings } from './api';
import { CameraFlight } from './camera-flight';
import { prefersReducedMotion } from './clock';
import { Emitter } from './emitter';
import { Gestures } from './gestures';
import { HoverTracker } from './hover-tracker';
import { listenToKeys } from './keys';
import {
  type Loaded,
  Loader,
  type LoadOptions,
  type LoadRequest,
  type RequestFinder,
} from './loader';
import type { Loadable } from './network-worker';
import { SceneFeed, type Transient } from './scene-feed';
import { Stage } from './stage';
import { StandIn } from './stand-in';
import { DEFAULT_STATE, PER_NETWORK, type ViewerState, withChange } from './state';
import { StatusTracker } from './status';
import { Surface } from './surface';

/** The app also follows the scene, for its panels, and what is being read, to name it. */
type Events = ViewerEvents & { scene: ViewScene; request: LoadRequest | null; partial: boolean };

/** Keeps the state, asks for the scenes that it needs, and draws when something has changed. */
export class Controller implements Viewer {
  state: ViewerState;
  readonly actions: Actions;
  readonly pressKey: (event: KeyboardEvent) => boolean;
  readonly surface: Surface;
  private readonly events = new Emitter<Events>();
  private readonly life = new AbortController();
  private readonly stage: Stage;
  private readonly status: StatusTracker;
  private readonly standIn: StandIn;
  private readonly flight = new CameraFlight();
  private readonly hover = new HoverTracker(
    (hover) => this.events.emit('hover', hover),
    (hovered) => this.setTransient({ hovered }),
  );
  private readonly loader = new Loader({
    onRequest: (request) => {
      this.standIn.set('reading', null);
      this.events.emit('request', request);
    },
    onProgress: ({ picture, ...progress }) => {
      if (picture) this.standIn.set('reading', picture);
      this.events.emit('progress', progress);
    },
  });
  private readonly feed = new SceneFeed({
    prepareFor: (network, scene) => this.stage.prepareFor({ network, scene }),
    onScene: (network, scene, atOnce) => {
      this.stage.show({ network, scene }, atOnce);
      this.drawnFrom = this.network;
      this.events.emit('scene', scene);
      this.invalidate();
      // A hidden tab gets no frames, and so never becomes ready.
      if (!scene.isPreview && document.hidden) this.status.stopWaiting();
    },
    onProgress: (progress) => this.showSceneProgress(progress),
    onDone: () => {
      if (this.toReveal) this.reveal(this.toReveal);
      this.showSceneProgress(null);
    },
    onError: (error) => {
      this.standIn.set('loaded', null);
      this.fail(error);
    },
  });
  /** The loaded network that the picture is of, though it may show only a part. */
  private drawnFrom: Network | null = null;
  private isFrameDue = false;
  /** Names to fly to once the scene on its way has come. */
  private toReveal: readonly string[] | null = null;
  private transient: Transient = {};
  /** Until a view or an order is asked for, each network opens in the one that suits it. */
  private isViewChosen: boolean;
  private isOrderChosen: boolean;

  constructor(host: HTMLElement | ShadowRoot, { embedded, ...options }: ViewerSettings) {
    this.state = withChange(DEFAULT_STATE, options);
    this.isViewChosen = options.view !== undefined;
    this.isOrderChosen = options.order !== undefined;
    this.surface = new Surface(
      host,
      () => this.redraw(),
      embedded ? () => this.invalidate() : undefined,
    );
    const { root } = this.surface;
    this.standIn = new StandIn(root, (isShown) => this.events.emit('partial', isShown));
    this.status = new StatusTracker(root, (status) => this.events.emit('status', status));
    try {
      this.stage = new Stage(this.surface, {
        onContextChange: () => this.invalidate(),
        onSharper: () => this.redraw(),
        onError: (error) => this.fail(error),
        onMinimapPoint: (share) => this.actions.centreOn(share),
      });
    } catch (error) {
      this.life.abort();
      this.surface.say((error as Error).message);
      this.fail(error);
      throw error;
    }
    const { signal } = this.life;
    this.actions = new Actions(this.stage, this);
    this.pressKey = listenToKeys(
      root,
      this.actions,
      new Gestures(this.surface, this.actions, signal),
      signal,
    );
    this.invalidate();
  }

  /** What is on screen, and where it came from. */
  get loaded(): Loaded | null {
    return this.loader.loaded;
  }

  get network(): Network | null {
    return this.loaded?.worker.network ?? null;
  }

  /** The network in the picture: a focus, a filter on nodes or another column as the type derives one. */
  get shownNetwork(): Network | null {
    return this.drawnFrom === this.network ? (this.stage.shown?.network ?? null) : this.network;
  }

  on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): () => void {
    return this.events.on(name, listener);
  }

  async load(input: Loadable, given: LoadOptions & NetworkFilter = {}): Promise<Network> {
    // A filter becomes part of the state, so that it can be taken off again.
    const { where, whereNode, top, only, steps, ...options } = given;
    const filter = Object.entries({ where, whereNode, top, only, steps }).filter(
      ([, value]) => value !== undefined,
    );
    if (filter.length > 0) options.state = { ...Object.fromEntries(filter), ...options.state };
    // A state that makes no sense must throw before another load is cancelled.
    withChange(this.state, options.state ?? {});
    return this.findAndLoad(async (watch) => ({
      input: await withAnswers(input, { ...options, ...watch }),
      options,
    }));
  }

  /** As `load`, for a request that is not yet known. Finding it counts as part of the load. */
  async findAndLoad(findRequest: RequestFinder): Promise<Network> {
    this.life.signal.throwIfAborted();
    const isFirst = this.network === null;
    const loading = this.loader.load(findRequest);
    this.status.hasFailed = false;
    this.invalidate();
    this.events.emit('progress', { stage: 'Reading', fraction: null });
    const { worker, request, savedState, rough } = await loading.catch((error: unknown) => {
      this.fail(error);
      throw error;
    });
    this.flight.stop();
    this.toReveal = null;
    this.transient = {};
    this.stage.previewed = [];
    this.stage.pointedType = -1;
    this.events.emit('load', worker.network);
    // What was set before the first network was meant for it.
    const fresh = withChange(this.state, isFirst ? {} : PER_NETWORK);
    const state = { ...savedState, ...request.options.state };
    const view = state.view ?? (this.isViewChosen ? fresh.view : defaultViewFor(worker.network));
    const order = this.isOrderChosen ? fresh.order : defaultOrderFor(worker.network);
    this.standIn.set('loaded', hasLens(view) ? rough : null);
    this.apply(withChange({ ...fresh, view, order }, state));
    await this.status.whenFinal();
    return worker.network;
  }

  cancel(): void {
    this.loader.cancel();
  }

  update(change: Partial<ViewerState>): void {
    const { view, order } = this.state;
    this.apply(change);
    if (change.camera || this.state.view !== view) this.flight.stop();
    this.isViewChosen ||= this.state.view !== view || (change.view !== undefined && !this.network);
    this.isOrderChosen ||=
      this.state.order !== order || (change.order !== undefined && !this.network);
  }

  /** Shows other options, and highlights some names, for as long as a panel is hovered. Null ends it. */
  preview(preview: { options?: Partial<ViewOptions>; names?: readonly string[] } | null): void {
    this.stage.previewed = preview?.names ?? [];
    this.setTransient({ options: preview?.options });
  }

  /** Brings out the relations of one type, or of none for −1. */
  pointAtType(type: number): void {
    this.stage.pointedType = type;
    this.invalidate();
  }

  /** While a slider moves, what is ordered by the filter keeps the order that it has now. */
  holdOrder(holds: boolean): void {
    if (holds === (this.transient.heldFilter !== undefined) || !this.network) return;
    this.setTransient({ heldFilter: holds ? filterFor(this.network, this.state) : undefined });
  }

  reveal(names: readonly string[] = []): void {
    const { picture } = this.stage;
    this.toReveal = this.feed.isPending ? names : null;
    if (!picture || this.drawnFrom !== this.network) return;
    const nodes = nodesNamed(picture.shown.network, names);
    const camera = names.length === 0 ? OVERVIEW : picture.revealing(this.state, nodes);
    if (camera) this.flyTo(camera);
  }

  revealCells(box: Box): void {
    const camera = this.stage.picture?.framingCells?.(box);
    if (camera) this.flyTo(camera);
  }

  flyTo(camera: Camera): void {
    const { picture } = this.stage;
    if (!picture || prefersReducedMotion()) return this.update({ camera });
    this.flight.start(picture.confined(this.state.camera), camera);
    this.invalidate();
  }

  /** What is on screen, for a figure, once it is final. */
  async figureSubject(): Promise<FigureSubject & { state: ViewerState }> {
    this.life.signal.throwIfAborted();
    await this.status.whenFinal();
    this.life.signal.throwIfAborted();
    const {
      state,
      stage: { shown },
      surface,
    } = this;
    if (!shown || this.drawnFrom !== this.network)
      throw new Error('There is no picture to export. Load a network first.');
    return { ...shown, state, size: surface.clientSize, howToRead: VIEWS[state.view].howToRead };
  }

  /** The loaded network and the state, with the order if that has been found. */
  async saveWorkspace(): Promise<Blob> {
    if (!this.loaded) throw new Error('There is nothing to save. Load a network first.');
    return this.loaded.worker.saveWorkspace(this.state, this.surface.clientSize);
  }

  focus(): void {
    this.surface.root.focus({ preventScroll: true });
  }

  redraw(): void {
    if (this.life.signal.aborted || this.isFrameDue) return;
    this.isFrameDue = true;
    this.surface.requestFrame((now) => this.frame(now));
  }

  destroy(): void {
    this.life.abort();
    this.events.clear();
    this.drawnFrom = null;
    this.status.stopWaiting();
    for (const part of [this.hover, this.loader, this.stage, this.surface]) part.destroy();
  }

  private apply(change: Partial<ViewerState>): void {
    const before = this.state;
    this.state = withChange(before, change);
    this.status.hasFailed = false;
    this.invalidate();
    // A gesture changes the camera in every frame, and no scene depends on that.
    if (!change.camera || Object.keys(change).length > 1) this.requestScene();
    const { selection } = this.state;
    this.events.emit('change', this.state);
    const isSame =
      selection === before.selection ||
      (selection.length === before.selection.length &&
        selection.every((name, at) => name === before.selection[at]));
    if (!isSame) this.events.emit('select', [...selection]);
  }

  private setTransient(change: Transient): void {
    this.transient = { ...this.transient, ...change };
    this.requestScene();
    if (this.feed.isPending) this.invalidate();
    else this.redraw();
  }

  private requestScene(): void {
    if (this.loaded) void this.feed.follow(this.loaded.worker, this.state, this.transient);
  }

  /** While a file is read, only its own progress is told. */
  private showSceneProgress(progress: Progress | null): void {
    if (!this.loader.isLoading) this.events.emit('progress', progress);
  }

  private fail(error: unknown): void {
    this.showSceneProgress(null);
    if (isCancellation(error)) return this.redraw();
    this.status.hasFailed = true;
    this.events.emit('error', error as Error);
    this.invalidate();
  }

  private invalidate(): void {
    this.status.update(false);
    this.redraw();
  }

  private frame(now: number): void {
    const camera = this.flight.advance(now);
    if (camera) this.apply({ camera });
    this.isFrameDue = false;
    const { stage } = this;
    const selection = this.transient.options?.selection;
    const isDrawn = stage.draw(
      selection ? { ...this.state, selection, block: null } : this.state,
      now,
    );
    if (isDrawn && this.drawnFrom === this.network) this.standIn.set('loaded', null);
    this.surface.canvas.style.cursor = this.actions.cursor;
    this.hover.update(stage.hovered, stage.shown?.network.names ?? []);
    if (this.flight.isFlying || stage.isAnimating) this.redraw();
    else if (stage.isSharpening) this.status.update(false);
    else if (isDrawn && !this.loader.isLoading && !this.feed.isPending) this.status.update(true);
  }
}

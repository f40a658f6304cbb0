import { isCancellation, type Progress } from '../core/task';
import { filterKey, type RelationFilter } from '../graph/filter';
import type { Network } from '../graph/network';
import type { DrawableScene } from '../render/grid/overlay';
import type { SummarisedCells } from '../scene/grid/pyramid';
import { withOverlay } from '../views/run';
import { shownNetworkOf } from '../views/shown-network';
import { type ViewName, type ViewOptions, VIEWS, type ViewScene } from '../views/views';
import type { NetworkWorker } from './network-worker';
import type { ViewerState } from './state';

/** Temporary changes to a scene, such as a hover, which are not part of the viewer's state. */
export interface Transient {
  options?: Partial<ViewOptions>;
  hovered?: string;
  heldFilter?: RelationFilter;
}

interface Listener {
  /** Loads what is needed to show a scene. */
  prepareFor(network: Network, scene: ViewScene & DrawableScene): Promise<void>;
  /** `atOnce` says that only the highlight differs from the last scene. */
  onScene(network: Network, scene: ViewScene & DrawableScene, atOnce: boolean): void;
  onProgress(progress: Progress): void;
  onDone(): void;
  onError(error: unknown): void;
}

/** Equal for options that give a view the same scene, apart from what is highlighted. */
function layoutKeyOf(view: ViewName, values: ViewOptions): string {
  const own = Object.entries(VIEWS[view].options).filter(([, { pageOnly }]) => !pageOnly);
  return JSON.stringify([
    view,
    filterKey(values),
    [values.only, values.steps, values.ownRelations, values.typeFrom, values.weightFrom],
    own.map(([key]) => values[key as keyof ViewOptions]),
  ]);
}

/** Between the steps of a slider, the worker has better things to do. */
const REST_MILLISECONDS = 300;

/** The lens works without the transposed cells, only more slowly, so a failure needs no message. */
function fetchByColumn(
  worker: Partial<Pick<NetworkWorker, 'byColumn'>>,
  scene: SummarisedCells,
  signal: AbortSignal,
): void {
  setTimeout(async () => {
    if (!signal.aborted) scene.byColumn = await worker.byColumn?.(signal).catch(() => undefined);
  }, REST_MILLISECONDS);
}

/** Asks for a scene whenever something that it depends on has changed, and passes on the latest only. */
export class SceneFeed {
  private wanted: {
    key: string;
    network: Network;
    hasCome: boolean;
    asking: AbortController;
  } | null = null;
  private shown: { view: string; layoutKey: string; network: Network; isPreview: boolean } | null =
    null;

  constructor(private readonly listener: Listener) {}

  get isPending(): boolean {
    return this.wanted?.hasCome === false;
  }

  async follow(
    worker: Pick<NetworkWorker, 'network' | 'scene'> & Partial<Pick<NetworkWorker, 'byColumn'>>,
    state: ViewerState,
    transient: Transient,
  ): Promise<void> {
    const { network } = worker;
    const { view } = state;
    const { follows, overlay } = VIEWS[view];
    // A block may hold many names, which no scene needs.
    const options = {
      ...state,
      block: null,
      hovered: undefined as string | undefined,
      heldFilter: transient.heldFilter,
      ...transient.options,
    };
    if (!follows) options.selection = [];
    if (follows === 'selection and hover') options.hovered = transient.hovered;
    const key = JSON.stringify([
      layoutKeyOf(view, options),
      options.selection,
      options.hovered,
      options.heldFilter,
    ]);
    if (this.wanted?.network === network && this.wanted.key === key) return;
    this.wanted?.asking.abort();
    const wanted = { key, network, hasCome: false, asking: new AbortController() };
    this.wanted = wanted;
    const { signal } = wanted.asking;
    const layoutKey = layoutKeyOf(view, state);
    const { onProgress } = this.listener;
    try {
      const hasPicture =
        this.shown?.network === network && this.shown.view === view && !this.shown.isPreview;
      for (let allowPreview = !hasPicture; !wanted.hasCome; allowPreview = false) {
        const made = worker.scene({ view, options, allowPreview }, { signal, onProgress });
        // The page derives the same network as the worker, while that works.
        const [plain, drawn] = await Promise.all([
          made,
          shownNetworkOf(network, options),
          overlay?.(),
        ]);
        const scene = await withOverlay(plain);
        await this.listener.prepareFor(drawn, scene);
        signal.throwIfAborted();
        const atOnce = this.shown?.layoutKey === layoutKey && !this.shown.isPreview;
        wanted.hasCome = !scene.isPreview;
        this.shown = { view, layoutKey, network, isPreview: scene.isPreview };
        this.listener.onScene(drawn, scene, atOnce);
        // A listener may have changed the state, and so asked for another scene.
        signal.throwIfAborted();
        if (scene.kind === 'grid' && scene.makeByColumn) fetchByColumn(worker, scene, signal);
      }
      this.listener.onDone();
    } catch (error) {
      if (signal.aborted || isCancellation(error)) return;
      wanted.hasCome = true;
      this.listener.onError(error);
    }
  }
}

import type { ChosenMotif } from '../analysis/motifs/highlight';
import { retainBuffers } from '../core/buffers';
import { Memo } from '../core/memo';
import { atOnce, runToEnd, type Task } from '../core/task';
import type { Network } from '../graph/network';
import type { DrawableScene } from '../render/grid/overlay';
import type { SceneRequest, ViewEngine } from '../scene/engine';
import { shownNetworkOf } from './shown-network';
import { type ViewName, type ViewOptions, VIEWS, type ViewScene } from './views';

/** What a view is asked to draw. */
export interface ViewRequest {
  view: ViewName;
  options: ViewOptions & { hovered?: string };
  allowPreview?: boolean;
}

const derivedMemos = new WeakMap<Network, Memo>();

/** The network that a view draws for some options, and the memo of what was computed from it. */
export async function drawnNetworkOf(
  loaded: Network,
  options: ViewOptions,
  loadedMemo: Memo,
): Promise<{ network: Network; memo: Memo }> {
  const network = await shownNetworkOf(loaded, options);
  if (network === loaded) return { network, memo: loadedMemo };
  if (!derivedMemos.has(network)) {
    // A workspace's order may be that of the part that its state shows.
    if (loaded.keptOrder) network.keptOrder = loaded.keptOrder;
    retainBuffers(network);
    derivedMemos.set(network, new Memo());
  }
  return { network, memo: derivedMemos.get(network)! };
}

/** Loads the view's engine, and the search for motifs if one is chosen, and derives the network to draw. */
async function prepare(
  loaded: Network,
  { view, options, allowPreview = false }: ViewRequest,
  loadedMemo: Memo,
): Promise<{ engine: ViewEngine<ViewOptions>; request: SceneRequest<ViewOptions> }> {
  const [{ network, memo }, engine, motifs] = await Promise.all([
    drawnNetworkOf(loaded, options, loadedMemo),
    VIEWS[view].engine(),
    options.motif === null ? null : import('../analysis/motifs/highlight'),
  ]);
  const chosenMotif = (): Task<ChosenMotif> =>
    motifs?.findChosenMotif({ network, options, memo }) ??
    atOnce(() => ({ highlighted: null, only: null, notes: [] }));
  return { engine, request: { network, options, memo, allowPreview, chosenMotif } };
}

export async function sceneTask(
  network: Network,
  asked: ViewRequest,
  memo = new Memo(),
): Promise<Task<ViewScene>> {
  const { engine, request } = await prepare(network, asked, memo);
  return (function* () {
    return { ...(yield* engine.scene(request)), view: asked.view } as ViewScene;
  })();
}

/** The layout as `gingham layout` prints it. */
export async function describeLayout(network: Network, asked: ViewRequest): Promise<object> {
  const { engine, request } = await prepare(network, asked, new Memo());
  return runToEnd(engine.describe(request));
}

/** Gives a grid its view's overlay, which is code and so cannot come from the worker. */
export async function withOverlay(scene: ViewScene): Promise<ViewScene & DrawableScene> {
  if (scene.kind !== 'grid') return scene;
  const { overlayOf } = await VIEWS[scene.view].overlay!();
  return { ...scene, overlay: overlayOf(scene) };
}

import { transfer } from 'comlink';
import type { SelectionReport, SelectionRequest } from '../analysis/enrichment/of-selection';
import { readingToShare, retainBuffers, shareArrays, transferableBuffers } from '../core/buffers';
import type { Size } from '../core/geometry';
import { Memo } from '../core/memo';
import { type Progress, runInSlices, type Supervision } from '../core/task';
import type { ExampleName } from '../examples/titles';
import { readWithAttachments } from '../formats/attachments/read';
import { attachmentOf } from '../formats/attachments/roles';
import type { ReadRequest } from '../formats/open';
import type { Platform } from '../formats/platform';
import { packed, type PackedNetwork, unpacked } from '../graph/coded';
import type { Network } from '../graph/network';
import { isQuickToDraw } from '../scene/engine';
import type { Cells } from '../scene/grid/cells';
import type { RoughPicture } from '../scene/rough-picture';
import { sceneTask, type ViewRequest } from '../views/run';
import type { ViewScene } from '../views/views';
import type { ViewerState } from './state';

export type WorkerInput = Blob | string | (Blob | string)[] | { example: ExampleName };

/** While a table is read, some reports bring a picture of its relations so far. */
export type LoadProgress = Progress & { picture?: RoughPicture };

export interface ForPage {
  network: PackedNetwork;
  /** Set for a workspace. */
  savedState?: ViewerState;
  rough: RoughPicture | null;
}

const PROGRESS_MILLISECONDS = 100;
/** A file that is read sooner shows no partial picture. Later ones come rarely, since each takes time from the reading. */
const PICTURE_MILLISECONDS = { first: 120, next: 400 };
/** Work that is over sooner than this shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 500;

/** The work behind a viewer, run in a worker. It holds one network and what was computed from it. */
export class NetworkService {
  private network!: Network;
  private readonly memo = new Memo();
  /** Apart from the scenes' memo, so that indexes of sets evict no part of a picture. */
  private readonly indexMemo = new Memo();
  private makeByColumn?: () => Cells;

  constructor(private readonly platform?: Platform) {}

  async read(
    { input, options }: { input: WorkerInput; options: ReadRequest },
    { onProgress }: Supervision<LoadProgress> = {},
  ): Promise<ForPage> {
    if (typeof input === 'object' && 'example' in input)
      return this.holdForPage((await import('../examples/examples')).EXAMPLES[input.example]());
    const request = { ...options, platform: this.platform, ...(await watching(onProgress)) };
    const read = (): Promise<Network> => readWithAttachments(input, request);
    // The networks of several files are merged and dropped, and shared memory is slow to be freed.
    const network = await (Array.isArray(input) ? read() : readingToShare(read));
    return this.holdForPage(network);
  }

  async openWorkspace(
    { input, name }: { input: Blob | string; name: string },
    { onProgress }: Supervision<LoadProgress> = {},
  ): Promise<ForPage> {
    const { openWorkspace } = await import('./workspace');
    const { network, state } = await readingToShare(() =>
      openWorkspace(input, name, { onProgress: throttled(onProgress) }),
    );
    return this.holdForPage(network, state);
  }

  async saveWorkspace({ state, size }: { state: ViewerState; size: Size }): Promise<Blob> {
    const { workspaceFile } = await import('./workspace');
    return workspaceFile({ network: this.network, state, size }, this.memo);
  }

  /** An isolated page shares the network's arrays. Any other gets copies, which are made here so that its thread need not. */
  private async holdForPage(read: Network, savedState?: ViewerState): Promise<ForPage> {
    const network = packed(read);
    if (globalThis.crossOriginIsolated) shareArrays(network);
    this.adopt(network);
    await this.indexGeneSets();
    const rough = await this.roughPicture();
    const { names, ...arrays } = network;
    const copy = structuredClone(arrays);
    return transfer({ network: { ...copy, names }, savedState, rough }, transferableBuffers(copy));
  }

  /** Testing an empty list builds the index and the titles, so that the first real one need not wait for them. */
  private async indexGeneSets(): Promise<void> {
    if (!attachmentOf(this.network, 'geneSets')) return;
    const filter = { hiddenTypes: [], minWeight: 0, typeFrom: [], weightFrom: null };
    // Whatever fails here fails again, with a message, when a list is tested.
    await this.enrich({ names: [], unmatched: [], kind: 'geneSets', filter }).catch(() => null);
  }

  adopt(network: PackedNetwork): void {
    this.network = unpacked(network);
    retainBuffers(network);
  }

  /** Null for a network whose first scene comes soon. */
  async roughPicture(): Promise<RoughPicture | null> {
    if (isQuickToDraw(this.network)) return null;
    return (await import('../scene/rough-picture')).roughPictureOf(this.network);
  }

  async scene(request: ViewRequest, { signal, onProgress }: Supervision = {}): Promise<ViewScene> {
    const [start, report] = [performance.now(), throttled(onProgress)];
    const scene = await runInSlices(await sceneTask(this.network, request, this.memo), {
      signal,
      onProgress(fraction) {
        if (performance.now() > start + QUIET_MILLISECONDS)
          report({ stage: 'Computing', fraction });
      },
    });
    this.makeByColumn = undefined;
    if (scene.kind === 'grid' && typeof scene.makeByColumn === 'function')
      [this.makeByColumn, scene.makeByColumn] = [scene.makeByColumn, true];
    return transfer(scene, transferableBuffers(scene));
  }

  /** The latest scene's `byColumn`, where that was left for later. */
  byColumn(): Cells | undefined {
    const cells = this.makeByColumn?.();
    return cells && transfer(cells, transferableBuffers(cells));
  }

  async enrich(
    request: SelectionRequest,
    { signal }: Supervision = {},
  ): Promise<SelectionReport | null> {
    const { enrichSelection } = await import('../analysis/enrichment/of-selection');
    return runInSlices(enrichSelection(this.network, request, this.indexMemo), { signal });
  }
}

/** The part of a request to read that reports progress, and now and then a picture. */
async function watching(
  onProgress: Supervision<LoadProgress>['onProgress'],
): Promise<Pick<ReadRequest, 'onProgress' | 'onRelations'>> {
  const growing = new (await import('../scene/rough-picture')).GrowingPicture();
  const report = throttled(onProgress);
  let progress: Progress = { stage: 'Reading', fraction: 0 };
  let dueAt = performance.now() + PICTURE_MILLISECONDS.first;
  return {
    onProgress: (latest) => report((progress = latest)),
    onRelations(batch) {
      growing.add(batch);
      if (performance.now() < dueAt) return;
      onProgress?.({ ...progress, picture: growing.picture(progress.fraction ?? 0) });
      dueAt = performance.now() + PICTURE_MILLISECONDS.next;
    },
  };
}

function throttled(onProgress: Supervision['onProgress']): (progress: Progress) => void {
  let last = { stage: '', at: 0 };
  return (progress) => {
    if (progress.stage === last.stage && performance.now() - last.at < PROGRESS_MILLISECONDS)
      return;
    last = { stage: progress.stage, at: performance.now() };
    onProgress?.(progress);
  };
}

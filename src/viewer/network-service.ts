import { transfer } from 'comlink';
import type { SelectionReport, SelectionRequest } from '../analysis/enrichment/of-selection';
import { retainBuffers, transferableBuffers } from '../core/buffers';
import { Memo } from '../core/memo';
import { type Progress, runInSlices, type Supervision } from '../core/task';
import { EXAMPLES } from '../examples/examples';
import type { ExampleName } from '../examples/titles';
import { readWithAttachments } from '../formats/attachments/read';
import type { ReadRequest } from '../formats/open';
import { packed, type PackedNetwork, unpacked } from '../graph/coded';
import type { Network } from '../graph/network';
import { sceneTask, type ViewRequest } from '../views/run';
import type { ViewScene } from '../views/views';

export type WorkerInput = Blob | string | (Blob | string)[] | { example: ExampleName };

const PROGRESS_MILLISECONDS = 100;
/** Work that is over sooner than this shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 500;

/** The work behind a viewer, run in a worker. It holds one network and what was computed from it. */
export class NetworkService {
  private network!: Network;
  private readonly memo = new Memo();
  /** Apart from the scenes' memo, so that indexes of sets evict no part of a picture. */
  private readonly indexMemo = new Memo();

  async read(
    { input, options }: { input: WorkerInput; options: ReadRequest },
    { onProgress }: Supervision = {},
  ): Promise<PackedNetwork> {
    this.hold(
      typeof input === 'object' && 'example' in input
        ? EXAMPLES[input.example]()
        : await readWithAttachments(input, { ...options, onProgress: throttled(onProgress) }),
    );
    // The arrays are copied here and then transferred, so that the page's thread does not have to copy them.
    const { names, ...arrays } = packed(this.network);
    const copy = structuredClone(arrays);
    return transfer({ ...copy, names }, transferableBuffers(copy));
  }

  adopt(network: PackedNetwork): void {
    this.hold(unpacked(network));
  }

  private hold(network: Network): void {
    this.network = network;
    retainBuffers(network);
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
    return transfer(scene, transferableBuffers(scene));
  }

  async enrich(
    request: SelectionRequest,
    { signal }: Supervision = {},
  ): Promise<SelectionReport | null> {
    const { enrichSelection } = await import('../analysis/enrichment/of-selection');
    return runInSlices(enrichSelection(this.network, request, this.indexMemo), { signal });
  }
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

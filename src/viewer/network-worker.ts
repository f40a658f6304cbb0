import WebWorker from '../../workers/network?worker';
import type { SelectionReport, SelectionRequest } from '../analysis/enrichment/of-selection';
import type { Size } from '../core/geometry';
import { copyForWorker } from '../core/stepwise-copy';
import { nextEvent, type Supervision } from '../core/task';
import { WorkerClient, WorkerDiedError } from '../core/worker';
import type { ExampleName } from '../examples/titles';
import type { AttachmentOptions } from '../formats/attachments/read';
import { givenRoles } from '../formats/attachments/roles';
import { nameOfInput } from '../formats/input-name';
import type { NetworkInput } from '../formats/open';
import type { ReadOptions } from '../formats/options';
import { packed, unpacked } from '../graph/coded';
import { typesWithDual } from '../graph/dual-pairs';
import type { Network } from '../graph/network';
import type { Cells } from '../scene/grid/cells';
import type { ViewRequest } from '../views/run';
import type { ViewScene } from '../views/views';
import type { ForPage, LoadProgress, NetworkService, WorkerInput } from './network-service';
import type { ViewerState } from './state';

/** A file, a URL, a list of them to merge, a network that was read already, or a built-in example. */
export type Loadable = NetworkInput | NetworkInput[] | Network | { example: ExampleName };
export type ReadingOptions = ReadOptions &
  AttachmentOptions & {
    /** The name to show, where the input has none of its own. */
    name?: string;
  };

/** The worker has another base address than the page, so URLs are made absolute. */
function forWorker(input: NetworkInput): Blob | string {
  if (typeof input === 'string' || input instanceof URL)
    return new URL(input, document.baseURI).href;
  return input instanceof Blob ? input : new Blob([input as BlobPart]);
}

function readingOf(
  input: Exclude<Loadable, Network>,
  given: ReadingOptions,
): { input: WorkerInput; options: ReadingOptions } {
  const options = { ...given, nodes: given.nodes && forWorker(given.nodes) };
  for (const [role, file] of givenRoles(given)) options[role] = forWorker(file);
  if (Array.isArray(input)) return { input: input.map(forWorker), options };
  if (typeof input === 'object' && 'example' in input) return { input, options };
  return {
    input: forWorker(input),
    options: { ...options, name: given.name ?? nameOfInput(input) },
  };
}

export function startNetworkWorker(): WorkerClient<NetworkService> {
  return new WorkerClient<NetworkService>(new WebWorker({ name: 'gingham' }));
}

async function adopt(
  client: WorkerClient<NetworkService>,
  network: Network,
  signal?: AbortSignal,
): Promise<void> {
  await client.call('adopt', await copyForWorker(packed(network), signal), { signal });
}

/** A worker that has its network, and what else came of the reading. */
export type Started = { worker: NetworkWorker } & Omit<ForPage, 'network'>;

/** A network, and the worker that makes its scenes. */
export class NetworkWorker {
  private hasEnded = false;
  /** Settles when the worker holds the network. */
  private adopted?: Promise<unknown>;

  private constructor(
    readonly network: Network,
    private client: WorkerClient<NetworkService>,
  ) {}

  /** Each file is read by a new worker, so a bad file or a cancelled read leaves the current network intact. */
  static async start(
    client: WorkerClient<NetworkService>,
    input: Loadable,
    { isWorkspace, ...options }: ReadingOptions & { isWorkspace: boolean },
    supervision: Supervision<LoadProgress>,
  ): Promise<Started> {
    if (typeof input === 'object' && 'outgoing' in input) {
      await adopt(client, input, supervision.signal);
      const rough = await client.call('roughPicture', undefined, { signal: supervision.signal });
      return { worker: new NetworkWorker(input, client), rough };
    }
    const { network, ...rest } = await (isWorkspace
      ? client.call(
          'openWorkspace',
          { input: forWorker(input as NetworkInput), name: options.name ?? nameOfInput(input) },
          supervision,
        )
      : client.call('read', readingOf(input, options), supervision));
    const worker = new NetworkWorker(unpacked(network), client);
    // Receiving a large network, listing its types and showing its panels each get a task.
    await nextEvent();
    typesWithDual(worker.network);
    await nextEvent();
    return { worker, ...rest };
  }

  scene(request: ViewRequest, supervision: Supervision): Promise<ViewScene> {
    return this.retrying(() => this.client.call('scene', request, supervision));
  }

  byColumn(signal: AbortSignal): Promise<Cells | undefined> {
    return this.client.call('byColumn', undefined, { signal });
  }

  /** The worker writes it, since it has the order and the modules. */
  saveWorkspace(state: ViewerState, size: Size): Promise<Blob> {
    return this.retrying(() => this.client.call('saveWorkspace', { state, size }));
  }

  async enrich(
    request: SelectionRequest,
    { signal }: Supervision,
  ): Promise<SelectionReport | null> {
    await this.adopted;
    return this.client.call('enrich', request, { signal });
  }

  end(): void {
    this.hasEnded = true;
    this.client.end();
  }

  /** A worker that died is replaced once, from the page's copy of the network. */
  private async retrying<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      if (this.adopted) await this.adopted;
      return await call();
    } catch (error) {
      if (!(error instanceof WorkerDiedError) || this.hasEnded) throw error;
      if (this.client.hasEnded) {
        this.client = startNetworkWorker();
        // A failure here also fails the call that follows it.
        this.adopted = adopt(this.client, this.network).catch(() => undefined);
      }
      await this.adopted;
      return call();
    }
  }
}

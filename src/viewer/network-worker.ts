import WebWorker from '../../workers/network?worker';
import type { SelectionReport, SelectionRequest } from '../analysis/enrichment/of-selection';
import type { Supervision } from '../core/task';
import { WorkerClient, WorkerDiedError } from '../core/worker';
import type { ExampleName } from '../examples/titles';
import type { AttachmentOptions } from '../formats/attachments/read';
import { givenRoles } from '../formats/attachments/roles';
import { nameOfInput } from '../formats/input-name';
import type { NetworkInput } from '../formats/open';
import type { ReadOptions } from '../formats/options';
import { packed, unpacked } from '../graph/coded';
import type { Network } from '../graph/network';
import type { ViewRequest } from '../views/run';
import type { ViewScene } from '../views/views';
import type { NetworkService, WorkerInput } from './network-service';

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

function startWorker(): WorkerClient<NetworkService> {
  return new WorkerClient<NetworkService>(new WebWorker({ name: 'gingham' }));
}

/** A network, and the worker that makes its scenes. */
export class NetworkWorker {
  private hasEnded = false;

  private constructor(
    readonly network: Network,
    private client: WorkerClient<NetworkService>,
  ) {}

  /** Each file is read by a new worker, so a bad file or a cancelled read leaves the current network intact. */
  static async start(
    input: Loadable,
    options: ReadingOptions,
    supervision: Supervision,
  ): Promise<NetworkWorker> {
    const client = startWorker();
    try {
      const network =
        typeof input === 'object' && 'outgoing' in input
          ? await client.call('adopt', packed(input), supervision).then(() => input)
          : unpacked(await client.call('read', readingOf(input, options), supervision));
      return new NetworkWorker(network, client);
    } catch (error) {
      client.end();
      throw error;
    }
  }

  /** A worker that died is replaced once, from the page's copy of the network. */
  async scene(request: ViewRequest, supervision: Supervision): Promise<ViewScene> {
    try {
      return await this.client.call('scene', request, supervision);
    } catch (error) {
      if (!(error instanceof WorkerDiedError) || this.hasEnded) throw error;
      if (this.client.hasEnded) {
        this.client = startWorker();
        // A failure here also fails the call that follows it.
        this.client.call('adopt', packed(this.network)).catch(() => undefined);
      }
      return this.client.call('scene', request, supervision);
    }
  }

  enrich(request: SelectionRequest, { signal }: Supervision): Promise<SelectionReport | null> {
    return this.client.call('enrich', request, { signal });
  }

  end(): void {
    this.hasEnded = true;
    this.client.end();
  }
}

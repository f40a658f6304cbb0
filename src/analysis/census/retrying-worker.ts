import { type ServiceClient, WorkerDiedError } from '../../core/worker';
import type { CensusService } from './service';

export type CensusClient = ServiceClient<CensusService>;

const TRIES = 3;

/** Replaces its worker when that dies, and repeats the call on the new one. */
export class RetryingWorker {
  private client?: CensusClient;
  private endedBy?: { reason: unknown };

  constructor(private readonly startWorker: () => CensusClient) {}

  async run<Result>(
    call: (client: CensusClient, isNew: boolean) => Promise<Result>,
  ): Promise<Result> {
    for (let tries = 1; !this.endedBy; tries++) {
      try {
        const isNew = !this.client;
        return await call((this.client ??= this.startWorker()), isNew);
      } catch (error) {
        this.client?.end();
        this.client = undefined;
        if (tries < TRIES || this.endedBy) continue;
        const detail = error instanceof WorkerDiedError ? error.cause : (error as Error).message;
        throw new Error(
          `The census failed ${TRIES} times, perhaps for lack of memory. ${detail ?? ''}`.trim(),
          { cause: error },
        );
      }
    }
    throw this.endedBy.reason;
  }

  /** Stops the worker for good. An open call rejects with the reason. */
  end(reason?: unknown): void {
    this.endedBy ??= { reason };
    this.client?.end();
  }
}

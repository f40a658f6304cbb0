import { useEffect, useState } from 'preact/hooks';
import QueryWorker from '../../../workers/motif-queries?worker';
import { copyForWorker } from '../../core/stepwise-copy';
import { isCancellation, type Task } from '../../core/task';
import { WorkerClient } from '../../core/worker';
import { packed } from '../../graph/coded';
import { filterFor, filterKey } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { network as shown, problem, state } from '../model';
import type { MOTIF_QUERIES, MotifQuery, MotifService } from './service';

type Given<Name extends MotifQuery> =
  Parameters<(typeof MOTIF_QUERIES)[Name]> extends [unknown, ...infer Rest] ? Rest : never;
type Answer<Name extends MotifQuery> =
  ReturnType<(typeof MOTIF_QUERIES)[Name]> extends Task<infer Result> ? Result : never;

export interface QueryResult<Name extends MotifQuery> {
  answer?: Answer<Name>;
  /** From 0 to 1. A quick query reports none. */
  progress?: number;
}

let worker: {
  network: Network;
  client: WorkerClient<MotifService>;
  adopted: Promise<unknown>;
} | null = null;

function endWorker(): void {
  worker?.client.end();
  worker = null;
}

shown.subscribe((network) => network !== worker?.network && endWorker());

async function clientFor(network: Network): Promise<WorkerClient<MotifService>> {
  if (worker?.network !== network || worker.client.hasEnded) {
    endWorker();
    const client = new WorkerClient<MotifService>(new QueryWorker({ name: 'gingham motifs' }));
    // Attachments may be large and the search does not use them, so they are not sent.
    const bare = packed({ ...network, attachments: undefined });
    // A failure here also fails the query that follows it.
    const adopted = copyForWorker(bare)
      .then((copy) => client.call('adopt', copy))
      .catch(() => undefined);
    worker = { network, client, adopted };
  }
  const { client, adopted } = worker;
  await adopted;
  return client;
}

/** Runs a query on the filtered network. The answer is undefined until it arrives, and while `given` is null. */
export function useMotifQuery<Name extends MotifQuery>(
  network: Network,
  topic: Name,
  given: Given<Name> | null,
): QueryResult<Name> {
  const filter = filterFor(network, state.value);
  const question = JSON.stringify([filterKey(filter), given]);
  const [latest, setLatest] = useState<
    QueryResult<Name> & { question?: string; network?: Network }
  >({});
  useEffect(() => {
    if (!given) return setLatest({});
    const asking = new AbortController();
    let percent = -1;
    const onProgress = (progress: number): void => {
      if (percent !== (percent = Math.floor(progress * 100)))
        setLatest({ question, network, progress });
    };
    clientFor(network)
      .then((client) =>
        client.call('answer', { topic, filter, given }, { signal: asking.signal, onProgress }),
      )
      .then(
        (answer) => setLatest({ question, network, answer: answer as Answer<Name> }),
        (error: Error) => isCancellation(error) || (problem.value = error.message),
      );
    return () => asking.abort();
  }, [network, question]);
  return latest.question === question && latest.network === network ? latest : {};
}

export function waitingInWords({ progress }: { progress?: number }): string {
  return progress ? `${Math.floor(progress * 100)}%…` : '…';
}

import CensusWorker from '../../workers/motif-census?worker';
import type { CensusPlan } from '../analysis/census/plan';
import { type CensusClient, RetryingWorker } from '../analysis/census/retrying-worker';
import type { CensusService } from '../analysis/census/service';
import { WorkerClient } from '../core/worker';
import { type RelationFilter, relationTest } from '../graph/filter';
import { type Network, relationCount } from '../graph/network';

export function coreCount(): number {
  return navigator.hardwareConcurrency || 2;
}

export function startCensusWorker(): CensusClient {
  const worker = new CensusWorker({ name: 'gingham-census' });
  // A worker that dies is replaced, so the console need not report it.
  worker.onerror = (event) => event.preventDefault();
  return new WorkerClient<CensusService>(worker);
}

/** Finds a network's links and the size of the work in a worker, since a large one would stall the page. */
export async function planInWorker(
  network: Network,
  filter: RelationFilter,
  startWorker: () => CensusClient,
  signal?: AbortSignal,
): Promise<CensusPlan> {
  signal?.throwIfAborted();
  const { types, outgoing, incoming, relationTypes } = network;
  const passes = relationTest(network, filter);
  const passing = new Uint8Array(relationCount(network));
  for (let relation = 0; relation < passing.length; relation++)
    passing[relation] = +passes(relation);
  const worker = new RetryingWorker(startWorker);
  const stop = (): void => worker.end(signal?.reason);
  signal?.addEventListener('abort', stop);
  try {
    const request = { network: { types, outgoing, incoming, relationTypes }, passing };
    return await worker.run((client) => client.call('plan', request));
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

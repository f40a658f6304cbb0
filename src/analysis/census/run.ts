import type { Supervision } from '../../core/task';
import { type CensusPlan, costsOf, secondsFor, workersFor } from './plan';
import { type CensusClient, RetryingWorker } from './retrying-worker';
import type { Outcome } from './service';
import type { CensusSettings } from './settings';
import { type Census, Statistics } from './statistics';

export interface CensusProgress {
  fraction: number;
  /** A rough estimate, which soon follows the pace so far. */
  secondsLeft: number;
  /** The figures so far, once the network itself is counted. */
  census: Census | null;
}

export interface WorkerPool extends Supervision<CensusProgress> {
  startWorker(): CensusClient;
  /** The most workers that may run at once. */
  workers: number;
}

const BATCH_SECONDS = 0.03;
/** After this long, the measured pace counts as much as the initial estimate of the time. */
const TRUST_SECONDS = 2;

/**
 * Counts the network and its random counterparts on several workers. A trial's outcome follows from
 * the seed and its number, and outcomes are added up in that order, so the result does not depend on the workers.
 */
export async function runCensus(
  plan: CensusPlan,
  settings: CensusSettings,
  pool: WorkerPool,
): Promise<Census> {
  const job = { links: plan.links, settings };
  const costs = costsOf(plan, settings);
  const costOf = (trials: number[]): number =>
    trials[0] === 0 ? costs.real : trials.length * costs.random;
  const totalCost = costs.real + settings.random * costs.random;
  const expected = secondsFor(plan, settings, pool.workers);
  const batchLength = Math.min(100, Math.ceil(BATCH_SECONDS / costs.random));
  const batches = batchesOf(settings.random, batchLength);
  const began = performance.now();

  const waiting = new Map<number, Outcome>();
  let statistics: Statistics | undefined;
  let [nextTrial, spent] = [0, 0];
  function take(trials: number[], outcomes: Outcome[]): void {
    trials.forEach((trial, at) => waiting.set(trial, outcomes[at]));
    for (let outcome; (outcome = waiting.get(nextTrial)); waiting.delete(nextTrial++)) {
      if (statistics) statistics.add(outcome);
      else statistics = new Statistics(settings, plan.links.directed, outcome.counts);
    }
  }
  function report(): void {
    const fraction = Math.min(1, spent / totalCost || 0);
    const elapsed = (performance.now() - began) / 1000;
    const slowness = (elapsed + TRUST_SECONDS) / (fraction * expected + TRUST_SECONDS);
    const secondsLeft = (1 - fraction) * expected * slowness;
    pool.onProgress?.({ fraction, secondsLeft, census: statistics?.census ?? null });
  }

  async function work(worker: RetryingWorker): Promise<void> {
    for (const trials of batches) {
      let reached = 0;
      const reach = (fraction: number): void => {
        spent += Math.max(0, fraction - reached) * costOf(trials);
        reached = Math.max(reached, fraction);
        report();
      };
      const outcomes = await worker.run((client, isNew) =>
        client.call('count', isNew ? { job, trials } : { trials }, { onProgress: reach }),
      );
      take(trials, outcomes);
      reach(1);
    }
    worker.end();
  }

  pool.signal?.throwIfAborted();
  const length = workersFor(plan, settings, pool.workers);
  const workers = Array.from({ length }, () => new RetryingWorker(pool.startWorker));
  const stop = (): void => workers.forEach((worker) => worker.end(pool.signal?.reason));
  pool.signal?.addEventListener('abort', stop);
  try {
    report();
    await Promise.all(workers.map(work));
    pool.signal?.throwIfAborted();
    return statistics!.census;
  } finally {
    pool.signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** Batches of trial numbers: first the real network alone, then the random ones, `length` at a time. */
function* batchesOf(random: number, length: number): Generator<number[]> {
  yield [0];
  for (let first = 1; first <= random; first += length)
    yield Array.from({ length: Math.min(length, random + 1 - first) }, (_, at) => first + at);
}

import { type CensusProgress, runCensus } from '../analysis/census/run';
import { CensusService } from '../analysis/census/service';
import { type CensusSettings, checkCensusNumber, settingsOf } from '../analysis/census/settings';
import type { Census } from '../analysis/census/statistics';
import { OptionError } from '../core/errors';
import { localClient } from '../core/worker';
import { filterNetwork, type NetworkFilter } from '../graph/cut';
import type { RelationFilter } from '../graph/filter';
import type { Network } from '../graph/network';
import { coreCount, planInWorker, startCensusWorker } from './census-workers';

export type { Census, CensusProgress };

export interface CensusOptions
  extends Partial<CensusSettings>, Partial<RelationFilter>, NetworkFilter {
  /** At most so many Web Workers; by default one for each core. The result is the same. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?(progress: CensusProgress): void;
}

/** The census with its significance, as `gingham motifs` prints it. Without Web Workers, as in Node, it runs on the calling thread. */
export async function countMotifs(network: Network, options: CensusOptions = {}): Promise<Census> {
  const { hiddenTypes = [], hiddenFiles, minWeight = 0, signal, onProgress } = options;
  const settings = settingsOf(options);
  const expectation = checkCensusNumber('workers', options.workers ?? 1);
  if (expectation) throw new OptionError(`workers must be ${expectation}, not ${options.workers}.`);
  const pool =
    typeof Worker === 'undefined'
      ? { startWorker: () => localClient(new CensusService()), workers: 1 }
      : { startWorker: startCensusWorker, workers: options.workers ?? coreCount() };
  const filter = { hiddenTypes, hiddenFiles, minWeight };
  const plan = await planInWorker(
    filterNetwork(network, options),
    filter,
    pool.startWorker,
    signal,
  );
  return runCensus(plan, settings, { ...pool, signal, onProgress });
}

import type { ModuleReport } from '../analysis/modules/report';
import type { ModuleOptions } from '../analysis/modules/report-run';
import { runInSlices, type Supervision } from '../core/task';
import { filterNetwork, type NetworkFilter } from '../graph/cut';
import { NO_COLUMN_FILTER } from '../graph/filter';
import type { Network } from '../graph/network';

/** What `gingham modules` prints. It runs on the calling thread, in slices, and reports its progress from 0 to 1. */
export async function reportModules(
  network: Network,
  options: Partial<ModuleOptions> & NetworkFilter & Supervision<number> = {},
): Promise<ModuleReport> {
  const { findNamedModules } = await import('../analysis/modules/report-run');
  const cut = filterNetwork(network, options);
  return runInSlices(findNamedModules(cut, { ...options, ...NO_COLUMN_FILTER }), options);
}

import type { BiclusterReport, ReportOptions } from '../analysis/biclusters/report';
import { runToEnd } from '../core/task';
import { filterNetwork, type NetworkFilter } from '../graph/cut';
import { NO_COLUMN_FILTER } from '../graph/filter';
import type { Network } from '../graph/network';

/** What `gingham biclusters` prints, for a network that was read with its tables. It runs on the calling thread. */
export async function scoreBiclusters(
  network: Network,
  options: Partial<ReportOptions> & NetworkFilter = {},
): Promise<BiclusterReport> {
  const { reportBiclusters } = await import('../analysis/biclusters/report');
  return runToEnd(
    reportBiclusters(filterNetwork(network, options), { ...options, ...NO_COLUMN_FILTER }),
  );
}

import type { EnrichmentOptions, EnrichmentReport } from '../analysis/enrichment/report';
import { runToEnd } from '../core/task';
import { filterNetwork, type NetworkFilter } from '../graph/cut';
import { NO_COLUMN_FILTER } from '../graph/filter';
import type { Network } from '../graph/network';

/**
 * What `gingham enrich` prints. `genes` are names, or a text with names between commas, spaces or
 * line ends. It runs on the calling thread.
 */
export async function enrich(
  network: Network,
  genes: string | readonly string[],
  options: Partial<EnrichmentOptions> & NetworkFilter = {},
): Promise<EnrichmentReport> {
  const { reportEnrichment } = await import('../analysis/enrichment/report');
  return runToEnd(
    reportEnrichment(filterNetwork(network, options), genes, { ...options, ...NO_COLUMN_FILTER }),
  );
}

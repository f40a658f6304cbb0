import type { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import { cutNetwork } from '../../graph/cut';
import { filterKey, hasColumnFilter, type RelationFilter } from '../../graph/filter';
import { type Network, nodesNamed } from '../../graph/network';
import { type Recasting, recastNetwork } from '../derive';
import { type EnrichmentReport, enrichmentReportOf } from './report';
import { indexGeneSets, indexRegulons, type SetIndex } from './set-index';

export interface SelectionRequest {
  names: readonly string[];
  /** The pasted names that no node has. */
  unmatched: string[];
  kind: SetIndex['kind'];
  filter: RelationFilter & Recasting;
}

export interface SelectionReport extends EnrichmentReport {
  /** The listed nodes that the filter has removed. */
  filteredOut: string[];
}

/**
 * Tests a viewer's selection. The filters hold, as they do in the command. The focus does not, since
 * it would make the list its own background. Null where the network has no gene sets.
 */
export function* enrichSelection(
  loaded: Network,
  { names, unmatched, kind, filter }: SelectionRequest,
  memo: Memo,
): Task<SelectionReport | null> {
  const whole = recastNetwork(loaded, filter);
  const isFiltered = kind === 'regulons' || hasColumnFilter(filter);
  const key = JSON.stringify([
    kind,
    isFiltered && [filterKey(filter), filter.typeFrom, filter.weightFrom],
  ]);
  const { tested, index } = yield* memo.run(`set index ${key}`, function* () {
    if (kind === 'regulons') return { tested: null, index: yield* indexRegulons(whole, filter) };
    const cut = isFiltered ? cutNetwork(whole, filter) : null;
    return { tested: cut, index: yield* indexGeneSets(cut ?? loaded) };
  });
  if (!index) return null;
  const network = tested ?? loaded;
  const absent = names.filter((name) => nodesNamed(network, [name]).length === 0);
  const isLoaded = (name: string): boolean => nodesNamed(loaded, [name]).length > 0;
  const missing = [...unmatched, ...absent.filter((name) => !isLoaded(name))];
  const report = enrichmentReportOf(network, index, { nodes: nodesNamed(network, names), missing });
  return { ...report, filteredOut: absent.filter(isLoaded) };
}

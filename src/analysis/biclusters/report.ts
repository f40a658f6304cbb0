import type { Task } from '../../core/task';
import type { RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { biclusteringOf } from './biclusters';
import { type BiclusterChoice, DEFAULT_CHOICE } from './defaults';
import { interactionLinks, type Interactions, linksInside, sharedGeneLinks } from './links';

export interface ReportOptions extends BiclusterChoice, RelationFilter {
  biclusterEdges: 'shared' | 'interactions';
  /** The least weight of an edge. */
  threshold: number;
}

export interface BiclusterReport {
  biclusters: {
    name: string;
    genes: string[];
    conditions: string[];
    h: number | null;
    enrichment: number | null;
    /** The category with the least p, and that p, corrected. */
    category: string | null;
    p: number | null;
    interactions: number;
  }[];
  edges: { source: string; target: string; weight: number }[];
  /** The δ of Cheng-Church, where that found them. */
  delta: number | null;
}

/** The biclusters of a network that was read with its tables, and their graph, by name. */
export function* reportBiclusters(
  network: Network,
  options: Partial<ReportOptions> = {},
): Task<BiclusterReport> {
  const { biclusterEdges = 'shared', threshold = 0 } = options;
  const { study, biclusters, delta } = yield* biclusteringOf(network, {
    ...DEFAULT_CHOICE,
    ...options,
  });
  const filter = { hiddenTypes: [], minWeight: 0, ...options };
  const interactions: Interactions = { network, filter, nodes: study.genes.nodes };
  const links = yield* biclusterEdges === 'shared'
    ? sharedGeneLinks(biclusters)
    : interactionLinks(biclusters, interactions);
  return {
    biclusters: biclusters.map(({ name, genes, conditions, h, enrichment, shares: [top] }) => ({
      name,
      genes: genes.map((gene) => study.genes.names[gene]),
      conditions: conditions.map((condition) => study.conditions[condition]),
      h,
      enrichment,
      category: top ? study.categories!.names[top.category] : null,
      p: top?.p ?? null,
      interactions: linksInside(genes, interactions).length,
    })),
    edges: links
      .filter(({ weight }) => weight >= threshold)
      .map(({ source, target, weight }) => ({
        source: biclusters[source].name,
        target: biclusters[target].name,
        weight,
      })),
    delta,
  };
}

import type { ScoredBicluster } from '../../analysis/biclusters/biclusters';
import { type Interactions, linksInside, type WeightedLink } from '../../analysis/biclusters/links';
import type { Task } from '../../core/task';
import { layeredLayout } from '../../layout/layered/layout';
import { graphOf, heaviest, type LaidOutGraph } from './graph';

/** The interactions among a bicluster's genes. */
export interface Subgraph extends LaidOutGraph {
  /** By vertex. */
  genes: number[];
  links: WeightedLink[];
  /** Counts all interactions, including those that are not drawn. */
  interactionCount: number;
}

export const MOST_INTERACTIONS = 6000;
const RADII = { unlinked: 0.2, least: 0.24, most: 0.42 };
const UNLINKED_ROOM = 0.7;

export function* subgraphOf(
  bicluster: ScoredBicluster,
  interactions: Interactions,
  { aspect, rankOf }: { aspect: number; rankOf: (gene: number) => number },
): Task<Subgraph> {
  // Genes with no interactions are packed in this order, which keeps each category together.
  const genes = bicluster.genes.toSorted((a, b) => rankOf(a) - rankOf(b));
  const all = linksInside(genes, interactions);
  const links = heaviest(
    all.filter(({ source, target }) => source !== target),
    MOST_INTERACTIONS,
  );
  const { types, relationTypes } = interactions.network;
  const directed = links.map(({ relation }) => Number(types[relationTypes[relation]].directed));
  const strengths = new Float64Array(genes.length);
  for (const { source, target, weight } of links) {
    strengths[source] += weight;
    strengths[target] += weight;
  }
  const most = strengths.reduce((a, b) => Math.max(a, b), 0);
  const radii = Array.from(strengths, (strength) =>
    strength > 0
      ? RADII.least + (RADII.most - RADII.least) * Math.sqrt(strength / most)
      : RADII.unlinked,
  );
  const sizes = strengths.map((strength) => (strength > 0 ? 1 : UNLINKED_ROOM));
  const graph = { ...graphOf(genes.length, links, directed), sizes };
  const layout = yield* layeredLayout(graph, { aspect });
  return { graph, layout, radii, genes, links, interactionCount: all.length };
}

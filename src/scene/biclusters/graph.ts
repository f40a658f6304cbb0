import type { Biclustering, ScoredBicluster } from '../../analysis/biclusters/biclusters';
import { SIGNIFICANT } from '../../analysis/biclusters/enrichment';
import {
  interactionLinks,
  type Interactions,
  isDirected,
  readableThreshold,
  sharedGeneLinks,
  type WeightedLink,
} from '../../analysis/biclusters/links';
import { clamp } from '../../core/arrays';
import type { Task } from '../../core/task';
import { type LayeredLayout, layeredLayout, type WeightedGraph } from '../../layout/layered/layout';
import type { BiclustersOptions } from './options';
import { withUnlinkedInGrid } from './unlinked';

export interface LaidOutGraph {
  graph: WeightedGraph;
  layout: LayeredLayout;
  /** By vertex, in the layout's units. */
  radii: number[];
}

export interface BiclusterGraph extends LaidOutGraph {
  links: WeightedLink[];
  threshold: number;
  /** Whether links count shared genes, and not interactions. */
  isShared: boolean;
  weighedBy: 'residue' | 'enrichment' | 'genes';
}

export const MOST_DRAWN = { biclusters: 1000, links: 4000 };
const ASPECT = 1;
/** The space that a bicluster and its name take, in the layout's units. */
export const CELL = { width: 1.5, height: 1.6 };
const RADII = { least: 0.2, most: 0.56 };

export function allLinks(
  biclusters: ScoredBicluster[],
  kind: BiclustersOptions['biclusterEdges'],
  interactions: Interactions,
): Task<WeightedLink[]> {
  return kind === 'shared'
    ? sharedGeneLinks(biclusters)
    : interactionLinks(biclusters, interactions);
}

export function graphOf(
  size: number,
  links: WeightedLink[],
  directed: WeightedGraph['directed'],
): WeightedGraph {
  return {
    size,
    sources: links.map(({ source }) => source),
    targets: links.map(({ target }) => target),
    weights: links.map(({ weight }) => weight),
    directed,
  };
}

export function heaviest<Edge extends WeightedLink>(links: Edge[], most: number): Edge[] {
  return links.length <= most
    ? links
    : links.toSorted((a, b) => b.weight - a.weight).slice(0, most);
}

/** A disc's area is proportional to its weight, up to a cap: an H near 0 would otherwise shrink all the others to nothing. */
function radiiOf(weights: number[]): number[] {
  const finite = weights.filter(Number.isFinite).sort((a, b) => a - b);
  const full = Math.min(finite.at(-1) ?? 1, 4 * finite[finite.length >> 1] || Infinity) || 1;
  return weights.map((weight) =>
    clamp(RADII.most * Math.sqrt(weight / full), RADII.least, RADII.most),
  );
}

export function* biclusterGraphOf(
  { study, biclusters }: Biclustering,
  links: WeightedLink[],
  options: BiclustersOptions,
  interactions: Interactions,
): Task<BiclusterGraph> {
  const isShared = options.biclusterEdges === 'shared';
  const automatic = readableThreshold(links);
  const threshold =
    (isShared ? options.minSharedGenes : options.minSummedConfidence) ??
    (isShared ? Math.max(1, automatic) : automatic);
  const passing = links.filter(({ weight }) => weight >= threshold);
  const drawn = heaviest(passing, MOST_DRAWN.links);
  const wantsEnrichment = options.biclusterWeight === 'enrichment' || !study.expression;
  const weighedBy =
    wantsEnrichment && study.categories ? 'enrichment' : study.expression ? 'residue' : 'genes';
  const vertexWeights = biclusters.map(({ h, enrichment, genes }) => {
    if (weighedBy === 'residue') return h === null ? 0 : 1 / h;
    return weighedBy === 'enrichment' ? enrichment! : genes.length;
  });
  const radii = radiiOf(vertexWeights);
  const graph = {
    ...graphOf(biclusters.length, drawn, !isShared && isDirected(interactions)),
    vertexWeights,
    sizes: radii.map(() => CELL.width),
  };
  const leadOf = (vertex: number): number => {
    const [top] = biclusters[vertex].shares;
    return top?.p < SIGNIFICANT ? top.category : Number.MAX_SAFE_INTEGER;
  };
  const layout = withUnlinkedInGrid(
    yield* layeredLayout(graph, { aspect: ASPECT * 1.15 }),
    (a, b) => leadOf(a) - leadOf(b) || radii[b] - radii[a],
    CELL,
    ASPECT,
  );
  return { graph, layout, radii, links: drawn, threshold, isShared, weighedBy };
}

import {
  type Biclustering,
  expressionMatrixOf,
  type ScoredBicluster,
} from '../../analysis/biclusters/biclusters';
import {
  confidenceOf,
  type Interactions,
  type WeightedLink,
} from '../../analysis/biclusters/links';
import { outsideScore, residuesOf } from '../../analysis/biclusters/residue';
import type { GeneSet } from '../../formats/attachments/gene-sets';
import { relationTest } from '../../graph/filter';
import { forEachRelationOf } from '../../graph/network';
import type { ColourToken } from '../diagram/colour-tokens';
import type { BiclusterColouring } from './colours';

export interface GeneDetails {
  name: string;
  /** Its name in the network, if it is there. */
  node: string | null;
  colour: ColourToken;
  categories: string[];
  /** Its mean squared residue in the bicluster. NaN without expression values. */
  residue: number;
}

/** What the inspector shows of the chosen bicluster. */
export interface ChosenDetails {
  name: string;
  h: number | null;
  /** Its H before the last edit, if that edit changed this bicluster. */
  formerH?: number | null;
  interactions: number;
  /** The best fitting first. */
  genes: GeneDetails[];
  conditions: string[];
  /** By gene and condition, in those orders. Empty without a matrix. */
  values: Float32Array;
  shares: { name: string; colour: ColourToken; count: number; p: number }[];
  neighbours: { name: string; weight: number; h: number | null }[];
  /** Genes outside that interact most with those inside. */
  candidates: (GeneDetails & { confidence: number })[];
}

export interface BiclusterDetails {
  biclusters: (GeneSet & { h: number | null; enrichment: number | null; colour: ColourToken })[];
  /** The genes that the network lacks, so that one can be added by name. */
  otherGenes: string[];
  /** The genes of biclusters that the matrix lacks. */
  unmeasured: string[];
  chosen: ChosenDetails | null;
}

interface Context {
  biclustering: Biclustering;
  colouring: BiclusterColouring;
  interactions: Interactions;
  links: WeightedLink[];
}

const MOST_LISTED = { neighbours: 40, candidates: 6, shares: 40 };

export function biclusterSummariesOf({
  biclustering,
  colouring,
}: Context): Omit<BiclusterDetails, 'chosen'> {
  const { genes, conditions, expression } = biclustering.study;
  return {
    biclusters: biclustering.biclusters.map((bicluster) => ({
      name: bicluster.name,
      genes: bicluster.genes.map((gene) => genes.names[gene]),
      conditions: bicluster.conditions.map((condition) => conditions[condition]),
      h: bicluster.h,
      enrichment: bicluster.enrichment,
      colour: colouring.ofBicluster(bicluster),
    })),
    otherGenes: genes.names.filter((_, gene) => genes.nodes[gene] < 0),
    unmeasured: [...new Set(biclustering.biclusters.flatMap((each) => each.genes))]
      .filter((gene) => expression && gene >= expression.genes.length)
      .map((gene) => genes.names[gene]),
  };
}

/** By node outside the bicluster: the summed confidence of its interactions with those inside. */
function partnersOf(
  { genes }: ScoredBicluster,
  { network, filter, nodes }: Interactions,
): Map<number, number> {
  const passes = relationTest(network, filter);
  const inside = new Set(genes.map((gene) => nodes[gene]).filter((node) => node >= 0));
  const partners = new Map<number, number>();
  for (const node of inside)
    forEachRelationOf(network, node, (partner, relation) => {
      if (!inside.has(partner) && passes(relation))
        partners.set(partner, (partners.get(partner) ?? 0) + confidenceOf(network, relation));
    });
  return partners;
}

export function chosenDetails(
  context: Context,
  vertex: number,
  interactionCount: number,
): ChosenDetails {
  const { biclustering, colouring, interactions, links } = context;
  const { study, biclusters } = biclustering;
  const bicluster = biclusters[vertex];
  const { conditions } = bicluster;
  const matrix = expressionMatrixOf(study);
  const isMeasured = (gene: number): boolean => gene < (matrix?.height ?? 0);
  const fit = matrix && residuesOf(matrix, bicluster.genes.filter(isMeasured), conditions);
  const describe = (gene: number): GeneDetails => ({
    name: study.genes.names[gene],
    node: interactions.network.names[study.genes.nodes[gene]] ?? null,
    colour: colouring.ofGene(gene),
    categories: study.categories?.ofGene[gene]?.map((at) => study.categories!.names[at]) ?? [],
    residue: isMeasured(gene)
      ? outsideScore(
          matrix!.values,
          { start: gene * matrix!.width, step: 1 },
          conditions,
          fit!.columnMeans,
        )
      : NaN,
  });
  const last = (value: number): number => (Number.isNaN(value) ? Number.MAX_VALUE : value);
  const members = bicluster.genes
    .map((gene) => ({ gene, details: describe(gene) }))
    .sort((a, b) => last(a.details.residue) - last(b.details.residue));
  const columns = conditions.toSorted((a, b) => a - b);
  const values = new Float32Array(matrix ? members.length * columns.length : 0).fill(NaN);
  members.forEach(({ gene }, row) => {
    if (!isMeasured(gene)) return;
    columns.forEach(
      (column, at) =>
        (values[row * columns.length + at] = matrix!.values[gene * matrix!.width + column]),
    );
  });

  const weights = new Map<number, number>();
  for (const { source, target, weight } of links) {
    const other = source === vertex ? target : target === vertex ? source : -1;
    if (other >= 0) weights.set(other, (weights.get(other) ?? 0) + weight);
  }
  const greatest = (map: Map<number, number>, most: number): [number, number][] =>
    [...map].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, most);
  const partners = partnersOf(bicluster, interactions);
  for (const node of partners.keys()) {
    const gene = study.genes.geneOfNode[node];
    if (matrix && (gene < 0 || !isMeasured(gene))) partners.delete(node);
  }
  return {
    name: bicluster.name,
    h: bicluster.h,
    interactions: interactionCount,
    genes: members.map(({ details }) => details),
    conditions: columns.map((column) => study.conditions[column]),
    values,
    shares: bicluster.shares.slice(0, MOST_LISTED.shares).map(({ category, count, p }) => ({
      name: study.categories!.names[category],
      colour: colouring.ofCategory(category),
      count,
      p,
    })),
    neighbours: greatest(weights, MOST_LISTED.neighbours).map(([other, weight]) => ({
      name: biclusters[other].name,
      weight,
      h: biclusters[other].h,
    })),
    candidates: greatest(partners, MOST_LISTED.candidates).map(([node, confidence]) => ({
      ...describe(study.genes.geneOf(node)),
      confidence,
    })),
  };
}

import type { Biclustering, ScoredBicluster } from '../../analysis/biclusters/biclusters';
import { SIGNIFICANT, UNINFORMATIVE } from '../../analysis/biclusters/enrichment';
import { CATEGORY_COUNT, type ColourToken } from '../diagram/colour-tokens';
import type { LegendEntry } from '../diagram/diagram';

const blue = (): ColourToken => 'blue';

export interface BiclusterColouring {
  ofCategory(category: number): ColourToken;
  ofGene(gene: number): ColourToken;
  ofBicluster(bicluster: ScoredBicluster): ColourToken;
  legend: LegendEntry[];
}

/** The categories that rank first in the most biclusters get the hues. Opening a bicluster therefore changes no colour. */
export function biclusterColouringOf({
  study: { categories },
  biclusters,
}: Biclustering): BiclusterColouring {
  if (!categories) return { ofCategory: blue, ofGene: blue, ofBicluster: blue, legend: [] };
  const tallies = categories.names.map((name, category) => ({
    name,
    category,
    leads: 0,
    count: 0,
  }));
  for (const { shares } of biclusters)
    shares.forEach(({ category, count, p }, rank) => {
      tallies[category].leads += Number(rank === 0 && p < SIGNIFICANT);
      tallies[category].count += count;
    });
  const present = tallies.filter(({ count }) => count > 0);
  const telling = present.filter(({ name }) => !UNINFORMATIVE.test(name));
  const coloured = telling
    .toSorted((a, b) => b.leads - a.leads || b.count - a.count)
    .slice(0, CATEGORY_COUNT)
    // If there are hues for all, they follow the file's order, so that edits and other biclusters do not change them.
    .sort((a, b) => (telling.length <= CATEGORY_COUNT ? a.category - b.category : 0));
  const colours = new Map(
    coloured.map(({ category }, at): [number, ColourToken] => [category, `category:${at}`]),
  );
  const ofCategory = (category = -1): ColourToken => colours.get(category) ?? 'dimNode';
  const rest = telling.length > coloured.length ? 'other' : 'unknown';
  return {
    ofCategory,
    ofGene: (gene) =>
      ofCategory(categories.ofGene[gene]?.find((category) => colours.has(category))),
    ofBicluster: ({ shares: [top] }) => ofCategory(top?.p < SIGNIFICANT ? top.category : -1),
    legend: [
      ...coloured.map(({ name, category }): LegendEntry => ({
        label: name,
        colour: ofCategory(category),
        mark: 'dot',
      })),
      { label: `${rest}, or not enriched`, colour: 'dimNode', mark: 'dot' },
    ],
  };
}

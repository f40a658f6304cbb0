import type { Categories } from '../../formats/attachments/study';
import { logHypergeometricTail } from '../enrichment/hypergeometric';

export interface CategoryShare {
  category: number;
  count: number;
  /** The chance of as many or more by luck, times the number of categories (Bonferroni), and at most 1. */
  p: number;
}

export const UNINFORMATIVE =
  /^(uncharacteri[sz]ed|unclassified|unannotated|uncategori[sz]ed|unknown)\b/i;
export const SIGNIFICANT = 0.05;

/**
 * The categories of some genes, least p first. A category such as "uncharacterized" gives the first
 * place to one that is significant and says something. Only genes of the background count towards p.
 */
export function categoryShares(categories: Categories, genes: number[]): CategoryShare[] {
  const { ofGene, background, sizes } = categories;
  const tallies = new Map<number, { count: number; hits: number }>();
  for (const gene of genes)
    for (const category of ofGene[gene] ?? []) {
      const tally = tallies.get(category) ?? { count: 0, hits: 0 };
      tally.count++;
      if (gene < background) tally.hits++;
      tallies.set(category, tally);
    }
  const drawn = genes.filter((gene) => gene < background).length;
  const tests = Math.max(1, sizes.filter((size) => size > 0).length);
  const shares = [...tallies]
    .map(([category, { count, hits }]) => {
      const urn = { total: background, marked: sizes[category], drawn, hits };
      return { category, count, logP: logHypergeometricTail(urn) };
    })
    .sort((a, b) => a.logP - b.logP || b.count - a.count || a.category - b.category)
    .map(({ category, count, logP }) => ({
      category,
      count,
      p: Math.min(1, Math.exp(logP) * tests),
    }));
  const lead = shares.find(
    ({ category, p }) => p < SIGNIFICANT && !UNINFORMATIVE.test(categories.names[category]),
  );
  return lead ? [lead, ...shares.filter((share) => share !== lead)] : shares;
}

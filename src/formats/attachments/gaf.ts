import type { Separator } from '../table/rows';
import type { Sample } from '../table/sample';
import { cellText } from '../table/scan';
import { scanText } from './rows';

const COLUMNS = { id: 1, symbol: 2, qualifier: 3, term: 4, synonyms: 10 };
const TERM = /^GO:\d+$/;

/** Whether the rows are Gene Ontology annotations, with or without their heading. */
export function readsAsGaf({ rows }: Sample): boolean {
  return rows.some(({ cells }) => cells.length >= 15 && TERM.test(cells[COLUMNS.term]));
}

/** The genes of each term. They go by symbol, id or synonym, whichever finds the known genes. */
export function parseGaf(
  text: string,
  separator: Separator,
  isGene: (name: string) => boolean,
): Map<string, string[]> {
  const products = new Map<string, { spellings: string[]; terms: Set<string> }>();
  scanText(text, separator, (row) => {
    const term = cellText(row, COLUMNS.term);
    if (!TERM.test(term) || /^NOT\b/i.test(cellText(row, COLUMNS.qualifier))) return;
    const [symbol, id] = [cellText(row, COLUMNS.symbol), cellText(row, COLUMNS.id)];
    const key = `${id}\t${symbol}`;
    if (!products.has(key)) {
      const synonym = cellText(row, COLUMNS.synonyms).split('|').find(isGene);
      const spellings = [symbol, id, isGene(symbol) ? symbol : (synonym ?? symbol)];
      products.set(key, { spellings, terms: new Set() });
    }
    products.get(key)!.terms.add(term);
  });
  const all = [...products.values()];
  // One gene's synonym may be another's symbol, so synonyms serve only where they find far more.
  const counts = [1, 1, 0.6].map(
    (trust, way) => trust * all.filter(({ spellings }) => isGene(spellings[way])).length,
  );
  const way = counts.indexOf(Math.max(...counts));
  const sets = new Map<string, string[]>();
  for (const { spellings, terms } of all)
    for (const term of terms) {
      if (!sets.has(term)) sets.set(term, []);
      sets.get(term)!.push(spellings[way]);
    }
  return sets;
}

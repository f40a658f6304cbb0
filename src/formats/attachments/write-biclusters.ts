import { printable } from '../../core/wording';
import { withFormulaGuard } from '../spreadsheet';
import type { GeneSet } from './gene-sets';

function cellOf(name: string): string {
  const text = withFormulaGuard(printable(name));
  return /^#|"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A table with a row for each gene and each condition of each bicluster. It can be read again. */
export function* biclusterTable(biclusters: GeneSet[]): Generator<string> {
  yield 'bicluster\tkind\tname\n';
  for (const { name, genes, conditions } of biclusters) {
    const rows = (kind: string, names: string[]): string =>
      names.map((each) => `${cellOf(name)}\t${kind}\t${cellOf(each)}\n`).join('');
    yield rows('gene', genes) + rows('condition', conditions);
  }
}

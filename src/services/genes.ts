import { OptionError } from '../core/errors';
import { formatCount } from '../core/wording';
import { lineOf } from './replies';

/** The names in a typed or pasted list, each once. */
export function geneNamesIn(text: string): string[] {
  const words = text.split(/[\s,;]+/).map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
  return [...new Set(words.filter(Boolean))];
}

/** "TP53, MDM2, ATM and 4 more". */
export function listedNames(names: string[], most = 20): string {
  const shown = names.length === most + 1 ? names : names.slice(0, most);
  const more = names.length > shown.length ? ` and ${formatCount(names.length - most)} more` : '';
  return shown.map((name) => lineOf(name, 60)).join(', ') + more;
}

/** What a network of these genes holds. */
export function scopeOf(genes: string[], withPartners: boolean): string {
  const list = listedNames(genes, 5);
  return withPartners ? `${list}, with partners` : `relations among ${list}`;
}

export function refuseLongList(
  title: string,
  genes: string[],
  most: number,
  instead: string,
): void {
  if (genes.length <= most) return;
  throw new OptionError(
    `${formatCount(genes.length)} names are more than the ${formatCount(most)} that Gingham asks ${title} for at once. ` +
      `Shorten the list, or ${instead}.`,
  );
}

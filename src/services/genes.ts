import { OptionError } from '../core/errors';
import { formatCount } from '../core/wording';
import { lineOf } from './replies';

const MEASUREMENT = /^[-+]?\d*\.\d+(e[-+]?\d+)?$|^[-+]?\d+e-\d+$|^-\d+$/i;
const NUMBER = /^[-+]?[\d.]+(e[-+]?\d+)?$/i;

/** The names in a typed or pasted list, each once. Of a table of results, only each row's gene is a name. */
export function geneNamesIn(text: string): string[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) =>
      line
        .split(/[\s,;]+/)
        .map((word) => word.replace(/^(["'])(.*)\1$/, '$2'))
        .filter(Boolean),
    )
    .filter(({ length }) => length > 0);
  const isTable = lines.length > 1 && lines.flat().some((word) => MEASUREMENT.test(word));
  if (!isTable) return [...new Set(lines.flat())];
  const hasHeader =
    lines[0].length > 1 && !lines[0].some((word) => NUMBER.test(word) || word === 'NA');
  const geneIn = (row: string[]): string =>
    row.find((word) => !NUMBER.test(word) && word !== 'NA') ?? row[0];
  return [...new Set(lines.slice(Number(hasHeader)).map(geneIn))];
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

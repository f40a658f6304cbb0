import { OptionError } from '../core/errors';
import { quoted } from '../core/wording';

export interface Species {
  /** As `--species` takes it. */
  key: string;
  title: string;
  taxon: number;
  latin?: string;
}

export const SPECIES: readonly Species[] = [
  { key: 'human', title: 'Human', taxon: 9606, latin: 'Homo sapiens' },
  { key: 'mouse', title: 'Mouse', taxon: 10090, latin: 'Mus musculus' },
  { key: 'rat', title: 'Rat', taxon: 10116, latin: 'Rattus norvegicus' },
  { key: 'zebrafish', title: 'Zebrafish', taxon: 7955, latin: 'Danio rerio' },
  { key: 'fly', title: 'Fruit fly', taxon: 7227, latin: 'Drosophila melanogaster' },
  { key: 'worm', title: 'C. elegans', taxon: 6239, latin: 'Caenorhabditis elegans' },
  { key: 'yeast', title: 'Budding yeast', taxon: 4932, latin: 'Saccharomyces cerevisiae' },
  { key: 'arabidopsis', title: 'Arabidopsis', taxon: 3702, latin: 'Arabidopsis thaliana' },
  { key: 'ecoli', title: 'E. coli K-12', taxon: 511145, latin: 'Escherichia coli' },
];

const lettersOf = (text: string): string => text.toLowerCase().replace(/[\s._-]/g, '');

export function speciesOf(given: string | number = 'human'): Species {
  const text = String(given).trim();
  const known = SPECIES.find(
    ({ key, title, taxon, latin = '' }) =>
      String(taxon) === text || [key, title, latin].map(lettersOf).includes(lettersOf(text)),
  );
  if (known) return known;
  if (/^[1-9]\d{0,8}$/.test(text))
    return { key: text, title: `taxon ${text}`, taxon: Number(text) };
  throw new OptionError(
    `${quoted(text)} is no species that Gingham knows by name. Give its NCBI taxon number, or one of ` +
      `${SPECIES.map(({ key }) => key).join(', ')}.`,
  );
}

export function speciesName({ latin, title }: Species): string {
  return latin ?? title;
}

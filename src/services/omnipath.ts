import { OptionError } from '../core/errors';
import type { Connection } from './connection';
import { ServiceError } from './errors';
import { listedNames, refuseLongList, scopeOf } from './genes';
import { headingsOf, unexpectedReply, valuesInColumns } from './replies';
import type { Answer, Question, Service } from './service';
import { speciesName } from './species';

export const OMNIPATH_DATASETS: Record<string, string> = {
  omnipath: 'Signalling',
  collectri: 'CollecTRI regulons',
  collectri2: 'CollecTRI 2 regulons',
  dorothea: 'DoRothEA regulons, A and B',
  tf_target: 'Other regulons',
  kinaseextra: 'More kinase substrates',
  pathwayextra: 'More signalling',
  ligrecextra: 'More ligands and receptors',
  mirnatarget: 'miRNA targets',
  tf_mirna: 'Regulators of miRNAs',
  lncrna_mrna: 'lncRNA targets',
  small_molecule: 'Small molecules',
};
export const OMNIPATH_TAXA = [9606, 10090, 10116];
/** The names go into the address, which servers cut off at about 8,000 characters. */
const MOST_GENES = 300;

/** Names may be datasets, genes or both, as in `omnipath:collectri,TP53`. */
export function datasetsAndGenes(names: string[]): { datasets: string[]; genes: string[] } {
  const isDataset = (name: string): boolean => Object.hasOwn(OMNIPATH_DATASETS, name.toLowerCase());
  const datasets = names.filter(isDataset).map((name) => name.toLowerCase());
  return {
    datasets: datasets.length > 0 ? datasets : ['omnipath'],
    genes: names.filter((name) => !isDataset(name)),
  };
}

/** A name as it was typed, and in the letter case of the species' symbols: TP53, or Stat3. */
function spellingsOf(gene: string, taxon: number): string[] {
  return [
    gene,
    taxon === 9606 ? gene.toUpperCase() : gene[0].toUpperCase() + gene.slice(1).toLowerCase(),
  ];
}

function pathFor({ names, species: { taxon }, partners }: Question): string {
  const { datasets, genes } = datasetsAndGenes(names);
  const list = [...new Set(genes.flatMap((gene) => spellingsOf(gene, taxon)))].join();
  const among = { sources: list, targets: list, source_target: 'AND' };
  const query = new URLSearchParams({
    datasets: datasets.join(),
    organisms: String(taxon),
    ...(genes.length > 0 && (partners || genes.length === 1 ? { partners: list } : among)),
    genesymbols: 'yes',
    loops: 'yes',
    fields: `sources,references${datasets.includes('dorothea') ? ',dorothea_level' : ''}`,
    license: 'academic',
  });
  return `/interactions?${String(query).replaceAll('%2C', ',')}`;
}

async function answer(question: Question, connection: Connection): Promise<Answer> {
  const { names, species } = question;
  const { datasets, genes } = datasetsAndGenes(names);
  if (!OMNIPATH_TAXA.includes(species.taxon))
    throw new OptionError('OmniPath has only human, mouse and rat. For other species, ask STRING.');
  refuseLongList(
    'OmniPath',
    genes,
    MOST_GENES,
    `get the whole dataset, omnipath:${datasets.join()}, and cut it with --only`,
  );
  const withPartners = question.partners || genes.length === 1;
  const where = `${datasets.length > 1 ? 'datasets' : 'dataset'} ${datasets.join(', ')}`;

  const bytes = await connection.call(pathFor(question), {
    stage: 'Getting the network from OmniPath',
  });
  const { headings, hasRows } = await headingsOf(bytes);
  const columns = ['source', 'target', 'source_genesymbol', 'target_genesymbol'];
  if (!columns.every((column) => headings.includes(column)))
    throw await unexpectedReply('OmniPath', bytes);
  if (!hasRows) {
    const which =
      genes.length > 0 ? ` ${withPartners ? 'for' : 'among'} ${listedNames(genes, 5)}` : '';
    throw new ServiceError(
      'no match',
      `OmniPath has no relation${which} in its ${where} for ${speciesName(species)}. ` +
        `Check the spelling and the species, ${withPartners || !which ? '' : 'add their partners, '}or choose another dataset.`,
    );
  }
  // OmniPath does not say which names it knows, so they are looked for in its answer.
  const present =
    genes.length > 0
      ? await valuesInColumns(
          bytes,
          columns.map((column) => headings.indexOf(column)),
        )
      : new Set();
  const absent = genes.filter((gene) => !present.has(gene.toUpperCase()));
  return {
    bytes,
    reading: { format: 'table', source: columns[2], target: columns[3], weight: 'none' },
    title: genes.length > 0 ? listedNames(genes, 3) : datasets.join(', '),
    query: [
      ...(genes.length > 0 ? [scopeOf(genes, withPartners)] : []),
      where,
      speciesName(species),
    ].join('; '),
    licence: "each resource's own; those for academic use only are included",
    citation:
      'Türei et al. 2021, doi:10.15252/msb.20209923, and the resources that it names for each relation',
    unresolved:
      absent.length > 0
        ? `OmniPath's answer lacks ${listedNames(absent)}. Such a name is unknown to it, or has no relation ${withPartners ? 'in this dataset' : 'with the others'}.`
        : undefined,
  };
}

export const OMNIPATH_SERVICE: Service = {
  name: 'omnipath',
  title: 'OmniPath',
  address: 'https://omnipathdb.org',
  pauseMilliseconds: 500,
  answer,
  downloadPath: pathFor,
};

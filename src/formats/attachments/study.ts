import { counted, formatCount, quoted } from '../../core/wording';
import type { Attachment, Network } from '../../graph/network';
import { uniqueLabels } from '../attributes';
import { inFile } from '../errors';
import { Report } from '../report';
import { parseBiclusters } from './bicluster-files';
import { parseCategories } from './categories';
import { type Expression, expressionOf } from './expression';
import { GeneIndex } from './gene-index';
import type { GeneSet } from './gene-sets';
import { type Bicluster, matchBiclusters, NUMBERED_GENE } from './match-biclusters';
import { attachmentOf } from './roles';

export type { Bicluster };

export interface Categories {
  names: string[];
  /** By gene, in the file's order. */
  ofGene: (number[] | undefined)[];
  /** The genes below this number are what enrichment is measured against. */
  background: number;
  /** By category: its genes in the background. */
  sizes: number[];
}

/** A network's expression matrix, biclusters and categories, matched with it and with each other. */
export interface Study {
  genes: GeneIndex;
  conditions: string[];
  expression: Expression | null;
  biclusters: Bicluster[] | null;
  categories: Categories | null;
  /** Each begins with the name of its file. */
  notices: string[];
}

const studies = new WeakMap<Network, Study>();

/** Reads once for each network, or throws a `ReadError` that names the file. */
export function studyOf(network: Network): Study {
  if (!studies.has(network)) studies.set(network, readStudy(network));
  return studies.get(network)!;
}

function readStudy(network: Network): Study {
  const notices: string[] = [];
  const reading = <Result>(
    file: Attachment | undefined,
    read: (file: Attachment, report: Report) => Result,
  ): Result | null => {
    if (!file) return null;
    const report = new Report();
    try {
      const result = read(file, report);
      notices.push(...report.notices.map(({ text }) => `${file.name}: ${text}`));
      return result;
    } catch (error) {
      throw inFile(file.name, error);
    }
  };
  const matrix = attachmentOf(network, 'expression');
  const expression = matrix ? expressionOf(matrix) : null;
  const genes = new GeneIndex(network, expression?.genes ?? []);
  const rows = genes.names.length;
  const noteLacking = (
    among: number[],
    what: string,
    has: (gene: number) => boolean,
    report: Report,
  ): void => {
    const lacking = among.filter((gene) => !has(gene)).map((gene) => genes.names[gene]);
    if (lacking.length === 0) return;
    report.notice(
      `Found ${what} for ${formatCount(lacking.length)} of ${counted(among.length, 'gene')}, such as ${lacking.slice(0, 3).map(quoted).join(', ')}.`,
    );
  };
  const isNode = (gene: number): boolean => genes.nodes[gene] >= 0 || network.names.length === 0;
  const measured = [...genes.names.keys()];
  reading(matrix, (_, report) => {
    for (const notice of expression!.notices) report.notice(notice);
    noteLacking(measured, 'no node in the network', isNode, report);
  });

  let members: number[] = [];
  const listed = reading(attachmentOf(network, 'biclusters'), (file, report) => {
    const isGene = (name: string): boolean => genes.knows(name) || NUMBERED_GENE.test(name);
    const matched = matchBiclusters(
      parseBiclusters(file, isGene, report),
      genes,
      expression,
      report,
    );
    members = [...new Set(matched.biclusters.flatMap((bicluster) => bicluster.genes))];
    if (expression) noteLacking(members, 'no row in the matrix', (gene) => gene < rows, report);
    noteLacking(members, 'no node in the network', isNode, report);
    return matched;
  });

  const categories = reading(attachmentOf(network, 'categories'), (file, report) => {
    const sets = parseCategories(file, (name) => genes.knows(name), report);
    const matched = matchCategories(sets, genes, expression ? rows : null);
    const hasCategory = (gene: number): boolean => matched.ofGene[gene] !== undefined;
    noteLacking(expression ? measured : members, 'no category', hasCategory, report);
    return matched;
  });
  const conditions = listed?.conditions ?? expression?.conditions ?? [];
  return {
    genes,
    conditions,
    expression,
    biclusters: listed?.biclusters ?? null,
    categories,
    notices,
  };
}

/** With no matrix, the background is every gene that the tables name. */
function matchCategories(sets: GeneSet[], genes: GeneIndex, rows: number | null): Categories {
  const members = sets.map((set) => [...new Set(set.genes.map((name) => genes.findOrAdd(name)))]);
  const ofGene = new Array<number[] | undefined>(genes.names.length).fill(undefined);
  members.forEach((list, category) => list.forEach((gene) => (ofGene[gene] ??= []).push(category)));
  const background = rows ?? genes.names.length;
  return {
    names: uniqueLabels(sets.map(({ name }, at) => name || `category ${at + 1}`)),
    ofGene,
    background,
    sizes: members.map((list) => list.filter((gene) => gene < background).length),
  };
}

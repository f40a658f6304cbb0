import { ReadError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import { isMissing } from '../numbers';
import { LineTally, type Report } from '../report';
import { withoutFormulaGuard } from '../spreadsheet';
import { filledCount, type SampleRow, shareOf } from '../table/sample';
import { cellTexts } from '../table/scan';
import { SET_HEADINGS } from './headings';
import { sampleOfText, scanText } from './rows';

/** A bicluster or a category as its file spells it. Without conditions, it holds under all. */
export interface GeneSet {
  name: string;
  genes: string[];
  conditions: string[];
}

export type IsGene = (name: string) => boolean;

interface Table {
  rows: SampleRow[];
  /** Spaces separate, so a name of several words is several cells. */
  isSpaced: boolean;
  isGene: IsGene;
  report: Report;
}

const YES = /^(1(\.0*)?|true|yes|x)$/i;
const NO = /^(0(\.0*)?|false|no|)$/i;
const GENE_KIND = /^(genes?|rows?|features?)$/i;
const CONDITION_KIND = /^(cond(ition)?s?|col(umn)?s?|samples?)$/i;

export const isNamedGmt = (name: string): boolean => /\.gmt(\.(gz|zip|txt))?$/i.test(name);

/** The names in a cell that lists them, also as Python or R prints a list. */
function listed(cell: string): string[] {
  const bare = cell.replace(/^c\((.*)\)$|^\[(.*)\]$/s, '$1$2');
  const separator = [/[;|]/, /,\s/, /,/].find((mark) => mark.test(bare)) ?? /\s/;
  return bare
    .split(separator)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
}

/** Reads GMT and tables of any common shape. The known genes tell which shape it is. */
export function parseGeneSets(
  file: { name: string; text: string },
  kind: 'bicluster' | 'category',
  isGene: IsGene,
  report: Report,
): GeneSet[] {
  const isGmt = isNamedGmt(file.name);
  const separator = isGmt && file.text.includes('\t') ? '\t' : sampleOfText(file.text).separator;
  const all: SampleRow[] = [];
  scanText(file.text, separator, (row) => {
    const cells = cellTexts(row).map(withoutFormulaGuard);
    if (!/^(!|```|sep=.?$)/i.test(cells[0])) all.push({ cells, line: row.line, isComment: false });
  });
  const holdsGene = (cell: string): boolean => isGene(cell) || listed(cell).some(isGene);
  const firstWithGene = all.findIndex(({ cells }) => cells.some(holdsGene));
  if (firstWithGene < 0)
    throw new ReadError(
      `none of its names, such as those in ${quoted(all.at(-1)?.cells.join(' ') ?? '')}, is a gene ` +
        'of the network or the expression matrix. The files must name genes in the same way.',
    );
  const width = all[firstWithGene].cells.length;
  const start = all.findIndex(
    ({ cells }, at) =>
      at === firstWithGene ||
      (filledCount(cells) >= 2 && (separator !== ' ' || cells.length <= width)),
  );
  if (start > 0)
    report.notice(
      `Skipped ${counted(start, 'line')} above the table, such as ${quoted(all[0].cells.join(' ').trim())}.`,
    );
  const table = { rows: all.slice(start), isSpaced: separator === ' ', isGene, report };
  const withGenes = table.rows.filter(({ cells }) => cells.some(isGene));
  const hasMany = shareOf(withGenes, ({ cells }) => new Set(cells.filter(isGene)).size > 1) > 0.5;
  if (isGmt || hasMany) return (!isGmt && setsInColumns(table)) || setsInRows(table, isGmt);
  return memberships(table) ?? setsByLabel(table, kind, holdsGene);
}

/** GMT has a name, a description and the genes. Its kin lack the description, or both. */
function setsInRows({ rows, isGene }: Table, isGmt: boolean): GeneSet[] {
  const hasGenesIn = (column: number): boolean =>
    shareOf(rows, ({ cells }) => isGene(cells[column] ?? '')) > 0.3;
  const first = isGmt ? 2 : ([0, 1].find(hasGenesIn) ?? 2);
  const isHeader = ({ cells }: SampleRow, at: number): boolean =>
    at === 0 && !cells.some(isGene) && cells.some((cell) => SET_HEADINGS.gene.test(cell));
  return rows
    .filter((row, at) => !isHeader(row, at))
    .map(({ cells }) => ({
      name: first > 0 ? cells[0] : '',
      genes: cells.slice(first).filter(Boolean),
      conditions: [],
    }));
}

/** Each column lists the genes of the set that heads it. */
function setsInColumns({ rows: [header, ...rows], isGene }: Table): GeneSet[] | null {
  if (header.cells.some(isGene) || !rows.some(({ cells }) => isGene(cells[0]))) return null;
  return header.cells
    .map((name, at) => ({ name, genes: rows.flatMap(({ cells }) => cells[at] || []) }))
    .filter(({ genes }) => genes.length > 0)
    .map((set) => ({ ...set, conditions: [] }));
}

export function isMembership(cell: string): boolean {
  return YES.test(cell) || NO.test(cell);
}

/** Genes down, sets across, and 1 or TRUE for a member. */
function memberships({ rows: [header, ...rows] }: Table): GeneSet[] | null {
  const width = rows[0]?.cells.findLastIndex(Boolean) > 0 ? rows[0].cells.length : 0;
  if (width < 3 || !rows.every(({ cells }) => cells.slice(1).every(isMembership))) return null;
  const hasHeader = !header.cells.slice(1).every((cell) => isMembership(cell));
  const names = hasHeader ? header.cells.slice(header.cells.length - width + 1) : [];
  return Array.from({ length: width - 1 }, (_, at) => ({
    name: names[at] ?? '',
    genes: (hasHeader ? rows : [header, ...rows])
      .filter(({ cells }) => YES.test(cells[at + 1] ?? ''))
      .map(({ cells }) => cells[0]),
    conditions: [],
  }));
}

/** Each row has the name of a set, and one or more of its genes or conditions. */
function setsByLabel(table: Table, kind: 'bicluster' | 'category', holdsGene: IsGene): GeneSet[] {
  const { isGene, report } = table;
  const sampled = table.rows.slice(0, 2000);
  const width = Math.min(24, Math.max(...sampled.map(({ cells }) => cells.length)));
  const columns = [...Array(width).keys()];
  const valuesIn = (at: number): string[] =>
    sampled.slice(1).flatMap(({ cells }) => cells[at] || []);
  const counts = columns.map(
    (at) => new Set(table.rows.map(({ cells }) => cells[at] ?? '').filter(holdsGene)).size,
  );
  const geneColumn = counts.indexOf(Math.max(...counts));
  const top = table.rows[0].cells;
  const isHeaded =
    !holdsGene(top[geneColumn] ?? '') &&
    top.some((cell) => Object.values(SET_HEADINGS).some((heading) => heading.test(cell))) &&
    !valuesIn(Number(geneColumn === 0)).includes(top[Number(geneColumn === 0)]);
  const isOneShort = isHeaded && !table.isSpaced && top.length === sampled[1]?.cells.length - 1;
  const header = isOneShort ? ['', ...top] : isHeaded ? top : [];
  const rows = table.rows.slice(Number(isHeaded));
  const others = columns.filter(
    (at) => at !== geneColumn && rows.some(({ cells }) => cells[at]) && header[at] !== '',
  );
  const headed = (heading: RegExp): number | undefined =>
    others.find((at) => heading.test(header[at] ?? ''));
  const kindColumn = others.find((at) =>
    rows.every(({ cells }) => GENE_KIND.test(cells[at]) || CONDITION_KIND.test(cells[at])),
  );
  const isGaf = /^GO:\d+$/.test(rows[0]?.cells[4] ?? '') && width >= 15;
  const labelColumn = isGaf
    ? 4
    : (headed(SET_HEADINGS[kind]) ?? others.find((at) => at !== kindColumn));
  if (labelColumn === undefined)
    throw new ReadError(`it has genes, but no column that names the ${kind} of each.`);
  const isPlain = !isHeaded && !table.isSpaced && kindColumn === undefined && others.length === 2;
  const conditionColumn =
    kind === 'category' ? undefined : isPlain ? others[1] : headed(SET_HEADINGS.condition);
  const hasLists = rows.some(
    ({ cells }) => !isGene(cells[geneColumn] ?? '') && holdsGene(cells[geneColumn] ?? ''),
  );

  const sets = new Map<string, GeneSet>();
  const unlabelled = new LineTally();
  for (const { cells, line } of rows) {
    const isRest =
      table.isSpaced && kind === 'category' && labelColumn === geneColumn + 1 && header.length < 3;
    const label = isRest ? cells.slice(labelColumn).join(' ') : (cells[labelColumn] ?? '');
    const cell = cells[geneColumn] ?? '';
    if (isGaf && cells[3].startsWith('NOT')) continue;
    if (isMissing(label) || !(cell || cells[conditionColumn ?? -1])) {
      unlabelled.add(line, () => quoted(cells.join(' ').trim()));
      continue;
    }
    const namesIn = (text = ''): string[] =>
      hasLists && !isGene(text) ? listed(text) : isMissing(text) ? [] : [text];
    const isCondition = kindColumn !== undefined && CONDITION_KIND.test(cells[kindColumn]);
    for (const name of kind === 'category' ? label.split(/\s*[;|]\s*/).filter(Boolean) : [label]) {
      if (!sets.has(name)) sets.set(name, { name, genes: [], conditions: [] });
      const { genes, conditions } = sets.get(name)!;
      for (const each of namesIn(cell)) (isCondition ? conditions : genes).push(each);
      if (conditionColumn !== undefined) conditions.push(...namesIn(cells[conditionColumn]));
    }
  }
  unlabelled.noteSkipped(report, `with no gene or no ${kind}`);
  return [...sets.values()];
}

import { ReadError } from '../../core/errors';
import { counted, quoted } from '../../core/wording';
import { isMissing, isNoName } from '../numbers';
import { LineTally, type Report } from '../report';
import { withoutFormulaGuard } from '../spreadsheet';
import { columnOf } from '../table/header';
import { dataRowsOf, filledCount, type SampleRow, shareOf } from '../table/sample';
import { cellTexts } from '../table/scan';
import { parseGaf, readsAsGaf } from './gaf';
import { isNamedGmt, namesSets, readsAsGmt, withoutWeight } from './gmt';
import { SET_HEADINGS } from './headings';
import { sampleOfText, scanText } from './rows';

/** A gene set, a bicluster or a category as its file spells it. Without conditions, it holds under all. */
export interface GeneSet {
  name: string;
  genes: string[];
  conditions: string[];
  /** What GMT, or a table with a column for it, says of the set. */
  description?: string;
}

type SetKind = 'bicluster' | 'category' | 'gene set';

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

/** The names in a cell that lists them, also as Python or R prints a list. */
function listed(cell: string): string[] {
  const bare = cell.replace(/^c\((.*)\)$|^\[(.*)\]$/s, '$1$2');
  const separator = [/[;|]/, /,\s/, /,/].find((mark) => mark.test(bare)) ?? /\s/;
  return bare
    .split(separator)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
}

function noGenesIn(example: string, kind: SetKind): ReadError {
  return new ReadError(
    `none of its names, such as those in ${quoted(example)}, is a gene of the network` +
      `${kind === 'gene set' ? '' : ' or the expression matrix'}. The files must name genes in the same way.`,
  );
}

/** Reads GMT, GAF and tables of any common shape. The known genes tell which shape it is. */
export function parseGeneSets(
  file: { name: string; text: string },
  kind: SetKind,
  isGene: IsGene,
  report: Report,
): GeneSet[] {
  const sample = sampleOfText(file.text);
  if (readsAsGaf(sample)) {
    const terms = [...parseGaf(file.text, sample.separator, isGene)];
    if (!terms.some(([, genes]) => genes.some(isGene)))
      throw noGenesIn(terms[0]?.[1].slice(0, 20).join(' ') ?? '', kind);
    return terms.map(([name, genes]) => ({ name, genes, conditions: [] }));
  }
  const isGmt = isNamedGmt(file.name) || readsAsGmt(dataRowsOf(sample));
  const separator = isGmt && file.text.includes('\t') ? '\t' : sample.separator;
  const all: SampleRow[] = [];
  scanText(file.text, separator, (row) => {
    const cells = cellTexts(row).map((cell, at) =>
      withoutFormulaGuard(isGmt && at > 1 ? withoutWeight(cell) : cell),
    );
    if (!/^(!|```|sep=.?$)/i.test(cells[0])) all.push({ cells, line: row.line, isComment: false });
  });
  const holdsGene = (cell: string): boolean => isGene(cell) || listed(cell).some(isGene);
  const firstWithGene = all.findIndex(({ cells }) => cells.some(holdsGene));
  if (all.length === 0) throw new ReadError('it has no rows.');
  if (firstWithGene < 0) {
    const { cells } = all.at(-1)!;
    throw noGenesIn(cells.slice(isGmt && cells.length > 2 ? 2 : 0).join(' '), kind);
  }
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
  if (isGmt) return setsInRows(table, true);
  if (kind === 'gene set' ? isWide(table) : hasManyInRows(table))
    return setsInColumns(table) ?? setsInRows(table, false);
  return memberships(table) ?? setsByLabel(table, kind, holdsGene);
}

function hasManyInRows({ rows, isGene }: Table): boolean {
  const withGenes = rows.filter(({ cells }) => cells.some(isGene));
  return shareOf(withGenes, ({ cells }) => new Set(cells.filter(isGene)).size > 1) > 0.5;
}

export function repeatsValues(values: string[]): boolean {
  return new Set(values).size < values.length * 0.8;
}

/**
 * Whether each set has a row or a column of its own. The network may have few of a collection's
 * genes, and sets may be named for genes, so this asks where the genes stand and whether labels repeat.
 */
function isWide({ rows, isGene }: Table): boolean {
  const isPairs = rows.every(({ cells }) => filledCount(cells) <= 3);
  const repeatsIn = (column: number): boolean => repeatsValues(columnOf(rows.slice(1), column));
  if (repeatsIn(0) || (isPairs && repeatsIn(1))) return false;
  const byColumn: Set<string>[] = [];
  for (const { cells } of rows)
    cells.forEach((cell, at) => isGene(cell) && (byColumn[at] ??= new Set()).add(cell));
  const genes = new Set(byColumn.flatMap((names) => [...names]));
  return genes.size > 0 && byColumn.every(({ size }) => size < genes.size * 0.9);
}

/** GMT has a name, a description and the genes. Its kin lack the description, or both. */
function setsInRows({ rows, isGene }: Table, isGmt: boolean): GeneSet[] {
  // A regulon's description may be its regulator again.
  const shareIn = (column: number): number =>
    shareOf(rows, ({ cells }) => isGene(cells[column] ?? '') && cells[1] !== cells[0]);
  const enough = isGmt ? shareIn(2) * 0.5 : Math.min(0.3, shareIn(2) * 0.5);
  const first = (isGmt ? [1] : [0, 1]).find((column) => shareIn(column) > enough) ?? 2;
  const isHeader = ({ cells }: SampleRow, at: number): boolean =>
    at === 0 && !cells.some(isGene) && cells.some((cell) => SET_HEADINGS.gene.test(cell));
  return rows
    .filter((row, at) => !isHeader(row, at))
    .map(({ cells }) => ({
      name: first > 0 ? cells[0] : '',
      genes: cells.slice(first).filter(Boolean),
      conditions: [],
      description: first === 2 ? (cells[1] ?? '') : undefined,
    }));
}

/** Each column lists the genes of the set that heads it. */
function setsInColumns({ rows: [header, ...rows], isGene }: Table): GeneSet[] | null {
  // R and pandas number the rows in a column with no heading.
  const first = Number(header.cells[0] === '');
  const columns = header.cells.map((_, at) => columnOf(rows, at)).slice(first);
  const startsWithGenes = columns.find(({ length }) => length > 0)?.some(isGene);
  const isHeaded =
    !header.cells.some(isGene) && (startsWithGenes || namesSets(header.cells.slice(2)));
  // A column that ends early leaves gaps in the rows, which tells even where sets are named for genes.
  const hasGaps = rows.some(({ cells }) =>
    cells.some((cell, at) => !cell && at !== 1 && cells[at + 1]),
  );
  const endsOnce = columns.every((values, at) =>
    rows.slice(0, values.length).every(({ cells }) => cells[first + at]),
  );
  if (!isHeaded && !(hasGaps && endsOnce && !header.cells.includes('', first))) return null;
  const isName = (cell: string): boolean => !isNoName(cell) && !/^https?:/.test(cell);
  return columns
    .map((values, at) => ({ name: header.cells[first + at], genes: values.filter(isName) }))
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
function setsByLabel(table: Table, kind: SetKind, holdsGene: IsGene): GeneSet[] {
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
    (kind === 'gene set' ||
      top.some((cell) => Object.values(SET_HEADINGS).some((heading) => heading.test(cell)))) &&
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
  const labelColumn =
    headed(SET_HEADINGS[kind]) ??
    (kind === 'gene set'
      ? (headed(SET_HEADINGS.category) ?? headed(SET_HEADINGS.bicluster))
      : undefined) ??
    others.find((at) => at !== kindColumn);
  const descriptionColumn = others.find(
    (at) => at !== labelColumn && SET_HEADINGS.description.test(header[at] ?? ''),
  );
  if (labelColumn === undefined)
    throw new ReadError(`it has genes, but no column that names the ${kind} of each.`);
  const isPlain = !isHeaded && !table.isSpaced && kindColumn === undefined && others.length === 2;
  const conditionColumn =
    kind !== 'bicluster' ? undefined : isPlain ? others[1] : headed(SET_HEADINGS.condition);
  const hasLists = rows.some(
    ({ cells }) => !isGene(cells[geneColumn] ?? '') && holdsGene(cells[geneColumn] ?? ''),
  );
  const listsLabels = kind === 'category' || (kind === 'gene set' && labelColumn > geneColumn);

  const sets = new Map<string, GeneSet>();
  const unlabelled = new LineTally();
  for (const { cells, line } of rows) {
    const isRest =
      table.isSpaced && kind !== 'bicluster' && labelColumn === geneColumn + 1 && header.length < 3;
    const label = isRest ? cells.slice(labelColumn).join(' ') : (cells[labelColumn] ?? '');
    const cell = cells[geneColumn] ?? '';
    if (isMissing(label) || !(cell || cells[conditionColumn ?? -1])) {
      unlabelled.add(line, () => quoted(cells.join(' ').trim()));
      continue;
    }
    const namesIn = (text = ''): string[] =>
      hasLists && !isGene(text) ? listed(text) : isMissing(text) ? [] : [text];
    const isCondition = kindColumn !== undefined && CONDITION_KIND.test(cells[kindColumn]);
    for (const name of listsLabels ? label.split(/\s*[;|]\s*/).filter(Boolean) : [label]) {
      const description = cells[descriptionColumn ?? -1];
      if (!sets.has(name)) sets.set(name, { name, genes: [], conditions: [], description });
      const { genes, conditions } = sets.get(name)!;
      for (const each of namesIn(cell)) (isCondition ? conditions : genes).push(each);
      if (conditionColumn !== undefined) conditions.push(...namesIn(cells[conditionColumn]));
    }
  }
  unlabelled.noteSkipped(report, `with no gene or no ${kind}`);
  return [...sets.values()];
}

import { ReadError } from '../../core/errors';
import { formatOf } from '../formats';
import { isMissing, parseNumber } from '../numbers';
import { type NamedBlob, openFile } from '../open';
import { Report } from '../report';
import { columnOf, namesBothEnds } from '../table/header';
import { dataRowsOf, filledCount, type Sample, type SampleRow, shareOf } from '../table/sample';
import { startsAsBiclusters } from './bicluster-files';
import { startsAsCategories } from './categories';
import { expressionShapeOf } from './expression-shape';
import { readsAsGaf } from './gaf';
import { isMembership, repeatsValues } from './gene-sets';
import { isNamedGmt, namesSets, readsAsGmt } from './gmt';
import { SET_HEADINGS } from './headings';
import { sampleOfText } from './rows';
import { decodedText } from './text';

/** What the start of a file looks like. */
export type FileShape = (
  | { kind: 'other' }
  | { kind: 'expression'; conditions: number }
  /** `isSure` where no network has that form. `role` where the file tells which sets they are. */
  | { kind: 'sets'; isSure: boolean; role?: 'biclusters' | 'categories' }
) & {
  /** Set where it can be gene sets. Regulons are named for genes, and annotations are never a network. */
  collection?: 'terms' | 'regulons' | 'annotations';
};

const OTHER: FileShape = { kind: 'other' };
const LOOKED_AT_CHARACTERS = 2 ** 17;
const LOOKED_AT_LINES = 2000;
const CLUSTER_LABEL = /^(b|bc|bic|c|m|(bi)?cluster|module)?[ _.-]?\d+$/i;

export async function fileShapeOf(file: NamedBlob): Promise<FileShape> {
  try {
    const start = await decodedText(file, {}, LOOKED_AT_CHARACTERS);
    const text = start.text.split(/\r\n|\r|\n/, LOOKED_AT_LINES).join('\n');
    if (startsAsBiclusters(text)) return { kind: 'sets', isSure: true, role: 'biclusters' };
    const sample = sampleOfText(text);
    if (startsAsCategories(text) || /^!gaf-version/.test(text) || readsAsGaf(sample))
      return { kind: 'sets', isSure: true, role: 'categories', collection: 'annotations' };
    const rows = dataRowsOf(sample).filter(({ cells }) => filledCount(cells) > 1);
    const hasTerms = namesSets(columnOf(rows, 0));
    const isEven = rows.every(({ cells }) => cells.length === rows[0].cells.length);
    // The commonest case, which need not be opened a second time.
    if (!hasTerms && !isNamedGmt(file.name) && isEven && namesBothEnds(rows[0]?.cells ?? []))
      return OTHER;
    const format = isNamedGmt(file.name)
      ? 'gmt'
      : (await formatOf(await openFile(file, {}, new Report()))).name;
    if (format === 'gmt' || (hasTerms && readsAsGmt(rows))) {
      const shape = { kind: 'sets', isSure: true, role: roleIn(file.name) } as const;
      if (/bi[ _-]?clust/i.test(file.name)) return shape;
      return { ...shape, collection: hasTerms ? 'terms' : 'regulons' };
    }
    if (!['table', 'matrix', 'adjlist'].includes(format)) return OTHER;
    if (rows.length === 0 || rows.slice(0, 5).some(({ cells }) => namesBothEnds(cells)))
      return OTHER;
    const shape = asExpression(sample) ?? asSets(rows, file.name);
    const isTaken = shape.kind === 'expression' || (shape.kind === 'sets' && shape.isSure);
    return !isTaken && listsGeneSets(rows) ? { ...shape, collection: 'terms' } : shape;
  } catch (error) {
    // Reading it as a network will tell what is wrong with it.
    if (error instanceof ReadError) return OTHER;
    throw error;
  }
}

function roleIn(fileName: string): 'biclusters' | 'categories' | undefined {
  if (/clust|module/i.test(fileName)) return 'biclusters';
  const hints = /categor|annot|funct|pathway|kegg|reactome|(^|[\W_])go([\W_]|slim)/i;
  return hints.test(fileName) ? 'categories' : undefined;
}

const distinctShare = (values: string[]): number => new Set(values).size / values.length;

function sharedShare(values: string[], others: string[]): number {
  const known = new Set(others);
  return shareOf([...new Set(values)], (value) => known.has(value));
}

function asExpression(sample: Sample): FileShape | null {
  const shape = expressionShapeOf(sample);
  if (!shape || shape.nameColumn < 0) return null;
  const { valueColumns, otherColumns, header, firstLine } = shape;
  const rows = dataRowsOf(sample).filter(({ line }) => line >= firstLine);
  const names = columnOf(rows, shape.nameColumn);
  const cells = rows.slice(0, 50).flatMap((row) => valueColumns.map((at) => row.cells[at] ?? ''));
  if (cells.every(isMembership) || valueColumns.length <= Math.max(1, otherColumns.length))
    return null;
  const isAdjacency =
    sharedShare(names, header ?? []) > 0.5 ||
    shareOf(cells, (cell) => isMissing(cell) || parseNumber(cell) === 0) > 0.9;
  return isAdjacency || distinctShare(names) < 0.7
    ? OTHER
    : { kind: 'expression', conditions: valueColumns.length };
}

/** Whether a table has sets in rows, in columns or in pairs, as neither a network nor node attributes do. */
function listsGeneSets(all: SampleRow[]): boolean {
  const [top, ...rows] = all;
  const width = top.cells.length;
  const columns = top.cells.slice(0, 50).map((_, at) => columnOf(rows, at));
  const isGenes = (values: string[] = []): boolean =>
    shareOf(values, (value) => /^\S+$/.test(value) && !/^-?\d*\.\d/.test(value)) > 0.95 &&
    !namesSets(values);
  const headed = (heading: RegExp): number => top.cells.findIndex((cell) => heading.test(cell));
  let [label, gene] = [headed(SET_HEADINGS['gene set']), headed(SET_HEADINGS.gene)];
  if (width === 2 && (label < 0 || gene < 0)) {
    label = columns.findIndex(namesSets);
    gene = label < 0 ? -1 : 1 - label;
  }
  if (label >= 0 && isGenes(columns[gene]) && repeatsValues(columns[label] ?? []))
    // With each gene first and once, it is a table of node attributes.
    return label < gene || distinctShare(columns[gene]) < 0.95;
  const lists = (named: string[], members: string[][]): boolean =>
    namesSets(named.filter(Boolean)) &&
    new Set(members.map(({ length }) => length).filter(Boolean)).size > 1 &&
    shareOf(
      members.filter(({ length }) => length > 0),
      (genes) => isGenes(genes) && distinctShare(genes) > 0.95,
    ) >= 0.75;
  const inRows = all.slice(0, 50).map(({ cells }) => cells.slice(1).filter(Boolean));
  const endsEarly = (values: string[], at: number): boolean =>
    rows.slice(0, values.length).every(({ cells }) => cells[at]);
  return (
    (lists(top.cells, columns) && columns.every(endsEarly)) ||
    (lists(columnOf(all, 0), inRows) && inRows.some(({ length }) => length > 4))
  );
}

/** In a network, the same names stand in two columns. The names of sets stand in one only. */
function asSets([top, ...below]: SampleRow[], fileName: string): FileShape {
  const heads = (heading: RegExp): boolean => top.cells.some((cell) => heading.test(cell));
  if (heads(/^bi[ _-]?cluster/i)) return { kind: 'sets', isSure: true, role: 'biclusters' };
  const rows = below.length > 0 ? below : [top];
  const first = columnOf(rows, 0);
  const rest = rows.flatMap(({ cells }) => cells.slice(1)).filter(Boolean);
  const isNumbered = (values: string[]): boolean =>
    values.length > 0 && values.every((value) => CLUSTER_LABEL.test(value));
  if (sharedShare(first, rest) > 0.02 && !isNumbered(first)) return OTHER;

  const widths = new Set(rows.map(({ cells }) => filledCount(cells)));
  const second = columnOf(rows, 1);
  const isRagged = distinctShare(first) === 1 && widths.size > 1 && Math.max(...widths) > 4;
  const labels = isRagged || distinctShare(first) < distinctShare(second) ? first : second;
  const isPairs = Math.max(...widths) === 2 && distinctShare(labels) < 0.7;
  let role = roleIn(fileName);
  if (heads(SET_HEADINGS.bicluster)) role = 'biclusters';
  else if (heads(SET_HEADINGS.category)) role = 'categories';
  const isMatrix = rest.length > first.length && rest.every(isMembership);
  const hasNumberedRows = isNumbered(first) && !isNumbered(second) && Math.max(...widths) > 2;
  if (
    !role &&
    (isMatrix ? isNumbered(top.cells.slice(1)) : hasNumberedRows || (isPairs && isNumbered(labels)))
  )
    role = 'biclusters';
  if (!role && isPairs) role = 'categories';
  return role || isRagged ? { kind: 'sets', isSure: false, role } : OTHER;
}

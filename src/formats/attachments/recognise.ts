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
import { isMembership, isNamedGmt } from './gene-sets';
import { SET_HEADINGS } from './headings';
import { sampleOfText } from './rows';
import { decodedText } from './text';

/** What the start of a file looks like. */
export type FileShape =
  | { kind: 'other' }
  | { kind: 'expression'; conditions: number }
  /** `isSure` where no network has that form. `role` where the file tells which sets they are. */
  | { kind: 'sets'; isSure: boolean; role?: 'biclusters' | 'categories' };

const OTHER: FileShape = { kind: 'other' };
const LOOKED_AT_CHARACTERS = 2 ** 17;
const LOOKED_AT_LINES = 2000;
const CLUSTER_LABEL = /^(b|bc|bic|c|m|(bi)?cluster|module)?[ _.-]?\d+$/i;

export async function fileShapeOf(file: NamedBlob): Promise<FileShape> {
  try {
    const start = await decodedText(file, {}, LOOKED_AT_CHARACTERS);
    const text = start.text.split(/\r\n|\r|\n/, LOOKED_AT_LINES).join('\n');
    if (startsAsBiclusters(text)) return { kind: 'sets', isSure: true, role: 'biclusters' };
    if (startsAsCategories(text)) return { kind: 'sets', isSure: true, role: 'categories' };
    if (isNamedGmt(file.name)) return { kind: 'sets', isSure: true, role: roleIn(file.name) };
    const format = await formatOf(await openFile(file, {}, new Report()));
    if (!['table', 'matrix'].includes(format.name)) return OTHER;
    const sample = sampleOfText(text);
    const rows = dataRowsOf(sample).filter(({ cells }) => filledCount(cells) > 1);
    if (rows.length === 0 || rows.slice(0, 5).some(({ cells }) => namesBothEnds(cells)))
      return OTHER;
    return asExpression(sample) ?? asSets(rows, file.name);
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

import { nearlyAllDistinct } from '../attributes';
import { isMissing, isNumber } from '../numbers';
import { signOf } from '../signs';
import { columnOf, namesBothEnds } from './header';
import { commonest, dataRowsOf, filledCount, type Sample, type SampleRow, shareOf } from './sample';

/** Where the labels and the values of a matrix are. */
export interface MatrixShape {
  titles: SampleRow[];
  /** The corner, which may be empty, and then a label for each column. */
  header: string[];
  data: SampleRow[];
  /** For each of those columns, its cell in the file. The first is −1 if the rows have no labels. */
  places: number[];
  /** Whether a row and the column in its place are one node, even if their letter case differs. */
  ignoresCase?: boolean;
}

const CHECKED_ROWS = 50;

export function isCellValue(cell: string): boolean {
  return (
    isMissing(cell) || isNumber(cell) || /^(true|false)$/i.test(cell) || signOf(cell) !== undefined
  );
}

function withoutEmptyEnd(cells: string[]): string[] {
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

export function matrixShapeOf(sample: Sample): MatrixShape | null {
  const rows = dataRowsOf(sample);
  const width =
    commonest(rows.slice(1).map(({ cells }) => withoutEmptyEnd(cells).length)).value ?? 0;
  const start = rows.findIndex(
    ({ cells }) =>
      filledCount(cells) >= Math.max(2, width - 1) &&
      (sample.separator !== ' ' || cells.length <= width),
  );
  if (start < 0) return null;
  const comment = sample.rows[sample.rows.indexOf(rows[start]) - 1];
  const isCommented =
    comment?.isComment &&
    filledCount(comment.cells) >= Math.max(3, width) &&
    rows[start].cells.slice(1).every(isCellValue);
  const labels = withoutEmptyEnd((isCommented ? comment : rows[start]).cells);
  const data = rows.slice(isCommented ? start : start + 1);
  // R writes no heading over the labels of the rows.
  const lacksCorner =
    labels[0] !== '' &&
    data.some(({ cells }) => cells[labels.length]) &&
    width === labels.length + 1;
  if (data.length === 0) return null;
  const endsInLabels = data.every(
    ({ cells }) => isCellValue(cells[0]) && !isCellValue(cells[labels.length] ?? ''),
  );
  const header = !lacksCorner ? labels : endsInLabels ? [...labels, ''] : ['', ...labels];
  return withLabelsFirst({
    titles: rows.slice(0, start),
    header,
    data,
    places: [...header.keys()],
  });
}

/** The labels of the rows may stand in another column, or be left out of a square matrix. */
function withLabelsFirst(shape: MatrixShape): MatrixShape {
  const { header, data, places } = shape;
  const top = data.slice(0, CHECKED_ROWS);
  if (header.length < 3 || !columnOf(top, 0).every(isCellValue) || namesBothEnds(header))
    return shape;
  const labels = new Set(header.filter((label) => !isCellValue(label)));
  const labelCell = places.findIndex(
    (cell) => shareOf(top, ({ cells }) => labels.has(cells[cell])) >= 0.6,
  );
  const hasNoLabels = columnOf(top, 0).length === 0;
  const others = places.filter((cell) => cell !== labelCell && (cell > 0 || !hasNoLabels));
  if (labelCell < 0) {
    const hasEvenDiagonal = top.every(
      ({ cells }, at) => cells[others[at]] === top[0].cells[others[0]],
    );
    // The sample may hold only the first rows of a large square matrix.
    const mayBeSquare =
      data.length === others.length || (data.length >= 20 && data.length < others.length);
    const isAllLabels = others.every((cell) => labels.has(header[cell]));
    if (
      !isAllLabels ||
      !mayBeSquare ||
      !(hasEvenDiagonal || (others.length > 3 && !startsWithIds(top)))
    )
      return shape;
  }
  const moved = (cells: string[], label: string): string[] => [
    cells[labelCell] ?? label,
    ...others.map((cell) => cells[cell] ?? ''),
  ];
  return {
    titles: shape.titles,
    header: moved(header, ''),
    data: data.map((row, at) => ({ ...row, cells: moved(row.cells, header[others[at]] ?? '') })),
    places: [labelCell, ...others],
  };
}

/** Whether the first column could be ids: whole numbers, of which some are above 1. */
function startsWithIds(rows: SampleRow[]): boolean {
  const values = columnOf(rows, 0).map(Number);
  return values.every(Number.isInteger) && values.some((value) => value > 1);
}

/** Whether two columns are headed as ends and hold names, however many columns of numbers follow. */
function hasColumnsOfEnds({ header, data }: MatrixShape): boolean {
  const top = data.slice(0, CHECKED_ROWS);
  return namesBothEnds(
    header.slice(0, 200).filter((_, at) => !columnOf(top, at).every(isCellValue)),
  );
}

/** Whether rows read as a label followed by values, under a row of labels. */
export function looksLikeMatrix(sample: Sample): boolean {
  const shape = matrixShapeOf(sample);
  if (!shape || shape.header.length < 3) return false;
  const { header, data } = shape;
  const [columns, rows] = [header.slice(1), data.map(({ cells }) => cells[0])];
  const holdsValues = ({ cells }: SampleRow): boolean =>
    shareOf(cells.slice(1, 200), isCellValue) >= 0.9;
  // A wide matrix may repeat a label such as "Uncharacterized" many times.
  const isWide = columns.length > 5 && new Set(columns).size * 2 > columns.length;
  const hasLabels = isWide && shareOf(columns, isCellValue) < 0.1;
  if ((!hasLabels && !nearlyAllDistinct(columns)) || hasColumnsOfEnds(shape)) return false;
  const shared = new Set(rows);
  // Column labels that also label the rows mean a matrix, even with a stray word or an extra column.
  const namesItsRows =
    columns.filter((label) => shared.has(label) && !isNumber(label)).length >=
    Math.max(2, columns.length * 0.6);
  const body = data.slice(0, CHECKED_ROWS).flatMap(({ cells }) => cells.slice(1, 200));
  if (namesItsRows && nearlyAllDistinct(rows) && shareOf(body, isCellValue) >= 0.6) return true;
  if (shareOf(data.slice(0, CHECKED_ROWS), holdsValues) < 0.9) return false;
  const isSquare =
    new Set(columns).size === shared.size && columns.every((label) => shared.has(label));
  if (isSquare && header[0] === '') return true;
  if (shareOf(rows, isNumber) > 0.5 || shareOf(columns, isCellValue) > 0.5) {
    // Numbers label a matrix only if both sides have the same ones, in the same order.
    return (
      columns.length > 2 &&
      !isNumber(header[0]) &&
      rows.slice(0, columns.length).every((label, at) => label === columns[at])
    );
  }
  return isSquare || (nearlyAllDistinct(rows) && (columns.length > 20 || !namesBothEnds(header)));
}

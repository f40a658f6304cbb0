import { ReadError } from '../core/errors';
import { counted, formatCount, quoted } from '../core/wording';
import { foldIfSymmetric } from './directions';
import { errorAt } from './errors';
import { LIMITS, PAST_LIMIT } from './limits';
import { parseNumber } from './numbers';
import { parsePlainNumber } from './plain-number';
import type { Reading } from './reading';
import { LineTally } from './report';
import { settleMatrixValues } from './table/number-columns';
import { hasValue, type Row } from './table/rows';
import { cellText, rowExample, scanDataRows } from './table/scan';

const BANNER =
  /^\s*%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|pattern)\s+(general|symmetric|skew-symmetric)/i;
const PERCENT = 0x25;

function numberIn(row: Row, cell: number): number {
  if (!hasValue(row, cell)) return NaN;
  const plain = parsePlainNumber(row.bytes, row.starts[cell], row.ends[cell]);
  return Number.isNaN(plain) ? parseNumber(cellText(row, cell)) : plain;
}

const isBetween = (value: number, low: number, high: number): boolean =>
  Number.isInteger(value) && value >= low && value <= high;

export async function readMatrixMarket({ source, start, draft, options }: Reading): Promise<void> {
  const banner = BANNER.exec(start)?.map((word) => word.toLowerCase());
  if (!banner) {
    throw errorAt(
      1,
      `${quoted(start.split(/[\r\n]/)[0])} does not announce a Matrix Market matrix of real numbers or of a pattern.`,
    );
  }
  const [, layout, field, symmetry] = banner;
  const isArray = layout === 'array';
  const isSkew = symmetry === 'skew-symmetric';
  const { names, report } = draft;
  const type = draft.types.idOf('');
  const [faulty, zeros] = [new LineTally(), new LineTally()];
  let size: { rows: number; columns: number; entries: number } | undefined;
  let seen = 0;
  /** An array runs down each column in turn, from the diagonal if the other half mirrors it. */
  const next = { row: 1 + Number(isSkew), column: 1 };

  const declareSize = (line: Row): NonNullable<typeof size> => {
    const [rows, columns, listed] = [0, 1, 2].map((cell) => numberIn(line, cell));
    const half = (rows * (rows + (isSkew ? -1 : 1))) / 2;
    const entries = !isArray ? listed : symmetry === 'general' ? rows * columns : half;
    if (
      ![rows, columns, entries].every((count) => isBetween(count, 0, Infinity)) ||
      (rows !== columns && symmetry !== 'general')
    )
      throw errorAt(
        line.line,
        `${rowExample(line)} should give the numbers of rows, columns and entries.`,
      );
    if (rows + (rows === columns ? 0 : columns) > LIMITS.nodes)
      throw errorAt(line.line, PAST_LIMIT.nodes);
    for (let at = 1; at <= rows; at++) names.idOf(rows === columns ? String(at) : `row ${at}`);
    if (rows !== columns) for (let at = 1; at <= columns; at++) names.idOf(`column ${at}`);
    return { rows, columns, entries };
  };

  await scanDataRows(source, { separator: ' ', firstLine: 1 }, report, (line) => {
    if (line.bytes[line.starts[0]] === PERCENT) return;
    if (!size) return void (size = declareSize(line));
    seen++;
    const row = isArray ? next.row : numberIn(line, 0);
    const column = isArray ? next.column : numberIn(line, 1);
    if (isArray && ++next.row > size.rows) {
      next.column++;
      next.row = symmetry === 'general' ? 1 : next.column + Number(isSkew);
    }
    const value = field === 'pattern' ? 1 : numberIn(line, isArray ? 0 : 2);
    if (!isBetween(row, 1, size.rows) || !isBetween(column, 1, size.columns) || Number.isNaN(value))
      return faulty.add(line.line, () => rowExample(line));
    if (value === 0) return isArray ? undefined : zeros.add(line.line, () => rowExample(line));
    const target = column - 1 + (size.rows === size.columns ? 0 : size.rows);
    draft.relate(row - 1, type, target, value);
    if (isSkew) draft.relate(target, type, row - 1, -value);
  });

  if (!size || seen < size.entries) {
    const found = size
      ? `it announces ${formatCount(size.entries)} entries and has ${formatCount(seen)}`
      : 'it has no line of sizes';
    throw new ReadError(`${found}, so it may be cut off. Download or export it again.`);
  }
  if (faulty.count * 2 > seen)
    throw errorAt(
      faulty.lines[0],
      `${faulty.example} is no entry of this matrix, like most lines.`,
    );
  if (seen > size.entries)
    report.notice(
      `The file has ${counted(seen - size.entries, 'entry', 'entries')} more than it announces.`,
    );
  faulty.noteSkipped(report, 'with no entry of this matrix', 'line');
  zeros.noteSkipped(report, 'with the value 0', 'line');
  if (symmetry === 'symmetric') draft.directed = false;
  else {
    draft.directed = true;
    report.fact('Sources', options.transpose ? 'columns' : 'rows');
  }
  settleMatrixValues(draft, options);
  if (symmetry === 'symmetric')
    draft.types.values.forEach((_, id) => draft.typeDirections.set(id, false));
  else if (options.directed !== true) foldIfSymmetric(draft);
}

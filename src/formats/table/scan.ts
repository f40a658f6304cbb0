import { counted, quoted } from '../../core/wording';
import { ValueDecoder } from '../encoding';
import { LineTally, type Report } from '../report';
import type { Source } from '../source';
import { isBlank, type Row, RowScanner, type Separator } from './rows';

const decoder = new ValueDecoder();

export function cellText(row: Row, cell: number): string {
  if (cell >= row.count) return '';
  return decoder.decode(row.bytes.subarray(row.starts[cell], row.ends[cell])).trim();
}

export function cellTexts(row: Row): string[] {
  return Array.from({ length: row.count }, (_, cell) => cellText(row, cell));
}

/** A row as an example in a message. */
export function rowExample(row: Row): string {
  return quoted(
    cellTexts({ ...row, count: Math.min(row.count, 30) })
      .join(' ')
      .trim(),
  );
}

export interface RowRange {
  separator: Separator;
  /** The line on which the data begins. */
  firstLine: number;
}

/** Streams the rows that hold data, and reports what it passed over among them. */
export async function scanDataRows(
  source: Source,
  { separator, firstLine }: RowRange,
  report: Report,
  onRow: (row: Row) => void,
): Promise<void> {
  const comments = new LineTally();
  const multiline = new LineTally();
  const scanner = new RowScanner(separator, (row) => {
    if (row.line < firstLine || isBlank(row)) return;
    if (row.isComment) return comments.add(row.line, () => rowExample(row));
    if (row.innerLines > 0) multiline.add(row.line, () => rowExample(row));
    onRow(row);
  });
  for await (const chunk of source.chunks()) scanner.push(chunk);
  scanner.end();
  if (comments.count > 0) {
    report.notice(
      `Skipped ${counted(comments.count, 'comment')} among the rows (${comments.where}), such as ${comments.example}.`,
    );
  }
  if (multiline.count > 0) {
    report.notice(
      `In ${counted(multiline.count, 'row')}, a quoted cell runs over several lines ` +
        `(${multiline.where}), such as ${multiline.example}.`,
    );
  }
}

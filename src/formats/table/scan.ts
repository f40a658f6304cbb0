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

/** Passes on the rows that hold data, and keeps count of what it passes over among them. */
export class DataRows {
  readonly scanner: RowScanner;
  private readonly comments = new LineTally();
  private readonly multiline = new LineTally();

  constructor({ separator, firstLine }: RowRange, onRow: (row: Row) => void) {
    this.scanner = new RowScanner(separator, (row) => {
      if (row.line < firstLine || isBlank(row)) return;
      if (row.isComment) return tallyRow(this.comments, row);
      if (row.innerLines > 0) tallyRow(this.multiline, row);
      onRow(row);
    });
  }

  end(report: Report): void {
    const { comments, multiline } = this;
    this.scanner.end();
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
}

function tallyRow(tally: LineTally, row: Row): void {
  tally.add(row.line, () => rowExample(row));
}

/** Streams the rows that hold data, and reports what it passed over among them. */
export async function scanDataRows(
  source: Source,
  range: RowRange,
  report: Report,
  onRow: (row: Row) => void,
): Promise<void> {
  const rows = new DataRows(range, onRow);
  for await (const chunk of source.chunks()) rows.scanner.push(chunk);
  rows.end(report);
}

import { OptionError, ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { errorAt } from '../errors';
import { LIMITS, PAST_LIMIT } from '../limits';
import { refuseMarkup } from '../not-a-network';
import { hasDecimalCommas } from '../numbers';
import { PREVIEWED_ROWS, type Report } from '../report';
import { type Head, headOf, type Source } from '../source';
import type { Separator } from './rows';
import {
  dataRowsOf,
  type Sample,
  sampleOf,
  type SampleRow,
  SEPARATOR_NAMES,
  splitHead,
} from './sample';

export interface FirstRows {
  head: Head;
  sample: Sample;
}

export const HEAD_BYTES = 2 ** 16;
const PREVIEWED_COLUMNS = 60;

export function isNamedSif(name: string): boolean {
  return /\.sif$/i.test(name);
}

function separatorNamed(name: string): Separator {
  const found = Object.entries(SEPARATOR_NAMES).find((entry) => entry.includes(name));
  if (found) return found[0] as Separator;
  throw new OptionError(
    `${quoted(name)} is no separator. Choose from ${Object.values(SEPARATOR_NAMES).join(', ')}.`,
  );
}

/** Looks further into the file only when long lines or comments fill its start. */
export async function firstRowsOf(
  source: Source,
  report: Report,
  separator?: string,
): Promise<FirstRows> {
  if (report.detected.sheet !== undefined) separator = 'tab';
  for (let size = HEAD_BYTES; ; size *= 8) {
    const head = await headOf(source, size);
    refuseMarkup(new TextDecoder().decode(head.bytes.subarray(0, 4096)));
    const sample = separator
      ? splitHead(head, separatorNamed(separator))
      : sampleOf(head, isNamedSif(source.name));
    const rows = dataRowsOf(sample);
    report.detected.separator = SEPARATOR_NAMES[sample.separator];
    const cells = rows.flatMap((row) => row.cells.slice(0, PREVIEWED_COLUMNS));
    // A workbook's numbers come with a decimal point, wherever it was made.
    if (report.detected.sheet === undefined && hasDecimalCommas(cells))
      report.detected.decimal = 'comma';
    preview(null, rows, report);
    if (sample.fault && rows.length < 2) throw sample.fault;
    if (head.complete || rows.length >= 20) return { head, sample };
    if (size <= LIMITS.lineBytes) continue;
    const lastLineEnd = Math.max(head.bytes.lastIndexOf(10), head.bytes.lastIndexOf(13));
    const endsInLongLine = head.bytes.length - lastLineEnd > LIMITS.lineBytes;
    if (rows.length > 0 && !endsInLongLine) return { head, sample };
    if (!endsInLongLine && !head.bytes.includes(34))
      throw new ReadError(
        'it begins with more than the limit of 16 MiB of comments and blank lines.',
      );
    throw errorAt(sample.rows.length + 1, PAST_LIMIT.lineBytes);
  }
}

/** Keeps the top left corner of a table for the import dialog. */
export function preview(header: string[] | null, rows: SampleRow[], { detected }: Report): void {
  const corner = (cells: string[]): string[] =>
    cells.slice(0, PREVIEWED_COLUMNS).map((cell) => cell.slice(0, 200));
  detected.header = header && corner(header);
  detected.rows = rows.slice(0, PREVIEWED_ROWS).map(({ cells }) => corner(cells));
}

// Looks into replies. Whatever a service writes is untrusted, and leaves here as short, plain text.
import { printable } from '../core/wording';
import { objectOf } from '../formats/syntax/json';
import { textOfMarkup } from '../formats/syntax/markup';
import { ServiceError } from './errors';

const START_BYTES = 2 ** 14;

export function startOf(reply: Blob): Promise<string> {
  return reply.slice(0, START_BYTES).text();
}

export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** One line of a reply's text. Anything but text or a number gives an empty line. */
export function lineOf(value: unknown, longest = 300): string {
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  const text = printable(String(value)).replace(/\s+/g, ' ').trim();
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/** As `lineOf`, for a field that may hold HTML. */
export function lineOfMarkup(value: unknown, longest?: number): string {
  return lineOf(
    typeof value === 'string' ? textOfMarkup(value.slice(0, START_BYTES)) : value,
    longest,
  );
}

/** What a service complains of, as a sentence that quotes it. Empty if it says nothing. */
export async function complaintIn(reply: Blob): Promise<string> {
  const text = await startOf(reply);
  const { message, ErrorMessage, error, Error: title } = objectOf([jsonIn(text)].flat()[0]);
  const complaint = /^\s*<(!doctype|html|head|body)/i.test(text)
    ? lineOfMarkup(text.replace(/<(title|style|script)\b[^]*?(<\/\1>|$)/gi, ''))
    : lineOf(message) || lineOf(ErrorMessage) || lineOf(error) || lineOf(title) || lineOf(text);
  return complaint && `It said: "${complaint}"${/[.!?…]$/.test(complaint) ? '' : '.'} `;
}

/** For a reply with status 200 that is not what was asked for. */
export async function unexpectedReply(title: string, reply: Blob): Promise<ServiceError> {
  return new ServiceError(
    'refused',
    `${title} sent an error in place of data. ${await complaintIn(reply)}Check what you asked for, or try again later.`,
  );
}

/** The distinct values in some columns of a table with tabs, in capitals. */
export async function valuesInColumns(reply: Blob, columns: number[]): Promise<Set<string>> {
  const values = new Set<string>();
  for (const line of (await reply.text()).split(/\r?\n/)) {
    const cells = line.split('\t', Math.max(...columns) + 1);
    for (const column of columns) values.add(cells[column]?.toUpperCase());
  }
  return values;
}

/** A table's headings, and whether any row follows them. */
export async function headingsOf(reply: Blob): Promise<{ headings: string[]; hasRows: boolean }> {
  const [first, ...rows] = (await startOf(reply)).trim().split(/\r?\n/);
  return { headings: first ? first.split('\t') : [], hasRows: rows.length > 0 };
}

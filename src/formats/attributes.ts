import { counted, quoted } from '../core/wording';
import { renamedAttribute } from '../graph/coded';
import type { Attribute } from '../graph/network';
import { FAILED_NUMBER, isMissing, NumberColumn } from './numbers';
import type { ReadOptions } from './options';
import type { Report } from './report';

const IDENTIFIER_HEADING =
  /(^|[^a-z])ids?($|[^a-z])|pmid|pubmed|entrez|taxon|taxid|accession|(gene|ncbi)id/i;

/**
 * A column of cells as numbers if that is what they are, and else as text. Null if it is empty.
 * For the levels of a coded column, `uses` says how many rows have each.
 */
export function inferredAttribute(
  name: string,
  cells: string[],
  { decimal }: ReadOptions,
  report: Report,
  uses?: Uint32Array,
): Attribute | null {
  const filled = cells.reduce(
    (sum, cell, at) => sum + (isMissing(cell) ? 0 : (uses?.[at] ?? 1)),
    0,
  );
  if (filled === 0) return null;
  const text = {
    name,
    values: cells.map((cell) => (/^(na|n\/a|nan|null|#n\/a)$/i.test(cell) ? '' : cell)),
  };
  if (IDENTIFIER_HEADING.test(name.replace(/([a-z])(I[dD])/, '$1 $2'))) return text;

  const numbers = new NumberColumn(report, decimal);
  const values = new Float64Array(cells.length).fill(NaN);
  const words = { count: 0, example: '' };
  // In a short column, one slip among three numbers must not turn them all into text.
  let spare = Math.max(filled >= 4 ? 1 : 0, filled / 20);
  for (let at = 0; at < cells.length; at++) {
    if (isMissing(cells[at])) continue;
    if (/^0\d+$/.test(cells[at])) return text;
    values[at] = numbers.read(cells[at], at);
    if (!Number.isNaN(values[at])) continue;
    const rows = uses?.[at] ?? 1;
    words.count += rows;
    words.example ||= cells[at];
    if (!FAILED_NUMBER.test(cells[at]) && (spare -= rows) < 0) return text;
  }
  if (words.count === filled) return text;
  numbers.settle(values, decimal, report);
  if (words.count > 0) noteWordsAmongNumbers(name, words.count, words.example, report);
  return { name, values };
}

export function noteWordsAmongNumbers(
  name: string,
  count: number,
  example: string,
  report: Report,
): void {
  report.notice(
    `${quoted(name)} holds numbers, so ${counted(count, 'other value')} in it, such as ${quoted(example)}, counted as missing.`,
  );
}

/** Keeps equal labels apart with a suffix. A label that no other equals stays as it is. */
export function uniqueLabels(labels: string[], suffixOf?: (index: number) => string): string[] {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const seen = new Map<string, number>();
  return labels.map((label, at) => {
    if (counts.get(label) === 1) return label;
    const nth = (seen.get(label) ?? 0) + 1;
    seen.set(label, nth);
    if (!suffixOf && nth === 1) return label;
    let unique = `${label} (${suffixOf?.(at) ?? nth})`;
    while (counts.has(unique)) unique += "'";
    counts.set(unique, 1);
    return unique;
  });
}

export function withUniqueNames(attributes: Attribute[], reserved: string[] = []): Attribute[] {
  const names = uniqueLabels([...reserved, ...attributes.map(({ name }) => name)]);
  return attributes.map((attribute, at) =>
    renamedAttribute(attribute, names[reserved.length + at]),
  );
}

/** Whether labels tell their nodes apart well enough to serve as names. */
export function nearlyAllDistinct(labels: string[]): boolean {
  return new Set(labels).size >= labels.length * 0.9;
}

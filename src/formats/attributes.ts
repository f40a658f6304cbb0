import { counted, quoted } from '../core/wording';
import type { Attribute } from '../graph/network';
import { FAILED_NUMBER, isMissing, NumberColumn } from './numbers';
import type { ReadOptions } from './options';
import type { Report } from './report';

const IDENTIFIER_HEADING =
  /(^|[^a-z])ids?($|[^a-z])|pmid|pubmed|entrez|taxon|taxid|accession|(gene|ncbi)id/i;
/** The most values that are listed for one merged relation or node. */
const MOST_JOINED = 50;

/** A column of cells as numbers if that is what they are, and else as text. Null if it is empty. */
export function inferredAttribute(
  name: string,
  cells: string[],
  { decimal }: ReadOptions,
  report: Report,
): Attribute | null {
  const filled = cells.filter((cell) => !isMissing(cell));
  if (filled.length === 0) return null;
  const text = {
    name,
    values: cells.map((cell) => (/^(na|n\/a|nan|null|#n\/a)$/i.test(cell) ? '' : cell)),
  };
  if (IDENTIFIER_HEADING.test(name.replace(/([a-z])(I[dD])/, '$1 $2'))) return text;

  const numbers = new NumberColumn(report, decimal);
  const values = new Float64Array(cells.length).fill(NaN);
  const words: string[] = [];
  // In a short column, one slip among three numbers must not turn them all into text.
  let spare = Math.max(filled.length >= 4 ? 1 : 0, filled.length / 20);
  for (let at = 0; at < cells.length; at++) {
    if (isMissing(cells[at])) continue;
    if (/^0\d+$/.test(cells[at])) return text;
    values[at] = numbers.read(cells[at], at);
    if (!Number.isNaN(values[at])) continue;
    words.push(cells[at]);
    if (!FAILED_NUMBER.test(cells[at]) && --spare < 0) return text;
  }
  if (words.length === filled.length) return text;
  numbers.settle(values, decimal, report);
  if (words.length > 0) {
    report.notice(
      `${quoted(name)} holds numbers, so ${counted(words.length, 'other value')} in it, such as ${quoted(words[0])}, counted as missing.`,
    );
  }
  return { name, values };
}

/** Moves each value to `newIndexes[index]`, or drops it at −1. Texts that meet are listed; of numbers the first stays. */
export function regrouped(
  attributes: Attribute[],
  newIndexes: ArrayLike<number>,
  length: number,
): Attribute[] {
  return attributes.map(({ name, values }) => {
    if (values instanceof Float64Array) {
      const numbers = new Float64Array(length).fill(NaN);
      values.forEach((value, at) => {
        if (Number.isNaN(numbers[newIndexes[at]])) numbers[newIndexes[at]] = value;
      });
      return { name, values: numbers };
    }
    const texts = new Array<string>(length).fill('');
    const lists = new Map<number, Set<string>>();
    values.forEach((value, at) => {
      const to = newIndexes[at];
      if (to < 0 || value === '' || value === texts[to]) return;
      if (texts[to] === '') texts[to] = value;
      else lists.set(to, (lists.get(to) ?? new Set([texts[to]])).add(value));
    });
    for (const [to, list] of lists) {
      const rest = list.size > MOST_JOINED ? `; and ${list.size - MOST_JOINED} more` : '';
      texts[to] = [...list].slice(0, MOST_JOINED).join('; ') + rest;
    }
    return { name, values: texts };
  });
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
  return attributes.map(({ values }, at) => ({ name: names[reserved.length + at], values }));
}

/** Whether labels tell their nodes apart well enough to serve as names. */
export function nearlyAllDistinct(labels: string[]): boolean {
  return new Set(labels).size >= labels.length * 0.9;
}

import type { SampleRow } from './sample';

const SUBHEADING = /^(names?|ids?|symbols?|labels?|\(.*\)|\[.*\]|:?-{3,}:?)$/i;

/** Whether the row under a header belongs to it: `id, name`, units in brackets, or a ruled line. */
export function continuesHeader({ cells }: SampleRow, header: SampleRow): boolean {
  // A heading that is merged over both rows stands in each of them.
  const filled = cells.filter((cell, at) => cell !== '' && cell !== header.cells[at]);
  return filled.length > 0 && filled.every((cell) => SUBHEADING.test(cell));
}

/** Under a heading that spans columns, each column is named by both rows: `Target name`. */
export function joinedHeader(upper: string[], lower: string[]): string[] {
  let group = '';
  const groups = lower.map((_, at) => (group = upper[at] || group));
  const spans = (at: number): boolean =>
    groups[at] === groups[at - 1] || groups[at] === groups[at + 1];
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) =>
    lower[at] && spans(at) && /^\w/.test(lower[at])
      ? `${groups[at]} ${lower[at]}`
      : (upper[at] ?? ''),
  );
}

const GROUPED = new Intl.NumberFormat('en-US');

export function formatCount(count: number): string {
  return GROUPED.format(count);
}

/** "1 row", "2,048 rows". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function formatWeight(weight: number): string {
  return String(Number(weight.toPrecision(4)));
}

/** Replaces control characters, which a terminal would obey rather than show. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    /\s/.test(character) ? ' ' : '\ufffd',
  );
}

/** A value from a file, made safe and short for a message. */
export function quoted(value: string): string {
  return `"${printable(value.length > 60 ? `${value.slice(0, 60)}…` : value)}"`;
}

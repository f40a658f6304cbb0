export interface TextLine {
  text: string;
  /** From 1. */
  number: number;
}

const PADDING = new Set([...' \t,;\u00a0']);

/** A spreadsheet pads short rows with separators. */
function unpadded(line: string): string {
  let end = line.length;
  while (end > 0 && (PADDING.has(line[end - 1]) || /^[\t,;]""$/.test(line.slice(end - 3, end))))
    end -= PADDING.has(line[end - 1]) ? 1 : 3;
  return line.slice(0, end).trim();
}

/** The lines that are neither blank nor comments. */
export function textLinesOf(text: string): TextLine[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, at) => ({ text: unpadded(line), number: at + 1 }))
    .filter((line) => !/^("*$|"?#|"?sep=)/i.test(line.text));
}

/** The names on a line, split in the way that gives the expected number of them, if one does. */
export function wordsOf(text: string, expected: number): string[] {
  const ways = [/\t/, /\s/, /;/, /,/, /\|/].map((separator) =>
    text
      .split(separator)
      .map((word) => word.trim().replace(/^"|"$/g, '').trim())
      .filter(Boolean),
  );
  const distance = (words: string[]): number => Math.abs(words.length - expected);
  return ways.reduce((best, words) => (distance(words) < distance(best) ? words : best));
}

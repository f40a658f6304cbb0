import { LIMITS } from '../limits';
import type { Report } from '../report';
import { type Bytes, concatenated, type Source } from '../source';
import { areMatchingEnds } from './headings';

// Some tools write both ends in one cell: ANANSE has `FOXA1—ESR1` under `tf_target`.

const JOINED_HEADING = /^("?)([a-z]+)[_.-]([a-z]+)\1([\t,;])/i;
/** A hyphen is not among them, since so many names have one. */
const JOINERS = ['—', '->', '→', '--', '|', '_'];
const [LF, CR, QUOTE] = [0x0a, 0x0d, 0x22];
const encoder = new TextEncoder();

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

/** Whole lines, with a separator in place of the first joiner in each first cell. */
function splitLines(lines: Bytes, joiner: Uint8Array, separator: number): Bytes {
  const split = new Uint8Array(2 * lines.length + 2);
  let length = 0;
  for (let at = 0; at < lines.length;) {
    const isQuoted = lines[at] === QUOTE;
    while (at < lines.length && !isLineEnd(lines[at]) && lines[at] !== separator) {
      if (lines[at] === joiner[0] && joiner.every((byte, offset) => lines[at + offset] === byte)) {
        at += joiner.length;
        if (isQuoted) split[length++] = QUOTE;
        break;
      }
      split[length++] = lines[at++];
    }
    // A row without a joiner gets an empty target, so that its other cells keep their columns.
    const hasJoiner = joiner.every((byte, offset) => lines[at - joiner.length + offset] === byte);
    if (hasJoiner || lines[at] === separator) split[length++] = separator;
    if (hasJoiner && isQuoted) split[length++] = QUOTE;
    while (at < lines.length && !isLineEnd((split[length++] = lines[at++])));
  }
  return split.subarray(0, length);
}

/** What joins the ends in `cells`, unless the ends have columns of their own, or the cells label a matrix. */
function joinerIn(headings: string[], cells: string[], source: string): string | undefined {
  if (headings.some((heading) => areMatchingEnds(source, heading) || cells.includes(heading)))
    return undefined;
  return JOINERS.find((mark) => {
    const targets = cells
      .map((cell) => cell.split(mark))
      .flatMap((ends) => (ends.length === 2 ? ends[1] : []));
    // `gene_1` and `FOS_HUMAN` are single names.
    const areNames =
      mark !== '_' || new Set(targets.filter((target) => /\p{L}/u.test(target))).size > 1;
    return areNames && targets.length > cells.length * 0.9;
  });
}

/** The table with a column for each end, if its first column holds both. `start` is its first text. */
export function withEndsApart(source: Source, start: string, report: Report): Source {
  const [heading, , first, second, separator] = JOINED_HEADING.exec(start) ?? [];
  if (!heading || !areMatchingEnds(first, second)) return source;
  const [header, ...lines] = start.split(/[\r\n]+/, 100);
  const joiner = joinerIn(
    header.split(separator),
    lines.filter((line) => line.includes(separator)).map((line) => line.split(separator, 1)[0]),
    first,
  );
  if (!joiner) return source;
  report.notice(
    `Column 1 holds both ends, so it was split at the first "${joiner}" into "${first}" and "${second}".`,
  );
  const splitOf = (bytes: Bytes): Bytes =>
    splitLines(bytes, encoder.encode(joiner), separator.charCodeAt(0));
  return {
    name: source.name,
    async *chunks() {
      let rest: Bytes = new Uint8Array();
      let isHeaded = false;
      for await (const chunk of source.chunks()) {
        rest = concatenated([rest, chunk]);
        // A line past the limit goes on to the reader, which refuses it.
        const end =
          rest.length > LIMITS.lineBytes ? rest.length : rest.findLastIndex(isLineEnd) + 1;
        if (end === 0) continue;
        const from = isHeaded ? 0 : rest.findIndex(isLineEnd);
        if (!isHeaded)
          yield encoder.encode(
            first + separator + second + separator + header.slice(heading.length),
          );
        isHeaded = true;
        yield splitOf(rest.subarray(from, end));
        rest = rest.slice(end);
      }
      yield splitOf(rest);
    },
  };
}

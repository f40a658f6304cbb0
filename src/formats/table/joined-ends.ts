import { LIMITS } from '../limits';
import type { Report } from '../report';
import { type Bytes, concatenated, type Source } from '../source';
import { areMatchingEnds } from './headings';

// Some tools write both ends in one cell: ANANSE has `FOXA1—ESR1` under `tf_target`.

/** Where the cells with both ends are. Lines count from 0, without the empty ones. */
interface JoinedColumn {
  headerLine: number;
  column: number;
  separator: string;
  /** What stands between the ends in the heading, and in the rows. */
  headingJoiner: string;
  joiner: string;
}

const JOINED_HEADING = /^([a-z]+)([_. -])([a-z]+)$/i;
/** A hyphen is not among them, since so many names have one. */
const JOINERS = ['—', '->', '→', '--', '|', '_'];
const [MOST_TITLES, MOST_COLUMNS, CHECKED_LINES] = [20, 60, 100];
const [LF, CR, QUOTE] = [0x0a, 0x0d, 0x22];

const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

function joinerIn(cells: string[]): string | undefined {
  return JOINERS.find((mark) => {
    const targets = cells
      .map((cell) => cell.split(mark))
      .flatMap((ends) => (ends.length === 2 ? ends[1] : []));
    // `gene_1` and `FOS_HUMAN` are single names.
    const areNames =
      mark !== '_' || new Set(targets.filter((target) => /\p{L}/u.test(target))).size > 1;
    return areNames && targets.length > cells.length * 0.8;
  });
}

function joinedColumnIn(start: string): JoinedColumn | undefined {
  const lines = start.split(/[\r\n]+/, CHECKED_LINES).filter(Boolean);
  for (const [headerLine, line] of lines.slice(0, MOST_TITLES).entries()) {
    const separator = /[\t,;]/.exec(line)?.[0] ?? '\t';
    const cellsOf = (text: string): string[] =>
      text
        .replace(/"([^"]*)"/g, (_, inner: string) => inner.replaceAll(separator, ' '))
        .split(separator, MOST_COLUMNS)
        .map((cell) => cell.trim());
    const headings = cellsOf(line);
    for (const [column, heading] of headings.entries()) {
      const [, source, headingJoiner, target] = JOINED_HEADING.exec(heading) ?? [];
      if (!source || !areMatchingEnds(source, target)) continue;
      const cells = lines.slice(headerLine + 1).flatMap((row) => cellsOf(row)[column] || []);
      // The ends may have columns of their own too, or the cells may label a matrix.
      if (headings.some((other) => areMatchingEnds(source, other) || cells.includes(other))) return;
      const joiner = lines.length === 1 ? headingJoiner : joinerIn(cells);
      return joiner ? { headerLine, column, separator, headingJoiner, joiner } : undefined;
    }
  }
  return undefined;
}

/** Gives a function that takes whole lines in turn, and puts a separator in place of each joiner. */
function splitterOf(joined: JoinedColumn): (lines: Bytes) => Bytes {
  const separator = joined.separator.charCodeAt(0);
  const [ofHeading, ofRows] = [joined.headingJoiner, joined.joiner].map((mark) =>
    new TextEncoder().encode(mark),
  );
  let line = -joined.headerLine;
  let [cell, isQuoted, isSplit, hasText, isEmpty] = [0, false, false, false, true];
  return (lines) => {
    const split = new Uint8Array(3 * lines.length);
    let length = 0;
    for (let at = 0; at < lines.length; at++) {
      const byte = lines[at];
      const isOpen = line >= 0 && cell === joined.column && !isSplit;
      const joiner = line === 0 ? ofHeading : ofRows;
      if (
        isOpen &&
        hasText &&
        byte === joiner[0] &&
        joiner.every((each, offset) => lines[at + offset] === each)
      ) {
        if (isQuoted) split[length++] = QUOTE;
        split[length++] = separator;
        if (isQuoted) split[length++] = QUOTE;
        at += joiner.length - 1;
        isSplit = true;
        continue;
      }
      if (byte === QUOTE && (isQuoted || !hasText || lines[at - 1] === QUOTE)) isQuoted = !isQuoted;
      else if (!isQuoted && byte === separator) {
        // A row without a joiner gets an empty target, so that its other cells keep their columns.
        if (isOpen) split[length++] = separator;
        cell++;
        hasText = false;
      } else if (!isQuoted && isLineEnd(byte)) {
        if (!isEmpty) line++;
        cell = 0;
        isSplit = hasText = false;
      } else hasText ||= byte > 0x20;
      isEmpty = isLineEnd(byte);
      split[length++] = byte;
    }
    return split.subarray(0, length);
  };
}

/** The table with a column for each end, if one column holds both. `start` is its first text. */
export function withEndsApart(source: Source, start: string, report: Report): Source {
  const joined = joinedColumnIn(start);
  if (!joined) return source;
  report.notice(
    `Column ${joined.column + 1} holds both ends, so it was split in two at the first "${joined.joiner}".`,
  );
  return {
    name: source.name,
    async *chunks() {
      const split = splitterOf(joined);
      let rest: Bytes = new Uint8Array();
      for await (const chunk of source.chunks()) {
        rest = concatenated([rest, chunk]);
        // A line past the limit goes on to the reader, which refuses it.
        const end =
          rest.length > LIMITS.lineBytes ? rest.length : rest.findLastIndex(isLineEnd) + 1;
        if (end > 0) yield split(rest.subarray(0, end));
        rest = rest.subarray(end);
      }
      yield split(rest);
    },
  };
}

import type { ReadError } from '../../core/errors';
import { quoted } from '../../core/wording';
import { textOf } from '../encoding';
import { errorAt } from '../errors';
import { LIMITS, LONG_TEXT } from '../limits';
import type { Reading } from '../reading';

// GML and DOT are read here because the parsers that exist for them hold the whole text and its
// syntax tree, and recurse without a limit.

export interface Token {
  /** A mark is punctuation. The last token is always the end. */
  kind: 'word' | 'string' | 'mark' | 'end';
  text: string;
  line: number;
}

/** A parser that is handed the next token at each `yield`. */
export type Parsing<Result = void> = Generator<void, Result, Token>;

export interface Syntax {
  /** Matches one word. It must have the sticky flag. */
  word: RegExp;
  /** Whether it has backslash escapes, the comments of C, arrows, and strings in angle brackets. */
  isDot: boolean;
}

const SPACE = /\s+/y;
const LINE_COMMENT = /[^\r\n]*/y;
const UNFINISHED = Infinity;

export function unexpected({ kind, text, line }: Token, expected: string): ReadError {
  return kind === 'end'
    ? errorAt(line, 'the file is cut off before its end. Download or export it again.')
    : errorAt(
        line,
        `${quoted(text)} stands where ${expected} should. Mend it, or export the file again.`,
      );
}

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function endOfQuoted(text: string, at: number, hasEscapes: boolean): number {
  for (at++; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (hasEscapes && text[at] === '\\') at++;
  }
  return UNFINISHED;
}

function endOfBracketed(text: string, at: number): number {
  for (let depth = 0; at < text.length; at++) {
    if (text[at] === '<') depth++;
    else if (text[at] === '>' && --depth === 0) return at + 1;
  }
  return UNFINISHED;
}

/** What begins at `at`, and where it ends. Space and comments have no kind. */
function scan(text: string, at: number, { word, isDot }: Syntax): [Token['kind'] | null, number] {
  const first = text[at];
  if (first === '"') return ['string', endOfQuoted(text, at, isDot)];
  if (first === '#') return [null, endOf(LINE_COMMENT, text, at)];
  if (isDot) {
    const second = text[at + 1];
    if (first === '<') return ['string', endOfBracketed(text, at)];
    if (first === '-' && (second === '>' || second === '-')) return ['mark', at + 2];
    if (first === '/' && second === '/') return [null, endOf(LINE_COMMENT, text, at)];
    if (first === '/' && second === '*')
      return [null, text.indexOf('*/', at + 2) + 1 ? text.indexOf('*/', at + 2) + 2 : UNFINISHED];
  }
  const afterSpace = endOf(SPACE, text, at);
  if (afterSpace > at) return [null, afterSpace];
  const afterWord = endOf(word, text, at);
  return afterWord > at ? ['word', afterWord] : ['mark', at + 1];
}

/** Feeds a file's tokens to a parser, wherever its chunks are cut. */
export async function parseTokens(
  { source, draft }: Reading,
  syntax: Syntax,
  parsing: Parsing,
): Promise<void> {
  let text = '';
  let line = 1;
  const drain = (final: boolean): void => {
    let at = 0;
    while (at < text.length) {
      const [kind, end] = scan(text, at, syntax);
      if (Math.min(end, text.length) - at > LIMITS.lineBytes) throw errorAt(line, LONG_TEXT);
      // A token that ends in the last characters may continue in the next piece.
      if (!final && end + 2 >= text.length) break;
      if (end === UNFINISHED)
        throw errorAt(
          line,
          'a quote or a comment opens and never closes. Check that the file is whole.',
        );
      if (kind) parsing.next({ kind, text: text.slice(at, end), line });
      for (; at < end; at++)
        if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) line++;
    }
    text = text.slice(at);
  };
  parsing.next();
  let rescanAt = 0;
  for await (const piece of textOf(source, draft.decoder)) {
    text += piece;
    if (text.length < rescanAt) continue;
    drain(false);
    // An unfinished token is scanned again only once it has doubled, which keeps the time linear.
    rescanAt = Math.min(text.length * 2, LIMITS.lineBytes + 1);
  }
  drain(true);
  parsing.next({ kind: 'end', text: '', line });
}

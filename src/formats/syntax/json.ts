import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { ReadError } from '../../core/errors';
import { printable } from '../../core/wording';
import { textOf } from '../encoding';
import { errorAt } from '../errors';
import { LIMITS, LONG_TEXT, MOST_HELD, PAST_LIMIT, tooMany } from '../limits';
import type { Reading } from '../reading';
import { withNullForNonFinite } from './non-finite';

export type JsonObject = Record<string, unknown>;

/**
 * Receives an object, with the key of the list that holds it (empty at the root). Returns true if it
 * has used the object, which is then freed.
 */
export type ObjectConsumer = (item: JsonObject, list: string, line: number) => boolean;

/** Lists of nodes and edges lie no deeper than this. Deeper ones are the values of attributes. */
const LIST_DEPTH = 3;
const LF = 10;
/** An object on each line, as Spark and Polars write a table. It reads as a list of them. */
const JSON_LINES = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/;

/** Keeps whole numbers above 2^53 as text, since two such ids could round to the same number. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    const value = Number(text);
    const isInexact = !Number.isSafeInteger(value) && /^-?\d+(\.0)?$/.test(text);
    return isInexact ? (text.replace('.0', '') as unknown as number) : value;
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

/** An id as text. NetworkX writes a tuple as a list. */
export function idOf(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Hands over the objects in a document's lists one by one, and returns what was not taken. */
export async function walkJson(
  { source, start, draft }: Reading,
  take: ObjectConsumer,
): Promise<unknown> {
  const tokenizer = new ExactTokenizer({ separator: '', stringBufferSize: 2 ** 16 });
  const isLines = JSON_LINES.test(start);
  const parser = new TokenParser(isLines ? { separator: '' } : {});
  let root: unknown;
  let [line, depth, sinceToken] = [1, 0, 0];
  /** The number of values that are still in memory. */
  let held = 0;
  /** By depth, that number when the open object began. */
  const heldBefore: number[] = [];
  tokenizer.onToken = (info) => {
    const { token, value } = info;
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET)
      heldBefore[depth++] = held;
    else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > LIMITS.depth) throw errorAt(line, PAST_LIMIT.depth);
    if (typeof value === 'string' && value.length > LIMITS.lineBytes)
      throw errorAt(line, LONG_TEXT);
    sinceToken = 0;
    parser.write(info);
  };
  parser.onValue = ({ value, parent, stack }) => {
    held += 1 + (typeof value === 'string' ? value.length >> 6 : 0);
    if (held > MOST_HELD) throw errorAt(line, tooMany('values besides its nodes and edges'));
    if (stack.length === 0 && isLines && isObject(value)) {
      take(value, '', line);
      [root, held] = [[], 0];
    } else if (stack.length === 0) root = value;
    else if (stack.length <= LIST_DEPTH && Array.isArray(parent) && isObject(value)) {
      if (!take(value, String(stack.at(-1)!.key ?? ''), line)) return;
      parent.pop();
      held = heldBefore[stack.length];
    }
  };
  tokenizer.onError = parser.onError = (error) => {
    if (error instanceof ReadError || !/^(Unexpected|Invalid)/.test(error.message)) throw error;
    const cause = printable(
      error.message.replace(/ (at (chunk )?position|in state).*/s, '').slice(0, 100),
    );
    throw errorAt(line, `the JSON is damaged (${cause}). Mend it, or export it again.`);
  };

  const encoder = new TextEncoder();
  for await (const piece of withNullForNonFinite(textOf(source, draft.decoder))) {
    const bytes = encoder.encode(piece);
    // A line at a time, since the tokenizer counts none.
    for (let at = 0; at < bytes.length;) {
      const end = bytes.indexOf(LF, at) + 1 || bytes.length;
      tokenizer.write(bytes.subarray(at, end));
      if (bytes[end - 1] === LF) line++;
      at = end;
    }
    sinceToken += bytes.length;
    if (sinceToken - bytes.length > LIMITS.lineBytes) throw errorAt(line, LONG_TEXT);
  }
  if (root === undefined || depth > 0)
    throw errorAt(line, 'the file is cut off before its end. Download or export it again.');
  return root;
}

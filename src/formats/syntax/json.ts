import { Tokenizer, TokenParser, TokenType } from '@streamparser/json';
import { ReadError } from '../../core/errors';
import { printable } from '../../core/wording';
import { textOf } from '../encoding';
import { errorAt } from '../errors';
import { LIMITS, LONG_TEXT, MOST_HELD, PAST_LIMIT, tooMany } from '../limits';
import type { Reading } from '../reading';
import { withNullForNonFinite } from './non-finite';

export type JsonObject = Record<string, unknown>;

/** `list` is the key of the list that holds the object, or empty at the root. True uses it up. */
export type ObjectConsumer = (item: JsonObject, list: string, line: number) => boolean;

/** Lists of nodes and edges lie no deeper than this. Deeper ones are the values of attributes. */
const LIST_DEPTH = 3;
const LF = 10;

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
export async function walkJson({ source, draft }: Reading, take: ObjectConsumer): Promise<unknown> {
  const tokenizer = new Tokenizer({ separator: '', stringBufferSize: 2 ** 16 });
  const parser = new TokenParser();
  let root: unknown;
  let [line, depth, sinceToken] = [1, 0, 0];
  /** The values that have not been taken; and by depth, how many there were when an object began. */
  let held = 0;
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
    if (stack.length === 0) root = value;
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
  if (root === undefined)
    throw errorAt(line, 'the file is cut off before its end. Download or export it again.');
  return root;
}

import { SaxesParser } from 'saxes';
import { printable } from '../../core/wording';
import { textOf, type ValueDecoder } from '../encoding';
import { errorAt } from '../errors';
import { LIMITS, LONG_TEXT, PAST_LIMIT } from '../limits';
import type { Source } from '../source';

export type XmlAttributes = Record<string, string | undefined>;

/** Elements go by their names without a prefix. `parent` is empty at the root. */
export interface XmlVisitor {
  open?: (name: string, attributes: XmlAttributes, parent: string, line: number) => void;
  /** `text` is what stands before the element's first child, and so all of it if it has none. */
  close?: (name: string, text: string, parent: string) => void;
}

const BARE_AMPERSAND = 'an & stands alone, which XML does not allow. Write it as &amp;.';

function faultOf(message: string): string {
  if (/undefined entity/.test(message))
    return 'it uses an entity of its own, and those are never expanded. Write the text out, or & as &amp;.';
  if (/entity name|character entity/.test(message)) return BARE_AMPERSAND;
  const cause = printable(message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100));
  return `the XML is damaged (${cause}). Export it again.`;
}

/** The parser reads from an & to the next semicolon. If none comes, the file only seems cut off. */
class OpenAmpersand {
  private line = 0;

  /** `lastLine` is the line on which the piece ends. */
  follow(piece: string, lastLine: number): void {
    const semicolon = piece.lastIndexOf(';');
    if (semicolon >= 0) this.line = 0;
    const at = this.line === 0 ? piece.indexOf('&', semicolon + 1) : -1;
    if (at >= 0 && /[\s<"]/.test(piece.slice(at, at + 100)))
      this.line = lastLine + 1 - piece.slice(at).split('\n').length;
  }

  refuse(): void {
    if (this.line > 0) throw errorAt(this.line, BARE_AMPERSAND);
  }
}

/** Walks a document as it streams by, within the limits. Pauses after each piece of it. */
export async function* walkXmlInSteps(
  source: Source,
  decoder: ValueDecoder,
  visitor: XmlVisitor,
): AsyncGenerator<void> {
  const parser = new SaxesParser();
  const path: string[] = [];
  /** By depth, the text before an element's first child, once that has come. */
  const leads: (string | undefined)[] = [];
  let text = '';
  const ampersand = new OpenAmpersand();
  let written = 0;
  let lastTagAt = 0;
  const passTag = (): void => {
    if (parser.position - lastTagAt > LIMITS.lineBytes) throw errorAt(parser.line, LONG_TEXT);
    lastTagAt = parser.position;
  };
  parser.on('opentag', (tag) => {
    passTag();
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    visitor.open?.(name, tag.attributes, path.at(-1) ?? '', parser.line);
    leads[path.length] ??= text;
    leads[path.length + 1] = undefined;
    if (path.push(name) > LIMITS.depth) throw errorAt(parser.line, PAST_LIMIT.depth);
    text = '';
  });
  parser.on('closetag', () => {
    passTag();
    const name = path.pop()!;
    visitor.close?.(name, leads[path.length + 1] ?? text, path.at(-1) ?? '');
    text = '';
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('error', ({ message }) => {
    throw errorAt(parser.line, faultOf(message));
  });
  for await (const piece of textOf(source, decoder)) {
    const rest = written === 0 ? piece.trimStart() : piece;
    parser.write(rest);
    ampersand.follow(rest, parser.line);
    written += rest.length;
    if (written - lastTagAt > LIMITS.lineBytes) throw errorAt(parser.line, LONG_TEXT);
    yield;
  }
  if (path.length > 0) ampersand.refuse();
  if (path.length > 0 || lastTagAt === 0)
    throw errorAt(parser.line, 'the file is cut off before its end. Download or export it again.');
  parser.close();
}

export async function walkXml(
  source: Source,
  decoder: ValueDecoder,
  visitor: XmlVisitor,
): Promise<void> {
  const steps = walkXmlInSteps(source, decoder, visitor);
  while (!(await steps.next()).done);
}

/** A value as a number where its declared type is one. */
export function typed(text: string, type = ''): string | number {
  if (!/^(int|integer|long|short|byte|float|double|real|bigdecimal)$/i.test(type)) return text;
  if (/^\s*(|nan|-?inf(inity)?)\s*$/i.test(text)) return NaN;
  // An id above 2^53 would lose its last digits as a number.
  if (/^\d{16,}$/.test(text) && /^(long|integer)$/i.test(type)) return text;
  return Number.isNaN(Number(text)) ? text : Number(text);
}

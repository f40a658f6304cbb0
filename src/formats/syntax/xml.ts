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

function faultOf(message: string): string {
  if (/undefined entity/.test(message))
    return 'it uses an entity of its own, and those are never expanded. Write the text out, or & as &amp;.';
  const cause = printable(message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100));
  return `the XML is damaged (${cause}). Export it again.`;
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
    written += rest.length;
    if (written - lastTagAt > LIMITS.lineBytes) throw errorAt(parser.line, LONG_TEXT);
    yield;
  }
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
  return Number.isNaN(Number(text)) ? text : Number(text);
}

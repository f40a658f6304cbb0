import { OptionError } from '../core/errors';
import { quoted } from '../core/wording';
import type { Report } from './report';
import { type Bytes, concatenated, headOf, plainSource, type Source, startsWith } from './source';

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
/** Bytes 0x80 to 0x9f. Spelled out because some releases of Node decode them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const LENIENT = new TextDecoder('utf-8', { ignoreBOM: true });

function withoutControls(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

function fromWindows1252(bytes: Uint8Array): string {
  return withoutControls(new TextDecoder('latin1').decode(bytes));
}

/** One character of UTF-8 beyond ASCII, in text that has a character for each byte. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** UTF-8 with stray bytes of Windows-1252, as in files that were joined or edited by hand. */
function fromMixture(bytes: Uint8Array): { text: string; firstStray: number } {
  let raw = '';
  for (let at = 0; at < bytes.length; at += 4096)
    raw += String.fromCharCode(...bytes.subarray(at, at + 4096));
  let [firstStray, saved] = [-1, 0];
  const text = raw.replace(SEQUENCE, (sequence, at: number) => {
    const part = bytes.subarray(at, at + sequence.length);
    const character = part.length > 1 ? LENIENT.decode(part) : '\ufffd';
    if (!character.includes('\ufffd')) {
      saved += part.length - character.length;
      return character;
    }
    if (firstStray < 0) firstStray = at - saved;
    return withoutControls(sequence);
  });
  return { text, firstStray };
}

/** For a value this short, the call to a `TextDecoder` costs more than the decoding. */
function isShortAscii(bytes: Uint8Array): boolean {
  if (bytes.length > 48) return false;
  let bits = 0;
  for (let at = 0; at < bytes.length; at++) bits |= bytes[at];
  return bits < 0x80;
}

/** Decodes values one by one: UTF-8 where they are valid, and Windows-1252 where not. */
export class ValueDecoder {
  /** The first value that was not UTF-8. */
  legacyExample: string | undefined;

  decode(bytes: Uint8Array): string {
    if (isShortAscii(bytes)) return String.fromCharCode.apply(null, bytes as unknown as number[]);
    try {
      return UTF8.decode(bytes);
    } catch {
      const { text, firstStray: odd } = fromMixture(bytes);
      this.legacyExample ??= text.slice(Math.max(0, odd - 30), odd + 30);
      return text;
    }
  }
}

function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  // UTF-16 without a byte-order mark shows by a zero in every other byte of Latin text.
  const zeros = [0, 0];
  bytes.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const most = bytes.length * 0.35;
  if (zeros[1] > most && zeros[0] === 0) return 'utf-16le';
  if (zeros[0] > most && zeros[1] === 0) return 'utf-16be';
  return undefined;
}

async function* transcoded(source: Source, encoding: string): AsyncGenerator<Bytes> {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of source.chunks()) {
    yield encoder.encode(
      encoding === 'windows-1252'
        ? fromWindows1252(chunk)
        : decoder.decode(chunk, { stream: true }),
    );
  }
  yield encoder.encode(decoder.decode());
}

async function* skipping(source: Source, count: number): AsyncGenerator<Bytes> {
  for await (const chunk of source.chunks()) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}

/** The standard name of an encoding that the user gave. */
function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new OptionError(`${quoted(label)} is no encoding. Try utf-8, utf-16le or windows-1252.`);
  }
}

/** Values that are not UTF-8 are read as Windows-1252 anyway, so only other declarations count. */
function declaredInXml(bytes: Uint8Array): string | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(new TextDecoder().decode(bytes))?.[1];
  const encoding = label && encodingNamed(label);
  return encoding && !/^utf|1252/.test(encoding) ? encoding : undefined;
}

/** The same text with one byte for each ASCII character and no byte-order mark. */
export async function asByteText(source: Source, report: Report, chosen?: string): Promise<Source> {
  const { bytes } = await headOf(source, 512);
  const encoding = chosen ? encodingNamed(chosen) : (utf16Of(bytes) ?? declaredInXml(bytes));
  report.detected.encoding = encoding ?? 'utf-8';
  if (encoding) {
    report.fact('Encoding', encoding.toUpperCase().replace(/(?<=16)[LB]E/, ''));
    return { name: source.name, chunks: () => transcoded(source, encoding) };
  }
  if (!startsWith(bytes, '\xef\xbb\xbf')) return source;
  const { name, size, plain } = source;
  if (plain) return plainSource(name, plain.blob.slice(3), plain.watch);
  return { name, size, chunks: () => skipping(source, 3) };
}

/** The text in pieces that end on whole characters. */
export async function* textOf(source: Source, decoder: ValueDecoder): AsyncGenerator<string> {
  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of source.chunks()) {
    const bytes = rest.length > 0 ? concatenated([rest, chunk]) : chunk;
    let end = bytes.length;
    while (end > Math.max(0, bytes.length - 3) && (bytes[end - 1] & 0xc0) === 0x80) end--;
    end = bytes[end - 1] >= 0xc0 ? end - 1 : bytes.length;
    rest = bytes.subarray(end);
    yield decoder.decode(bytes.subarray(0, end));
  }
  yield decoder.decode(rest);
}

import { asByteText, ValueDecoder } from '../encoding';
import type { Report } from '../report';
import { concatenated, type Source } from '../source';

/** Where the last character starts, if the next chunk may hold more of it. */
function safeEnd(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

/** The text of a source in pieces. Editors often leave a wrong encoding declared, so the bytes decide. */
export async function* textsOf(source: Source, report: Report): AsyncGenerator<string> {
  const decoder = new ValueDecoder();
  let rest = new Uint8Array();
  for await (const chunk of (await asByteText(source, report)).chunks()) {
    const bytes = rest.length > 0 ? concatenated([rest, chunk]) : chunk;
    const end = safeEnd(bytes);
    rest = bytes.slice(end);
    yield decoder.decode(bytes.subarray(0, end));
  }
  yield decoder.decode(rest);
  if (decoder.legacyExample === undefined) return;
  report.fact('Encoding', 'Windows-1252');
  report.notice('The file is not UTF-8, and was read as Windows-1252. Check names with accents.');
}

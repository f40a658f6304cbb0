import { ReadError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { quoted } from '../../core/wording';
import { textOf, ValueDecoder } from '../encoding';
import { type NamedBlob, openFile, withFileNameInErrors } from '../open';
import { Report } from '../report';

/** A table is kept as one string, and strings have a limit. */
const MOST_CHARACTERS = 2 ** 28;

/** A file unpacked and decoded, up to about `enough` characters. */
export function decodedText(
  file: NamedBlob,
  { signal, onProgress }: Supervision,
  enough = Infinity,
): Promise<{ text: string; notices: string[] }> {
  return withFileNameInErrors(file.name, { signal }, async () => {
    const report = new Report();
    const decoder = new ValueDecoder();
    const { source } = await openFile(file, { signal, onProgress }, report);
    let text = '';
    for await (const piece of textOf(source, decoder)) {
      text += piece;
      if (text.length > enough) break;
      if (text.length > MOST_CHARACTERS)
        throw new ReadError('it is past the limit of 256 MiB for a table. Keep fewer rows.');
    }
    if (decoder.legacyExample !== undefined)
      report.notice(
        `It is not UTF-8, and was read as Windows-1252. Check ${quoted(decoder.legacyExample)}.`,
      );
    return { text, notices: report.notices.map((notice) => notice.text) };
  });
}

import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { counted, quoted } from '../core/wording';
import { gunzip } from './gzip';
import { LIMITS, PAST_LIMIT } from './limits';
import type { ReadOptions } from './options';
import type { Report } from './report';
import { blobChunks, bytesOf, type Source, startsWith, withinSizeLimit } from './source';
import { unzip, zipEntries, type ZipEntry } from './zip';

const MOST_EXPANSION = 1032;
const PROBE_BYTES = 2 ** 15;
/** By then, any other limit that the start of a file breaks has been named. */
const CHECKED_AFTER = 33 * 2 ** 20;
const NOT_CONTENT = /(^|\/)(__MACOSX\/|\.)[^/.]|\/$/;
const PAPERWORK = /(^|\/)(readme|licen[cs]e|copying)[^/]*$|\.(md|pdf|html?|png|jpe?g|docx?)$/i;

/** The content of a file, out of its gzip or zip wrapping, or its workbook. */
export async function unpack(
  blob: Blob,
  name: string,
  report: Report,
  watch: ReadOptions & Supervision,
): Promise<Source> {
  const signature = await bytesOf(blob, 0, 4);
  if (startsWith(signature, '\x1f\x8b')) {
    report.fact('Packed as', 'gzip');
    return {
      name: name.replace(/\.b?gz$/i, ''),
      chunks: gzipChunks(blob, watch),
    };
  }
  if (startsWith(signature, 'PK\x03\x04') || startsWith(signature, 'PK\x05\x06')) {
    const entries = await zipEntries(blob);
    if (entries.some((entry) => entry.name === '[Content_Types].xml')) {
      const { openWorkbook } = await import('./workbook/open');
      return openWorkbook(blob, entries, report, watch);
    }
    if (entries.some((entry) => entry.name === 'META-INF/manifest.xml'))
      throw new ReadError('it is an OpenDocument file. Save the sheet as .xlsx or CSV.');
    const entry = chooseEntry(entries, report);
    report.fact('Packed as', `zip (${entry.name})`);
    return { name: entry.name, chunks: () => withinSizeLimit(unzip(blob, entry, watch)) };
  }
  if (blob.size > LIMITS.bytes) throw new ReadError(PAST_LIMIT.bytes);
  return { name, chunks: () => blobChunks(blob, watch) };
}

function gzipChunks(blob: Blob, watch: Supervision): Source['chunks'] {
  let check: Promise<void> | undefined;
  return async function* () {
    let size = 0;
    for await (const chunk of withinSizeLimit(gunzip(blob, watch))) {
      if ((size += chunk.length) > CHECKED_AFTER) await (check ??= refuseBomb(blob, watch));
      yield chunk;
    }
  };
}

/** gzip does not tell its size. Where its start points past the limit, counting is far quicker than reading. */
async function refuseBomb(blob: Blob, watch: Supervision): Promise<void> {
  if (blob.size * MOST_EXPANSION < LIMITS.bytes) return;
  let unpacked = 0;
  try {
    for await (const chunk of gunzip(blob.slice(0, PROBE_BYTES), {})) unpacked += chunk.length;
  } catch {
    // The probe is cut off, of course.
  }
  if ((unpacked / PROBE_BYTES) * blob.size < LIMITS.bytes * 0.8) return;
  const chunks = withinSizeLimit(gunzip(blob, watch));
  while (!(await chunks.next()).done);
}

function chooseEntry(entries: ZipEntry[], report: Report): ZipEntry {
  const files = entries
    .filter(({ name }) => !NOT_CONTENT.test(name))
    .sort(
      (a, b) => Number(PAPERWORK.test(a.name)) - Number(PAPERWORK.test(b.name)) || b.size - a.size,
    );
  const [chosen, other] = files;
  if (!chosen) throw new ReadError('the zip archive holds no file.');
  if (chosen.size > LIMITS.bytes) throw new ReadError(PAST_LIMIT.bytes);
  if (other) {
    report.notice(
      `Read ${quoted(chosen.name)} from the archive, and left out ` +
        `${counted(files.length - 1, 'other file')}, such as ${quoted(other.name)}.`,
    );
  }
  return chosen;
}

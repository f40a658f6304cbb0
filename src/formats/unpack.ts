import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { counted, quoted } from '../core/wording';
import { columnarKindOf, isBookkeeping, isNamedColumnar } from './columnar/parts';
import { gunzip, likelyUnpackedSize } from './gzip';
import { LIMITS, PAST_LIMIT, pastBytes } from './limits';
import type { ReadOptions } from './options';
import type { Report } from './report';
import { bytesOf, plainSource, type Source, startsWith, withinSizeLimit } from './source';
import { unzip, zipEntries, type ZipEntry } from './zip';

/** Deflate cannot pack better than this. */
const MOST_EXPANSION = 1032;
const PROBE_BYTES = 2 ** 15;
/** The size is checked only after this many bytes, so that a line past its own limit is named first. */
const CHECKED_AFTER = 33 * 2 ** 20;
const NOT_CONTENT = /(^|\/)(__MACOSX\/|\.)[^/.]|\/$/;
const PAPERWORK = /(^|\/)(readme|licen[cs]e|copying)[^/]*$|\.(md|pdf|html?|png|jpe?g|docx?)$/i;

/** `parts` are the files of a Cytoscape session, by their paths within its folder. */
export type Unpacked = Source & { parts?: Source[] };

/** The content of a file, out of its gzip or zip wrapping, or its workbook. */
export async function unpack(
  blob: Blob,
  name: string,
  report: Report,
  watch: ReadOptions & Supervision,
  most: number = LIMITS.bytes,
): Promise<Unpacked> {
  const signature = await bytesOf(blob, 0, 4);
  if (await columnarKindOf(blob))
    return (await import('./columnar/open')).openColumnar({ name, blob }, report, watch);
  if (startsWith(signature, '\x1f\x8b') && isNamedColumnar(name.replace(/\.gz$/i, ''))) {
    const { openColumnar, unpackedWhole } = await import('./columnar/open');
    return openColumnar({ name, blob: await unpackedWhole(gunzip(blob, watch)) }, report, watch);
  }
  if (startsWith(signature, '\x1f\x8b')) {
    report.fact('Packed as', 'gzip');
    return {
      name: name.replace(/\.b?gz$/i, ''),
      chunks: gzipChunks(blob, watch, most),
      size: await likelyUnpackedSize(blob),
    };
  }
  if (startsWith(signature, 'PK\x03\x04') || startsWith(signature, 'PK\x05\x06')) {
    const entries = await zipEntries(blob);
    if (entries.some((entry) => entry.name === '[Content_Types].xml')) {
      const { openWorkbook } = await import('./workbook/open');
      return openWorkbook(blob, entries, report, watch);
    }
    if (holdsParts(entries))
      return (await import('./columnar/open')).openZippedParts(
        { name, blob },
        entries,
        report,
        watch,
      );
    if (entries.some((entry) => entry.name === 'META-INF/manifest.xml'))
      throw new ReadError('it is an OpenDocument file. Save the sheet as .xlsx or CSV.');
    if (entries.some((entry) => /^[^/]+\/(3[\d.]+version|cysession\.xml)$/.test(entry.name)))
      return sessionOf(blob, entries, watch);
    const entry = chooseEntry(entries, report, most);
    report.fact('Packed as', `zip (${entry.name})`);
    return {
      name: entry.name,
      size: entry.size,
      chunks: () => withinSizeLimit(unzip(blob, entry, watch), most),
    };
  }
  if (blob.size > most) throw new ReadError(pastBytes(most));
  return plainSource(name, blob, watch);
}

/** Whether the Parquet or Arrow files in an archive outweigh any other file. */
function holdsParts(entries: ZipEntry[]): boolean {
  const total = entries.reduce(
    (sum, { name, size }) => sum + (isNamedColumnar(name) ? size : 0),
    0,
  );
  const isRival = ({ name, size }: ZipEntry): boolean =>
    size > total && !isBookkeeping(name) && !PAPERWORK.test(name);
  return total > 0 && !entries.some(isRival);
}

function sessionOf(blob: Blob, entries: ZipEntry[], watch: Supervision): Unpacked {
  const wanted = entries.filter(({ name }) => /^[^/]+\/(networks|tables)\/.*[^/]$/.test(name));
  if (wanted.reduce((sum, { size }) => sum + size, 0) > LIMITS.bytes)
    throw new ReadError(PAST_LIMIT.bytes);
  const parts = wanted.map((entry) => ({
    name: entry.name.slice(entry.name.indexOf('/') + 1),
    chunks: () => unzip(blob, entry, watch),
  }));
  const first = parts.find(({ name }) => name.startsWith('networks/'));
  if (first) return { ...first, parts };
  throw new ReadError(
    entries.some(({ name }) => name.endsWith('cysession.xml'))
      ? 'it is a session of Cytoscape 2. Open it in Cytoscape 3, and save it again.'
      : 'it is a Cytoscape session without a network.',
  );
}

function gzipChunks(blob: Blob, watch: Supervision, most: number): Source['chunks'] {
  let check: Promise<void> | undefined;
  return async function* () {
    let size = 0;
    for await (const chunk of withinSizeLimit(gunzip(blob, watch), most)) {
      if ((size += chunk.length) > CHECKED_AFTER) await (check ??= refuseBomb(blob, watch, most));
      yield chunk;
    }
  };
}

/**
 * gzip does not tell its unpacked size. If its start suggests a size past the limit, the bytes are
 * counted before they are parsed, which is far quicker.
 */
async function refuseBomb(blob: Blob, watch: Supervision, most: number): Promise<void> {
  if (blob.size * MOST_EXPANSION < most) return;
  let unpacked = 0;
  try {
    for await (const chunk of gunzip(blob.slice(0, PROBE_BYTES), {})) unpacked += chunk.length;
  } catch {
    // The probe is only the start of the file, so it always ends in an error.
  }
  if ((unpacked / PROBE_BYTES) * blob.size < most * 0.8) return;
  const chunks = withinSizeLimit(gunzip(blob, watch), most);
  while (!(await chunks.next()).done);
}

function chooseEntry(entries: ZipEntry[], report: Report, most: number): ZipEntry {
  const files = entries
    .filter(({ name }) => !NOT_CONTENT.test(name))
    .sort(
      (a, b) => Number(PAPERWORK.test(a.name)) - Number(PAPERWORK.test(b.name)) || b.size - a.size,
    );
  const [chosen, other] = files;
  if (!chosen) throw new ReadError('the zip archive holds no file.');
  if (chosen.size > most) throw new ReadError(pastBytes(most));
  if (other) {
    report.notice(
      `Read ${quoted(chosen.name)} from the archive, and left out ` +
        `${counted(files.length - 1, 'other file')}, such as ${quoted(other.name)}.`,
    );
  }
  return chosen;
}

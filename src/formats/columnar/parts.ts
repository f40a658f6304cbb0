import { ReadError } from '../../core/errors';
import { bytesOf, startsWith } from '../source';

// Tells Parquet and Arrow files from others, and gathers the parts of one table. The libraries
// that decode them are loaded only once one is opened.

/** A file of a table, by its path in the table's folder. */
export interface Part {
  path: string;
  blob: Blob;
}

const BUNDLE = '\0parts\n';
const PART_NAME = /\.(parquet|parq|pqt?|arrows?|feather|ipc)$/i;

export async function columnarKindOf(
  blob: Blob,
): Promise<'Parquet' | 'Arrow' | 'bundle' | undefined> {
  const start = await bytesOf(blob, 0, 8);
  if (startsWith(start, BUNDLE)) return 'bundle';
  if (startsWith(start, 'ARROW1\0\0') || (startsWith(start, '\xff\xff\xff\xff') && start[7] === 0))
    return 'Arrow';
  // PAR1 is also a gene. A page's header follows it in Parquet, or else the zeros of some padding.
  return startsWith(start, 'PAR1') && (start[4] === 0x15 || start[4] < 9) ? 'Parquet' : undefined;
}

/** Whether a path is one of Spark's marks and checksums, or lies in a folder of unfinished work. */
export function isBookkeeping(path: string): boolean {
  return path.split('/').some((name) => /^[._][^=]*$/.test(name));
}

export function isNamedColumnar(path: string): boolean {
  return PART_NAME.test(path) && !isBookkeeping(path);
}

/** Whether to look into a folder within a table's. Of the hidden ones, only the logs that `refuseLoggedTable` looks for. */
export function mayHoldParts(name: string): boolean {
  return !isBookkeeping(name) || /^(_delta_log|\.hoodie)$/.test(name);
}

/** Tables with a log keep their old parts too, so all parts together would be a wrong network. */
export function refuseLoggedTable(paths: string[]): void {
  if (
    !paths.some((path) => /(^|\/)(_delta_log\/|\.hoodie\/|metadata\/.*metadata\.json$)/.test(path))
  )
    return;
  throw new ReadError(
    'it is a Delta, Hudi or Iceberg table, whose folder also keeps rows that were deleted. Write it out as plain Parquet.',
  );
}

/** A file's name. That of a part has the folders above it, from the first that is named `key=value`. */
export function nameWithPartitions(path: string): string {
  const names = path.split(/[\\/]/).filter(Boolean);
  let first = names.length - 1;
  if (/^[^=]*\.\w+$/.test(names[first]) && !PART_NAME.test(names[first])) return names[first];
  while (first > 0 && /^[^=]+=/.test(names[first - 1])) first--;
  return names.slice(first).join('/');
}

/** Several parts as one file, which can go wherever a file can. Nothing is copied. */
export function bundleOf(parts: Part[]): Blob {
  const index = new TextEncoder().encode(
    JSON.stringify(parts.map(({ path, blob }) => [path, blob.size])),
  );
  return new Blob([BUNDLE, Uint32Array.of(index.length), index, ...parts.map(({ blob }) => blob)]);
}

export async function partsInBundle(bundle: Blob): Promise<Part[]> {
  const start = BUNDLE.length + 4;
  let at = start + new Uint32Array((await bytesOf(bundle, BUNDLE.length, start)).buffer)[0];
  const index: [string, number][] = JSON.parse(await bundle.slice(start, at).text());
  return index.map(([path, size]) => ({ path, blob: bundle.slice(at, (at += size)) }));
}

/** The Parquet and Arrow files of a folder, as one file. Null if it has none. */
export async function folderAsTable(
  paths: string[],
  open: (path: string) => Promise<Blob>,
): Promise<Blob | null> {
  const parts: Part[] = [];
  for (const path of paths.filter((each) => !isBookkeeping(each))) {
    const isInPlainFolder = /(^|\/)(?!data\/)[^=/]+\//.test(path);
    if (isInPlainFolder && !isNamedColumnar(path)) continue;
    const blob = await open(path);
    // Hive gives its parts no extension. A damaged part must be named, not passed over.
    if (isNamedColumnar(path) || (await columnarKindOf(blob))) parts.push({ path, blob });
  }
  if (parts.length === 0) return null;
  refuseLoggedTable(paths);
  return bundleOf(parts);
}

/** Whether several files are given, and Parquet or Arrow is among them. */
export async function mayBeParts(files: { blob: Blob }[]): Promise<boolean> {
  if (files.length < 2) return false;
  for (const { blob } of files) if (await columnarKindOf(blob).catch(() => undefined)) return true;
  return false;
}

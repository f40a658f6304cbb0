import type { Supervision } from '../core/task';
import type { ColumnFilter } from '../graph/filter';
import { download } from './download';
import { Draft, type RelationBatch } from './draft';
import { asByteText } from './encoding';
import { inFile } from './errors';
import { withoutFence } from './fence';
import { nameOfInput } from './input-name';
import { refuseUnlessText } from './not-a-network';
import type { ReadOptions } from './options';
import type { OnPlatform } from './platform';
import type { Reading } from './reading';
import type { Report } from './report';
import { withoutRetrieval, withRetrievalOptions } from './retrieved';
import { headOf, type NamedBlob } from './source';
import { type FirstRows, firstRowsOf, HEAD_BYTES } from './table/first-rows';
import { withEndsApart } from './table/joined-ends';
import { unpack, type Unpacked } from './unpack';

/** A file's content, or the URL to fetch it from. */
export type NetworkInput = Blob | ArrayBuffer | Uint8Array | URL | string;

export interface ReadRequest extends ReadOptions, Supervision, OnPlatform {
  /** The file's name, for messages and to break ties between formats. */
  name?: string;
  /** The filter that the caller will apply. A large table then comes without most of the rows that fail it. */
  siftFor?: ColumnFilter;
  /** Gets the relations in batches while they are read, to show a file before its end. The last few may not come. */
  onRelations?: (batch: RelationBatch) => void;
}

export type { NamedBlob };

/** Runs `work`, and puts the file's name before any error of reading. */
export async function withFileNameInErrors<Result>(
  name: string,
  watch: Supervision,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    watch.signal?.throwIfAborted();
    throw inFile(name, error);
  }
}

export async function fetched(
  input: NetworkInput,
  watch: Supervision,
  name = nameOfInput(input),
  mostBytes?: number,
): Promise<NamedBlob> {
  if (typeof input === 'string' || input instanceof URL)
    return {
      name,
      blob: await withFileNameInErrors(name, watch, () =>
        download(String(input), watch, mostBytes),
      ),
    };
  return { name, blob: input instanceof Blob ? input : new Blob([input as BlobPart]) };
}

export async function openFile(
  file: NamedBlob,
  request: ReadRequest,
  report: Report,
  mostBytes?: number,
): Promise<Reading> {
  const { blob, retrieval } = await withoutRetrieval(file.blob);
  const options = { ...withRetrievalOptions(request, retrieval), name: file.name };
  const content = await unpack(blob, file.name, report, request, mostBytes);
  return { ...(await openSource(content, options, report)), retrieval };
}

export async function openSource(
  content: Unpacked,
  options: ReadRequest,
  report: Report,
): Promise<Reading> {
  const isColumnar = 'table' in content;
  // A table that is stored by column leaves nothing to guess about its text.
  if (isColumnar)
    options = { ...options, header: true, separator: 'tab', decimal: options.decimal ?? 'point' };
  const text = isColumnar
    ? content
    : await withoutFence(await asByteText(content, report, options.encoding));
  const head = await headOf(text, HEAD_BYTES);
  if (!isColumnar) refuseUnlessText(head);
  const start = new TextDecoder().decode(head.bytes);
  const source = options.format === 'matrix' ? text : withEndsApart(text, start, report);
  let rows: Promise<FirstRows> | undefined;
  return {
    name: options.name ?? source.name,
    source,
    parts: content.parts,
    start,
    firstRows: () => (rows ??= firstRowsOf(source, report, options.separator)),
    options,
    draft: new Draft(report, options.onRelations),
  };
}

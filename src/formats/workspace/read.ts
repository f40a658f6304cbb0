import { sumOf } from '../../core/arrays';
import { ReadError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { download } from '../download';
import { inFile } from '../errors';
import { gunzipNatively } from '../gzip';
import { LIMITS, PAST_LIMIT } from '../limits';
import { blobChunks, type Bytes, bytesOf, withinSizeLimit } from '../source';
import { NUMBER_KINDS, readBlock } from './blocks';
import { damaged } from './checks';
import { WorkspaceColumns } from './columns';
import { SIGNATURE, VERSION, type Workspace } from './format';
import { checkedManifest } from './manifest';

/** Room for a state that selects, and has in its block, every name of the largest network. */
const LONGEST_LINE = 2 ** 28;

/** Reads a workspace or its URL, or throws a `ReadError` that names the file and the cause. */
export async function readWorkspace(
  input: Blob | string,
  name: string,
  watch: Supervision = {},
): Promise<Workspace> {
  try {
    const blob = typeof input === 'string' ? await download(input, watch) : input;
    const [textFrom, textTo] = await textRange(blob);
    const watchOver = (from: number, to: number): Supervision => ({
      signal: watch.signal,
      onProgress: ({ stage, fraction }) =>
        watch.onProgress?.({ stage, fraction: (from + fraction! * (to - from)) / blob.size }),
    });
    const text = blobChunks(blob.slice(textFrom, textTo), watchOver(textFrom, textTo));
    const values = valuesOf(withinSizeLimit(gunzipNatively(text)));
    const manifest = checkedManifest((await values.next()).value);
    const columns = new WorkspaceColumns(manifest);
    for await (const line of values) columns.add(line);
    const { blocks = [], relations } = manifest;
    if (textTo + sumOf(blocks, ({ bytes }) => bytes) !== blob.size)
      throw damaged('it is cut off, or longer than it says');
    if (
      sumOf(blocks, ({ kind }) => NUMBER_KINDS[kind].BYTES_PER_ELEMENT) * relations >
      LIMITS.bytes
    )
      throw new ReadError(PAST_LIMIT.bytes);
    let from = textTo;
    for (const entry of blocks) {
      const to = from + entry.bytes;
      const stored = await readBlock(blob.slice(from, to), entry, relations, watchOver(from, to));
      columns.addBlock(entry, stored);
      from = to;
    }
    watch.onProgress?.({ stage: 'Building the network', fraction: null });
    return { network: columns.network(), state: manifest.state, size: manifest.size };
  } catch (error) {
    watch.signal?.throwIfAborted();
    throw inFile(name, error);
  }
}

/** Where the gzipped text lies. From version 3 on, a second line gives its length. */
async function textRange(blob: Blob): Promise<[from: number, to: number]> {
  const start = new TextDecoder().decode(await bytesOf(blob, 0, 64));
  const [line, version] = new RegExp(`^${SIGNATURE}([1-9]\\d*)\\r?\\n`).exec(start) ?? [];
  if (!line) throw new ReadError('it is no Gingham workspace, or its start is damaged.');
  if (Number(version) > VERSION)
    throw new ReadError(
      `a later Gingham saved this workspace, in format version ${version}. This one reads up to ` +
        `version ${VERSION}. Update Gingham to open it.`,
    );
  if (Number(version) < 3) return [line.length, blob.size];
  const [length] = /^\d+\n/.exec(start.slice(line.length)) ?? [];
  if (!length) throw damaged('its second line is no length');
  return [line.length + length.length, line.length + length.length + Number(length)];
}

async function* valuesOf(chunks: AsyncIterable<Bytes>): AsyncGenerator<unknown> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of chunks) {
    const lines = decoder.decode(chunk, { stream: true }).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    if (rest.length > LONGEST_LINE) throw damaged('a line has no end');
    for (const line of lines) yield parsed(line);
  }
  if (rest) yield parsed(rest);
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    throw damaged('a line is not JSON');
  }
}

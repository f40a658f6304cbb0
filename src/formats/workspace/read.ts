import { ReadError } from '../../core/errors';
import type { Supervision } from '../../core/task';
import { download } from '../download';
import { inFile } from '../errors';
import { gunzipNatively } from '../gzip';
import { blobChunks, type Bytes, bytesOf, withinSizeLimit } from '../source';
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
    const body = blob.slice(await bodyStart(blob));
    const values = valuesOf(withinSizeLimit(gunzipNatively(blobChunks(body, watch))));
    const manifest = checkedManifest((await values.next()).value);
    const columns = new WorkspaceColumns(manifest);
    for await (const line of values) columns.add(line);
    return { network: columns.network(), state: manifest.state, size: manifest.size };
  } catch (error) {
    watch.signal?.throwIfAborted();
    throw inFile(name, error);
  }
}

async function bodyStart(blob: Blob): Promise<number> {
  const start = new TextDecoder().decode(await bytesOf(blob, 0, 64));
  const [line, version] = new RegExp(`^${SIGNATURE}([1-9]\\d*)\\r?\\n`).exec(start) ?? [];
  if (!line) throw new ReadError('it is no Gingham workspace, or its start is damaged.');
  if (Number(version) <= VERSION) return line.length;
  throw new ReadError(
    `a later Gingham saved this workspace, in format version ${version}. This one reads up to ` +
      `version ${VERSION}. Update Gingham to open it.`,
  );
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

import { type Command, InvalidArgumentError } from 'commander';
import type { Server } from 'node:http';
import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import open from 'open';
import { AUTOMATIC_ORDER, queryOf } from '../app/query';
import { OptionError } from '../core/errors';
import { type ByRole, givenRoles, mapRoles } from '../formats/attachments/roles';
import { type Sorted, sortFiles } from '../formats/attachments/sort';
import { download } from '../formats/download';
import { inFile } from '../formats/errors';
import { nameOfInput } from '../formats/input-name';
import type { NamedBlob } from '../formats/open';
import { addressesInEnvironment } from '../services/addresses';
import type { ViewName } from '../views/views';
import {
  contentOf,
  fetchedByName,
  isUrl,
  listOf,
  nameOfFile,
  type ReadFlags,
  readOptionsOf,
  withAttachmentFlags,
  withReadFlags,
} from './input';
import { addressOf, createAppServer, listen, LOOPBACK, type ServedFile } from './server';
import { viewFlag } from './view-flags';

interface ServeFlags extends ReadFlags {
  view?: ViewName;
  port?: number;
  open: boolean;
}

const USUAL_PORT = 4646;
export const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('It must be a number from 0 to 65535.');
  return Number(text);
}

export function addServe(program: Command): void {
  withAttachmentFlags(withReadFlags(program))
    .argument('[file...]', 'networks and their tables, as files or URLs, to open in the browser')
    .addOption(viewFlag())
    .option(
      '--port <number>',
      `the port; 0 picks a free one; by default ${USUAL_PORT} if it is free`,
      parsePort,
    )
    .option('--no-open', 'print the address without opening a browser')
    .addHelpText('after', '\nExample:\n  gingham network.sif.gz')
    .action(async (paths: string[], flags: ServeFlags) => {
      const { served, files, tables } = await filesToServe(paths, flags);
      const { where, whereNode, top, steps } = flags;
      const only = (await listOf(flags))?.split(/[\s,;]+/).filter(Boolean);
      const filter = { where, whereNode, top, only, steps };
      const settings = { services: addressesInEnvironment(), timeout: flags.timeout };
      const port = await listenOn(createAppServer(APP_FOLDER, served, settings), flags.port);
      const view = flags.view ?? (tables.biclusters && 'biclusters');
      const query = queryOf({
        files,
        state: { view, order: view ? AUTOMATIC_ORDER : undefined, ...filter },
        reading: { ...readOptionsOf(flags), ...tables },
      });
      const address = `http://${LOOPBACK}:${port}/${query}`;
      console.log(address);
      console.error('Gingham is at the address above. Ctrl+C stops it.');
      if (flags.open)
        await open(address).catch(() =>
          console.error('No browser could be opened; open the address yourself.'),
        );
    });
}

/** The files to serve, and their addresses by what they are. */
async function filesToServe(
  paths: string[],
  flags: ServeFlags,
): Promise<{ served: ServedFile[]; files: string[]; tables: ByRole<string> & { nodes?: string } }> {
  const given = await Promise.all(
    paths.map(async (path): Promise<ServedFile> => {
      // The command asks a service once, here. The server only ever hands out that answer.
      const answer = await fetchedByName(path, flags);
      return answer ? { name: answer.name, open: async () => answer } : servedFile(path);
    }),
  );
  const named = await mapRoles(flags, servedFile);
  const roles = givenRoles(named).map(([role]) => role);
  const content = async (file: ServedFile): Promise<NamedBlob> => ({
    name: file.name,
    blob: await file.open(),
  });
  const sorted: Sorted<ServedFile> =
    given.length > 1 && flags.format === undefined
      ? await sortFiles(given, content, { hasNetwork: false, roles })
      : { others: given, tables: {} };
  const nodes = flags.nodes === undefined ? sorted.nodes : await servedFile(flags.nodes);
  const served = [...new Set([...given, ...(nodes ? [nodes] : []), ...Object.values(named)])];
  const address = (file: ServedFile): string => addressOf(file, served.indexOf(file));
  const tables = await mapRoles({ ...sorted.tables, ...named }, address);
  return {
    served,
    files: sorted.others.map(address),
    tables: { ...tables, nodes: nodes && address(nodes) },
  };
}

/** A URL or a pipe can be read only once, so it is held in memory. */
async function servedFile(path: string): Promise<ServedFile> {
  if (isUrl(path)) {
    const blob = await download(path, {}).catch((error: unknown) =>
      Promise.reject(inFile(path, error)),
    );
    return { name: nameOfInput(path), open: async () => blob };
  }
  const blob = await contentOf(path);
  const isOnDisk = path !== '-' && (await stat(path)).isFile();
  return { name: nameOfFile(path), open: async () => (isOnDisk ? contentOf(path) : blob) };
}

async function listenOn(server: Server, port: number | undefined): Promise<number> {
  try {
    return await listen(server, port ?? USUAL_PORT);
  } catch {
    if (port === undefined) return listen(server, 0);
    throw new OptionError(`port ${port} is taken or not allowed. Choose another, or use --port 0.`);
  }
}

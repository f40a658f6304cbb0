import { stat } from 'node:fs/promises';
import { OptionError } from '../core/errors';
import { givenRoles, mapRoles } from '../formats/attachments/roles';
import { nameOfInput } from '../formats/input-name';
import { fetched } from '../formats/open';
import { isNamedWorkspace, startsAsWorkspace } from '../formats/workspace/format';
import type { Network } from '../graph/network';
import { type OpenedWorkspace, openWorkspace } from '../viewer/workspace';
import { filteredByFlags } from './filter-flags';
import {
  contentOf,
  inputOf,
  isUrl,
  listOf,
  printNotices,
  type ReadFlags,
  readNetworkFiles,
} from './input';

/** Opens a workspace, or reads network files, with any tables that the flags add. Prints the notices. */
export async function openFiles(
  files: string[],
  flags: ReadFlags,
): Promise<{ network: Network; saved: OpenedWorkspace | null }> {
  const saved = await workspaceAmong(files);
  if (!saved) return { network: await readNetworkFiles(files, flags), saved };
  let { network } = saved;
  const tables = await mapRoles(flags, async (file) => fetched(await inputOf(file), {}));
  if (givenRoles(tables).length > 0) {
    const { attachFiles } = await import('../formats/attachments/attach');
    network = await attachFiles(network, tables);
  }
  network = filteredByFlags(network, flags, await listOf(flags));
  printNotices(network.origin.notices.map(({ text }) => text));
  return { network, saved };
}

async function workspaceAmong(files: string[]): Promise<OpenedWorkspace | null> {
  for (const file of files) {
    // A pipe can be read only once, so it is not looked into.
    const isOnDisk = !isUrl(file) && (await stat(file).catch(() => null))?.isFile();
    if (!isNamedWorkspace(file) && !(isOnDisk && (await startsAsWorkspace(await contentOf(file)))))
      continue;
    if (files.length > 1) throw new OptionError('a workspace cannot be merged with other files.');
    return openWorkspace(isUrl(file) ? file : await contentOf(file), nameOfInput(file));
  }
  return null;
}

import type { AttachmentOptions } from '../../formats/attachments/read';
import { attachmentOf, type ByRole, givenRoles, mapRoles } from '../../formats/attachments/roles';
import { nameOfInput } from '../../formats/input-name';
import type { NamedBlob } from '../../formats/open';
import type { AttachmentRole, Network } from '../../graph/network';
import type { LoadOptions, LoadRequest } from '../../viewer/loader';
import type { ViewerState } from '../../viewer/state';
import { loadedNetwork, opened, problem, viewer } from '../model';
import { canReadAgain, filesOf, loadInPage } from './load';

/**
 * The same request, with each table under the option of its role. Otherwise a table that was found
 * among the files would be read as a network once another table replaces it.
 */
function withTablesNamed(request: LoadRequest, { attachments = [], origin }: Network): LoadRequest {
  const options: LoadOptions = { ...request.options };
  let files = filesOf(request);
  for (const { role, name } of attachments) {
    const file = files.find((each) => nameOfInput(each) === name);
    if (options[role] !== undefined || file === undefined) continue;
    options[role] = file as AttachmentOptions[AttachmentRole];
    // A matrix that came with a network alone describes its nodes too.
    const isJoined = origin.nodeTables?.includes(name);
    if (isJoined) options.nodes ??= options[role];
    files = files.filter((each) => each !== file);
  }
  return { input: files.length === 1 ? files[0] : files, options };
}

/** The network on screen with other tables: read again from its files where it has any, or else made by `extend`. */
async function changedRequest(
  options: LoadOptions,
  extend: () => Promise<Network>,
  change: Partial<ViewerState>,
): Promise<LoadRequest> {
  const shown = loadedNetwork.value!;
  const from = canReadAgain(opened.value) ? withTablesNamed(opened.value, shown) : null;
  const state = { ...viewer.state, ...change };
  return from && (shown.attachments ?? []).every(({ role }) => from.options[role])
    ? { input: from.input, options: { ...from.options, ...options, state } }
    : { input: await extend(), options: { state } };
}

/** The network on screen with these tables, and its state but for `change`. `nodes` is joined as node attributes. */
export async function requestWithTables(
  files: ByRole<File>,
  change: Partial<ViewerState>,
  nodes?: File,
): Promise<LoadRequest> {
  const shown = loadedNetwork.value;
  if (!shown) return { input: [], options: { ...files, state: change } };
  const roles = givenRoles(files).map(([role]) => role);
  const named = (blob: File): NamedBlob => ({ name: blob.name, blob });
  const extend = async (): Promise<Network> => {
    const { attachFiles } = await import('../../formats/attachments/attach');
    const { joinNodeTable } = await import('../../formats/nodes/join');
    const joined = nodes ? await joinNodeTable(shown, named(nodes), {}) : shown;
    return roles.length > 0 ? attachFiles(joined, await mapRoles(files, named)) : joined;
  };
  const options = { ...files, ...(nodes && { nodes, labels: undefined }) };
  return changedRequest(options, extend, { ...stateToReset(shown, roles), ...change });
}

/** Resolves to whether that worked; a failure has been shown. */
export function attach(files: ByRole<File>, change: Partial<ViewerState> = {}): Promise<boolean> {
  return loadInPage(() => requestWithTables(files, change));
}

export function addNodeTable(file: File): void {
  if (loadedNetwork.value) void loadInPage(() => requestWithTables({}, {}, file));
  else problem.value = 'Open a network first, and then the table that describes its nodes.';
}

/** Takes a table off the network on screen. */
export function detach(role: AttachmentRole): Promise<boolean> {
  const shown = loadedNetwork.value!;
  const without = async (): Promise<Network> => {
    const { detached } = await import('../../formats/attachments/attach');
    return detached(shown, role);
  };
  const { options } = withTablesNamed(opened.value!, shown);
  const nodes = options.nodes === options[role] ? undefined : options.nodes;
  const change = stateToReset(shown, [role]);
  if (role === 'expression' && viewer.state.hivePanels === 'samples')
    Object.assign(change, { hivePanels: null, hivePanelNames: '' });
  return loadInPage(() => changedRequest({ [role]: undefined, nodes }, without, change));
}

/** Whether anything would be left to show without one of its tables. */
export function canDetach({ names, attachments = [] }: Network): boolean {
  return names.length > 0 || attachments.length > 1;
}

/** The state to drop when the tables of these roles change. Edits go by name, and other biclusters have the same names. */
function stateToReset(shown: Network, roles: AttachmentRole[]): Partial<ViewerState> {
  const isFound = viewer.state.findBiclusters || !attachmentOf(shown, 'biclusters');
  if (!roles.includes('biclusters') && !(roles.includes('expression') && isFound)) return {};
  return {
    biclusterEdits: [],
    openBiclusters: [],
    biclusterDelta: null,
    biclusterGenes: null,
    findBiclusters: viewer.state.findBiclusters && !roles.includes('biclusters'),
  };
}

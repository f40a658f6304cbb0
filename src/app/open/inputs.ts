import { type ByRole, givenRoles } from '../../formats/attachments/roles';
import type { Sorted } from '../../formats/attachments/sort';
import type { NetworkInput } from '../../formats/open';
import { ATTACHMENT_ROLES, type AttachmentRole } from '../../graph/network';
import { isWorkspace, type LoadOptions, type LoadRequest } from '../../viewer/loader';
import type { Loadable } from '../../viewer/network-worker';
import type { ViewerState } from '../../viewer/state';
import { showImport } from '../import/show';
import { dialog, loadedNetwork, opened, viewer } from '../model';
import { canReadAgain, loadInPage } from './load';
import { requestWithTables } from './tables';

export interface Inputs {
  inputs: Loadable[];
  options: LoadOptions;
}

/** Opens a workspace, tables about the nodes on screen, or networks, merged into one. */
export function openAll(inputs: Loadable[], options: LoadOptions = {}): void {
  if (inputs.length > 0 || givenRoles(options).length > 0)
    void openFound(() => ({ inputs, options }));
}

/** As `openAll`, for inputs that have to be fetched first. A doubtful guess is put to the user once the picture is there. */
export async function openFound(findInputs: () => Inputs | Promise<Inputs>): Promise<void> {
  let isNew = true;
  const isShown = await loadInPage(async () => {
    const { inputs, options } = await findInputs();
    for (const input of inputs)
      if (await isWorkspace(input))
        return { input, options: { state: options.state }, isWorkspace: true };
    if (options.format || inputs.length === 0 || !inputs.every((input) => input instanceof File))
      return { input: inputs.length === 1 ? inputs[0] : (inputs as NetworkInput[]), options };
    const addition = await requestToAdd(inputs);
    isNew = !addition;
    return addition ?? requestToReplace(inputs, options);
  });
  const request = opened.value;
  const isDoubtful =
    isShown && isNew && loadedNetwork.value!.origin.unsure && canReadAgain(request);
  if (isDoubtful && !hasReadingChoices(request) && !dialog.value) await showImport(request);
}

function hasReadingChoices({ options }: LoadRequest): boolean {
  return Object.entries(options).some(
    ([key, value]) =>
      value !== undefined && !['name', 'state', 'nodes', ...ATTACHMENT_ROLES].includes(key),
  );
}

async function sorted(
  files: File[],
  hasNetwork: boolean,
  roles: AttachmentRole[],
): Promise<Sorted<File>> {
  const { sortFiles } = await import('../../formats/attachments/sort');
  return sortFiles(files, (blob) => ({ name: blob.name, blob }), { hasNetwork, roles });
}

/** Null unless the files are tables about the network on screen. */
async function requestToAdd(files: File[]): Promise<LoadRequest | null> {
  const shown = loadedNetwork.value;
  if (!shown || shown.origin.synthetic) return null;
  const { describesNodes } = await import('../../formats/nodes/recognise');
  const isAboutShown = (blob: File): Promise<boolean> =>
    describesNodes({ name: blob.name, blob }, shown.names);
  const { others, tables, nodes } = await sorted(
    files,
    true,
    shown.attachments?.map(({ role }) => role) ?? [],
  );
  if (others.length === 0 && (!tables.expression || (await isAboutShown(tables.expression))))
    return requestWithTables(tables, viewFor(tables, viewer.state.view), nodes);
  return files.length === 1 && (await isAboutShown(files[0]))
    ? requestWithTables({}, {}, files[0])
    : null;
}

async function requestToReplace(files: File[], options: LoadOptions): Promise<LoadRequest> {
  const { others, tables, nodes } = await sorted(
    files,
    false,
    givenRoles(options).map(([role]) => role),
  );
  const state = { ...(tables.biclusters && { view: 'biclusters' as const }), ...options.state };
  return {
    input: others.length === 1 ? others[0] : others,
    options: { ...(nodes && { nodes }), ...tables, ...options, state },
  };
}

/** Two other views show expression too, and keep a matrix that is dropped on them. */
function viewFor(tables: ByRole<File>, view: ViewerState['view']): Partial<ViewerState> {
  const isForBiclusters =
    tables.biclusters || (tables.expression && view !== 'compressed' && view !== 'hive');
  return isForBiclusters ? { view: 'biclusters' } : {};
}

import { OptionError, ReadError } from '../core/errors';
import { Memo } from '../core/memo';
import { runInSlices, type Supervision } from '../core/task';
import { counted, printable, quoted } from '../core/wording';
import { inFile } from '../formats/errors';
import type { Workspace } from '../formats/workspace/format';
import { readWorkspace } from '../formats/workspace/read';
import type { KeptOrder } from '../graph/network';
import { withStoredSearch } from '../scene/biclusters/options';
import { drawnNetworkOf } from '../views/run';
import { DEFAULT_STATE, type ViewerState, withChange } from './state';

export interface OpenedWorkspace extends Workspace {
  state: ViewerState;
}

/** A workspace with its state checked. A missing key takes its default; an unknown one gets a notice. */
export async function openWorkspace(
  input: Blob | string,
  name: string,
  watch?: Supervision,
): Promise<OpenedWorkspace> {
  const workspace = await readWorkspace(input, name, watch);
  const entries = Object.entries(workspace.state);
  const isKnown = ([key]: [string, unknown]): boolean => Object.hasOwn(DEFAULT_STATE, key);
  const unknown = entries.filter((entry) => !isKnown(entry));
  if (unknown.length > 0) {
    workspace.network.origin.notices.push({
      text:
        `Left out ${counted(unknown.length, 'setting')} of a later Gingham, such as ` +
        `${quoted(unknown[0][0])}, so the picture may differ from the one that was saved.`,
    });
  }
  try {
    const state = withChange(
      DEFAULT_STATE,
      withStoredSearch(Object.fromEntries(entries.filter(isKnown))),
    );
    return { ...workspace, state };
  } catch (error) {
    const reason = printable((error as Error).message.slice(0, 300));
    throw inFile(
      name,
      new ReadError(`this workspace is damaged, or from a later Gingham: ${reason}`),
    );
  }
}

/** The matrix's slow order. It is found now if the state shows it, so that opening need not. */
async function slowOrderOf(
  { network: loaded, state }: OpenedWorkspace,
  loadedMemo: Memo,
): Promise<KeptOrder | undefined> {
  const { isSlowOrder, orderKey, orderToKeep } = await import('../layout/matrix-order');
  try {
    const { network, memo } = await drawnNetworkOf(loaded, state, loadedMemo);
    const isWanted = state.view === 'matrix' || memo.isDone(orderKey(state));
    if (!isWanted || !isSlowOrder(state) || network.names.length === 0) return loaded.keptOrder;
    return await runInSlices(orderToKeep(network, state, memo));
  } catch (error) {
    // A filter that names what the network lacks has no picture, and its state can still be saved.
    if (error instanceof OptionError) return undefined;
    throw error;
  }
}

/** `memo` has what was computed from the network so far. */
export async function workspaceFile(workspace: OpenedWorkspace, memo = new Memo()): Promise<Blob> {
  const { writeWorkspace } = await import('../formats/workspace/write');
  const keptOrder = await slowOrderOf(workspace, memo);
  return writeWorkspace({ ...workspace, network: { ...workspace.network, keptOrder } });
}

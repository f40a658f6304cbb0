import { ReadError } from '../core/errors';
import type { Supervision } from '../core/task';
import { counted, printable, quoted } from '../core/wording';
import { inFile } from '../formats/errors';
import type { Workspace } from '../formats/workspace/format';
import { readWorkspace } from '../formats/workspace/read';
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
    const state = withChange(DEFAULT_STATE, Object.fromEntries(entries.filter(isKnown)));
    return { ...workspace, state };
  } catch (error) {
    const reason = printable((error as Error).message.slice(0, 300));
    throw inFile(
      name,
      new ReadError(`this workspace is damaged, or from a later Gingham: ${reason}`),
    );
  }
}

import type { ServiceOptions } from '../../services/options';
import { dialog, problem } from '../model';

/** Shows the dialog for networks by name, filled in with `input` if one is given. It sends nothing. */
export async function showServices(input?: string, options: ServiceOptions = {}): Promise<void> {
  try {
    const { prepareDialog } = await import('./dialog');
    dialog.value = await prepareDialog(input, options);
  } catch {
    problem.value =
      'The dialog for databases, or its settings in services.json, could not be loaded. Reload the page to try again.';
  }
}

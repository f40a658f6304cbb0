import type { LoadRequest } from '../../viewer/loader';
import { dialog, opened, opening, problem } from '../model';
import { canReadAgain, failed } from '../open/load';
import './import.css';

/** The dialog imports the table of formats, which is large, so it is loaded on first use. */
export async function showImport(request: LoadRequest): Promise<void> {
  const { ImportDialog } = await import('./dialog');
  const knownError = (request === failed.value && problem.value) || undefined;
  dialog.value = () => <ImportDialog {...{ request, knownError }} />;
}

/** Shows the import dialog for the file whose error is showing, or else for what is on screen. */
export function reviewImport(): void {
  const request =
    (problem.value !== null && failed.value) || (opening.value ?? opened.value) || failed.value;
  if (canReadAgain(request)) void showImport(request);
  else problem.value = 'Import settings belong to a network file. Open one first.';
}

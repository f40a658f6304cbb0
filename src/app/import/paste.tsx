import type { JSX } from 'preact';
import { Dialog } from '../dialogs';
import { openAll } from '../open/inputs';

function openRows(text: string): void {
  openAll([new File([text], 'Pasted rows')]);
}

/** Opens rows or files that are pasted outside any field. */
export function onPaste(event: ClipboardEvent): void {
  const { clipboardData, target } = event;
  if (!clipboardData || (target instanceof Element && target.closest('input, textarea, dialog')))
    return;
  // A spreadsheet copies a picture of its cells along with their text.
  const text = clipboardData.getData('text/plain');
  if (/\S *\t *\S|\S[,; ]+\S.*[\r\n]+\S/.test(text.slice(0, 4096))) openRows(text);
  else if (clipboardData.files.length > 0) openAll([...clipboardData.files]);
  else return;
  event.preventDefault();
}

export function PasteDialog(): JSX.Element {
  const onSubmit = ({ currentTarget }: { currentTarget: HTMLFormElement }): void =>
    openRows(String(new FormData(currentTarget).get('rows')));
  return (
    <Dialog title="Paste rows">
      <form class="paste" method="dialog" onSubmit={onSubmit}>
        <textarea
          name="rows"
          aria-label="Rows"
          rows={10}
          wrap="off"
          placeholder={'source\ttarget\tsign'}
          required
          autofocus
        />
        <div class="dialog-actions">
          <p class="faint">Cells copied from a spreadsheet, with or without their header.</p>
          <button class="button">Open</button>
        </div>
      </form>
    </Dialog>
  );
}

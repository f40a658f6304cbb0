import type { JSX } from 'preact';
import { Dialog } from './dialogs';
import { openAll } from './open/inputs';

export function Address(): JSX.Element {
  const onSubmit = ({ currentTarget }: { currentTarget: HTMLFormElement }): void =>
    openAll([String(new FormData(currentTarget).get('address'))]);
  return (
    <Dialog title="Open a web address">
      <form class="address" method="dialog" onSubmit={onSubmit}>
        <input
          name="address"
          type="url"
          aria-label="Address"
          placeholder="https://…"
          required
          autofocus
        />
        <button class="button">Open</button>
      </form>
      <p class="faint">
        Its server has to let other sites read it. If not, save the file and drop it here.
      </p>
    </Dialog>
  );
}

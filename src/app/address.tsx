import type { JSX } from 'preact';
import { namesService } from '../services/names';
import { Dialog } from './dialogs';
import { openAll } from './open/inputs';
import { showServices } from './services/show';

export function Address(): JSX.Element {
  const onSubmit = ({ currentTarget }: { currentTarget: HTMLFormElement }): void => {
    const address = String(new FormData(currentTarget).get('address'));
    if (namesService(address)) void showServices(address);
    else openAll([address]);
  };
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

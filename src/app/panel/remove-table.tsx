import type { JSX } from 'preact';
import { attachmentOf } from '../../formats/attachments/roles';
import type { AttachmentRole, Network } from '../../graph/network';
import { canDetach, detach } from '../open/tables';

/** Takes an attached table off the network, where there is one. */
export function RemoveTable({
  network,
  role,
}: {
  network: Network;
  role: AttachmentRole;
}): JSX.Element | null {
  const name = attachmentOf(network, role)?.name;
  if (name === undefined || !canDetach(network)) return null;
  return (
    <>
      {'· '}
      <button class="link" aria-label={`Remove ${name}`} onClick={() => void detach(role)}>
        Remove
      </button>
    </>
  );
}

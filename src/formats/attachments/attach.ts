import type { Supervision } from '../../core/task';
import type { Attachment, AttachmentRole, Network } from '../../graph/network';
import type { NamedBlob } from '../open';
import { matchGeneSets } from './match-gene-sets';
import { ATTACHMENT_TITLES, attachmentOf, type ByRole, givenRoles, withAttachments } from './roles';
import { studyOf } from './study';
import { decodedText } from './text';

/** The network with these files as its tables. A table that cannot be read throws a `ReadError`. */
export async function attachFiles(
  network: Network,
  files: ByRole<NamedBlob>,
  watch: Supervision = {},
): Promise<Network> {
  const added: Attachment[] = [];
  const notices: string[] = [];
  for (const [role, file] of givenRoles(files)) {
    const decoded = await decodedText(file, watch);
    added.push({ role, name: file.name, text: decoded.text });
    notices.push(...decoded.notices.map((notice) => `${file.name}: ${notice}`));
  }
  return described(withAttachments(network, added), network, notices);
}

/** The network without its table of this role. */
export function detached(network: Network, role: AttachmentRole): Promise<Network> {
  const attachments = (network.attachments ?? []).filter((other) => other.role !== role);
  return described({ ...network, attachments }, network, []);
}

/** Brings the facts and notices of `attached`, which was `network`, up to date with its tables. */
async function described(attached: Network, network: Network, notices: string[]): Promise<Network> {
  if (attached.attachments!.some(({ role }) => role !== 'ribbons' && role !== 'geneSets'))
    notices.push(...studyOf(attached).notices);

  const geneSets = attachmentOf(attached, 'geneSets');
  if (geneSets) notices.push(...matchGeneSets(attached, geneSets).notices);

  const ribbons = attachmentOf(attached, 'ribbons');
  if (ribbons) {
    const { ribbonsOf } = await import('../ribbons');
    notices.push(...ribbonsOf(ribbons).notices.map((text) => `${ribbons.name}: ${text}`));
  }

  // What was said of the former tables is said afresh, since each is matched with the others.
  const { origin, attachments: former = [] } = network;
  const facts = origin.facts.filter(({ label }) =>
    former.every(({ role }) => label !== ATTACHMENT_TITLES[role]),
  );
  const kept = origin.notices.filter(({ text }) =>
    former.every(({ name }) => !text.startsWith(`${name}: `)),
  );
  for (const { role, name } of attached.attachments!)
    facts.push({ label: ATTACHMENT_TITLES[role], value: name });
  return {
    ...attached,
    origin: { ...origin, facts, notices: [...kept, ...notices.map((text) => ({ text }))] },
  };
}

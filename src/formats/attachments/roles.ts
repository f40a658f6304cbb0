import {
  type Attachment,
  ATTACHMENT_ROLES,
  type AttachmentRole,
  type Network,
} from '../../graph/network';

export function attachmentOf(network: Network, role: AttachmentRole): Attachment | undefined {
  return network.attachments?.find((attachment) => attachment.role === role);
}

/** The network with these tables in place of its former ones of the same roles. */
export function withAttachments(network: Network, added: readonly Attachment[]): Network {
  const kept = (network.attachments ?? []).filter(({ role }) =>
    added.every((attachment) => attachment.role !== role),
  );
  return { ...network, attachments: [...kept, ...added] };
}

export const ATTACHMENT_TITLES: Record<AttachmentRole, string> = {
  expression: 'Expression',
  biclusters: 'Biclusters',
  categories: 'Categories',
  ribbons: 'Ribbons',
  geneSets: 'Gene sets',
};

/** Something, such as a file, for some of the roles. */
export type ByRole<Value> = Partial<Record<AttachmentRole, Value>>;

/** The roles that are given among other options, each with its value. */
export function givenRoles<Value>(options: ByRole<Value>): [AttachmentRole, Value][] {
  return ATTACHMENT_ROLES.flatMap((role): [AttachmentRole, Value][] => {
    const value = options[role];
    return value === undefined ? [] : [[role, value]];
  });
}

export async function mapRoles<From, To>(
  options: ByRole<From>,
  convert: (value: From) => To | Promise<To>,
): Promise<ByRole<To>> {
  const converted: ByRole<To> = {};
  for (const [role, value] of givenRoles(options)) converted[role] = await convert(value);
  return converted;
}

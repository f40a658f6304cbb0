import { NETWORK_LIMITS } from '../graph/limits';

export const LIMITS = {
  ...NETWORK_LIMITS,
  bytes: 2 * 2 ** 30,
  lineBytes: 16 * 2 ** 20,
  depth: 256,
} as const;

/** What a file may unpack to where a filter applies while it is read. */
export const SIFTED_BYTES = 64 * 2 ** 30;

/** The message for a file that holds more than `most` bytes. */
export const pastBytes = (most: number): string =>
  `it holds more than the limit of ${most / 2 ** 30} GiB. Filter it, or split it into smaller files.`;

export const PAST_LIMIT: Record<keyof typeof LIMITS, string> = {
  bytes: pastBytes(LIMITS.bytes),
  relations: 'it has more than the limit of 50 million relations. Filter it by weight or type.',
  nodes: 'it has more than the limit of 2 million nodes. Check that the right columns are read.',
  lineBytes: 'the line is longer than the limit of 16 MiB. Check its line ends and quotes.',
  depth: 'it is nested deeper than the limit of 256 levels. Export it again.',
  types: 'it has more than the limit of 65,535 relation types. Choose another column as the type.',
};

export const OFFERED_TOP = 50;
/** These follow the message of a limit that a filter would lift. */
export const FILTER_ADVICE = {
  top: `To open it as it is, keep each node's strongest relations with --top ${OFFERED_TOP}, or those that pass a test with --where.`,
  where:
    'To open it as it is, keep the relations that pass a test with --where, as in --where type=activation.',
};

/** For the page, which has controls in place of flags: a message without its advice, and which filter that named. */
export function filterOfferIn(message = ''): { limit: string; isOfTop: boolean } | null {
  const advice = Object.values(FILTER_ADVICE).find((text) => message.endsWith(text));
  return advice
    ? { limit: message.slice(0, -advice.length - 1), isOfTop: advice === FILTER_ADVICE.top }
    : null;
}

/** `LIMITS.lineBytes`, in a format that has no lines. */
export const LONG_TEXT = 'a text in it is longer than the limit of 16 MiB. Check its quotes.';

/** What a reader may hold at once of the parts of a file that are neither nodes nor relations. */
export const MOST_HELD = 2_000_000;
export const tooMany = (things: string): string =>
  `it has more than the limit of 2 million ${things}. Check that it is a network.`;

/** Attributes past these numbers of values are left out with a notice. */
export const KEPT_VALUES = { ofEdgeList: 1_000_000, ofAnyFile: 20_000_000 } as const;
/** A table's further columns are coded, so their limits are memory in all and distinct texts in each. */
export const KEPT_COLUMNS = { bytes: 400e6, levels: 1_000_000 } as const;

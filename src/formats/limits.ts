import { NETWORK_LIMITS } from '../graph/limits';

export const LIMITS = {
  ...NETWORK_LIMITS,
  bytes: 2 * 2 ** 30,
  lineBytes: 16 * 2 ** 20,
  depth: 256,
} as const;

export const PAST_LIMIT: Record<keyof typeof LIMITS, string> = {
  bytes: 'it holds more than the limit of 2 GiB. Filter it, or split it into smaller files.',
  relations: 'it has more than the limit of 50 million relations. Filter it by weight or type.',
  nodes: 'it has more than the limit of 2 million nodes. Check that the right columns are read.',
  lineBytes: 'the line is longer than the limit of 16 MiB. Check its line ends and quotes.',
  depth: 'it is nested deeper than the limit of 256 levels. Export it again.',
  types: 'it has more than the limit of 65,535 relation types. Choose another column as the type.',
};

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

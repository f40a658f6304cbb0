/** The largest network that is accepted, whether it comes from one file or from several. */
export const NETWORK_LIMITS = { relations: 50_000_000, nodes: 2_000_000, types: 65_535 } as const;

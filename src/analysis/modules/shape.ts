import { type Network, relationCount } from '../../graph/network';

/** A few relations without direction do not make a regulatory network one-sided. */
const MOST_UNDIRECTED = 0.05;
/** The share of the cells that a dense matrix fills. */
const LEAST_DENSITY = 0.25;
/** With fewer cells than this, any network looks dense. */
const LEAST_CELLS = 200;

function sidesOf({
  names,
  outgoing,
  incoming,
}: Network): Record<'sources' | 'targets' | 'linked', number> {
  const counts = { sources: 0, targets: 0, linked: 0 };
  for (let node = 0; node < names.length; node++) {
    const isSource = outgoing.offsets[node + 1] > outgoing.offsets[node];
    const isTarget = incoming.offsets[node + 1] > incoming.offsets[node];
    if (isSource) counts.sources++;
    if (isTarget) counts.targets++;
    if (isSource || isTarget) counts.linked++;
  }
  return counts;
}

function undirectedCount({ types }: Network): number {
  return types.reduce((sum, { directed, count }) => (directed ? sum : sum + count), 0);
}

/** Whether sources and targets are two kinds of thing: hardly a node is both, or one side is at most half the other. */
export function isTwoSided(network: Network): boolean {
  const count = relationCount(network);
  if (count === 0 || undirectedCount(network) > MOST_UNDIRECTED * count) return false;
  const { sources, targets, linked } = sidesOf(network);
  const both = sources + targets - linked;
  return both <= linked / 20 || 2 * Math.min(sources, targets) <= Math.max(sources, targets);
}

/** Whether the pattern is in the values rather than in which cells have one, as in a correlation matrix. */
export function isDenseWeighted(network: Network): boolean {
  if (!network.weights) return false;
  const { sources, targets, linked } = sidesOf(network);
  const cells = isTwoSided(network) ? sources * targets : linked * linked;
  const filled = relationCount(network) + undirectedCount(network);
  return filled >= LEAST_CELLS && filled >= LEAST_DENSITY * cells;
}

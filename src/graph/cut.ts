import { positionsOf } from '../core/arrays';
import { OptionError } from '../core/errors';
import { counted, quoted } from '../core/wording';
import { checkFilter } from './check-filter';
import {
  type ColumnFilter,
  hasColumnFilter,
  legendTest,
  type RelationFilter,
  siftRelations,
} from './filter';
import { filterTitles } from './filter-titles';
import { type Complex, type Network, nodesNamed } from './network';
import { endsOf, keepAmong, keepTouching, nodesWithin } from './sieve';
import { partOf } from './subnetwork';

/** The filters that every command has as flags. They apply in this order. */
export interface NetworkFilter extends ColumnFilter {
  /** Keeps these nodes, by name, and the relations among them. */
  only?: readonly string[] | null;
  /** With `only`, also keeps the nodes within so many steps, in either direction. */
  steps?: number;
}

const MOST_NAMED = 10;

/** A name means the node of that name, or else the one node that differs from it only in letter case. */
function listedNodes(
  network: Network,
  names: readonly string[],
): { nodes: number[]; missing: string[] } {
  const nodes = nodesNamed(network, names);
  if (nodes.length === names.length) return { nodes, missing: [] };
  const others = names.filter((name) => nodesNamed(network, [name]).length === 0);
  const alike = new Map(others.map((name): [string, number[]] => [name.toLowerCase(), []]));
  network.names.forEach((name, node) => alike.get(name.toLowerCase())?.push(node));
  const missing = others.filter((name) => alike.get(name.toLowerCase())!.length !== 1);
  for (const found of alike.values()) if (found.length === 1) nodes.push(found[0]);
  return { nodes, missing };
}

/** What to say of the names of a list that match no node. It throws if none matched. */
export function noticeOfMissing(matched: number, missing: string[]): string[] {
  const named = missing.slice(0, MOST_NAMED).map(quoted).join(', ');
  const such = missing.length > MOST_NAMED ? `, such as ${named}` : `: ${named}`;
  if (matched === 0)
    throw new OptionError(
      missing.length > 0
        ? `No node has any of the listed names${such}.`
        : 'The list of nodes is empty.',
    );
  return missing.length > 0
    ? [`${counted(missing.length, 'listed name')} matched no node${such}.`]
    : [];
}

function complexesAmong(complexes: Complex[], newNodes: Int32Array): Complex[] {
  const kept = [...complexes.keys()].filter((at) =>
    complexes[at].members.some((node) => newNodes[node] >= 0),
  );
  const newPlaces = positionsOf(kept, complexes.length);
  const moved = (ids: number[], to: Int32Array): number[] =>
    ids.map((id) => to[id]).filter((id) => id >= 0);
  return kept.map((at) => {
    const { name, members, parts } = complexes[at];
    return { name, members: moved(members, newNodes), parts: moved(parts, newPlaces) };
  });
}

/**
 * The network that a filter leaves. A node goes with its last relation, unless that is lost with
 * another node, or the node is listed. What the legend hides is kept, but leads to no neighbour.
 */
export function cutNetwork(
  network: Network,
  filter: RelationFilter & NetworkFilter & { ownRelations?: boolean },
  { keepsTypes = false } = {},
): Network {
  const { names, origin, complexes, attachments } = network;
  const { only = null, steps = 0 } = filter;
  let nodes: Uint8Array = new Uint8Array(names.length).fill(1);
  let passing = nodes.slice();
  let linked: Uint8Array | undefined;
  const relations = siftRelations(network, filter, (kept, passingNodes) => {
    const before = linked ?? endsOf(network, new Uint8Array(kept.length).fill(1));
    const after = (linked = endsOf(network, kept));
    if (passingNodes) passing = passingNodes.slice();
    nodes = nodes.map(
      (isKept, node) => isKept & (passingNodes?.[node] ?? after[node] | (before[node] ^ 1)),
    );
  });
  const notices = [...origin.notices];
  if (only) {
    const listed = listedNodes(network, only);
    notices.push(...noticeOfMissing(listed.nodes.length, listed.missing).map((text) => ({ text })));
    const isShown = legendTest(network, filter);
    const starts = listed.nodes.filter((node) => passing[node] === 1);
    nodes = nodesWithin(network, starts, steps, (at) => relations[at] === 1 && isShown(at));
    keepAmong(network, relations, nodes);
    if (filter.ownRelations && steps === 1) keepTouching(network, relations, starts);
  }
  const { part, newNodes } = partOf(network, relations, nodes, keepsTypes);
  return {
    ...part,
    origin: { ...origin, notices },
    ...(complexes && { complexes: complexesAmong(complexes, newNodes) }),
    ...(attachments && { attachments }),
  };
}

export function checkFilterShape({
  where = [],
  whereNode = [],
  only,
  top,
  steps,
}: NetworkFilter): void {
  for (const [name, list] of Object.entries({ where, whereNode, only: only ?? [] }))
    if (!Array.isArray(list) || list.some((text) => typeof text !== 'string'))
      throw new OptionError(`${name} must be a list of texts.`);
  for (const [name, value, least] of [
    ['top', top, 1],
    ['steps', steps, 0],
  ] as const)
    if (value !== undefined && value !== null && !(Number.isInteger(value) && value >= least))
      throw new OptionError(`${name} must be a whole number of at least ${least}, not ${value}.`);
}

/** A network with only what passes a filter, or the same network if there is none. A filter that names what it lacks throws. */
export function filterNetwork(network: Network, filter: NetworkFilter): Network {
  const { where, whereNode, top, only, steps } = filter;
  const own = { where, whereNode, top, only, steps };
  checkFilterShape(own);
  if (!hasColumnFilter(own) && !only) return network;
  checkFilter(network, own);
  const cut = cutNetwork(network, { ...own, hiddenTypes: [], minWeight: 0 });
  const { origin } = cut;
  origin.facts = [...origin.facts, { label: 'Filter', value: filterTitles(own).join('; ') }];
  if (cut.relationTypes.length === 0)
    origin.notices.push({ text: 'The filter leaves no relation.' });
  return cut;
}

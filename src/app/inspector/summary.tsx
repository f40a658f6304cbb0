import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lowerBound } from '../../core/arrays';
import { counted, formatCount } from '../../core/wording';
import { filterFor, hasColumnFilter } from '../../graph/filter';
import { type Network, relationCount } from '../../graph/network';
import { selectAndReveal, state } from '../model';

const MOST_LISTED = 6;

interface Ranking {
  /** How many nodes have any such relation. */
  linked: number;
  leaders: { node: number; count: number }[];
}

function rankingOf(nodes: number, countOf: (node: number) => number): Ranking {
  const ranking: Ranking = { linked: 0, leaders: [] };
  const { leaders } = ranking;
  for (let node = 0; node < nodes; node++) {
    const count = countOf(node);
    if (count === 0) continue;
    ranking.linked++;
    if (leaders.length === MOST_LISTED && count <= leaders.at(-1)!.count) continue;
    leaders.push({ node, count });
    leaders.sort((a, b) => b.count - a.count).splice(MOST_LISTED);
  }
  return ranking;
}

/** Sources and targets are told apart only where every relation has a direction. */
function rankingsOf({ names, types, outgoing, incoming }: Network): [string, Ranking][] {
  const [out, into] = [outgoing, incoming].map(
    ({ offsets }) =>
      (node: number) =>
        offsets[node + 1] - offsets[node],
  );
  if (types.every(({ directed }) => directed))
    return [
      ['source', rankingOf(names.length, out)],
      ['target', rankingOf(names.length, into)],
    ];
  const loopsOf = (node: number): number => {
    let loops = 0;
    let at = lowerBound(outgoing.nodes, node, outgoing.offsets[node], outgoing.offsets[node + 1]);
    for (; at < outgoing.offsets[node + 1] && outgoing.nodes[at] === node; at++) loops++;
    return loops;
  };
  return [['node', rankingOf(names.length, (node) => out(node) + into(node) - loopsOf(node))]];
}

/** The network's size and its hubs, before any filter on relations. */
export function Summary({ network }: { network: Network }): JSX.Element {
  const { names } = network;
  const rankings = useMemo(() => rankingsOf(network), [network]);
  const filter = filterFor(network, state.value);
  const isFiltered =
    hasColumnFilter(filter) ||
    filter.minWeight > 0 ||
    filter.hiddenTypes.length + filter.hiddenFiles.length > 0;
  return (
    <>
      <p>
        {counted(names.length, 'node')} · {counted(relationCount(network), 'relation')}
        {isFiltered && <span class="faint"> before the filters</span>}
      </p>
      {rankings.map(
        ([kind, { linked, leaders }]) =>
          leaders.length > 0 && (
            <div key={kind} class="partners">
              <p class="faint">
                {kind === 'node'
                  ? 'Those with the most relations:'
                  : `${counted(linked, kind)}. Those with the most relations:`}
              </p>
              <div class="names">
                {leaders.map(({ node, count }) => (
                  <button
                    key={node}
                    title={names[node]}
                    onClick={() => selectAndReveal([names[node]])}
                  >
                    {names[node]} <span class="faint">{formatCount(count)}</span>
                  </button>
                ))}
              </div>
            </div>
          ),
      )}
    </>
  );
}

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type PartnerGroup, partnersByType } from '../../analysis/partners';
import { formatCount } from '../../core/wording';
import { typesWithDual } from '../../graph/dual-pairs';
import { dualPairsIn, filterKey, relationTest } from '../../graph/filter';
import type { Direction, Network } from '../../graph/network';
import { Sector } from '../icons';
import { state } from '../model';
import { Attributes } from './attributes';
import { Names } from './names';

const DIRECTION_WORDS: Record<Direction, string> = {
  out: 'targets',
  in: 'sources',
  both: 'partners',
};
const NATURAL = new Intl.Collator('en', { numeric: true });

function Partners({ network, group }: { network: Network; group: PartnerGroup }): JSX.Element {
  const { type, direction, partners } = group;
  const names = useMemo(
    () => partners.map((node) => network.names[node]).sort(NATURAL.compare),
    [group],
  );
  const word = DIRECTION_WORDS[direction];
  return (
    <div class="partners">
      <h3 class="relation">
        <Sector type={type} />
        <span class="name">{typesWithDual(network)[type].name}</span>
        <span class="figure">
          {formatCount(names.length)} {names.length === 1 ? word.slice(0, -1) : word}
        </span>
      </h3>
      <Names names={names} />
    </div>
  );
}

/** A node's partners, by type and direction. */
export function NodeDetails({ network, node }: { network: Network; node: number }): JSX.Element {
  const { identifiers, nodeAttributes = [] } = network;
  const attributes = identifiers
    ? [...nodeAttributes, { name: 'Id in the file', values: identifiers }]
    : nodeAttributes;
  const groups = useMemo(
    () =>
      partnersByType(
        network,
        node,
        relationTest(network, state.value),
        dualPairsIn(network, state.value),
      ),
    [network, node, filterKey(state.value), state.value.view],
  );
  return (
    <section>
      <h2 class="subject">{network.names[node]}</h2>
      <Attributes key={node} attributes={attributes} index={node} />
      {groups.length === 0 && <p class="faint">No relations in this picture.</p>}
      {groups.map((group) => (
        <Partners
          key={`${node} ${group.type} ${group.direction}`}
          network={network}
          group={group}
        />
      ))}
    </section>
  );
}

import { Fragment, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { countBetween } from '../../analysis/partners';
import { counted, formatCount, formatWeight } from '../../core/wording';
import { typesWithDual } from '../../graph/dual-pairs';
import { dualPairsIn, filterKey, relationTest } from '../../graph/filter';
import { type Network, nodesNamed, pairTitle, relationsBetween } from '../../graph/network';
import type { Block } from '../../viewer/state';
import { Sector } from '../icons';
import { state } from '../model';
import { Attributes } from './attributes';
import { Names } from './names';

function TypeRow(props: { network: Network; type: number; figure: string }): JSX.Element {
  const { network, type, figure } = props;
  return (
    <p class="relation">
      <Sector type={type} />
      <span class="name">{typesWithDual(network)[type].name}</span>
      <span class="figure">{figure}</span>
    </p>
  );
}

export function CellDetails(props: {
  network: Network;
  source: number;
  target: number;
}): JSX.Element {
  const { network, source, target } = props;
  const { relationTypes, weights } = network;
  const relations = relationsBetween(network, source, target).sort(
    (a, b) => relationTypes[a] - relationTypes[b],
  );
  return (
    <section>
      <h2 class="subject">{pairTitle(network, source, target, relations)}</h2>
      {relations.length === 0 && <p class="faint">No relation.</p>}
      {relations.map((relation) => {
        const figure =
          weights && !Number.isNaN(weights[relation]) ? formatWeight(weights[relation]) : '';
        return (
          <Fragment key={relation}>
            <TypeRow network={network} type={relationTypes[relation]} figure={figure} />
            <Attributes attributes={network.relationAttributes ?? []} index={relation} />
          </Fragment>
        );
      })}
    </section>
  );
}

/** The relations in a block, or among a set of nodes, which is the block with the same names on both sides. */
export function BlockDetails({
  network,
  sources,
  targets,
}: Block & { network: Network }): JSX.Element {
  const counts = useMemo(
    () =>
      countBetween(
        network,
        nodesNamed(network, sources),
        nodesNamed(network, targets),
        relationTest(network, state.value),
        dualPairsIn(network, state.value),
      ),
    [network, sources, targets, filterKey(state.value), state.value.view],
  );
  const total = counts.reduce((sum, count) => sum + count, 0);
  const isSet = sources === targets;
  const sides: [string, string[]][] = isSet
    ? [['Nodes', sources]]
    : [
        ['Sources', sources],
        ['Targets', targets],
      ];
  return (
    <>
      <section>
        <h2 class="subject">
          {isSet
            ? counted(sources.length, 'node')
            : `${counted(sources.length, 'source')} × ${counted(targets.length, 'target')}`}
        </h2>
        <p class="faint">
          {counted(total, 'relation')} {isSet ? 'among them' : 'in this block'}
        </p>
        {[...counts].map(
          (count, type) =>
            count > 0 && (
              <TypeRow key={type} network={network} type={type} figure={formatCount(count)} />
            ),
        )}
      </section>
      {sides.map(([title, names]) => (
        <section key={title}>
          <h2>{title}</h2>
          <Names names={names} />
        </section>
      ))}
    </>
  );
}

import type { JSX } from 'preact';
import { type Network, nodesNamed } from '../../graph/network';
import { testedList } from '../enrichment/lists';
import { EnrichmentFold } from '../enrichment/slot';
import { FocusButtons } from '../filter/focus-buttons';
import { hover, network, state, update } from '../model';
import { ViewPanels } from '../view-panels';
import { Welcome } from '../welcome/welcome';
import { BlockDetails, CellDetails } from './cells';
import { NodeDetails } from './node';
import { Overview } from './overview';
import { Paths } from './paths';
import { PinButton, PinnedNames } from './pins';

/** A node, or a cell with its two nodes. */
function NodesDetails({ network, names }: { network: Network; names: string[] }): JSX.Element {
  const nodes = nodesNamed(network, names);
  return (
    <>
      {nodes.length === 2 && <CellDetails network={network} source={nodes[0]} target={nodes[1]} />}
      {[...new Set(nodes)].map((node) => (
        <NodeDetails key={node} network={network} node={node} />
      ))}
    </>
  );
}

function Selected({ network }: { network: Network }): JSX.Element {
  const { selection, block } = state.value;
  const pair = selection.length === 2 ? nodesNamed(network, selection) : [];
  const isCell = block?.sources.length === 1 && block.targets.length === 1;
  return (
    <>
      <h2 class="selection-bar">
        Selected
        <button class="link" onClick={() => update({ selection: [] })}>
          Clear
        </button>
      </h2>
      <FocusButtons network={network}>
        <PinButton />
      </FocusButtons>
      {/* Above the enrichment, whose late results would move these buttons from under the pointer. */}
      <ViewPanels slot="Selection" />
      <EnrichmentFold />
      {pair.length === 2 &&
        network.types.some(({ directed }) => directed) &&
        (!block || state.value.view === 'compressed') && <Paths network={network} genes={pair} />}
      {isCell || (selection.length === 1 && !block) ? (
        <NodesDetails
          network={network}
          names={block ? [...block.sources, ...block.targets] : selection}
        />
      ) : (
        <BlockDetails
          network={network}
          sources={block?.sources ?? selection}
          targets={block?.targets ?? selection}
        />
      )}
    </>
  );
}

/** Describes the selection, or else the hovered node, or else the file and any hovered cell. */
export function Inspector(): JSX.Element | null {
  const shown = network.value;
  if (!shown) return null;
  if (state.value.selection.length > 0) return <Selected network={shown} />;
  const hovered = nodesNamed(
    shown,
    [hover.value?.source, hover.value?.target].filter((name) => typeof name === 'string'),
  );
  if (hovered.length === 1 && !testedList.value)
    return <NodeDetails network={shown} node={hovered[0]} />;
  return (
    <>
      <EnrichmentFold />
      <Welcome />
      <PinnedNames />
      <Overview network={shown} />
      {hovered.length === 2 && (
        <div class="hovered-cell">
          <CellDetails network={shown} source={hovered[0]} target={hovered[1]} />
        </div>
      )}
    </>
  );
}

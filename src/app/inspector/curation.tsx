import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { curate, type Findings } from '../../analysis/curation';
import { counted } from '../../core/wording';
import type { Network } from '../../graph/network';
import { selectAndReveal } from '../model';
import { useShowMore } from '../show-more';
import { Names } from './names';

const AT_FIRST = 8;
const MORE_AT_A_TIME = 100;

// A selection unmounts this section. Its state is kept outside it, so that a curator can return for the next finding.
const isOpen = signal(false);
const knownFindings = new WeakMap<Network, Findings>();

interface Props {
  network: Network;
  findings: Findings;
}

function Components({ network: { names }, findings }: Props): JSX.Element {
  const { components, componentOf } = findings;
  const [listed, moreButton] = useShowMore(components, AT_FIRST, MORE_AT_A_TIME);
  if (components.length < 2) return <p class="faint">No disconnected components.</p>;
  const select = (id: number): void =>
    selectAndReveal(names.filter((_, node) => componentOf[node] === id));
  return (
    <div class="partners">
      <p>{counted(components.length, 'disconnected component')}</p>
      <div class="names">
        {listed.map(({ id, size, hub }) => (
          <button
            key={id}
            title={`Select the ${counted(size, 'node')} around ${names[hub]}`}
            onClick={() => select(id)}
          >
            {counted(size, 'node')} <span class="faint">{names[hub]}</span>
          </button>
        ))}
        {moreButton}
      </div>
    </div>
  );
}

function Unresolved({ network, findings: { unresolved, missing } }: Props): JSX.Element {
  // Only a pathway's nodes are expected to have identifiers.
  if (unresolved.length + missing.length === 0) {
    const isPathway = network.origin.pathwayFaults !== undefined;
    return <>{isPathway && <p class="faint">No unresolved identifiers.</p>}</>;
  }
  return (
    <>
      {unresolved.map(({ lack, nodes }) => (
        <div key={lack} class="partners">
          <p>
            {counted(nodes.length, 'node')} with {lack}
          </p>
          <Names names={nodes.map((node) => network.names[node])} />
        </div>
      ))}
      {missing.map((text) => (
        <p key={text} class="faint">
          {text}
        </p>
      ))}
    </>
  );
}

function Report({ network }: { network: Network }): JSX.Element {
  const findings = knownFindings.get(network) ?? curate(network);
  knownFindings.set(network, findings);
  return (
    <>
      <Components network={network} findings={findings} />
      <Unresolved network={network} findings={findings} />
    </>
  );
}

/** Disconnected components and unresolved identifiers, worked out when the section is unfolded. */
export function Curation({ network }: { network: Network }): JSX.Element {
  return (
    <details open={isOpen.value} onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>Loose ends</summary>
      {isOpen.value && <Report network={network} />}
    </details>
  );
}

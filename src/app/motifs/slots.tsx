import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import './motifs.css';
import { choiceInWords } from '../../analysis/motifs/wording';
import { type Network, nodesNamed } from '../../graph/network';
import { sceneDetails, state, update } from '../model';
import { Switch } from '../panel/fields';
import type { PanelSlots } from '../panel/slots';
import { CensusPanel } from './census-panel';
import { narrowedTo } from './choice';
import { Instances } from './instances';
import { GeneMotifs, NamedMotifs } from './named';

const showsCensus = signal(false);

/** In the motifs view, and in the matrices while they highlight a motif or have the census beside them. */
function isAboutMotifs(): boolean {
  const { view, motif } = state.value;
  return view === 'motifs' || motif !== null || showsCensus.value;
}

function Chosen({ network, motif }: { network: Network; motif: string }): JSX.Element {
  const { motifGenes, motifOnly } = state.value;
  const directed = network.types.some((type) => type.directed);
  return (
    <section class="chosen-motif">
      <h2>
        <span class="sentence">{choiceInWords(motif, motifGenes, directed)}</span>
        <button
          class="link"
          onClick={() => update({ motif: null, motifGenes: [], motifOnly: false })}
        >
          Clear
        </button>
      </h2>
      <Switch
        label="Filter to the motif"
        value={motifOnly}
        onChange={(next) => update({ motifOnly: next })}
      />
    </section>
  );
}

/** Switches that open collapsed motifs, as a click in the picture does, so that the keyboard can too. */
function Collapsed(): JSX.Element | null {
  const collapsible = sceneDetails('motifs')?.collapsible ?? [];
  const { openMotifs } = state.value;
  if (collapsible.length === 0) return null;
  const isAnyOpen = collapsible.some(({ key }) => openMotifs.includes(key));
  return (
    <details>
      <summary>Open collapsed motifs</summary>
      <button
        class="link"
        onClick={() => update({ openMotifs: isAnyOpen ? [] : collapsible.map(({ key }) => key) })}
      >
        {isAnyOpen ? 'Collapse all' : 'Open all'}
      </button>
      {collapsible.map(({ key, title }) => (
        <Switch
          key={key}
          label={title}
          value={openMotifs.includes(key)}
          onChange={(isOpen) =>
            update({
              openMotifs: isOpen
                ? [...openMotifs, key]
                : openMotifs.filter((other) => other !== key),
            })
          }
        />
      ))}
    </details>
  );
}

function Panel({ network }: { network: Network }): JSX.Element | null {
  const { motif } = state.value;
  if (!isAboutMotifs()) return null;
  return (
    <>
      {motif !== null && <Chosen network={network} motif={motif} />}
      <Collapsed />
      <section>
        <button
          class="button"
          aria-expanded={showsCensus.value}
          onClick={() => (showsCensus.value = !showsCensus.value)}
        >
          Census and significance
        </button>
      </section>
    </>
  );
}

function Inspector({ network }: { network: Network }): JSX.Element | null {
  const { motif, selection } = state.value;
  if (!isAboutMotifs()) return null;
  const subject = selection.length === 1 ? selection[0] : narrowedTo.value;
  const [gene] = nodesNamed(network, subject === null ? [] : [subject]);
  return (
    <>
      {gene !== undefined && <GeneMotifs network={network} gene={gene} />}
      <details class="named-motifs" open={gene === undefined}>
        <summary>Named motifs</summary>
        <NamedMotifs network={network} />
      </details>
      {motif !== null && <Instances network={network} motif={motif} />}
    </>
  );
}

function Beside({ network }: { network: Network }): JSX.Element | null {
  if (!showsCensus.value) return null;
  return (
    <aside class="motif-census" aria-label="Census">
      <section>
        <h2>
          Census and significance
          <button class="link" onClick={() => (showsCensus.value = false)}>
            Close
          </button>
        </h2>
        <CensusPanel network={network} />
      </section>
    </aside>
  );
}

export const motifsPanel: PanelSlots = { Panel, Inspector, Beside };

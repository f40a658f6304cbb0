import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { counted, formatCount, formatWeight } from '../../core/wording';
import type { Network } from '../../graph/network';
import type { ChosenDetails } from '../../scene/biclusters/details';
import {
  formatEnrichmentP,
  formatResidue,
  formatShare,
  sizeInWords,
} from '../../scene/biclusters/wording';
import { sceneDetails, state, update, viewer } from '../model';
import { Genes } from './genes';
import { chooseBicluster, closeBicluster, editBicluster, pointAt } from './model';
import { Plots } from './plots';
import { ScoreTable, Swatch } from './tables';

const MISFIT = 'How far its genes stray from one common pattern: the mean squared residue';

function Enrichment({ shares, genes }: ChosenDetails): JSX.Element | null {
  if (shares.length === 0) return null;
  return (
    <section>
      <h2>Enrichment</h2>
      <ScoreTable
        columns={[
          ['Category'],
          ['Share'],
          ['p', 'Hypergeometric, times the number of categories (Bonferroni)'],
        ]}
        items={shares}
        atFirst={3}
        row={({ name, colour, count, p }) => (
          <tr key={name}>
            <td title={name}>
              <Swatch colour={colour} />
              {name}
            </td>
            <td title={counted(count, 'gene')}>{formatShare(count / genes.length)}</td>
            <td>{formatEnrichmentP(p)}</td>
          </tr>
        )}
      />
    </section>
  );
}

function Neighbours({ name: bicluster, neighbours }: ChosenDetails): JSX.Element {
  const { biclusters } = sceneDetails('biclusters')!;
  const isShared = state.value.biclusterEdges === 'shared';
  return (
    <section>
      <h2>Neighbours</h2>
      {neighbours.length === 0 ? (
        <p class="faint">
          {isShared
            ? 'No other bicluster has any of its genes.'
            : 'Its genes interact with no other bicluster.'}
        </p>
      ) : (
        <ScoreTable
          columns={[
            ['Name'],
            isShared
              ? ['Shared', 'Shared genes']
              : ['Sum', 'The summed confidence of interactions, in both directions'],
            ['Misfit', MISFIT],
            [''],
          ]}
          items={neighbours}
          atFirst={4}
          row={({ name, weight, h }, at) => (
            <tr key={at}>
              <td title={name}>
                <Swatch colour={biclusters.find((each) => each.name === name)!.colour} />
                <button onClick={() => chooseBicluster(name)}>{name}</button>
              </td>
              <td>{formatWeight(weight)}</td>
              <td>{h === null ? '–' : formatResidue(h)}</td>
              <td>
                <button
                  class="link"
                  aria-label={`Merge with ${name}`}
                  onClick={() => editBicluster({ bicluster, merge: name })}
                >
                  Merge
                </button>
              </td>
            </tr>
          )}
        />
      )}
      <MergeWithOpen bicluster={bicluster} />
    </section>
  );
}

/** Offers a merge with each other open bicluster, so that those that are not neighbours can merge too. */
function MergeWithOpen({ bicluster }: { bicluster: string }): JSX.Element | null {
  const others = sceneDetails('biclusters')!.biclusters.filter(
    ({ name }) => name !== bicluster && state.value.openBiclusters.includes(name),
  );
  if (others.length === 0) return null;
  return (
    <p class="bicluster-actions">
      {others.map(({ name }) => (
        <button key={name} class="link" onClick={() => editBicluster({ bicluster, merge: name })}>
          Merge with {name}
        </button>
      ))}
    </p>
  );
}

function Summary({ chosen }: { chosen: ChosenDetails }): JSX.Element {
  const { name, h, formerH, interactions, genes } = chosen;
  const nodes = genes.flatMap(({ node }) => node ?? []);
  const showInMatrix = (): void => {
    update({ view: 'matrix', selection: nodes });
    viewer.reveal(nodes);
  };
  return (
    <section>
      <h2 class="subject">
        {name}
        <button class="link" aria-label={`Close ${name}`} onClick={() => closeBicluster(name)}>
          Close
        </button>
      </h2>
      <p>{sizeInWords(chosen)}</p>
      <dl class="facts" aria-live="polite">
        <div>
          <dt title={MISFIT}>Misfit</dt>
          <dd>
            {formatResidue(h)}
            {typeof formerH === 'number' && (
              <span class="faint"> (was {formatResidue(formerH)})</span>
            )}
          </dd>
        </div>
        <div>
          <dt>Interactions</dt>
          <dd>{formatCount(interactions)}</dd>
        </div>
      </dl>
      <Plots chosen={chosen} />
      {nodes.length > 0 && (
        <button class="link" onClick={showInMatrix}>
          Select its genes in the matrix
        </button>
      )}
    </section>
  );
}

export function ChosenBicluster({ network }: { network: Network }): JSX.Element | null {
  const chosen = sceneDetails('biclusters')?.chosen;
  // A row that is removed under the pointer fires no leave event, so its preview is cleared here.
  useEffect(() => () => pointAt(null), [chosen?.name]);
  if (!chosen) return null;
  return (
    <div key={chosen.name} class="bicluster">
      <Summary chosen={chosen} />
      <Enrichment {...chosen} />
      <Neighbours {...chosen} />
      <Genes network={network} chosen={chosen} />
    </div>
  );
}

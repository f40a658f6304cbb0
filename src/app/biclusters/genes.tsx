import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatWeight, quoted } from '../../core/wording';
import { NodeMatcher } from '../../formats/nodes/matcher';
import type { Network } from '../../graph/network';
import type { ChosenDetails, GeneDetails } from '../../scene/biclusters/details';
import { formatResidue } from '../../scene/biclusters/wording';
import { sceneDetails, selectAndReveal } from '../model';
import { editBicluster, markedAmong, pointAt } from './model';
import { ScoreTable, Swatch } from './tables';

const RESIDUE: [string, string] = [
  'Residue',
  'How far the gene strays from the common pattern: its mean squared residue',
];

interface Props {
  network: Network;
  chosen: ChosenDetails;
}

interface RowProps {
  bicluster: string;
  gene: GeneDetails;
  isMarked: boolean;
  /** Only a gene outside the bicluster has this: its summed confidence, as text. */
  sum?: string;
}

function GeneRow({ bicluster, gene, isMarked, sum }: RowProps): JSX.Element {
  const { name, node, colour, categories, residue } = gene;
  const action = sum === undefined ? 'Remove' : 'Add';
  const edit = sum === undefined ? { bicluster, remove: name } : { bicluster, add: name };
  const [point, leave] = [(): void => pointAt(gene), (): void => pointAt(null)];
  const title = [name, ...categories.slice(0, 6), ...(node ? [] : ['not in the network'])].join(
    ', ',
  );
  return (
    <tr
      aria-current={isMarked}
      onPointerEnter={point}
      onPointerLeave={leave}
      onFocusIn={point}
      onFocusOut={leave}
    >
      <td title={title}>
        <Swatch colour={colour} />
        {node ? <button onClick={() => selectAndReveal([node])}>{name}</button> : name}
      </td>
      {sum !== undefined && <td>{sum}</td>}
      <td>{Number.isNaN(residue) ? '–' : formatResidue(Number(residue.toPrecision(2)))}</td>
      <td>
        <button class="link" aria-label={`${action} ${name}`} onClick={() => editBicluster(edit)}>
          {action}
        </button>
      </td>
    </tr>
  );
}

/** Adds or removes a gene by name. */
function GeneEntry({ network, chosen }: Props): JSX.Element {
  const [text, error] = [useSignal(''), useSignal('')];
  const typed = text.value.trim();
  const lookUp = (names: string[]): string | undefined =>
    names[new NodeMatcher(names).nodeOf(typed)];
  const member = lookUp(chosen.genes.map(({ name }) => name));
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const name = member ?? lookUp([...network.names, ...sceneDetails('biclusters')!.otherGenes]);
    error.value = name || !typed ? '' : `No file has a gene ${quoted(typed)}.`;
    if (!name) return;
    editBicluster(
      member ? { bicluster: chosen.name, remove: name } : { bicluster: chosen.name, add: name },
    );
    text.value = '';
  };
  return (
    <form class="bicluster-entry" onSubmit={onSubmit}>
      <input
        type="text"
        aria-label="A gene to add or remove"
        placeholder="A gene's name"
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => (text.value = currentTarget.value)}
      />
      <button class="button">{member ? 'Remove' : 'Add'}</button>
      {error.value && <p role="alert">{error}</p>}
    </form>
  );
}

export function Genes({ network, chosen }: Props): JSX.Element {
  const { name: bicluster, candidates } = chosen;
  const hasValues = (gene: GeneDetails): boolean => !Number.isNaN(gene.residue);
  const worstFirst = [
    ...chosen.genes.filter(hasValues).reverse(),
    ...chosen.genes.filter((gene) => !hasValues(gene)),
  ];
  const marked = worstFirst[markedAmong(worstFirst)] ?? candidates[markedAmong(candidates)];
  // Rows are keyed by position, so that the button keeps the focus when its gene is removed.
  const row = (gene: GeneDetails, at: number, sum?: string): JSX.Element => (
    <GeneRow key={at} isMarked={gene === marked} {...{ bicluster, gene, sum }} />
  );
  return (
    <>
      <section>
        <h2>Genes{chosen.h !== null && ', worst fit first'}</h2>
        <ScoreTable
          columns={[['Gene'], RESIDUE, ['']]}
          items={worstFirst}
          atFirst={6}
          row={(gene, at) => row(gene, at)}
        />
        <GeneEntry network={network} chosen={chosen} />
      </section>
      {candidates.length > 0 && (
        <section>
          <h2>Partners outside it</h2>
          <ScoreTable
            columns={[
              ['Gene'],
              ['Sum', 'The summed confidence of its interactions with the bicluster'],
              RESIDUE,
              [''],
            ]}
            items={candidates}
            atFirst={6}
            row={(gene, at) => row(gene, at, formatWeight(Number(gene.confidence.toPrecision(2))))}
          />
        </section>
      )}
    </>
  );
}

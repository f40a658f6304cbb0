import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { kindOf, wordsForMotif } from '../../analysis/motifs/catalogue';
import type { Listed } from '../../analysis/motifs/listing';
import { isMotifName } from '../../analysis/motifs/names';
import { choiceInWords, someNames } from '../../analysis/motifs/wording';
import { formatCount } from '../../core/wording';
import { filterKey } from '../../graph/filter';
import { type Network, nodesNamed } from '../../graph/network';
import { state, viewer } from '../model';
import { save } from '../share/saving';
import { chooseMotif, narrowedTo } from './choice';
import { useMotifQuery, waitingInWords } from './use-query';

const PAGE = 8;
/** About what a spreadsheet can hold. */
const MOST_ROWS = 1_000_000;

interface Props {
  network: Network;
  motif: string;
  /** The gene whose instances are listed. */
  gene?: number;
}

function Export({ network, motif, gene }: Props): JSX.Element {
  const [isWriting, setWriting] = useState(false);
  const [remark, setRemark] = useState('');
  const asked = useMotifQuery(
    network,
    'table',
    isWriting ? [motif, { limit: MOST_ROWS, gene }] : null,
  );
  useEffect(() => {
    if (!asked.answer) return;
    const file = save(asked.answer.blob, `-${motif.replace(':', '-')}.tsv`);
    setRemark(
      asked.answer.isAll
        ? `Saved ${file}.`
        : `Saved the first ${formatCount(MOST_ROWS)} as ${file}. One gene's instances are fewer.`,
    );
    setWriting(false);
  }, [asked.answer]);
  return (
    <>
      <button class="button" onClick={() => setWriting(!isWriting)}>
        {isWriting ? `Cancel the export ${waitingInWords(asked)}` : 'Export the instances'}
      </button>
      <p class="faint" role="status" hidden={!remark}>
        {remark}
      </p>
    </>
  );
}

function InstanceRow({
  network,
  motif,
  gene,
  instance,
}: Props & { instance: Listed }): JSX.Element {
  const { type, nodes, roles } = instance;
  const names = nodes.map((node) => network.names[node]);
  const { motifGenes, view } = state.value;
  const isChosen =
    motifGenes.length === names.length && motifGenes.every((name, at) => name === names[at]);
  const parts = [...new Set(roles)].map((role) => ({
    role,
    names: names.filter((_, at) => roles[at] === role),
  }));
  const kind = isMotifName(motif) ? kindOf(motif) : null;
  const between = kind === 'input-function' ? ' ← ' : kind && kind !== 'star' ? ' → ' : ' · ';
  const toggle = (): void => {
    const own = gene === undefined ? null : network.names[gene];
    if (isChosen) return chooseMotif(motif, own === null ? [] : [own], own);
    chooseMotif(motif, names, own);
    if (view !== 'motifs' && !state.value.motifOnly) viewer.reveal(names);
  };
  return (
    <li>
      <button
        class="motif-row"
        aria-pressed={isChosen}
        title={parts.map(({ role, names }) => `${role}: ${someNames(names, 20)}`).join('\n')}
        onClick={toggle}
      >
        <span class="name">
          {(kind === 'feedback-loop'
            ? [...names, names[0]]
            : parts.map((part) => someNames(part.names))
          ).join(between)}
          {isMotifName(motif) && type !== wordsForMotif(motif).noun && (
            <small class="faint">{type}</small>
          )}
        </span>
      </button>
    </li>
  );
}

function Pages(props: Props): JSX.Element {
  const { network, motif, gene } = props;
  const [offset, setOffset] = useState(0);
  const asked = useMotifQuery(network, 'page', [motif, { offset, limit: PAGE + 1, gene }]);
  const tally = useMotifQuery(
    network,
    'tally',
    isMotifName(motif) ? [kindOf(motif), gene] : null,
  ).answer;
  const total = tally && isMotifName(motif) ? (tally.counts[motif] ?? 0) : undefined;
  // The old page stays until the new one arrives, so that the layout does not jump.
  const [page, setPage] = useState<Listed[] | undefined>();
  useEffect(() => asked.answer && setPage(asked.answer), [asked.answer]);
  if (!page) return <p class="faint">Searching {waitingInWords(asked)}</p>;
  if (page.length === 0 && offset === 0) return <p class="faint">There is no instance.</p>;
  const goTo = (next: number): void =>
    setOffset(Math.max(0, Math.min(next, (total ?? Infinity) - 1)));
  return (
    <>
      <ul class="motif-list instances" aria-label="Instances" aria-busy={!asked.answer}>
        {page.slice(0, PAGE).map((instance) => (
          <InstanceRow key={instance.nodes.join()} {...props} instance={instance} />
        ))}
      </ul>
      <div class="motif-pages" hidden={offset === 0 && page.length <= PAGE}>
        <button
          class="button"
          aria-label="Previous instances"
          disabled={offset === 0}
          onClick={() => goTo(offset - PAGE)}
        >
          ‹
        </button>
        <button
          class="button"
          aria-label="Next instances"
          disabled={page.length <= PAGE}
          onClick={() => goTo(offset + PAGE)}
        >
          ›
        </button>
        <input
          type="number"
          aria-label="Number of the first instance listed"
          min={1}
          max={total}
          value={offset + 1}
          onChange={({ currentTarget }) => goTo(Math.floor(currentTarget.valueAsNumber || 1) - 1)}
        />
        <span class="figure">
          {asked.progress
            ? waitingInWords(asked)
            : total !== undefined && `of ${formatCount(total)}`}
        </span>
      </div>
      <Export {...props} />
    </>
  );
}

/** The instances of the chosen motif, a page at a time. */
export function Instances({ network, motif }: Props): JSX.Element {
  const narrowed = narrowedTo.value === null ? [] : [narrowedTo.value];
  const [gene] = nodesNamed(network, narrowed);
  const directed = network.types.some((type) => type.directed);
  return (
    <section>
      <h2>
        <span class="sentence">{choiceInWords(motif, narrowed, directed)}</span>
        <button class="link" aria-label="Clear the motif" onClick={() => chooseMotif(null)}>
          Clear
        </button>
      </h2>
      {isMotifName(motif) && <p class="faint">{wordsForMotif(motif).definition}</p>}
      <Pages key={`${motif} ${gene} ${filterKey(state.value)}`} {...{ network, motif, gene }} />
    </section>
  );
}

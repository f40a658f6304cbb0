import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import {
  type KindName,
  kindOf,
  KINDS,
  lineageOf,
  wordsForMotif,
} from '../../analysis/motifs/catalogue';
import { isMotifName, MOTIF_NAMES, type MotifName } from '../../analysis/motifs/names';
import { counted, formatCount } from '../../core/wording';
import type { Network } from '../../graph/network';
import { network as shown, state, update } from '../model';
import { chooseMotif, narrowedTo } from './choice';
import { NamedGlyph } from './glyph';
import { useMotifQuery, waitingInWords } from './use-query';

/** A count that would take longer than this starts only when the user asks for it. */
const AUTOMATIC_SECONDS = 15;

const requested = signal<KindName[]>([]);
shown.subscribe(() => (requested.value = []));

interface KindProps {
  network: Network;
  kind: KindName;
  seconds: number;
}

function isCounted({ kind, seconds }: KindProps): boolean {
  return seconds < AUTOMATIC_SECONDS || requested.value.includes(kind);
}

function Row({ name, figure }: { name: MotifName; figure: string }): JSX.Element {
  const { title, noun, definition } = wordsForMotif(name);
  const { motif, motifGenes } = state.value;
  const depth = lineageOf(name).length - 1;
  const isChosen = motif === name;
  return (
    <li>
      <button
        class={`motif-row depth-${depth}`}
        title={definition}
        aria-label={depth > 0 ? `${noun}: ${figure}` : undefined}
        aria-pressed={isChosen}
        data-motif={name}
        onClick={() => chooseMotif(isChosen && motifGenes.length === 0 ? null : name)}
      >
        {!name.endsWith('coherent-loop') && <NamedGlyph name={name} />}
        <span class="name">{title}</span>
        <span class="figure">{figure}</span>
      </button>
    </li>
  );
}

/** A kind of motif with its count. While it is chosen, its subtypes are listed with theirs. */
function KindRows(props: KindProps): JSX.Element {
  const { network, kind, seconds } = props;
  const asked = useMotifQuery(network, 'tally', isCounted(props) ? [kind] : null);
  if (!isCounted(props)) {
    const time =
      seconds < 90
        ? counted(Math.round(seconds / 5) * 5, 'second')
        : counted(Math.round(seconds / 60), 'minute');
    return (
      <li class="motif-row">
        <NamedGlyph name={kind} />
        <span class="name">{KINDS[kind].title}</span>
        <button class="link" onClick={() => (requested.value = [...requested.value, kind])}>
          Count (about {time})
        </button>
      </li>
    );
  }
  const { motif } = state.value;
  const counts = asked.answer?.counts;
  const types = MOTIF_NAMES.filter((name) => name !== kind && kindOf(name) === kind);
  const untyped = types
    .filter((name) => lineageOf(name).length === 2)
    .reduce((rest, name) => rest - (counts?.[name] ?? 0), counts?.[kind] ?? 0);
  const showsTypes =
    isMotifName(motif) && kindOf(motif) === kind && types.some((name) => counts?.[name]);
  return (
    <>
      {[kind, ...(showsTypes ? types : [])].map((name) => (
        <Row
          key={name}
          name={name}
          figure={counts ? formatCount(counts[name] ?? 0) : waitingInWords(asked)}
        />
      ))}
      {showsTypes && untyped > 0 && (
        <li class="motif-row depth-1 faint">
          <span class="name">Dual or unknown sign</span>
          <span class="figure">{formatCount(untyped)}</span>
        </li>
      )}
    </>
  );
}

export function NamedMotifs({ network }: { network: Network }): JSX.Element {
  const kinds = useMotifQuery(network, 'kinds', []).answer;
  return (
    <ul class="motif-list" aria-label="Named motifs" aria-busy={!kinds}>
      {kinds?.map((props) => (
        <KindRows key={props.kind} network={network} {...props} />
      ))}
    </ul>
  );
}

function GeneRow(props: KindProps & { gene: number }): JSX.Element | null {
  const { network, kind, gene } = props;
  const asked = useMotifQuery(network, 'tally', isCounted(props) ? [kind, gene] : null);
  const name = network.names[gene];
  const isChosen = state.value.motif === kind && narrowedTo.value === name;
  const roles = Object.entries(asked.answer?.roles ?? {});
  if (asked.answer && roles.length === 0) return null;
  const said = roles.map(([role, count]) => `${role} in\u00a0${formatCount(count)}`).join(', ');
  return (
    <li>
      <button
        class="motif-row"
        aria-pressed={isChosen}
        disabled={!asked.answer}
        onClick={() =>
          isChosen
            ? update({ motif: null, motifGenes: [], selection: [name] })
            : chooseMotif(kind, [name], name)
        }
      >
        <NamedGlyph name={kind} />
        <span class="name">
          {KINDS[kind].title}
          <small class="faint">
            {said || (isCounted(props) ? waitingInWords(asked) : 'not counted')}
          </small>
        </span>
      </button>
    </li>
  );
}

/** The motifs that a gene takes part in, and its role in each. */
export function GeneMotifs({ network, gene }: { network: Network; gene: number }): JSX.Element {
  const kinds = useMotifQuery(network, 'kinds', []).answer;
  return (
    <section class="gene-motifs">
      <h2>Motifs of {network.names[gene]}</h2>
      <ul class="motif-list" aria-busy={!kinds}>
        {kinds?.map((props) => (
          <GeneRow key={props.kind} network={network} gene={gene} {...props} />
        ))}
      </ul>
      {kinds && <p class="faint">It is in none of the named motifs.</p>}
    </section>
  );
}

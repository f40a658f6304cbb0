import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { ENRICHED_Q } from '../../analysis/enrichment/enrichment';
import {
  backgroundInWords,
  type EnrichmentReport,
  enrichmentTable,
  leftOutInWords,
} from '../../analysis/enrichment/report';
import { geneSetFileOf } from '../../analysis/enrichment/set-index';
import { counted, formatCount } from '../../core/wording';
import { onFilesPicked } from '../file-picker';
import { loadedNetwork, state, update } from '../model';
import { attach } from '../open/tables';
import { save } from '../share/saving';
import { setListAside, testedList } from './lists';
import { Ranking } from './ranking';
import { useEnrichment } from './use-report';
import './enrichment.css';

type Kind = EnrichmentReport['kind'];

const chosenKind = signal<Kind | null>(null);

function GeneSetPicker({ label }: { label: string }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button class="link" onClick={() => input.current!.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={onFilesPicked(([geneSets]) => attach({ geneSets }))}
      />
    </>
  );
}

function Results({ kind }: { kind: Kind }): JSX.Element {
  const { report, error, isStale } = useEnrichment(kind);
  if (error) return <p class="note">{error}</p>;
  if (report === null) return <p class="faint">None of the sets names a node of this network.</p>;
  if (!report) return <p class="faint">Testing…</p>;
  const enriched = report.sets.filter(({ q }) => q <= ENRICHED_Q).length;
  const verdict =
    enriched === 0 ? 'None is' : `${formatCount(enriched)} ${enriched === 1 ? 'is' : 'are'}`;
  return (
    <div class="results" aria-busy={isStale}>
      <p class="faint" role="status">
        {verdict} enriched in {counted(report.genes, 'gene')}, at q ≤ {ENRICHED_Q}
        {enriched > 0 && ' (filled dots)'}.
      </p>
      {report.sets[0]?.overlap > 0 && <Ranking report={report} />}
      {report.filteredOut.length > 0 && (
        <p class="note faint" title={report.filteredOut.join(', ')}>
          The filter has removed {counted(report.filteredOut.length, 'listed gene')} from the
          network.
        </p>
      )}
      {[backgroundInWords(report), ...leftOutInWords(report)].map((text) => (
        <p key={text} class="note faint">
          {text}
        </p>
      ))}
      <p class="actions">
        <button
          class="link"
          onClick={() => save(new Blob([enrichmentTable(report)]), '-enrichment.tsv')}
        >
          Save the table
        </button>
        {kind === 'geneSets' && <GeneSetPicker label="Other gene sets…" />}
      </p>
    </div>
  );
}

/** Which regulators, or which gene sets, explain the selection. */
export function EnrichmentPanel(): JSX.Element {
  const network = loadedNetwork.value!;
  const isDirected = network.types.some(({ directed }) => directed);
  const hasSets = geneSetFileOf(network) !== undefined;
  const isRegulatory = hasSets ? network.types.every(({ directed }) => directed) : isDirected;
  const kind = chosenKind.value ?? (isRegulatory ? 'regulons' : 'geneSets');
  const titles: Record<Kind, string> = {
    regulons: isDirected ? 'Regulators' : 'Partners',
    geneSets: 'Gene sets',
  };
  return (
    <>
      {state.value.selection.length === 0 && (
        <p class="actions faint">
          The list of {formatCount(testedList.value?.length ?? 0)}
          <button class="link" onClick={() => update({ selection: testedList.value! })}>
            Select
          </button>
          <button class="link" onClick={() => setListAside(null)}>
            Close
          </button>
        </p>
      )}
      <div class="segments" role="group" aria-label="What to test against">
        {(Object.keys(titles) as Kind[]).map((each) => (
          <button key={each} aria-pressed={each === kind} onClick={() => (chosenKind.value = each)}>
            {titles[each]}
          </button>
        ))}
      </div>
      {kind === 'regulons' || hasSets ? (
        <Results key={kind} kind={kind} />
      ) : (
        <p class="faint">
          Add pathways or GO terms, as a GMT or GAF file.{' '}
          <GeneSetPicker label="Choose gene sets…" />
        </p>
      )}
    </>
  );
}

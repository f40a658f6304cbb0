import { useLayoutEffect, useState } from 'preact/hooks';
import type { SelectionReport } from '../../analysis/enrichment/of-selection';
import { isCancellation } from '../../core/task';
import { filterFor } from '../../graph/filter';
import { loadedNetwork, state, viewer } from '../model';
import { isSame } from '../share/changes';
import { pastedList, testedList } from './lists';

const NONE: string[] = [];

interface Outcome {
  report?: SelectionReport | null;
  error?: string;
  /** The report is of an earlier selection or filter, and the next is on its way. */
  isStale?: boolean;
}

/** The enrichment of the selection, from the worker that holds the network. */
export function useEnrichment(kind: SelectionReport['kind']): Outcome {
  const network = loadedNetwork.value!;
  const { typeFrom, weightFrom } = state.value;
  const selection = testedList.value ?? NONE;
  const filter = { ...filterFor(network, state.value), typeFrom, weightFrom };
  const pasted = pastedList.value;
  const question = [network, selection, pasted, kind, JSON.stringify(filter)];
  const [latest, setLatest] = useState<Outcome & { question: unknown[] }>({ question: [] });
  // Asked before the paint, so that the worker starts a frame sooner.
  useLayoutEffect(() => {
    const asking = new AbortController();
    const unmatched = pasted && isSame(pasted.names, selection) ? pasted.missing : [];
    viewer.loaded!.worker.enrich({ names: selection, unmatched, kind, filter }, asking).then(
      (report) => setLatest({ question, report }),
      (error: Error) => isCancellation(error) || setLatest({ question, error: error.message }),
    );
    return () => asking.abort();
  }, question);
  return { ...latest, isStale: question.some((part, at) => part !== latest.question[at]) };
}

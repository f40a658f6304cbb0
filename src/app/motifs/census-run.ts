import { useEffect, useState } from 'preact/hooks';
import {
  type CensusPlan,
  LONG_SECONDS,
  secondsFor,
  type Shortcut,
  shortcutsFor,
} from '../../analysis/census/plan';
import { runCensus } from '../../analysis/census/run';
import type { CensusSettings } from '../../analysis/census/settings';
import type { Census } from '../../analysis/census/statistics';
import { Memo } from '../../core/memo';
import { filterKey, type RelationFilter } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { coreCount, planInWorker, startCensusWorker } from '../../viewer/census-workers';

export type CensusPhase =
  | { phase: 'running'; fraction: number; secondsLeft?: number }
  /** The census would take long, so it waits for the user to confirm or to choose a shortcut. */
  | { phase: 'asking'; seconds: number; shortcuts: Shortcut[] }
  | { phase: 'done' | 'stopped' }
  | { phase: 'failed'; message: string };

interface Shown {
  status: CensusPhase;
  census: Census | null;
}

export interface CensusRun extends Shown {
  /** Runs it however long it takes, with this change to the settings. */
  proceed(change: Shortcut['change']): void;
  stop(): void;
  restart(): void;
}

/** A slider that is being dragged should not start a census at each stop. */
const SETTLE_MILLISECONDS = 120;
const REDRAW_MILLISECONDS = 200;
/** A plain count that takes less than this runs at once, while the user decides about the random networks. */
const QUICK_SECONDS = 10;
const STARTING: Shown = { status: { phase: 'running', fraction: 0 }, census: null };

/** Each network's last plan and recent results, so that closing the table loses nothing. */
const kept = new WeakMap<Network, { plan?: [string, CensusPlan]; results: Memo }>();

interface Job {
  network: Network;
  filter: RelationFilter;
  settings: CensusSettings;
  /** Null until the user has agreed to a long wait. */
  change: Shortcut['change'] | null;
}

async function runJob(
  { network, filter, settings, change }: Job,
  signal: AbortSignal,
  show: (shown: Shown) => void,
): Promise<Shown> {
  const store = kept.get(network) ?? { results: new Memo() };
  kept.set(network, store);
  const slotFor = (wanted: CensusSettings): { census?: Census } =>
    store.results.get(filterKey(filter) + JSON.stringify(wanted), () => ({}));
  const slot = slotFor({ ...settings, ...change });
  if (slot.census) return { status: { phase: 'done' }, census: slot.census };

  await new Promise((resume) => setTimeout(resume, SETTLE_MILLISECONDS));
  if (store.plan?.[0] !== filterKey(filter))
    store.plan = [
      filterKey(filter),
      await planInWorker(network, filter, startCensusWorker, signal),
    ];
  const [plan, workers] = [store.plan[1], coreCount()];
  let shownAt = 0;
  const count = (wanted: CensusSettings): Promise<Census> =>
    runCensus(plan, wanted, {
      startWorker: startCensusWorker,
      workers,
      signal,
      onProgress({ census, ...progress }) {
        if (performance.now() - shownAt < REDRAW_MILLISECONDS) return;
        if (census) shownAt = performance.now();
        show({ status: { phase: 'running', ...progress }, census });
      },
    });

  const seconds = secondsFor(plan, settings, workers);
  if (change || seconds < LONG_SECONDS) {
    slot.census = await count({ ...settings, ...change });
    return { status: { phase: 'done' }, census: slot.census };
  }
  const untested = { ...settings, random: 0 };
  const isQuick = secondsFor(plan, untested, workers) < QUICK_SECONDS;
  const shortcuts = shortcutsFor(plan, settings, workers).filter(
    ({ change }) => !isQuick || change.random !== 0,
  );
  return {
    status: { phase: 'asking', seconds, shortcuts },
    census: isQuick ? (slotFor(untested).census ??= await count(untested)) : null,
  };
}

/** Counts while the component is mounted, and starts again when the settings or the filters change. */
export function useCensus(
  network: Network,
  filter: RelationFilter,
  settings: CensusSettings,
): CensusRun {
  const key = filterKey(filter) + JSON.stringify(settings);
  const [choice, setChoice] = useState<{ network: Network; key: string; change: Job['change'] }>();
  const [latest, setLatest] = useState<Shown & { network: Network; key: string; stop(): void }>();

  useEffect(() => {
    const stopping = new AbortController();
    let last = STARTING;
    const show = (shown: Shown): void => {
      if (!stopping.signal.aborted) setLatest({ ...(last = shown), network, key, stop });
    };
    const stop = (): void => {
      show({ status: { phase: 'stopped' }, census: last.census });
      stopping.abort();
    };
    const change = choice?.network === network && choice.key === key ? choice.change : null;
    show(STARTING);
    runJob({ network, filter, settings, change }, stopping.signal, show).then(
      show,
      ({ message }: Error) => show({ status: { phase: 'failed', message }, census: last.census }),
    );
    return () => stopping.abort();
  }, [network, key, choice]);

  const { status, census } = latest?.network === network && latest.key === key ? latest : STARTING;
  return {
    status,
    census,
    proceed: (change) => setChoice({ network, key, change }),
    stop: () => latest?.stop(),
    restart: () => setChoice({ network, key, change: null }),
  };
}

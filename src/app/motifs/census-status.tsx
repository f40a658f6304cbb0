import type { JSX } from 'preact';
import type { Shortcut } from '../../analysis/census/plan';
import { roughly } from '../../analysis/census/wording';
import { counted } from '../../core/wording';
import type { CensusRun } from './census-run';

function titleOf({ sample, random }: Shortcut['change']): string {
  if (random) return `Use ${counted(random, 'random network')}`;
  if (!sample) return 'Count without random networks';
  return random === 0 ? 'Sample without random networks' : 'Sample the subgraphs';
}

/** The progress of a census, or the choice that it waits for. */
export function CensusStatus(props: { run: CensusRun; isCutShort: boolean }): JSX.Element {
  const { run, isCutShort } = props;
  const { status, census } = run;
  if (status.phase === 'running') {
    const left = (status.secondsLeft ?? 0) >= 5 ? `, ${roughly(status.secondsLeft!)} left` : '';
    return (
      <div class="census-status working">
        <span>{`${census ? 'Testing' : 'Counting'}${left}…`}</span>
        <progress aria-label="Census" value={status.fraction} />
        <button class="link" onClick={run.stop}>
          Cancel
        </button>
      </div>
    );
  }
  if (status.phase === 'asking') {
    return (
      <div class="census-offer">
        <p role="status">
          {census ? 'The random networks' : 'This census'} would take {roughly(status.seconds)}.
        </p>
        {status.shortcuts.map(({ change, seconds }) => (
          <button key={titleOf(change)} class="button" onClick={() => run.proceed(change)}>
            {titleOf(change)} <span class="figure">{roughly(seconds)}</span>
          </button>
        ))}
        <button class="button" onClick={() => run.proceed({})}>
          Run it in full <span class="figure">{roughly(status.seconds)}</span>
        </button>
      </div>
    );
  }
  // A finished census still shows a line, so that the table does not move under the pointer.
  if (status.phase === 'done' && !isCutShort)
    return (
      <div class="census-status" role="status">
        Done. The counts are exact.
      </div>
    );
  const isDone = status.phase === 'done';
  return (
    <div class="census-status">
      <span role={status.phase === 'failed' ? 'alert' : 'status'}>
        {status.phase === 'failed'
          ? status.message
          : isDone
            ? 'This took a shortcut.'
            : 'Cancelled.'}
      </span>
      <button class="link" onClick={run.restart}>
        {isDone ? 'Choose again' : 'Start again'}
      </button>
    </div>
  );
}

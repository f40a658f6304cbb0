import type { JSX } from 'preact';
import { filterOfferIn, OFFERED_TOP } from '../formats/limits';
import { IconButton } from './icons';
import { reviewImport } from './import/show';
import { network, opening, problem, progress, update, viewer } from './model';
import { pickFiles } from './open-menu';
import { canReadAgain, failed, nameOfRequest, readAgain } from './open/load';
import { showServices } from './services/show';

function Working(): JSX.Element | null {
  if (!progress.value) return null;
  const { stage, fraction } = progress.value;
  const label = opening.value ? `${nameOfRequest(opening.value)}: ${stage.toLowerCase()}` : stage;
  return (
    <div class="message working" role="status">
      <span>{label}…</span>
      <progress aria-label={label} value={fraction ?? 0} />
      {opening.value && (
        <button class="link" onClick={() => viewer.cancel()}>
          Cancel
        </button>
      )}
    </div>
  );
}

function Problem(): JSX.Element | null {
  if (problem.value === null) return null;
  const request = canReadAgain(failed.value) ? failed.value : null;
  const offer = request && filterOfferIn(problem.value);
  const dismiss = (): void => {
    problem.value = null;
    // Takes the viewer out of its error status.
    update({});
  };
  return (
    <div class="message problem" role="alert">
      <span>{offer ? `${offer.limit} Part of it can be opened.` : problem.value}</span>
      {request && offer?.isOfTop && (
        <button class="link" onClick={() => readAgain(request, { keepTop: OFFERED_TOP })}>
          Keep each node's {OFFERED_TOP} strongest
        </button>
      )}
      {request && (
        <button class="link" onClick={reviewImport}>
          {offer ? 'Choose what to keep…' : 'Import settings…'}
        </button>
      )}
      <IconButton icon="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}

function Invitation(): JSX.Element | null {
  if (network.value || progress.value || !viewer) return null;
  return (
    <div class="invitation">
      <p>Drop a network file here.</p>
      <button class="button" onClick={pickFiles}>
        Choose a file…
      </button>
      <button class="link" onClick={() => void showServices()}>
        Or look up genes or a pathway
      </button>
    </div>
  );
}

/** What floats over the picture: progress, errors, and the invitation when there is no network. */
export function Messages(): JSX.Element {
  return (
    <>
      <Invitation />
      <div class="messages">
        <Problem />
        <Working />
      </div>
    </>
  );
}

import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { counted, formatCount } from '../../core/wording';
import { filterOfferIn } from '../../formats/limits';
import type { ReadOptions } from '../../formats/options';
import type { Trial } from '../../formats/trial';
import type { Notice } from '../../graph/network';
import type { LoadRequest } from '../../viewer/loader';
import { Dialog } from '../dialogs';
import { dialog, opened } from '../model';
import { filesOf, nameOfRequest, readAgain } from '../open/load';
import { MeaningFields, NodeFields, SignFields, TextFields } from './fields';
import { KeepFields } from './keep-fields';
import { Notices } from './notices';
import { RowPreview } from './rows';
import { useTrial } from './use-trial';

const LISTED_TYPES = 3;

function Counts({ nodes, relations, types }: NonNullable<Trial['result']>): JSX.Element {
  const listed = types
    .slice(0, LISTED_TYPES)
    .map(({ name, count }) => `${formatCount(count)} ${name}`);
  if (types.length > LISTED_TYPES) listed.push(counted(types.length - LISTED_TYPES, 'other type'));
  return (
    <>
      <strong>
        {counted(nodes, 'node')} · {counted(relations, 'relation')}
      </strong>{' '}
      {types.length > 1 && <span class="faint">{listed.join(', ')}</span>}
    </>
  );
}

/** Shows how a file is read, lets the user change each guess, and counts the resulting nodes and relations. */
export function ImportDialog({
  request,
  knownError,
}: {
  request: LoadRequest;
  knownError?: string;
}): JSX.Element {
  const [options, setOptions] = useState<ReadOptions>(request.options);
  const { detected, result, error } = useTrial(filesOf(request), options);
  // The first questions stay listed after they are answered, so that the fields below do not move.
  const firstDoubts = useRef<Notice[]>();
  const doubts = (firstDoubts.current ??= result?.doubts) ?? [];
  const others = result?.notices.filter(
    ({ text }) => !doubts.some((doubt) => text.endsWith(doubt.text)),
  );
  const settings = {
    detected,
    options,
    change: (change: ReadOptions) => setOptions({ ...options, ...change }),
  };
  const offer = filterOfferIn(error);
  const onOpen = (): void => {
    dialog.value = null;
    if (options !== request.options || request !== opened.value) readAgain(request, options);
  };
  return (
    <Dialog title={`Import ${nameOfRequest(request)}`}>
      <div class="import">
        <Notices {...settings} notices={doubts} areDoubts />
        <TextFields {...settings} />
        <RowPreview {...settings} />
        <MeaningFields {...settings} result={result} />
        <KeepFields {...settings} error={error ?? knownError} />
        <SignFields {...settings} />
        <NodeFields {...settings} result={result} />
        <Notices {...settings} notices={others ?? []} />
      </div>
      <div class="dialog-actions">
        <p class={error ? 'dialog-problem' : result ? '' : 'faint'} role="status">
          {offer
            ? `${offer.limit} Keep only part of it.`
            : (error ?? (result ? <Counts {...result} /> : 'Counting…'))}
        </p>
        <button class="button" disabled={error !== undefined} onClick={onOpen} autofocus>
          Open
        </button>
      </div>
    </Dialog>
  );
}

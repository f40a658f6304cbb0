import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Progress } from '../../core/task';
import { formatCount } from '../../core/wording';
import { type Detour, ServiceError } from '../../services/errors';
import type { PathwayHit, PathwayHits } from '../../services/service';
import { copy } from '../share/saving';

/** Brings its content into view on a small screen. */
function Note({
  kind,
  children,
}: {
  kind: 'fault' | 'caution';
  children: JSX.Element[] | JSX.Element;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current!.scrollIntoView({ block: 'nearest' }), []);
  return (
    <div ref={element} class={`service-note ${kind}`} role="alert">
      {children}
    </div>
  );
}

export function Waiting({ progress: { stage, fraction } }: { progress: Progress }): JSX.Element {
  return (
    <div class="service-waiting" role="status">
      <span>{stage}…</span>
      {fraction === null ? (
        <progress key="unknown" aria-label={stage} />
      ) : (
        <progress key="known" aria-label={stage} value={fraction} />
      )}
    </div>
  );
}

function DetourSteps({ link, command }: Detour): JSX.Element {
  const [label, setLabel] = useState('Copy');
  const onCopy = (): void =>
    void copy(command).then(
      () => setLabel('Copied'),
      () => setLabel('Select it to copy'),
    );
  return (
    <>
      {link && (
        <p>
          <a href={link} target="_blank" rel="noreferrer">
            Download the network
          </a>
          , save it, and drop the file on this page.
        </p>
      )}
      <p>{link ? 'Or run this, which also keeps the source and citation:' : 'Run this instead:'}</p>
      <div class="service-command">
        <code tabIndex={0}>{command}</code>
        <button type="button" class="link" onClick={onCopy}>
          {label}
        </button>
      </div>
      <p class="faint">
        If there is no such command, run <code>npm link</code> once in Gingham's folder.
      </p>
    </>
  );
}

export function Fault({ error }: { error: Error }): JSX.Element {
  const known = error instanceof ServiceError ? error : null;
  const isFailure = known?.fault !== 'no match' && known?.fault !== 'blocked';
  return (
    <Note kind={isFailure ? 'fault' : 'caution'}>
      <p>{known?.reason ?? error.message}</p>
      <>{known?.detour && <DetourSteps {...known.detour} />}</>
    </Note>
  );
}

export function Unresolved({ text }: { text: string }): JSX.Element {
  return (
    <Note kind="caution">
      <p>{text}</p>
      <p>Correct the list, or open the network as it is.</p>
    </Note>
  );
}

export function Hits({
  found: { total, hits },
  onChoose,
}: {
  found: PathwayHits;
  onChoose: (hit: PathwayHit) => void;
}): JSX.Element {
  if (hits.length === 0) {
    return (
      <Note kind="caution">
        <p>Nothing matches. Check the spelling, ask for less, or try another database.</p>
      </Note>
    );
  }
  return (
    <>
      <p class="faint" role="status">
        {total > hits.length
          ? `The best ${hits.length} of ${formatCount(total)}`
          : `${formatCount(total)} found`}
        . Choose one to open it.
      </p>
      <ul class="service-hits">
        {hits.map((hit) => (
          <li key={hit.input}>
            <button type="button" onClick={() => onChoose(hit)}>
              {hit.name}
              <span class="faint">{[hit.provider, hit.size].filter(Boolean).join(' · ')}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

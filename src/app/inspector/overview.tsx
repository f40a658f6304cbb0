import type { JSX } from 'preact';
import { counted } from '../../core/wording';
import { creditFacts } from '../../graph/credits';
import { type Network, type Notice, type Origin, relationCount } from '../../graph/network';
import { showImport } from '../import/show';
import { opened } from '../model';
import { canReadAgain, readAgain } from '../open/load';
import { Curation } from './curation';

function NoticeItem({ notice: { text, offer } }: { notice: Notice }): JSX.Element {
  const request = opened.value;
  return (
    <li class="note">
      {text}{' '}
      {offer && canReadAgain(request) && (
        <button class="link" onClick={() => readAgain(request, offer.options)}>
          {offer.label}
        </button>
      )}
    </li>
  );
}

function Facts({ facts }: Pick<Origin, 'facts'>): JSX.Element {
  return (
    <dl class="facts">
      {facts.map(({ label, value }, at) => (
        <div key={at}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Where the network is from, how it was read, and every notice about it. */
export function Overview({ network }: { network: Network }): JSX.Element {
  const { name, format, facts, notices, credits = [] } = network.origin;
  const request = opened.value;
  return (
    <>
      <section>
        <h2 class="subject">{name}</h2>
        <p>
          {counted(network.names.length, 'node')} · {counted(relationCount(network), 'relation')}
        </p>
        {credits.map((credit, at) => (
          <Facts key={at} facts={creditFacts(credit)} />
        ))}
        {credits.length > 0 && <h2>How it was read</h2>}
        <Facts facts={[{ label: 'Format', value: format }, ...facts]} />
        {canReadAgain(request) && (
          <button class="link" onClick={() => void showImport(request)}>
            Import settings…
          </button>
        )}
      </section>
      {notices.length > 0 && (
        <section>
          <h2>{counted(notices.length, 'notice')}</h2>
          <ul class="notices">
            {notices.map((notice) => (
              <NoticeItem key={notice.text} notice={notice} />
            ))}
          </ul>
        </section>
      )}
      <Curation network={network} />
    </>
  );
}

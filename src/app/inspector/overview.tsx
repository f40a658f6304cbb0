import type { JSX } from 'preact';
import { counted } from '../../core/wording';
import { creditFacts } from '../../graph/credits';
import { type Network, type Notice, type Origin } from '../../graph/network';
import { showImport } from '../import/show';
import { opened } from '../model';
import { canReadAgain, readAgain } from '../open/load';
import { Curation } from './curation';
import { Summary } from './summary';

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

/** What is in the network, where it is from, every notice about it, and how it was read. */
export function Overview({ network }: { network: Network }): JSX.Element {
  const { name, format, facts, notices, credits = [] } = network.origin;
  const request = opened.value;
  return (
    <>
      <section>
        <h2 class="subject">{name}</h2>
        <Summary network={network} />
        {credits.map((credit, at) => (
          <Facts key={at} facts={creditFacts(credit)} />
        ))}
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
      <section>
        <h2>How it was read</h2>
        <Facts facts={[{ label: 'Format', value: format }, ...facts]} />
        {canReadAgain(request) && (
          <button class="link" onClick={() => void showImport(request)}>
            Import settings…
          </button>
        )}
      </section>
      <Curation network={network} />
    </>
  );
}

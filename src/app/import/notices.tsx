import type { JSX } from 'preact';
import type { ReadOptions } from '../../formats/options';
import type { Notice } from '../../graph/network';
import type { Settings } from './rows';

interface Props extends Settings {
  notices: Notice[];
  /** Whether these are the uncertain guesses that made the dialog open unasked. */
  areDoubts?: boolean;
}

/** Notices, each with a control for the alternative setting that it offers. */
export function Notices({ notices, areDoubts, options, change }: Props): JSX.Element | null {
  if (notices.length === 0) return null;
  const isTaken = (offered: object): boolean =>
    Object.entries(offered).every(([key, value]) => options[key as keyof ReadOptions] === value);
  const undone = (offered: object): ReadOptions =>
    Object.fromEntries(Object.keys(offered).map((key) => [key, undefined]));
  return (
    <ul class={areDoubts ? 'notices doubts' : 'notices'}>
      {notices.map(({ text, offer }) => (
        <li key={text} class="note">
          {text}{' '}
          {offer && areDoubts && (
            <label>
              <input
                type="checkbox"
                checked={isTaken(offer.options)}
                onChange={({ currentTarget }) =>
                  change(currentTarget.checked ? offer.options : undone(offer.options))
                }
              />
              {offer.label}
            </label>
          )}
          {offer && !areDoubts && (
            <button class="link" onClick={() => change(offer.options)}>
              {offer.label}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

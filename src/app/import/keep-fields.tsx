import type { JSX } from 'preact';
import { FORMATS } from '../../formats/formats';
import { filterOfferIn, OFFERED_TOP } from '../../formats/limits';
import { conditionIn } from '../../graph/conditions';
import { Entry } from '../panel/fields';
import type { Settings } from './rows';

/** The filters that apply while reading. They are folded away unless the file needs them. */
export function KeepFields({
  detected,
  options: { keepTop, keepWhere = [] },
  change,
  error,
}: Settings & { error?: string }): JSX.Element | null {
  const isNeeded = keepTop !== undefined || keepWhere.length > 0 || filterOfferIn(error) !== null;
  if (!isNeeded && !FORMATS.some(({ name, sifts }) => sifts && name === detected.format))
    return null;
  const setTest = (at: number, test: string): void => {
    const tests = keepWhere.toSpliced(at, 1, test).filter(Boolean);
    change({ keepWhere: tests.length > 0 ? tests : undefined });
  };
  return (
    <details ref={(details) => void (isNeeded && details?.setAttribute('open', ''))}>
      <summary>Keep only part of a large file</summary>
      <div class="import-fields import-keep">
        <Entry
          label="Strongest of each node"
          help="An undirected relation stays if either end keeps it."
          placeholder={`all, or such as ${OFFERED_TOP}`}
          range={{ min: 1, step: 1 }}
          value={String(keepTop ?? '')}
          validate={(text) => (/^([1-9]\d*)?$/.test(text) ? undefined : 'a whole number from 1')}
          onChange={(text) => change({ keepTop: text ? Number(text) : undefined })}
        />
        {[...keepWhere, ''].map((test, at) => (
          <Entry
            key={at}
            label={at === 0 ? 'Relations where' : 'and where'}
            help="A column, type, weight or abs(weight), then =A,B or !=A,B, or <, <=, > or >= and a number."
            placeholder="such as weight>=700"
            value={test}
            validate={(text) =>
              !text || conditionIn(text) ? undefined : 'a test, such as weight>=700 or score=A,B'
            }
            onChange={(text) => setTest(at, text)}
          />
        ))}
      </div>
    </details>
  );
}

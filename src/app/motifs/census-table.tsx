import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { titleOfClass } from '../../analysis/census/names';
import { bySignificance } from '../../analysis/census/statistics';
import {
  formatMean,
  formatP,
  formatZ,
  isDepleted,
  isSignificant,
  tailP,
} from '../../analysis/census/wording';
import { formatCount } from '../../core/wording';
import { MotifGlyph } from './census-glyph';
import { type CensusRow, isChosen, toggle } from './census-rows';

interface Column {
  title: string;
  help: string;
  /** Compares for ascending order. */
  compare(one: CensusRow, other: CensusRow): number;
  /** Whether the first click puts the largest on top. */
  falls: boolean;
}

const COLUMNS = {
  id: {
    title: 'Motif',
    help: 'In the order of the ids that the program mfinder gives them',
    compare: (a, b) => a.id - b.id,
    falls: false,
  },
  count: {
    title: 'Count',
    help: 'The sets of nodes that have these links and no others',
    compare: (a, b) => a.count - b.count,
    falls: true,
  },
  mean: {
    title: 'Random',
    help: 'The mean and the standard deviation in the random networks',
    compare: (a, b) => (a.mean ?? 0) - (b.mean ?? 0),
    falls: true,
  },
  z: {
    title: 'z',
    help: 'Standard deviations above that mean',
    compare: (a, b) => bySignificance(b, a),
    falls: true,
  },
  p: {
    title: 'p',
    help: 'The chance that a random network has as many or more, or for a rarer class as few or fewer',
    compare: (a, b) => (tailP(a) ?? 1) - (tailP(b) ?? 1) || bySignificance(a, b),
    falls: false,
  },
} satisfies Record<string, Column>;

type ColumnName = keyof typeof COLUMNS;

const COMPACT = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 4,
});

/** Two columns of eight digits or more would not fit side by side. */
function shortened(value: number | null): string | undefined {
  return value !== null && value >= 1e7 ? COMPACT.format(value) : undefined;
}

const sorting = signal<{ by: ColumnName; falls: boolean }>({ by: 'z', falls: true });

export function CensusTable(props: {
  rows: CensusRow[];
  directed: boolean;
  isTested: boolean;
}): JSX.Element {
  const { directed, isTested } = props;
  const names = (Object.keys(COLUMNS) as ColumnName[]).slice(0, isTested ? undefined : 2);
  const { by, falls } = names.includes(sorting.value.by)
    ? sorting.value
    : { by: 'count' as const, falls: true };
  const rows = props.rows.toSorted(
    (one, other) => COLUMNS[by].compare(one, other) * (falls ? -1 : 1),
  );
  return (
    <table class="census-table" aria-label="Motif census">
      <thead>
        <tr>
          {names.map((name) => (
            <th
              key={name}
              scope="col"
              aria-sort={name !== by ? undefined : falls ? 'descending' : 'ascending'}
            >
              <button
                title={COLUMNS[name].help}
                onClick={() =>
                  (sorting.value = { by: name, falls: name === by ? !falls : COLUMNS[name].falls })
                }
              >
                {COLUMNS[name].title}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} data-motif={row.motif.key} onClick={() => toggle(row)}>
            <th scope="row">
              <button aria-pressed={isChosen(row)}>
                <MotifGlyph motif={row.motif} directed={directed} />
                <span>
                  {titleOfClass(row.name)}
                  <span class="figure">id&nbsp;{row.id}</span>
                </span>
              </button>
            </th>
            <td title={formatCount(row.count)}>
              {(isTested && shortened(row.count)) || formatCount(row.count)}
            </td>
            {isTested && (
              <>
                <td>
                  {shortened(row.mean) ?? formatMean(row.mean)}
                  {row.sd !== null && (
                    <span class="figure">± {shortened(row.sd) ?? formatMean(row.sd)}</span>
                  )}
                </td>
                <td class={isSignificant(row) ? 'significant' : undefined}>{formatZ(row.z)}</td>
                <td class={isSignificant(row) ? 'significant' : undefined}>
                  {formatP(tailP(row))}
                  {row.mean !== null && row.count !== row.mean && (
                    <span class="figure">{isDepleted(row) ? 'as few' : 'as many'}</span>
                  )}
                </td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

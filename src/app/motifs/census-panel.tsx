import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  CENSUS_LIMITS,
  type CensusSettings,
  checkCensusNumber,
} from '../../analysis/census/settings';
import type { Census } from '../../analysis/census/statistics';
import { caveatsOf, censusTable, occurs, summaryOf } from '../../analysis/census/wording';
import type { Network } from '../../graph/network';
import { state, update } from '../model';
import { Choice, Entry, Switch } from '../panel/fields';
import { save } from '../share/saving';
import { CensusProfile } from './census-profile';
import { censusRowsOf } from './census-rows';
import { useCensus } from './census-run';
import { CensusStatus } from './census-status';
import { CensusTable } from './census-table';

const STATE_KEYS = { random: 'censusRandom', seed: 'censusSeed' } as const;

function WholeNumber(props: {
  label: string;
  help: string;
  setting: 'random' | 'seed';
}): JSX.Element {
  const { label, help, setting } = props;
  const stateKey = STATE_KEYS[setting];
  return (
    <Entry
      {...{ label, help }}
      value={String(state.value[stateKey])}
      range={{ min: 0, max: CENSUS_LIMITS[setting], step: 1 }}
      validate={(text) => checkCensusNumber(setting, text === '' ? NaN : Number(text))}
      onChange={(text) => update({ [stateKey]: Number(text) })}
    />
  );
}

function Settings(): JSX.Element {
  const { censusSize, censusNull } = state.value;
  return (
    <div class="census-settings">
      <Choice
        label="Subgraphs of"
        value={String(censusSize)}
        choices={{ 3: '3 nodes', 4: '4 nodes' }}
        onChange={(size) => update({ censusSize: size === '3' ? 3 : 4 })}
      />
      <WholeNumber label="Random networks" help="0 only counts" setting="random" />
      <WholeNumber label="Seed" help="The same seed gives the same figures" setting="seed" />
      {censusSize === 4 && (
        <Switch
          label="Random networks also keep the 3-node counts"
          help="So a 4-node class is not significant merely for the 3-node motifs inside it"
          value={censusNull === 'triads'}
          onChange={(isStrict) => update({ censusNull: isStrict ? 'triads' : 'degrees' })}
        />
      )}
    </div>
  );
}

function Results({ census, isTested }: { census: Census; isTested: boolean }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const { directed, size } = census;
  const all = censusRowsOf(census);
  const met = all.filter(occurs);
  const rows = showsAll ? all : met;
  const exportTable = (): string =>
    save(
      new Blob([censusTable(census)], { type: 'text/tab-separated-values' }),
      `-census-${size}.tsv`,
    );
  return (
    <>
      <p class="faint census-summary">{summaryOf(census)}</p>
      {caveatsOf(census).map((caveat) => (
        <p key={caveat} class="note">
          {caveat}
        </p>
      ))}
      {isTested && met.length > 0 && (
        <CensusProfile rows={size === 3 || !directed ? all : met} census={census} />
      )}
      <div class="census-actions">
        {met.length < all.length && (
          <Switch
            label={`Also the ${all.length - met.length} absent`}
            value={showsAll}
            onChange={setShowsAll}
          />
        )}
        <button class="link" onClick={exportTable}>
          Export the table
        </button>
      </div>
      {rows.length > 0 && <CensusTable {...{ rows, directed, isTested }} />}
    </>
  );
}

/** The motif census of the filtered network. Significance appears as the random networks are counted. */
export function CensusPanel({ network }: { network: Network }): JSX.Element {
  const { censusSize, censusRandom, censusNull, censusSeed } = state.value;
  const settings: CensusSettings = {
    size: censusSize,
    random: censusRandom,
    nullModel: censusSize === 4 ? censusNull : 'degrees',
    seed: censusSeed,
    sample: 0,
  };
  const run = useCensus(network, state.value, settings);
  const { census, status } = run;
  const isTested = status.phase === 'running' ? censusRandom > 0 : (census?.random ?? 0) > 0;
  return (
    <div class="census" data-census={status.phase}>
      <Settings />
      <CensusStatus
        run={run}
        isCutShort={!!census && (census.sample > 0 || census.random < censusRandom)}
      />
      {census && <Results census={census} isTested={isTested} />}
    </div>
  );
}

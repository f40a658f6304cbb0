import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Condition } from '../../graph/conditions';
import { filterKey } from '../../graph/filter';
import { degreeTitleOf } from '../../graph/tested-columns';
import { SHARED_OPTIONS } from '../../scene/shared-options';
import { state, update } from '../model';
import { Entry } from '../panel/fields';
import { useShowMore } from '../show-more';
import { RangeOverHistogram } from './range';
import { RoleChoices } from './roles';
import {
  conditionsOn,
  facetFor,
  setConditions,
  testsBeside,
  type TestsKey,
  wholeNetwork,
} from './tests';
import { Ticks } from './ticks';
import './filter.css';

const COLUMNS_AT_FIRST = 6;
const MORE_AT_A_TIME = 50;

interface ColumnProps {
  tests: TestsKey;
  column: string;
}

function Control({ tests, column }: ColumnProps): JSX.Element {
  const { only, whereNode } = state.value;
  // A column's own tests do not change its counts, so moving its handle counts nothing again.
  const others = filterKey({ ...state.value, [tests]: testsBeside(tests, column) });
  const facet = useMemo(() => facetFor(tests, column), [wholeNetwork.value, others]);
  const shared = {
    column,
    conditions: conditionsOn(tests, column),
    onChange: (next: Condition[]) => setConditions(tests, column, next),
  };
  if (facet.kind === 'categories') return <Ticks {...shared} facet={facet} />;
  const cuts = tests === 'whereNode' || whereNode.length > 0 || only !== null;
  return <RangeOverHistogram {...shared} facet={facet} waitsForRelease={cuts} />;
}

function Column({ tests, column, startsOpen }: ColumnProps & { startsOpen: boolean }): JSX.Element {
  const isOpen = useSignal(startsOpen);
  return (
    <details
      class={conditionsOn(tests, column).length > 0 ? 'column tested' : 'column'}
      open={isOpen.value}
      onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}
    >
      <summary title={column}>{column}</summary>
      {isOpen.value && <Control {...{ tests, column }} />}
    </details>
  );
}

function Columns({
  title,
  tests,
  names,
}: {
  title: string;
  tests: TestsKey;
  names: string[];
}): JSX.Element {
  const [listed, moreButton] = useShowMore(names, COLUMNS_AT_FIRST, MORE_AT_A_TIME);
  return (
    <div role="group" aria-label={title}>
      <h3>{title}</h3>
      {listed.map((column, at) => (
        <Column key={column} {...{ tests, column }} startsOpen={tests === 'where' && at === 0} />
      ))}
      {moreButton}
    </div>
  );
}

/** A control for each column of the relations and of the nodes. */
export function FilterPanel(): JSX.Element {
  const whole = wholeNetwork.value;
  const [ofRelations, ofNodes] = [whole.relationAttributes, whole.nodeAttributes].map(
    (attributes = []) => attributes.map(({ name }) => name),
  );
  // The weight's own slider has only a lower bound, and ignores the sign.
  if (whole.weights && !ofRelations.includes('weight')) ofRelations.push('weight');
  const { top, only } = state.value;
  return (
    <>
      {only && <p class="faint">Counts are of the whole network.</p>}
      {ofRelations.length > 0 && <Columns title="Relations" tests="where" names={ofRelations} />}
      <Columns title="Nodes" tests="whereNode" names={[degreeTitleOf(whole), ...ofNodes]} />
      {whole.weights && (
        <Entry
          label="Strongest of each source"
          help={SHARED_OPTIONS.top.help}
          placeholder="All"
          range={{ min: 1, step: 1 }}
          value={String(top ?? '')}
          validate={(text) => SHARED_OPTIONS.top.check(text ? Number(text) : null)}
          onChange={(text) => update({ top: text ? Number(text) : null })}
        />
      )}
      <RoleChoices />
    </>
  );
}

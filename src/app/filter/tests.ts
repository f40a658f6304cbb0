import { computed } from '@preact/signals';
import { recastNetwork } from '../../analysis/derive';
import { type Facet, facetOf } from '../../analysis/facets';
import { type Condition, conditionIn, conditionText } from '../../graph/conditions';
import { legendTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { degreesOver, nodesWhere, relationsWhere } from '../../graph/sieve';
import { nodeColumnsOf, relationColumnsOf } from '../../graph/tested-columns';
import { loadedNetwork, state, update } from '../model';

/** The key of the state that holds the tests on relations, or those on nodes. */
export type TestsKey = 'where' | 'whereNode';

/** The network that filters apply to: no focus, but with the chosen type and weight. */
export const wholeNetwork = computed((): Network => {
  try {
    return recastNetwork(loadedNetwork.value!, state.value);
  } catch {
    // The viewer reports a column that does not fit.
    return loadedNetwork.value!;
  }
});

const isOn = (column: string) => (test: string) =>
  conditionIn(test)!.column.toLowerCase() === column.toLowerCase();

export function conditionsOn(key: TestsKey, column: string): Condition[] {
  return state.value[key].filter(isOn(column)).map((test) => conditionIn(test)!);
}

export function testsBeside(key: TestsKey, column: string): string[] {
  return state.value[key].filter((test) => !isOn(column)(test));
}

/** Replaces the tests on one column, in their place among the others. */
export function setConditions(key: TestsKey, column: string, conditions: Condition[]): void {
  const place = state.value[key].findIndex(isOn(column));
  const tests = testsBeside(key, column);
  tests.splice(place < 0 ? tests.length : place, 0, ...conditions.map(conditionText));
  update({ [key]: tests });
}

/** A column's values, counted over what the legend and the other tests leave. */
export function facetFor(key: TestsKey, name: string): Facet {
  const network = wholeNetwork.value;
  const isShown = legendTest(network, state.value);
  const mask = relationsWhere(
    network,
    key === 'where' ? testsBeside(key, name) : state.value.where,
  );
  for (let at = 0; at < mask.length; at++) if (!isShown(at)) mask[at] = 0;
  const counts = (relation: number): boolean => mask[relation] === 1;
  const columns =
    key === 'where'
      ? relationColumnsOf(network)
      : nodeColumnsOf(network, () => degreesOver(network, counts));
  const column = columns.get(name)!();
  const rows = key === 'where' ? mask : nodesWhere(network, testsBeside(key, name), counts);
  return facetOf(column, rows);
}

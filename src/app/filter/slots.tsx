import { computed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { drawsPairs, dualTypeOf, typesWithDual } from '../../graph/dual-pairs';
import {
  columnMaskOf,
  cutNetworks,
  dualPairsIn,
  filterKey,
  hasColumnFilter,
  maskKey,
} from '../../graph/filter';
import type { RelationType } from '../../graph/network';
import { lazy } from '../lazy';
import { network, state } from '../model';

const FilterPanel = lazy('filters', async () => (await import('./panel')).FilterPanel);
const FilterBar = lazy('filters', async () => (await import('./bar')).FilterBar);

const columnFilterKey = computed(() => hasColumnFilter(state.value) && maskKey(state.value));

/** The types, counted over the relations that the filter panel leaves. */
const countedTypes = computed((): RelationType[] => {
  const shown = network.value;
  if (!shown || !columnFilterKey.value || cutNetworks.has(shown)) return shown?.types ?? [];
  const { relationTypes, types } = shown;
  const mask = columnMaskOf(shown, state.peek())!;
  const counts = new Uint32Array(types.length);
  for (let at = 0; at < relationTypes.length; at++) counts[relationTypes[at]] += mask[at];
  return types.map((type, at) => ({ ...type, count: counts[at] }));
});

const pairsKey = computed(() => drawsPairs(state.value) && filterKey(state.value));

/** The types that the legend lists. Where a pair with both signs is drawn as dual, it counts as that alone. */
export const filteredTypes = computed((): RelationType[] => {
  const [shown, counted] = [network.value, countedTypes.value];
  if (!shown || !pairsKey.value) return counted;
  const types = typesWithDual(shown).map((type, at) => ({ ...(counted[at] ?? type) }));
  const dual = dualTypeOf(shown);
  for (const pair of dualPairsIn(shown, state.peek())) {
    for (const relation of pair) types[shown.relationTypes[relation]].count--;
    types[dual].count++;
  }
  return types;
});

/** In the left panel. It counts nothing until it is opened. */
export function FilterFold(): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <details class="filters" onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}>
      <summary>Filter</summary>
      {isOpen.value && <FilterPanel />}
    </details>
  );
}

/** Above the picture, while it shows less than the file, or other columns. */
export function FilterBarSlot(): JSX.Element | null {
  const { only, typeFrom, weightFrom } = state.value;
  const isActive =
    hasColumnFilter(state.value) || only || typeFrom.length > 0 || weightFrom !== null;
  return isActive && network.value ? (
    <div class="filter-bar">
      <FilterBar />
    </div>
  ) : null;
}

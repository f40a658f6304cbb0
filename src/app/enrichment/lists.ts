import { computed, signal } from '@preact/signals';
import type { Network } from '../../graph/network';
import { loadedNetwork, state } from '../model';

/** Fewer genes than this are rarely a list from an experiment, and make a weak test. */
const LEAST_LISTED = 3;

/** The list that was last pasted into the search: the selection that it gave, and the names that it did not. */
export const pastedList = signal<{ names: string[]; missing: string[] } | null>(null);
/** A focus clears the selection, but its enrichment stays at hand. */
const listAside = signal<{ names: string[]; network: Network | null } | null>(null);

export function setListAside(names: string[] | null): void {
  if (names === null) listAside.value = null;
  else if (names.length >= LEAST_LISTED) listAside.value = { names, network: loadedNetwork.value };
}

/** The genes whose enrichment is shown: the selection, or with none the list that a focus set aside. */
export const testedList = computed((): string[] | null => {
  const { selection } = state.value;
  if (selection.length > 0) return selection.length >= LEAST_LISTED ? selection : null;
  return listAside.value?.network === loadedNetwork.value ? listAside.value!.names : null;
});

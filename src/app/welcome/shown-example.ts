import { computed } from '@preact/signals';
import type { ExampleName } from '../../examples/titles';
import { loadedNetwork, opened } from '../model';

export const shownExample = computed((): ExampleName | null => {
  const input = opened.value?.input;
  return loadedNetwork.value && typeof input === 'object' && 'example' in input
    ? input.example
    : null;
});

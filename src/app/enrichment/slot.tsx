import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { lazy } from '../lazy';
import { testedList } from './lists';

const EnrichmentPanel = lazy(
  'enrichment panel',
  async () => (await import('./panel')).EnrichmentPanel,
);
const isOpen = signal(true);

export function EnrichmentFold(): JSX.Element | null {
  if (!testedList.value) return null;
  return (
    <details
      class="enrichment"
      open={isOpen.value}
      onToggle={({ currentTarget }) => (isOpen.value = currentTarget.open)}
    >
      <summary>Enrichment</summary>
      {isOpen.value && <EnrichmentPanel />}
    </details>
  );
}

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { formatCount } from '../core/wording';

/** The first items of a list, and while some are left out, a button that shows `step` more. */
export function useShowMore<Item>(
  items: Item[],
  atFirst: number,
  step: number,
): [Item[], JSX.Element | false] {
  const count = useSignal(atFirst);
  const button = items.length > count.value && (
    <button class="link" onClick={() => (count.value += step)}>
      {formatCount(items.length - count.value)} more…
    </button>
  );
  return [items.slice(0, count.value), button];
}

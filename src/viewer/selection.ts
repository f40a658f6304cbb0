import type { Network } from '../graph/network';
import type { Hit } from './picture';
import type { ViewerState } from './state';

export type SelectionChange = Partial<Pick<ViewerState, 'selection' | 'block'>>;

export function namesOf({ names }: Network, nodes: Iterable<number>): string[] {
  return Array.from(nodes, (node) => names[node]);
}

/** What a click selects. With `toggles`, the nodes join the selection, or leave it if they are all in it. */
export function clickSelection(
  network: Network,
  hit: Hit | null,
  current: string[],
  toggles: boolean,
): SelectionChange {
  const sources = namesOf(network, hit?.sources ?? []);
  const targets = namesOf(network, hit?.targets ?? []);
  const names = new Set([...sources, ...targets]);
  if (!toggles)
    return sources.length > 0 && targets.length > 0
      ? { block: { sources, targets } }
      : { selection: [...names] };
  const others = current.filter((name) => !names.has(name));
  return {
    selection: current.length - others.length === names.size ? others : [...others, ...names],
  };
}

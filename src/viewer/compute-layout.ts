import { filterNetwork } from '../graph/cut';
import type { Network } from '../graph/network';
import { describeLayout } from '../views/run';
import { DEFAULT_STATE, type ViewerState, withChange } from './state';

/** A view's orders, groups or positions, as `gingham layout` prints them. It runs on the calling thread and needs no DOM. */
export async function computeLayout(
  network: Network,
  options: Partial<ViewerState> = {},
): Promise<Record<string, unknown>> {
  const { where, whereNode, top, only, steps, ...rest } = withChange(DEFAULT_STATE, options);
  const state = { ...DEFAULT_STATE, ...rest };
  const { recastNetwork } = await import('../analysis/derive');
  const cut = filterNetwork(recastNetwork(network, state), { where, whereNode, top, only, steps });
  const layout = await describeLayout(cut, {
    view: state.view,
    options: { ...state, typeFrom: [], weightFrom: null },
  });
  return layout as Record<string, unknown>;
}

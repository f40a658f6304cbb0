import type { Network } from '../graph/network';
import { describeLayout } from '../views/run';
import { DEFAULT_STATE, type ViewerState, withChange } from './state';

/** A view's orders, groups or positions, as `gingham layout` prints them. It runs on the calling thread and needs no DOM. */
export async function computeLayout(
  network: Network,
  options: Partial<ViewerState> = {},
): Promise<Record<string, unknown>> {
  const state = withChange(DEFAULT_STATE, options);
  const layout = await describeLayout(network, { view: state.view, options: state });
  return layout as Record<string, unknown>;
}

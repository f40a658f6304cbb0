import { relationTest } from '../../graph/filter';
import { focusTitleOf } from '../../graph/filter-titles';
import { forEachRelationOf, nodesNamed } from '../../graph/network';
import type { FocusStep, ViewerState } from '../../viewer/state';
import { setListAside } from '../enrichment/lists';
import { viewer } from '../model';

const LONGEST_TRAIL = 12;
/** Around a larger hub, the relations among its neighbours would drown its own. */
const HUB_RELATIONS = 1000;

function isHub(name: string): boolean {
  const network = viewer.network!;
  const passes = relationTest(network, viewer.state);
  let count = 0;
  for (const node of nodesNamed(network, [name]))
    forEachRelationOf(network, node, (_, relation) => (count += Number(passes(relation))));
  return count > HUB_RELATIONS;
}

/** Cuts the picture to some nodes of the whole network, and keeps the way back. */
export function focusOn(
  only: readonly string[],
  steps: number,
  change: Partial<ViewerState> = {},
): void {
  const { state } = viewer;
  const isSame = steps === state.steps && only.join('\n') === state.only?.join('\n');
  if (only.length === 0 || isSame) return;
  const { focusTitle, ownRelations } = state;
  const earlier: FocusStep[] = state.only
    ? [{ only: state.only, steps: state.steps, ownRelations, focusTitle }]
    : [];
  // Without neighbours nearly all would be selected, and the highlight would only hide the picture.
  if (steps === 0) setListAside(state.selection);
  viewer.update({
    only,
    steps,
    ownRelations: steps === 1 && only.length === 1 && isHub(only[0]),
    focusTitle: '',
    trail: [...state.trail, ...earlier].slice(-LONGEST_TRAIL),
    selection: steps === 0 ? [] : undefined,
    ...change,
  });
}

/** Returns to a place in the trail, or at −1 to the whole network. */
export function returnTo(place: number): void {
  const { trail } = viewer.state;
  const { only = null, steps = 0, ownRelations = false, focusTitle = '' } = trail[place] ?? {};
  viewer.update({
    only,
    steps,
    ownRelations,
    focusTitle,
    trail: trail.slice(0, Math.max(0, place)),
  });
}

export function titleOfStep({ only, steps, focusTitle }: FocusStep): string {
  return focusTitle || focusTitleOf(only, steps);
}

/** Keeps the order from the first move of a slider until it is let go. */
export function holdOrderWhileSliding(root: Node = document): void {
  const onMove = ({ target }: Event): void => {
    const { only, whereNode, order } = viewer.state;
    const input = target as HTMLInputElement;
    // The order by modules follows the filter panel, but not the weight's threshold.
    const movesModules = order === 'modules' && input.closest('.filters') !== null;
    if (input.type === 'range' && (only !== null || whereNode.length > 0 || movesModules))
      viewer.holdOrder(true);
  };
  root.addEventListener('input', onMove, { capture: true });
  for (const type of ['change', 'pointerup', 'pointercancel'])
    root.addEventListener(type, () => viewer.holdOrder(false));
}

import type { JSX, RenderableProps } from 'preact';
import { formatCount } from '../../core/wording';
import { type Network, nodesNamed } from '../../graph/network';
import { state } from '../model';
import { focusOn } from './focus';

/** Cuts the picture to the selection. */
export function FocusButtons({
  network,
  children,
}: RenderableProps<{ network: Network }>): JSX.Element {
  const { selection } = state.value;
  const absent = selection.length - nodesNamed(network, selection).length;
  const which = selection.length === 1 ? selection[0] : `${formatCount(absent)} of them`;
  return (
    <section class="focus-buttons">
      <div>
        {selection.length > 1 && (
          <button
            class="button"
            title="Show only the selected nodes, ordered anew (F)"
            onClick={() => focusOn(selection, 0)}
          >
            Focus
          </button>
        )}
        <button
          class="button"
          title="Show only the selection and its neighbours, ordered anew (Shift+F)"
          onClick={() => focusOn(selection, 1)}
        >
          {selection.length > 1 ? 'With neighbours' : 'Focus, with neighbours'}
        </button>
        {children}
      </div>
      {absent > 0 && (
        <p class="faint">{`${which} ${absent === 1 ? 'is' : 'are'} outside this picture.`}</p>
      )}
    </section>
  );
}

import type { JSX, RenderableProps } from 'preact';
import { zoomKey } from '../viewer/gestures';
import { ZOOM_STEP } from '../viewer/keys';
import { hasLens } from '../views/views';
import { IconButton } from './icons';
import { scene, state, update, viewer } from './model';

/** The strip under the picture: what the pointer does, and the zoom. */
export function Tools({ children }: RenderableProps<object>): JSX.Element {
  const { lens, drag, view } = state.value;
  const hasDepth = scene.value?.kind === 'diagram' && scene.value.diagram.orbit !== null;
  const hints = [
    `${viewer?.surface.isEmbedded ? `${zoomKey()}+scroll` : 'Scroll'} to zoom`,
    `${drag === 'pan' ? 'drag' : 'right-drag or Space-drag'} to move`,
    ...(lens && hasLens(view) ? ['Shift holds the lens'] : []),
    ...(hasDepth && drag !== 'pan' ? ['Shift-drag to select'] : []),
  ];
  return (
    <div class="tools">
      {hasLens(view) && (
        <>
          {' '}
          <IconButton
            icon="lens"
            label="Lens (L)"
            pressed={lens}
            onClick={() => update({ lens: !lens })}
          />
          <hr />
        </>
      )}
      <IconButton
        icon={hasDepth ? 'orbit' : 'select'}
        label={hasDepth ? 'Drag to turn (M)' : 'Drag to select (M)'}
        pressed={drag === 'select'}
        onClick={() => update({ drag: 'select' })}
      />
      <IconButton
        icon="pan"
        label="Drag to move (M)"
        pressed={drag === 'pan'}
        onClick={() => update({ drag: 'pan' })}
      />
      <hr />
      <IconButton
        icon="minus"
        label="Zoom out (-)"
        onClick={() => viewer.actions.zoom(1 / ZOOM_STEP)}
      />
      <IconButton icon="plus" label="Zoom in (+)" onClick={() => viewer.actions.zoom(ZOOM_STEP)} />
      <IconButton icon="fit" label="Show everything (0)" onClick={() => viewer.reveal()} />
      <p class="faint">
        {hints.map((hint, at) => (
          <span key={hint}>{at > 0 ? ` · ${hint}` : hint}</span>
        ))}
      </p>
      {children}
    </div>
  );
}

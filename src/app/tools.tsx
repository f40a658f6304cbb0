import type { JSX } from 'preact';
import { zoomKey } from '../viewer/gestures';
import { ZOOM_STEP } from '../viewer/keys';
import { hasLens } from '../views/views';
import { IconButton } from './icons';
import { scene, state, update, viewer } from './model';
import { WaysIn } from './services/ways-in';

/** The strip under the picture: what the pointer does, and the zoom. */
export function Tools(): JSX.Element {
  const { lens, drag, view } = state.value;
  const hasDepth = scene.value?.kind === 'diagram' && scene.value.diagram.orbit !== null;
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
        {viewer?.surface.isEmbedded ? `${zoomKey()}+scroll` : 'Scroll'} to zoom ·{' '}
        {drag === 'pan' ? 'drag' : 'right-drag or Space-drag'} to move
        {lens && hasLens(view) && ' · Shift holds the lens'}
        {hasDepth && drag !== 'pan' && ' · Shift-drag to select'}
      </p>
      <WaysIn />
    </div>
  );
}

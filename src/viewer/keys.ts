import { clamp } from '../core/arrays';
import type { Point } from '../core/geometry';
import { OVERVIEW } from '../render/camera';
import type { Actions } from './actions';
import type { Gestures } from './gestures';
import { LENS_RANGES } from './state';

export const ZOOM_STEP = 1.5;
const PAN_STEP = 90;
const ORBIT_STEP = 30;

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function adjustLens(setting: keyof typeof LENS_RANGES, by: number): (actions: Actions) => void {
  const { min, max } = LENS_RANGES[setting];
  return ({ keeper }) =>
    keeper.update({ lens: true, [setting]: clamp(keeper.state[setting] + by, min, max) });
}

const COMMANDS: Record<string, (actions: Actions) => void> = {
  '+': (actions) => actions.zoom(ZOOM_STEP),
  '=': (actions) => actions.zoom(ZOOM_STEP),
  '-': (actions) => actions.zoom(1 / ZOOM_STEP),
  '0': ({ keeper }) => keeper.flyTo(OVERVIEW),
  l: ({ keeper }) => keeper.update({ lens: !keeper.state.lens }),
  m: ({ keeper }) => keeper.update({ drag: keeper.state.drag === 'pan' ? 'select' : 'pan' }),
  '[': adjustLens('lensSize', -40),
  ']': adjustLens('lensSize', 40),
  ',': adjustLens('lensStrength', -2),
  '.': adjustLens('lensStrength', 2),
  Escape: (actions) => {
    actions.finishBlock(false);
    actions.keeper.update({ selection: [] });
  },
};

/** Listens while the picture has the focus. Returns the handler, which returns whether it used the key. */
export function listenToKeys(
  root: HTMLElement,
  actions: Actions,
  gestures: Gestures,
  signal: AbortSignal,
): (event: KeyboardEvent) => boolean {
  const handle = (event: KeyboardEvent): boolean => {
    const { key, shiftKey } = event;
    const arrow = ARROWS[key];
    const command = COMMANDS[key.length === 1 ? key.toLowerCase() : key];
    const withControl = event.ctrlKey || event.metaKey;
    if (key === 'Enter') actions.click(withControl);
    else if (arrow && withControl && actions.hasDepth)
      actions.orbit({ x: arrow.x * ORBIT_STEP, y: arrow.y * ORBIT_STEP });
    else if (withControl || (event.altKey && arrow)) return false;
    else if (key === ' ') gestures.isSpaceHeld = true;
    else if (arrow && shiftKey) actions.pan({ x: -arrow.x * PAN_STEP, y: -arrow.y * PAN_STEP });
    else if (arrow) actions.step(arrow);
    else if (command) command(actions);
    else return false;
    event.preventDefault();
    return true;
  };
  root.addEventListener('keydown', handle, { signal });
  root.addEventListener('keyup', ({ key }) => key === ' ' && (gestures.isSpaceHeld = false), {
    signal,
  });
  root.addEventListener('blur', () => (gestures.isSpaceHeld = false), { signal });
  return handle;
}

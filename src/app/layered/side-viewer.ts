import { clamp } from '../../core/arrays';
import { isCancellation } from '../../core/task';
import { filterFor } from '../../graph/filter';
import type { Network } from '../../graph/network';
import { OVERVIEW } from '../../render/camera';
import { Controller } from '../../viewer/controller';
import type { ViewerState } from '../../viewer/state';
import { problem, viewer } from '../model';
import { isSame } from '../share/changes';

const SHARED_KEYS = [
  'hiddenTypes',
  'hiddenFiles',
  'minWeight',
  'where',
  'top',
  'nodeWeight',
  'layeredPartners',
  'theme',
  'colourBlind',
  'drag',
] as const;
const RESIZE_REST_MILLISECONDS = 200;

function shapeOf({ clientWidth, clientHeight }: HTMLElement): number {
  return clamp(Math.round((clientWidth / Math.max(1, clientHeight)) * 10) / 10, 0.3, 4);
}

function sharedOf(state: ViewerState, network: Network): Partial<ViewerState> {
  // A network that was cut has been filtered already.
  const shared = { ...state, ...filterFor(network, state) };
  return Object.fromEntries(SHARED_KEYS.map((key) => [key, shared[key]]));
}

/**
 * A second viewer, which draws the page's selection in layers until `signal` ends it. What is selected
 * in it becomes the page's selection too, but leaves its picture as it is.
 */
export function startSideViewer(
  host: HTMLElement,
  network: Network,
  signal: AbortSignal,
): Controller {
  const side = new Controller(host, {
    ...sharedOf(viewer.state, network),
    embedded: viewer.surface.isEmbedded,
    view: 'layered',
    layeredNodes: viewer.state.selection,
    selection: viewer.state.selection,
    layeredShape: shapeOf(host),
  });
  side.surface.root.ariaLabel = 'The selection as nodes and links';
  let isPassing = false;
  const pass = (to: Controller, change: Partial<ViewerState>): void => {
    if (isPassing) return;
    isPassing = true;
    try {
      to.update(change);
    } finally {
      isPassing = false;
    }
  };
  const stops = [
    viewer.on('select', (names) =>
      pass(side, { layeredNodes: names, selection: names, heaviest: null, camera: OVERVIEW }),
    ),
    viewer.on('change', (next) => {
      const shared = sharedOf(next, network);
      if (SHARED_KEYS.some((key) => !isSame(shared[key], side.state[key]))) side.update(shared);
    }),
  ];
  side.on('select', (selection) => pass(viewer, { selection }));
  side.on('hover', (hover) =>
    viewer.preview(
      hover && { names: [hover.source, hover.target].filter((name) => name !== null) },
    ),
  );
  side.on('error', ({ message }) => (problem.value = message));
  side.load(network).catch((error: Error) => {
    if (!isCancellation(error)) problem.value = error.message;
  });

  let resting = 0;
  const observer = new ResizeObserver(() => {
    clearTimeout(resting);
    resting = window.setTimeout(() => {
      if (shapeOf(host) !== side.state.layeredShape) side.update({ layeredShape: shapeOf(host) });
    }, RESIZE_REST_MILLISECONDS);
  });
  observer.observe(host);
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    clearTimeout(resting);
    observer.disconnect();
    side.destroy();
    viewer.preview(null);
  });
  return side;
}

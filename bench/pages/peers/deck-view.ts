import { Deck, type Layer, OrthographicView, type OrthographicViewState } from '@deck.gl/core';
import { fullCanvas } from '../globals';
import { OVERVIEW, type Shown, type View } from './course';
import { SIDE } from './placing';

/** Shows a layer of deck.gl in which a cell of the matrix is one unit. */
export async function showInDeck(host: HTMLElement, layer: Layer, nodes: number): Promise<Shown> {
  const stateOf = ({ x, y, zoom }: View): OrthographicViewState => ({
    target: [x * nodes, y * nodes],
    zoom: Math.log2((SIDE * zoom) / nodes),
  });

  let onDrawn = (): void => undefined;
  const drawn = (): Promise<void> => new Promise((resolve) => (onDrawn = resolve));
  // A canvas of its own making would have the default size in its first frame.
  const canvas = host.appendChild(fullCanvas());
  const deck = new Deck({
    canvas,
    views: new OrthographicView(),
    viewState: stateOf(OVERVIEW),
    useDevicePixels: false,
    deviceProps: { webgl: { antialias: false } },
    layers: [layer],
    onAfterRender: () => layer.isLoaded && onDrawn(),
  });
  await drawn();
  return {
    show(view) {
      const done = drawn();
      deck.setProps({ viewState: stateOf(view) });
      return done;
    },
    destroy: () => deck.finalize(),
  };
}

import { Deck, OrthographicView } from '@deck.gl/core';
import { ScatterplotLayer } from '@deck.gl/layers';
import { runToEnd } from '../../src/core/task';
import { syntheticPathway } from '../../src/examples/pathway';
import { rgbOf, sectorColours } from '../../src/scene/colours';
import { leadSector } from '../../src/scene/grid/marks';
import { matrixEngine } from '../../src/scene/matrix/engine';
import { sceneRequest } from '../../test/unit/support/scenes';
import { fullCanvas, meter } from './globals';

// The peers draw the dense example's cells, all in view, at the size at which Gingham shows them.
// They only shift their picture, which is less work than moving a lens over it.

const SIDE = 640;
const network = syntheticPathway();
const colours = sectorColours(
  network.types.map(({ name }) => name),
  { dark: false, colourBlind: false },
);
const { cells, width } = runToEnd(matrixEngine.scene(sceneRequest(network)));
const size = SIDE / width;
const glyphs = [...cells.rowOffsets.subarray(1).keys()].flatMap((row) =>
  [...cells.marks.subarray(cells.rowOffsets[row], cells.rowOffsets[row + 1])].map((mark, at) => ({
    x: (cells.columns[cells.rowOffsets[row] + at] + 0.5) * size,
    y: (row + 0.5) * size,
    mark,
  })),
);

/** Pie sectors as arcs. `inSoftware` takes the CPU's rasteriser, which can beat a software GPU. */
export function canvas2d(inSoftware: boolean): Promise<number[]> {
  const context = fullCanvas().getContext('2d', { alpha: false, willReadFrequently: inSoftware })!;
  const bySector = colours.map((_, sector) => glyphs.filter(({ mark }) => mark & (1 << sector)));
  const angle = (sector: number): number => (sector / colours.length - 0.25) * 2 * Math.PI;
  return meter.frames((progress) => {
    const [left, top] = meter.wander(progress).map((share) => share * 100);
    context.fillStyle = '#fff';
    context.fillRect(0, 0, innerWidth, innerHeight);
    bySector.forEach((members, sector) => {
      context.fillStyle = colours[sector];
      // A path for each sector: one path for all of a colour is many times slower to fill.
      for (const { x, y } of members) {
        context.beginPath();
        context.moveTo(left + x, top + y);
        context.arc(left + x, top + y, size / 2, angle(sector), angle(sector + 1));
        context.fill();
      }
    });
  }, 12);
}

/** One plain disc for each cell, from binary attributes, as deck.gl's guide to performance advises. */
export async function deckGl(): Promise<number[]> {
  const attributes = {
    getPosition: { value: Float32Array.from(glyphs.flatMap(({ x, y }) => [x, y])), size: 2 },
    getFillColor: {
      value: Uint8Array.from(
        glyphs.flatMap(({ mark }) => [...rgbOf(colours[leadSector(mark)]), 255]),
      ),
      size: 4,
    },
  };
  const deck = await new Promise<Deck<OrthographicView>>((resolve) => {
    const made: Deck<OrthographicView> = new Deck({
      canvas: fullCanvas(),
      views: new OrthographicView(),
      deviceProps: { webgl: { antialias: false } },
      layers: [
        new ScatterplotLayer({ data: { length: glyphs.length, attributes }, getRadius: size / 2 }),
      ],
      onLoad: () => resolve(made),
    });
  });
  return meter.frames((progress) => {
    const [x, y] = meter.wander(progress).map((share) => SIDE / 2 + (share - 0.5) * 100);
    deck.setProps({ viewState: { target: [x, y], zoom: 0 } });
  }, 12);
}

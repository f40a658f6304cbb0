import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { rasteriserFor } from '../../src/cli/rasterise';
import { runToEnd } from '../../src/core/task';
import { figureOf } from '../../src/render/export/figure';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';
import { sceneTask, withOverlay } from '../../src/views/run';
import { colouredIn } from '../product/support/colours';
import { IN_FILE_ORDER } from '../product/support/networks';
import { cellsIn, darknessOf, OVERVIEWS } from '../product/support/tones';
import { networkOf, read } from './support/networks';

/** A matrix's figure as a PNG, with one pixel for each of the drawing's. */
async function figurePixels(network, change) {
  const state = withChange(DEFAULT_STATE, change);
  const scene = await withOverlay(
    runToEnd(await sceneTask(network, { view: state.view, options: state })),
  );
  const subject = { network, scene, state, howToRead: '', size: { width: 600, height: 600 } };
  const { file } = await figureOf(subject, {
    format: 'png',
    legend: false,
    pixels: 600,
    rasteriserFor,
  });
  const { data, width, height } = PNG.sync.read(Buffer.from(await file.arrayBuffer()));
  const pixels = (x, y) => {
    const at = (y * width + x) * 4;
    return [data[at], data[at + 1], data[at + 2]];
  };
  return { pixels, box: { left: 0, top: 0, right: width, bottom: height } };
}

test.for(OVERVIEWS)('in a figure, $claim', async ({ name, text, state, check }) => {
  const { pixels, box } = await figurePixels(await read(text(), { name }), state);
  check(pixels, cellsIn(pixels, box));
});

test('in a figure, a lone relation among a million nodes can be seen', async () => {
  const network = networkOf(1_000_000, [[600_000, 0, 300_000]]);
  const { pixels, box } = await figurePixels(network, IN_FILE_ORDER);
  const mark = colouredIn(pixels, box, 35).filter(({ x, y }) => darknessOf(pixels(x, y)) > 0.3);
  expect(new Set(mark.map(({ hue }) => hue))).toEqual(new Set(['green']));
  expect(mark.length).toBeLessThan(10);
});

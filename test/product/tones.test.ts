import { expect, test } from 'vitest';
import { IN_FILE_ORDER, scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';
import {
  cellsIn,
  darknessOf,
  meanIn,
  mixedNetwork,
  OVERVIEWS,
  partOf,
  redShareIn,
} from './support/tones';

const browser = useBrowser();
const COLOUR_BAR_ROOM = 22;

/** Opens a file in place of the last, and gives the screen and the box of the cells. */
async function show(app, name, text, state) {
  await app.page.mouse.move(0, 0);
  await app.pick(browser.file(name, text));
  await app.update(state);
  const [pixels, room] = [await app.pixels(), await app.box('.gingham canvas')];
  return { pixels, box: cellsIn(pixels, { ...room, bottom: room.bottom - COLOUR_BAR_ROOM }) };
}

const openSmall = (options) =>
  browser.open([browser.file('small.sif', sifOf(2, [[0, 'pd', 1]]))], options);

test('the overview shows shares, densities and signs as they are', async () => {
  const app = await openSmall();
  for (const { name, text, state, check } of OVERVIEWS) {
    const { pixels, box } = await show(app, name, text(), state);
    check(pixels, box);
  }

  // Pointing at a type in the legend brings it out.
  const { pixels, box } = await show(app, 'mixed.sif', mixedNetwork(1500, 100_000), IN_FILE_ORDER);
  await app.page.hover('.legend li:nth-child(2)');
  await app.settled();
  expect(redShareIn(await app.pixels(), box)).toBeGreaterThan(0.7);
  await app.page.mouse.move(0, 0);
  await app.settled();
  expect(meanIn(await app.pixels(), box)).toEqual(meanIn(pixels, box));
}, 240_000);

test('an even network grows no darker anywhere under the lens', async () => {
  const app = await openSmall();
  for (const [size, count] of [
    [20_000, 20_000],
    [5000, 150_000],
    [1200, 400_000],
  ]) {
    const text = sifOf(size, scattered(size, count));
    const { pixels, box } = await show(app, `even-${size}.sif`, text, {
      ...IN_FILE_ORDER,
      lens: true,
    });
    const plain = darknessOf(meanIn(pixels, partOf(box, [0.02, 0.98])));
    const inner = partOf(box, [0.01, 0.99]);
    const tones = new Array(15).fill(0);
    // A strip of the sparsest network has few marks, so the lens is tried at several places.
    const shifts = [-37, 0, 41];
    for (const shift of shifts) {
      const [x, y] = [(box.left + box.right) / 2 + shift, (box.top + box.bottom) / 2 - shift];
      await app.hover(x, y);
      const bent = await app.pixels();
      const near = (await app.labels('rows')).filter(({ at }) => Math.abs(at - y) < 45);
      expect(near[1].at - near[0].at, 'the lens is open').toBeCloseTo(20, -0.5);
      // Strips along the lens's two bands. Where the bands cross, cells are too few for a steady mean.
      for (const step of tones.keys()) {
        const offset = 14 + step * 12;
        const strips = [-offset - 24, offset].flatMap((from) => [
          { ...inner, left: x + from, right: x + from + 24, bottom: y - 185 },
          { ...inner, left: x + from, right: x + from + 24, top: y + 185 },
          { ...inner, top: y + from, bottom: y + from + 24, right: x - 185 },
          { ...inner, top: y + from, bottom: y + from + 24, left: x + 185 },
        ]);
        for (const strip of strips)
          tones[step] += darknessOf(meanIn(bent, strip)) / strips.length / shifts.length;
      }
    }
    expect.soft(Math.max(...tones) / plain, `${size} nodes`).toBeLessThan(1.07);
  }
}, 240_000);

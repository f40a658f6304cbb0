import { expect, test } from 'vitest';
import { colouredIn, hueOf } from './support/colours';
import { IN_FILE_ORDER, scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const state = { ...IN_FILE_ORDER, lens: false };

const SIGNED = sifOf(5, [
  ...[1, 2, 3, 4].map((target) => [0, 'activation', target]),
  ...[1, 2, 3].map((source) => [source, 'repression', 4]),
  [0, 'dual', 1],
  [3, 'dual', 0],
  [2, 'unknown', 2],
]);

/** The hue in the middle of each sector, clockwise from the top. */
function sectorsAt(pixels, { x, y }, count, radius) {
  return Array.from({ length: count }, (_, sector) => {
    const angle = (2 * Math.PI * (sector + 0.5)) / count;
    return hueOf(pixels(x + radius * Math.sin(angle), y - radius * Math.cos(angle)), 90);
  });
}

test.each([1, 1.25, 2])(
  'each type has its own sector and colour at pixel ratio %s',
  async (pixelRatio) => {
    const app = await browser.open([browser.file('signed.sif', SIGNED)], { state, pixelRatio });
    const pixels = await app.pixels();
    const sectors = async (source, target) =>
      sectorsAt(pixels, await app.cell(source, target), 4, 12);
    expect(await sectors('n0', 'n1')).toEqual(['green', null, 'orange', null]);
    expect(await sectors('n0', 'n2')).toEqual(['green', null, null, null]);
    expect(await sectors('n1', 'n4')).toEqual([null, 'red', null, null]);
    expect(await sectors('n2', 'n2')).toEqual([null, null, null, 'blue']);
    expect(await sectors('n1', 'n0')).toEqual([null, null, null, null]);
  },
);

test('an undirected relation is drawn in both of its cells', async () => {
  const file = browser.file(
    'mixed.sif',
    sifOf(3, [
      [0, 'in-complex-with', 1],
      [2, 'in-complex-with', 1],
      [0, 'controls-state-change-of', 1],
    ]),
  );
  const app = await browser.open([file], { state });
  const pixels = await app.pixels();
  expect(sectorsAt(pixels, await app.cell('n0', 'n1'), 2, 12)).toEqual(['cyan', 'red']);
  expect(sectorsAt(pixels, await app.cell('n1', 'n0'), 2, 12)).toEqual(['cyan', null]);
});

test('types past the sixteenth share a grey sector and keep their names', async () => {
  const common = Array.from({ length: 16 }, (_, type) => [
    [0, `kind-${type}`, 1],
    [1, `kind-${type}`, 0],
  ]).flat();
  const file = browser.file(
    'many.sif',
    sifOf(3, [...common, [2, 'odd-one', 0], [2, 'odd-two', 0]]),
  );
  const app = await browser.open([file], { state });
  const { x, y } = await app.cell('n2', 'n0');
  const pixels = await app.pixels();
  expect(pixels(x - 3, y - 16)[0]).toBeLessThan(160);
  expect(pixels(x + 3, y - 16)[0]).toBeGreaterThan(220);
  expect(await app.hover(x, y)).toEqual(['n2 → n0', 'odd-one', 'odd-two']);
});

test('looked-up glyphs are the same as instanced ones', async () => {
  const relations = [...scattered(70, 9000), ...scattered(70, 900, 'repression', 2)];
  const app = await browser.open([browser.file('full.sif', sifOf(70, relations))], { state });
  const countInstancedDraws = () => {
    const extension = document
      .querySelector('.gingham canvas')
      .getContext('webgl')
      .getExtension('ANGLE_instanced_arrays');
    const draw = extension.drawElementsInstancedANGLE.bind(extension);
    window.instancedDraws = 0;
    extension.drawElementsInstancedANGLE = (...args) => (window.instancedDraws++, draw(...args));
  };
  await app.page.evaluate(countInstancedDraws);
  await app.update({});
  expect(await app.page.evaluate('instancedDraws')).toBe(0);
  const lookedUp = await app.pixels();
  await app.update({ hiddenTypes: ['activation'] });
  expect(await app.page.evaluate('instancedDraws')).toBeGreaterThan(0);
  const instanced = await app.pixels();

  const reds = colouredIn(instanced, await app.box(), 150);
  expect(reds.length).toBeGreaterThan(5000);
  const alike = reds.filter(({ x, y }) =>
    lookedUp(x, y).every((channel, at) => Math.abs(channel - instanced(x, y)[at]) < 30),
  );
  expect(alike.length / reds.length).toBeGreaterThan(0.98);
});

test('among a million rows, a lone relation is seen and picked, and neighbours stay apart', async () => {
  const file = browser.file(
    'million.sif',
    sifOf(1_000_000, [
      [999_998, 'activation', 999_997],
      [999_997, 'repression', 999_998],
      [600_000, 'activation', 300_000],
    ]),
  );
  const app = await browser.open([file], { state });
  const [lone] = colouredIn(await app.pixels(), await app.box(), 45);
  expect(lone.hue).toBe('green');
  expect((await app.hover(lone.x, lone.y))[0]).toBe('n600000 → n300000');
  // The lens opens on it, though millions of cells share its pixels.
  await app.update({ lens: true });
  expect(await app.hover(lone.x, lone.y)).toEqual(['n600000 → n300000', 'activation']);
  expect(sectorsAt(await app.pixels(), lone, 2, 5)).toEqual(['green', null]);

  await app.page.mouse.move(0, 0);
  await app.update({ ...state, camera: { x: 1, y: 1, zoom: 1e5 } });
  const pixels = await app.pixels();
  expect(sectorsAt(pixels, await app.cell('n999998', 'n999997'), 2, 15)).toEqual(['green', null]);
  expect(sectorsAt(pixels, await app.cell('n999997', 'n999998'), 2, 15)).toEqual([null, 'red']);
  expect(sectorsAt(pixels, await app.cell('n999998', 'n999998'), 2, 15)).toEqual([null, null]);
});

test('the legend filters by type', async () => {
  const app = await browser.open([browser.file('signed.sif', SIGNED)], { state });
  const hues = async () =>
    [...new Set(colouredIn(await app.pixels(), await app.box(), 110).map(({ hue }) => hue))].sort();
  await app.press('.legend li:nth-child(1) .name');
  expect(await hues()).toEqual(['blue', 'orange', 'red']);
  await app.page.hover('.legend li:nth-child(2)');
  await app.press('[aria-label="Show only repression"]');
  expect(await hues()).toEqual(['red']);
});

test('a heavier cell is darker, and the slider hides weak relations', async () => {
  const file = browser.file('weighted.csv', 'source,target,weight\na,b,0.1\nb,c,0.5\nc,a,0.9\n');
  const app = await browser.open([file], { state });
  const greens = async () => {
    const pixels = await app.pixels();
    return Promise.all(
      ['ab', 'bc', 'ca'].map(([source, target]) =>
        app.cell(source, target).then(({ x, y }) => pixels(x + 15, y + 15)[1]),
      ),
    );
  };
  const [weak, middle, strong] = await greens();
  expect(weak).toBeLessThan(235);
  expect(weak).toBeGreaterThan(middle + 30);
  expect(middle).toBeGreaterThan(strong + 30);
  const slider = await app.box('.threshold input');
  await app.page.mouse.click(slider.left + slider.width * 0.75, slider.top + slider.height / 2);
  await app.settled();
  expect(await greens()).toEqual([255, 255, strong]);
});

test('the picture returns after the context was lost', async () => {
  const app = await browser.open([browser.file('signed.sif', SIGNED)], { state });
  await app.page.evaluate(async () => {
    const canvas = document.querySelector('.gingham canvas');
    const control = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
    control.loseContext();
    await new Promise((lost) =>
      canvas.addEventListener('webglcontextlost', () => setTimeout(lost)),
    );
    control.restoreContext();
  });
  await app.settled();
  expect(sectorsAt(await app.pixels(), await app.cell('n0', 'n1'), 4, 12)).toEqual([
    'green',
    null,
    'orange',
    null,
  ]);
});

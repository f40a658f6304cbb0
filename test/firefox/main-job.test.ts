import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { colouredIn, hueOf } from '../product/support/colours';
import { chooseExport, saved } from '../product/support/exporting';
import { IN_FILE_ORDER, scattered, sifOf, tableForThreads } from '../product/support/networks';
import { useBrowser } from '../product/support/page';

const browser = useBrowser({ firefox: true });
const SIZE = 600;
const HUES = { activation: 'green', repression: 'red' };
/** Synthetic: the upper half of the rows activates the left half of the columns, and the lower represses the right. */
const RELATIONS = [
  ...scattered(SIZE / 2, 30_000),
  ...scattered(SIZE / 2, 20_000, 'repression', 2).map(([source, type, target]) => [
    source + SIZE / 2,
    type,
    target + SIZE / 2,
  ]),
];
const TYPE_OF = new Map(RELATIONS.map(([from, type, to]) => [`n${from} → n${to}`, type]));

const huesIn = (pixels, box) =>
  [...new Set(colouredIn(pixels, box, 60).map(({ hue }) => hue))].sort();

test('the matrix, its lens, a tooltip, a filter and a figure', async () => {
  const file = browser.file('synthetic.sif', sifOf(SIZE, RELATIONS));
  const app = await browser.open([file, '--view', 'matrix'], { query: '#order=file' });
  await app.update({ ...IN_FILE_ORDER, lens: true });

  // The middles of the four quarters, by the labels nearest to them.
  const middles = async (side) => {
    const labels = await app.labels(side);
    return [0.25, 0.75].map(
      (share) => labels.find(({ text }) => Number(text.slice(1)) >= share * SIZE).at,
    );
  };
  const [ys, xs] = [await middles('rows'), await middles('columns')];
  const quarters = async () => {
    const pixels = await app.pixels();
    const around = (x, y) => ({ left: x - 40, right: x + 40, top: y - 40, bottom: y + 40 });
    return ys.flatMap((y) => xs.map((x) => huesIn(pixels, around(x, y)).join()));
  };
  expect(await quarters()).toEqual(['green', '', '', 'red']);

  await app.hover(xs[1], ys[1]);
  const underLens = async (side, middle) =>
    (await app.labels(side)).filter(({ at }) => Math.abs(at - middle) < 85);
  const [rows, columns] = [await underLens('rows', ys[1]), await underLens('columns', xs[1])];
  const cells = rows.flatMap((row) =>
    columns.map((column) => ({ title: `${row.text} → ${column.text}`, x: column.at, y: row.at })),
  );
  expect(cells.length).toBeGreaterThanOrEqual(64);
  const lens = await app.pixels();
  expect(cells.map(({ x, y }) => hueOf(lens(x + 3, y), 60) ?? hueOf(lens(x - 3, y), 60))).toEqual(
    cells.map(({ title }) => HUES[TYPE_OF.get(title)] ?? null),
  );

  const { title, x, y } = cells.find(({ title }) => TYPE_OF.has(title));
  await app.page.keyboard.down('Shift');
  expect(await app.hover(x, y)).toEqual([title, 'repression']);
  await app.page.keyboard.up('Shift');

  await app.press('.legend li:nth-child(1) .name');
  await app.hover(0, 0);
  expect(await quarters()).toEqual(['', '', '', 'red']);

  await chooseExport(app, 'A figure');
  await app.page.waitForSelector('img.figure-preview');
  await app.page.select('dialog select:has([value=png])', 'png');
  const { bytes } = await saved(app, () => app.page.locator('dialog .button').click());
  const { data, width, height } = PNG.sync.read(bytes);
  // Every 97th of its millions of pixels.
  const hues = Array.from({ length: (width * height) / 97 }, (_, at) =>
    hueOf(data.subarray(4 * 97 * at, 4 * 97 * at + 3)),
  );
  const count = (hue) => hues.filter((each) => each === hue).length;
  expect(count('red') / hues.length).toBeGreaterThan(0.01);
  expect(count('green') / count('red')).toBeLessThan(0.01);
});

test('the links of a hive plot are alike from the worker and from the shaders', async () => {
  const links = [...scattered(300, 2200), ...scattered(300, 400, 'repression', 2)];
  const sif = sifOf(
    600,
    links.map(([source, type, target]) => [source, type, target + 300]),
  );
  const app = await browser.open([browser.file('synthetic-hive.sif', sif), '--view', 'hive']);
  const picturesBy = async (linkRenderer) => {
    await app.update({ linkRenderer });
    return app.pixels();
  };
  const [cpu, gpu] = [await picturesBy('cpu'), await picturesBy('gpu')];
  const inked = colouredIn(cpu, await app.box(), 20);
  expect(inked.length).toBeGreaterThan(10_000);
  const differing = inked.filter(({ x, y }) =>
    cpu(x, y).some((value, channel) => Math.abs(value - gpu(x, y)[channel]) > 16),
  );
  expect(differing.length / inked.length).toBeLessThan(0.01);
});

test('a table that is shared among threads gives the network that its rows say', async () => {
  const { text, strongest } = tableForThreads();
  const path = browser.file('synthetic.tsv', text);
  const app = await browser.open();
  const workers: string[] = [];
  app.page.on('workercreated', (worker) => workers.push(worker.url()));
  expect(await app.pick(path)).toBe('ready');
  // The helping threads are the workers whose script is inline.
  const cores = await app.page.evaluate(() => navigator.hardwareConcurrency);
  expect(workers.some((url) => url.startsWith('blob:'))).toBe(cores > 1);
  const weights = await app.page.evaluate(() => [...gingham.network.weights]);
  expect(weights.sort()).toEqual([...strongest.values()].sort());
});

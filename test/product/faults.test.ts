import { expect, test } from 'vitest';
import { IN_FILE_ORDER, scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const VIEWS = ['matrix', 'compressed', 'motifs', 'hive', 'layered', 'biclusters'];
const signed = (size, count) => [
  ...scattered(size, count, 'activation', 1),
  ...scattered(size, count / 2, 'repression', 2),
];
const small = () => browser.file('small.sif', sifOf(60, signed(60, 70)));

/** The picture's pixels on a coarse grid, which is enough to tell two pictures apart. */
async function picture(app) {
  const [{ left, top, right, bottom }, pixel] = [await app.box(), await app.pixels()];
  const samples = [];
  for (let y = top + 2; y < bottom; y += 3)
    for (let x = left + 2; x < right; x += 3) samples.push(pixel(x, y).join());
  expect(new Set(samples).size).toBeGreaterThan(10);
  return samples;
}

const differences = (a, b) => a.filter((sample, at) => sample !== b[at]).length;

test.each(['compressed', 'motifs', 'hive'])(
  'the %s picture and its state outlive a lost context',
  async (view) => {
    // Enough links for the hive plot to be a bitmap.
    const file = browser.file('lost.sif', sifOf(900, signed(900, 800)));
    const app = await browser.open([file], { state: { view, selection: ['n3'] } });
    const [before, state] = [await picture(app), await app.state()];
    await app.page.evaluate(async () => {
      const canvas = document.querySelector('.gingham canvas');
      const loser = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
      const told = (name) => new Promise((done) => canvas.addEventListener(name, done));
      await Promise.all([told('webglcontextlost'), loser.loseContext()]);
      // The browser allows a restoration only once the event has been dispatched.
      await new Promise((done) => setTimeout(done));
      await Promise.all([told('webglcontextrestored'), loser.restoreContext()]);
    });
    expect(await app.settled()).toBe('ready');
    expect(differences(await picture(app), before)).toBe(0);
    expect(await app.state()).toEqual(state);
  },
);

test('a worker that dies is replaced, even in the middle of a request', async () => {
  const app = await browser.open([small()], { state: { ...IN_FILE_ORDER, selection: ['n3'] } });
  await app.update({ order: 'degree' });
  const expected = await picture(app);
  await app.update({ order: 'file' });
  const [doomed] = app.page.workers();
  await doomed.evaluate(() => {
    self.postMessage = () => {
      setTimeout(() => {
        throw new Error('Synthetic death of a worker');
      });
    };
  });
  await app.update({ order: 'degree' });
  expect(await app.settled()).toBe('ready');
  expect(differences(await picture(app), expected)).toBe(0);
  expect((await app.state()).selection).toEqual(['n3']);
  await expect.poll(() => app.page.workers().includes(doomed), { timeout: 20_000 }).toBe(false);
  for (const complaint of browser.complaints.splice(0))
    expect(complaint).toMatch(/Synthetic death/);
});

test('a cancelled file leaves the picture and the state as they were', async () => {
  const app = await browser.open([small()], { state: { view: 'layered', selection: ['n3'] } });
  const [before, state] = [await picture(app), await app.state()];
  const outcome = await app.page.evaluate(() => {
    const rows = Array.from({ length: 1e6 }, (_, row) => `a${row % 9973}\tb${row % 997}\n`);
    gingham.on('progress', (progress) => progress?.fraction > 0 && gingham.cancel());
    return gingham.load(new File(rows, 'large.tsv')).catch(({ name }) => name);
  });
  expect(outcome).toBe('AbortError');
  expect(await app.settled()).toBe('ready');
  expect(differences(await picture(app), before)).toBe(0);
  expect(await app.state()).toEqual(state);
});

test('switching views faster than they draw ends in the last one, with the selection', async () => {
  const state = { view: 'hive', selection: ['n3', 'n7'], hiddenTypes: ['repression'] };
  const app = await browser.open([small()], { state, animated: true });
  const expected = await picture(app);
  await app.page.evaluate(async (views) => {
    for (const pause of [0, 5, 30, 90]) {
      for (const view of views) {
        gingham.update({ view });
        await new Promise((done) => setTimeout(done, pause));
      }
    }
    gingham.update({ view: 'hive' });
  }, VIEWS);
  expect(await app.settled()).toBe('ready');
  expect(differences(await picture(app), expected)).toBe(0);
  expect(await app.state()).toMatchObject(state);
});

const everyPair = Array.from({ length: 144 }, (_, at) => [
  at % 12,
  'activation',
  Math.floor(at / 12),
]);

test.each([
  ['no nodes', null],
  ['one node', sifOf(1, [])],
  [
    'only self-links',
    sifOf(
      3,
      [0, 1, 2].map((node) => [node, 'activation', node]),
    ),
  ],
  ['every relation', sifOf(12, everyPair)],
  [
    'every undirected relation',
    sifOf(
      12,
      everyPair.map(([a, , b]) => [a, 'interacts-with', b]),
    ),
  ],
])('every view draws a network of %s, or says why not', async (_, text) => {
  const app = await browser.open([small()]);
  await app.page.evaluate(async (text) => {
    if (text) return void (await gingham.load(new File([text], 'odd.sif')));
    const none = { offsets: new Uint32Array(1), nodes: new Uint32Array() };
    await gingham.load({
      ...{ names: [], types: [], relationTypes: new Uint16Array(), weights: null },
      ...{ outgoing: none, incoming: { ...none, relations: new Uint32Array() } },
      origin: { name: 'empty', format: 'none', synthetic: true, facts: [], notices: [] },
    });
  }, text);
  for (const view of VIEWS) {
    await app.update({ view });
    const { left, top, width, height } = await app.box();
    await app.page.mouse.click(left + width / 2, top + height / 2);
    await app.page.mouse.wheel({ deltaY: -200 });
    await app.page.keyboard.press('ArrowDown');
    expect([view, await app.settled()]).toEqual([view, 'ready']);
    const figure = await app.page.evaluate(() =>
      gingham.export('svg', { extent: 'whole' }).then((file) => file.text(), String),
    );
    if (figure.startsWith('<?xml')) {
      expect(figure, view).not.toMatch(/NaN|Infinity|undefined/);
      expect(figure, view).toMatch(/<g id="(nodes|cells|row-names|column-names)"/);
    } else {
      expect(figure, view).toMatch(/nothing to draw\. \w/);
      expect((await app.text('.gingham')).length, view).toBeGreaterThan(20);
    }
  }
});

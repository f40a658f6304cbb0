import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';
import { site } from './support/site';

const browser = useBrowser();
const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const BOXES = '<div id=a style="height:350px"></div><div id=b style="height:350px"></div>';

/** A page of one origin whose head is made from the library's address on another. */
async function embedding(headOf, cors = true) {
  const library = await site(`${DIST}/lib`, { cors });
  browser.file('net.sif', sifOf(20, scattered(20, 50)));
  const index = browser.file('index.html', `<!doctype html>${headOf(library.url)}${BOXES}`);
  const own = await site(dirname(index));
  onTestFinished(() => [library, own].forEach(({ stop }) => stop()));
  const app = await browser.newPage();
  await app.page.goto(own.url);
  return app;
}

const asModule = (url) =>
  `<script type=module>import * as G from '${url}gingham.js'; window.Gingham = G</script>`;
const asScript = (url) => `<script src="${url}gingham.global.js"></script>`;

test('a plain script tag works from an origin that sends no CORS header', async () => {
  const app = await embedding(asScript, false);
  await app.page.evaluate(() => Gingham.createViewer(a, { view: 'matrix' }).load('net.sif'));
  expect(await app.settled()).toBe('ready');
  expect(await app.labels('columns')).toHaveLength(20);
});

test.each([
  ['module', asModule],
  ['script', asScript],
])('as a %s, two viewers keep apart, bring no styles, and pass a workspace', async (_, head) => {
  const { page } = await embedding(head);
  const result = await page.evaluate(async () => {
    const [first, second] = [a, b].map((host) => Gingham.createViewer(host, { view: 'matrix' }));
    const heard = [];
    first.on('select', (names) => heard.push(names));
    second.on('error', ({ name }) => heard.push(name));
    await first.load(await Gingham.readNetwork('net.sif'));
    first.update({ selection: ['n1'], order: 'name' });
    await second.load(await first.export('gingham'));
    second.update({ selection: ['n2'] });
    await second.load(new File(['no'], 'bad.gingham')).catch(() => heard.push('rejected'));
    return {
      heard,
      states: [first, second].map(({ state }) => [state.order, ...state.selection]),
      styles: document.styleSheets.length + document.adoptedStyleSheets.length,
      pdf: await (await first.export('pdf')).slice(0, 4).text(),
      exports: Object.keys(Gingham).sort(),
    };
  });
  expect(result).toEqual({
    heard: [['n1'], 'ReadError', 'rejected'],
    states: [
      ['name', 'n1'],
      ['name', 'n2'],
    ],
    styles: 0,
    pdf: '%PDF',
    exports: [
      'ReadError',
      'computeLayout',
      'countMotifs',
      'createViewer',
      'enrich',
      'filterNetwork',
      'nodeMetric',
      'readNetwork',
      'reportModules',
      'scoreBiclusters',
      'searchPathways',
      'writeNetwork',
    ],
  });
});

test('fifty rounds of load and destroy, each in mid-load, leak no context, worker, listener or heap', async () => {
  const { page } = await embedding(asModule);
  const session = await page.createCDPSession();
  const listeners = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Memory.getDOMCounters')).jsEventListeners;
  };
  const heap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  const cycle = (times) =>
    page.evaluate(async (times) => {
      const outcomes = new Set();
      for (let turn = 0; turn < times; turn++) {
        const viewer = Gingham.createViewer(a, { view: ['matrix', 'hive', 'layered'][turn % 3] });
        await viewer.load('net.sif');
        const context = a.querySelector('canvas').getContext('webgl');
        const loading = viewer.load('net.sif').catch(({ name }) => name);
        viewer.destroy();
        outcomes.add([await loading, context.isContextLost(), a.childElementCount].join());
      }
      return [...outcomes];
    }, times);
  await cycle(10);
  const [before, heapBefore] = [await listeners(), await heap()];
  for (let lap = 0; lap < 5; lap++) expect(await cycle(10)).toEqual(['AbortError,true,0']);
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);
  await expect.poll(listeners, { timeout: 20_000 }).toBeLessThanOrEqual(before);
  // One viewer holds several megabytes; compiled code accounts for the little that may be added.
  expect((await heap()) - heapBefore).toBeLessThan(3e6);
}, 400_000);

test('the app works under any base path, and asks only for its own files', async () => {
  const { url, requests, stop } = await site(`${DIST}/app`, { base: '/lab/~tools/v1/' });
  onTestFinished(stop);
  const app = await browser.newPage();
  const asked = [];
  app.page.on('request', (request) => asked.push(request.url()));
  await app.page.goto(url);
  expect(await app.settled()).toBe('ready');
  expect(requests.join()).not.toMatch(/figure|standalone|workspace/);
  await app.page.evaluate(() => gingham.export('svg'));
  expect(asked.filter((one) => !one.startsWith(url) && !/^(data|blob):/.test(one))).toEqual([]);
  expect(requests.filter((path) => !path.startsWith('/lab/~tools/v1/'))).toEqual([]);
});

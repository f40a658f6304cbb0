import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { colouredIn } from './support/colours';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';
import { site } from './support/site';

const browser = useBrowser();
const names = (app) => app.page.evaluate(() => gingham.network.names);

test('the page opens on a dense example that is labelled synthetic', async () => {
  const app = await browser.open();
  expect(await app.text('.inspector')).toMatch(/Dense pathway \(synthetic\)\s+300 nodes/);
  expect(colouredIn(await app.pixels(), await app.box()).length).toBeGreaterThan(50_000);
  await app.press('.menu .button');
  await app.press('::-p-text(Whole-genome regulation)');
  expect(await app.text('.legend')).toContain('repression');
});

test('a dropped file opens, with what was understood and every notice', async () => {
  const app = await browser.open();
  await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['TF;gene;mode\ndl;sna;+\ndl;sna;+\nsna;Dl;-\n'], 'fly.csv'));
    document
      .querySelector('.gingham')
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  expect(await app.settled()).toBe('ready');
  const told = await app.text('.inspector');
  for (const part of [
    'fly.csv',
    '3 nodes · 2 relations',
    'semicolon',
    'Merged 1 repeated',
    'letter case',
  ])
    expect(told).toContain(part);
  await app.press('::-p-text(Merge them)');
  expect(await names(app)).toEqual(['dl', 'sna']);
});

test('the reading flags of the command reach the page', async () => {
  const file = browser.file('codes.txt.gz', gzipSync('7 8 1\n9 8 2\n'));
  const app = await browser.open([file, '--source', '2', '--target', '1', '--type', '3']);
  expect(await names(app)).toEqual(['8', '7', '9']);
  expect(await app.text('.legend')).toMatch(/activation[^]*repression/);
});

test('a bad file gets a clear error, and the network stays on screen', async () => {
  const app = await browser.open();
  const before = colouredIn(await app.pixels(), { left: 400, top: 150, right: 900, bottom: 500 });
  expect(
    await app.pick(
      browser.file('download.sif', '<!DOCTYPE html><html><body>Not found</body></html>'),
    ),
  ).toBe('error');
  expect(await app.text('[role=alert]')).toMatch(/^download\.sif: it is a web page/);
  expect(colouredIn(await app.pixels(), { left: 400, top: 150, right: 900, bottom: 500 })).toEqual(
    before,
  );
  await app.press('[aria-label=Dismiss]');
  await app.update({ order: 'name' });
  expect(await app.settled()).toBe('ready');
});

test('an address that fails says so, and invites a file', async () => {
  const app = await browser.open([], { query: 'file=missing.sif' });
  expect(await app.settled()).toBe('error');
  expect(await app.text('[role=alert]')).toContain(
    'missing.sif: the server answered with status 404',
  );
  expect(await app.text('.invitation')).toContain('Drop');
  // The browser logs the failed request itself.
  expect(browser.complaints.splice(0).join()).toMatch(/^$|404/);
});

test('reading shows a partial picture and can be cancelled, and a second file overtakes the first', async () => {
  const member = gzipSync(`${sifOf(0, scattered(1000, 100_000))}\n`);
  const slow = browser.file('slow.sif.gz', Buffer.concat(Array(150).fill(member)));
  const app = await browser.open();
  const picker = await app.page.$('input[type=file]');
  const middle = { left: 500, top: 200, right: 800, bottom: 400 };
  const before = colouredIn(await app.pixels(), middle);
  await picker.uploadFile(slow);
  await app.page.waitForFunction(() => document.querySelector('progress')?.value > 0);
  await app.page.waitForSelector('[data-picture=partial]');
  expect(await app.text('[data-picture]')).toMatch(
    /^Partial picture: [\d,]+ relations read so far/,
  );
  const partial = await app.pixels();
  expect(colouredIn(partial, middle)).toEqual([]);
  expect(Math.min(...Array.from({ length: 50 }, (_, x) => partial(600 + x, 300)[0]))).toBeLessThan(
    240,
  );
  await app.press('::-p-text(Cancel)');
  expect(colouredIn(await app.pixels(), middle)).toEqual(before);
  expect(await names(app)).toHaveLength(300);

  await picker.uploadFile(slow);
  expect(await app.pick(browser.file('quick.sif', 'a pp b\n'))).toBe('ready');
  expect(await names(app)).toEqual(['a', 'b']);
  await expect.poll(() => app.page.workers().length, { timeout: 10_000 }).toBe(1);
});

test.for([
  ['shared by all workers of an isolated page', true],
  ['copied for the workers of any other page', false],
])('a large network is %s, and a rough picture stands in', async ([, isIsolated], context) => {
  const plain = await site('dist/app');
  context.onTestFinished(plain.stop);
  const app = await (isIsolated ? browser.open() : browser.newPage());
  if (!isIsolated) await app.page.goto(plain.url);
  await app.settled();
  const rows = Array.from({ length: 210_000 }, (_, at) => `s${at % 4999} pd t${at % 5003}`);
  const shown = await app.page.evaluate(
    async (text) => {
      const isShared = ({ outgoing }) => !(outgoing.nodes.buffer instanceof ArrayBuffer);
      const { postMessage } = Worker.prototype;
      window.sentShared = [];
      Worker.prototype.postMessage = function (message, ...rest) {
        for (const { value } of message.argumentList ?? [])
          if (value?.outgoing) sentShared.push(isShared(value));
        postMessage.call(this, message, ...rest);
      };
      const seen = [];
      gingham.on('scene', () => seen.push(document.querySelector('[data-picture]')?.innerText));
      const network = await gingham.load(URL.createObjectURL(new Blob([text])), {
        name: 'large.sif',
        state: { view: 'matrix', order: 'modules', selection: ['a', 'b', 'c'] },
      });
      const left = document.querySelectorAll('[data-picture]').length;
      return { seen, left, isShared: isShared(network) };
    },
    `${rows.join('\n')}\na pd b c\nb pd c\n`,
  );
  const caption = expect.stringMatching(/^Rough picture of all 210,003 relations/);
  expect(shown).toEqual({ seen: [caption], left: 0, isShared: isIsolated });

  const waiting = { timeout: 60_000 };
  await app.press('::-p-text(Selection as nodes and links)');
  await expect.poll(() => app.text('.beside'), waiting).toContain('3 nodes and 3 edges');
  await app.update({ motif: 'feed-forward-loop' });
  await expect.poll(() => app.text('[data-motif=feed-forward-loop] .figure'), waiting).toBe('1');
  expect(await app.page.evaluate('[sentShared, gingham.network.outgoing.nodes.length]')).toEqual([
    [isIsolated, isIsolated],
    210_003,
  ]);
});

test('names stay text', async () => {
  const hostile = '<img src=x onerror="document.title=1">';
  const app = await browser.open([browser.file('markup.sif', `a\t<b>binds</b>\t${hostile}\n`)], {
    state: { lens: false, order: 'file' },
  });
  const [, column] = await app.labels('columns');
  expect(column.text).toMatch(/…$/);
  expect(await app.hover(column.at, (await app.labels('rows'))[0].at)).toEqual([
    `a → ${hostile}`,
    '<b>binds</b>',
  ]);
  await app.update({ selection: ['a'] });
  expect(await app.text('.inspector')).toContain(hostile);
  expect(await app.page.$('img, b')).toBeNull();
});

test('without WebGL, the page says what to do', async () => {
  const app = await browser.open();
  await app.page.evaluateOnNewDocument(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await app.page.reload();
  expect(await app.settled()).toBe('error');
  expect(await app.text('.gingham')).toContain('no WebGL');
});

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { gingham as command } from '../unit/support/command';
import { HOSTILE_NAMES, HOSTILE_SIF } from '../unit/support/hostile';
import { chooseExport, pictureOf, saved } from './support/exporting';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const FIXTURE = fileURLToPath(new URL('../fixtures/version-1.gingham', import.meta.url));
const SIF = sifOf(40, [...scattered(40, 150), ...scattered(40, 50, 'repression', 2)]);
const STATE = {
  view: 'matrix',
  order: 'degree',
  hiddenTypes: ['repression'],
  selection: ['n3', 'n7'],
  pinned: ['n11'],
  camera: { x: 0.4, y: 0.45, zoom: 1.5 },
};

const openNet = () => browser.open([browser.file('net.sif', SIF)], { state: STATE });
const nameShown = (app) => app.page.evaluate(() => gingham.network?.origin.name);

async function visit(url) {
  const app = await browser.newPage();
  await app.page.goto(url);
  await app.settled();
  return app;
}

async function pick(app, path, name) {
  await app.pick(path);
  await app.page.waitForFunction((name) => gingham.network.origin.name === name, {}, name);
  await app.settled();
}

async function chord({ page }, ...keys) {
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.toReversed()) await page.keyboard.up(key);
}

describe('a workspace', () => {
  test('restores the same picture', async () => {
    const app = await openNet();
    const { name, bytes } = await saved(app, () => chord(app, 'Control', 's'));
    await app.page.waitForSelector('.export p', { hidden: true });
    const before = [await app.state(), await pictureOf(app)];
    const other = await browser.open();
    await pick(other, browser.file(name, bytes), 'net.sif');
    expect(name).toBe('net.gingham');
    expect([await other.state(), await pictureOf(other)]).toEqual(before);
  });

  test('of version 1 opens by its address, and a damaged one leaves it on screen', async () => {
    const app = await browser.open([FIXTURE]);
    expect(await app.state()).toMatchObject({ order: 'name', hiddenTypes: ['pp'] });
    await app.update({ hiddenTypes: [] });
    await app.page.waitForFunction(() => location.hash.includes('hiddenTypes'));
    const damaged = browser.file('cut.gingham', readFileSync(FIXTURE).subarray(0, 300));
    expect(await app.pick(damaged)).toBe('error');
    expect(await app.text('[role=alert]')).toMatch(/cut\.gingham.*damaged/);
    expect(await nameShown(app)).toBe('synthetic.tsv');
    const linked = await visit(app.page.url());
    expect(await linked.state()).toMatchObject({ order: 'name', hiddenTypes: [] });
  });
});

describe('the address', () => {
  test('shares the view, hostile names included', async () => {
    const state = { ...STATE, hiddenTypes: [], selection: HOSTILE_NAMES };
    const app = await browser.open([browser.file('net.sif', HOSTILE_SIF)], { state });
    await app.page.waitForFunction(() => location.hash.includes('selection'));
    const picture = await pictureOf(app);
    const other = await visit(app.page.url());
    expect(await other.state()).toMatchObject(state);
    expect(await pictureOf(other)).toBe(picture);
  });

  test('is followed when only its end changes, and a bad part is named', async () => {
    const app = await openNet();
    await app.page.waitForFunction(() => location.hash.includes('selection'));
    await app.page.evaluate(() => (location.hash = 'order=name&w=lots'));
    await app.page.waitForSelector('[role=alert]');
    expect(await app.state()).toMatchObject({ order: 'name', selection: [] });
    expect(await app.text('[role=alert]')).toContain('"w"');
  });

  test('carries a table of nodes from the command', async () => {
    const table = browser.file('nodes.tsv', 'name\tfold\nn1\t2.5\nn2\t-1\n');
    const app = await browser.open([browser.file('net.sif', SIF), '--nodes', table]);
    expect(await app.page.evaluate(() => gingham.network.nodeAttributes[0].values[1])).toBe(2.5);
  });
});

test('a reload keeps a dropped file and the latest state, and a fresh visit does not', async () => {
  const app = await browser.open();
  const [bare, example] = [app.page.url(), await nameShown(app)];
  expect(bare).toMatch(/\/$/);
  await pick(app, browser.file('mine.sif', SIF), 'mine.sif');
  for (const order of ['name', 'file']) {
    await app.page.evaluate((change) => gingham.update(change), { ...STATE, order });
    await app.page.reload();
    await app.settled();
    expect(await nameShown(app)).toBe('mine.sif');
    expect(await app.state()).toMatchObject({ ...STATE, order });
  }
  const kept = app.page.url();
  await app.page.goto(bare);
  await app.settled();
  expect([await nameShown(app), (await app.state()).selection]).toEqual([example, []]);
  const elsewhere = await visit(kept);
  await elsewhere.page.waitForSelector('[role=alert]');
  expect(await elsewhere.text('[role=alert]')).toContain('opened from disk');
});

test('a file is copied after its load, unless it is too large or the switch is off', async () => {
  const app = await browser.open();
  const keptNames = () =>
    app.page.evaluate(async () => {
      const resultOf = (request) =>
        new Promise((done) => (request.onsuccess = () => done(request.result)));
      const database = await resultOf(indexedDB.open('gingham', 1));
      const records = await resultOf(database.transaction('files').objectStore('files').getAll());
      database.close();
      return records.map(({ input }) => input.name);
    });
  const flip = async () => {
    await app.press('::-p-text(Open)');
    await app.press('[role=switch]');
  };
  await app.page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.copiedWhile = [];
    IDBObjectStore.prototype.put = function (...given) {
      copiedWhile.push(document.querySelector('.gingham').dataset.status);
      return put.apply(this, given);
    };
  });
  await pick(app, browser.file('first.sif', SIF), 'first.sif');
  expect([await keptNames(), await app.page.evaluate('copiedWhile')]).toEqual([
    ['first.sif'],
    ['ready'],
  ]);

  // A reader takes no notice of an option that it does not know, and the copy would hold it.
  await app.page.evaluate(async (text) => {
    const megabyte = new Blob([new Uint8Array(1e6)]);
    await gingham.load(new File([text], 'large.sif'), {
      ballast: new Blob(Array(201).fill(megabyte)),
    });
  }, SIF);
  expect(await keptNames()).toEqual([]);

  await pick(app, browser.file('second.sif', SIF), 'second.sif');
  expect(await keptNames()).toEqual(['second.sif']);
  await flip();
  expect(await keptNames()).toEqual([]);
  await app.page.reload();
  await app.page.waitForSelector('[role=alert]');
  await pick(app, browser.file('third.sif', SIF), 'third.sif');
  expect(await keptNames()).toEqual([]);
  await flip();
  await expect.poll(keptNames).toEqual(['third.sif']);
});

test('undo and redo walk the changes, a gesture at a time', async () => {
  const app = await browser.open([browser.file('net.sif', SIF), '--view', 'matrix']);
  const states = [await app.state()];
  for (const changes of [
    [{ order: 'name' }],
    [{ w: 1 }, { w: 2 }, { w: 3 }],
    [{ selection: ['n1'] }],
  ]) {
    await app.page.evaluate((changes) => changes.forEach(gingham.update), changes);
    states.push(await app.state());
  }
  for (const state of [...states.slice(0, -1).reverse(), states[0]]) {
    await chord(app, 'Control', 'z');
    expect(await app.state()).toEqual(state);
  }
  await chord(app, 'Control', 'Shift', 'Z');
  await app.press('[aria-label=Redo]');
  expect(await app.state()).toEqual(states[2]);
  await app.update({ lens: false });
  expect(await app.page.$('[aria-label=Redo][aria-disabled=true]')).not.toBeNull();
});

test('the selection leaves as a table and as names, and no formula with it', async () => {
  const sif = 'A\tpd\t=1+1\nA\tpd\tB\nB\tpd\tC\n';
  const app = await browser.open([browser.file('net.sif', sif)], {
    state: { selection: ['A', '=1+1'] },
  });
  await chooseExport(app, 'The relations');
  const { name, bytes } = await saved(app, () => app.page.locator('dialog .button').click());
  expect([name, String(bytes)]).toEqual([
    'net-selection.tsv',
    "source\ttype\ttarget\nA\tpd\t'=1+1\n",
  ]);
  await app.page.evaluate(
    () => (navigator.clipboard.writeText = async (text) => (window.copied = text)),
  );
  await chooseExport(app, 'Copy the selected names');
  await expect.poll(() => app.text('.export'), { timeout: 10_000 }).toContain('Copied 2 names');
  expect(await app.page.evaluate('copied')).toBe("A\n'=1+1");
});

describe('an exported page', () => {
  async function offline(url, prepare = () => {}) {
    const app = await browser.newPage();
    const requests = [];
    app.page.on('request', (request) => requests.push(request.url()));
    await app.page.setOfflineMode(true);
    await prepare(app.page);
    await app.page.goto(url);
    return {
      app,
      others: () => requests.filter((one) => one !== url && !/^(blob|data):/.test(one)),
    };
  }

  test('opens from disk with no network, keeps names as text, and exports again', async () => {
    const state = { ...STATE, hiddenTypes: [], selection: HOSTILE_NAMES.slice(0, 2) };
    const source = await browser.open([browser.file("a'&amp;.sif", HOSTILE_SIF)], { state });
    const picture = await pictureOf(source);
    const { bytes } = await saved(source, () => chooseExport(source, 'A web page'));
    const { app, others } = await offline(pathToFileURL(browser.file('page.html', bytes)).href);
    expect(await app.settled()).toBe('ready');
    expect(await pictureOf(app)).toBe(picture);
    expect(await app.page.evaluate(() => gingham.network.names.toSorted())).toEqual(
      HOSTILE_NAMES.toSorted(),
    );
    await app.page.evaluate(() => gingham.update({ order: 'name' }));
    await app.page.reload();
    await app.settled();
    expect((await app.state()).order).toBe('name');
    expect(await app.page.evaluate(async () => (await gingham.export('pdf')).size)).toBeGreaterThan(
      5000,
    );
    const again = await saved(app, () => chooseExport(app, 'A web page'));
    expect([await app.page.evaluate('window.pwned'), others()]).toEqual([undefined, []]);
    const copy = await visit(pathToFileURL(browser.file('again.html', again.bytes)).href);
    expect((await copy.state()).order).toBe('name');
  });

  test('from the command works in a sandboxed frame, and shows a still without scripts', async () => {
    const folder = dirname(browser.file('net.sif', SIF));
    command(['render', 'net.sif', '--order', 'degree', '-o', 'net.html'], folder);
    const html = readFileSync(join(folder, 'net.html'), 'utf8');
    const quoted = html.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
    const notebook = `<meta charset=utf-8><iframe sandbox=allow-scripts width=900 height=600 srcdoc="${quoted}"></iframe>`;
    const { app, others } = await offline(
      pathToFileURL(browser.file('notebook.html', notebook)).href,
    );
    const frame = await (await app.page.$('iframe')).contentFrame();
    await frame.waitForSelector('[data-status=ready]');
    expect(await frame.evaluate(() => [gingham.network.names.length, gingham.state.order])).toEqual(
      [40, 'degree'],
    );
    expect(others()).toEqual([]);

    const mail = await offline(pathToFileURL(join(folder, 'net.html')).href, (page) =>
      page.setJavaScriptEnabled(false),
    );
    expect(await mail.app.page.$eval('img', (image) => image.naturalWidth)).toBeGreaterThan(300);
  });
});

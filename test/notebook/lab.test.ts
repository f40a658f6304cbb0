import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.js';
import { PYTHON_BIN, startLab } from './lab';

const WAIT = { timeout: 60_000, interval: 200 };
const SMALL = `
import pandas as pd, gingham
edges = pd.DataFrame({"source": ["007", "007", "b", "c"], "target": ["b", "c", "c", "d"], "type": list("xxyy")})`;

let lab, browser, page, notebook;
const complaints = [];

beforeAll(async () => {
  const args = ['--disable-gpu-compositing', '--disable-gpu-rasterization'];
  [lab, browser] = await Promise.all([startLab(), launchBrowser({ args })]);
});
afterAll(async () => {
  await browser?.close();
  await lab?.stop();
  expect(complaints).toEqual([]);
});

async function run(name, cells) {
  await page?.close();
  page = await browser.newPage();
  await page.setViewport({ width: 1200, height: 900 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  page.on('dialog', (dialog) => dialog.accept());
  page.on('pageerror', ({ stack }) => stack?.includes('blob:') && complaints.push(stack));
  page.on('console', (line) => /WebGL contexts/.test(line.text()) && complaints.push(line.text()));
  notebook = await lab.open(page, name, cells);
  await notebook.runAll();
}

/** The names along a side of the picture, each with its place on the page. */
function labels(widget, side) {
  return widget.$eval(
    '.gingham canvas',
    (canvas, side) => {
      const { left, top } = canvas.getBoundingClientRect();
      return canvas.edgeNames[side]
        .map(({ text, x, y }) => ({ text, x: left + x, y: top + y }))
        .sort((a, b) => a.y - b.y || a.x - b.x);
    },
    side,
  );
}

async function pixelsOf(widget) {
  const clip = await (await widget.$('.gingham')).boundingBox();
  return PNG.sync.read(Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false })))
    .data;
}

function colouredIn(rgba) {
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4)
    count += Number(Math.abs(rgba[at] - rgba[at + 2]) > 60);
  return count;
}

const textOf = (widget, selector) => widget.$eval(selector, ({ innerText }) => innerText);
const stillsIn = (outputs) => outputs.flat().flatMap(({ data }) => data?.['image/png'] ?? []);
const visibleImages = () =>
  page.$$eval('.jp-OutputArea img', (all) => all.filter((img) => img.checkVisibility()).length);

describe('a viewer', () => {
  let widget;
  beforeAll(async () => {
    await run('one.ipynb', [
      `${SMALL}\nviewer = gingham.show(edges, view="matrix", order="name", lens=False)\nviewer`,
      `bad = gingham.show(edges.assign(target=None), height=300)`,
    ]);
    widget = await notebook.widget(0);
  });

  test('a click reaches Python, and an assignment reaches the picture', async () => {
    const [rows, columns] = [await labels(widget, 'rows'), await labels(widget, 'columns')];
    expect(columns.map(({ text }) => text)).toEqual(['007', 'b', 'c', 'd']);
    await page.mouse.click(columns[2].x, rows[0].y);
    await expect.poll(() => notebook.python('viewer.selection'), WAIT).toEqual(['007', 'c']);

    await page.mouse.move(0, 0);
    const before = await pixelsOf(await notebook.widget(0));
    expect(await notebook.python('viewer.selection = ["d"]', 'viewer.get_info()["nodes"]')).toBe(4);
    expect((await pixelsOf(await notebook.widget(0))).equals(before)).toBe(false);
    expect(await notebook.python('viewer.block')).toBeNull();

    const order = await notebook.python('viewer.order = "degree"', 'viewer.get_order()');
    expect(order.columns[0]).toBe('c');
    expect((await labels(widget, 'columns')).map(({ text }) => text)).toEqual(order.columns);
    expect(await page.$$('.gingham-widget')).toHaveLength(2);
  });

  test('the legend filters, the search selects, and its keys are not the notebook’s', async () => {
    await (await widget.$('.legend label')).click();
    const search = await widget.$('input[type=search]');
    await search.click();
    await search.type('b\n');
    await page.keyboard.type('xdd');
    const state = () => notebook.python('[viewer.hidden_types, viewer.selection]');
    await expect.poll(state, WAIT).toEqual([['x'], ['b']]);
    expect(await notebook.outputs()).toHaveLength(2);
    await notebook.python('viewer.update(hidden_types=[], selection=[])', '0');
  });

  test('the wheel scrolls the notebook', async () => {
    const picture = await (await notebook.widget(0)).$('.gingham');
    const { y } = await picture.boundingBox();
    await picture.hover();
    await page.mouse.wheel({ deltaY: 80 });
    await expect.poll(async () => (await picture.boundingBox()).y, WAIT).toBeLessThan(y);
  });

  test('its Export menu saves a page', async () => {
    await notebook.widget(0);
    const session = await browser.target().createCDPSession();
    await session.send('Browser.setDownloadBehavior', {
      behavior: 'allow',
      downloadPath: lab.folder,
    });
    await (await widget.$('.export button')).click();
    await (await widget.waitForSelector('.export .option:nth-child(3)')).click();
    const saved = () => readFileSync(join(lab.folder, 'data-frame.html'), 'utf8');
    await expect.poll(saved, WAIT).toContain('gingham-workspace');
  });

  test('Python saves figures, a workspace, and a page that opens', async () => {
    const starts = await notebook.python(
      'viewer.selection = ["b"]',
      'saved = [viewer.save(f"out.{end}") for end in ("pdf", "png", "svg", "gingham", "html")]',
      'again = gingham.Viewer("out.gingham", lens=True)',
      'again.get_info()',
      '[[p.read_bytes()[1:4].decode() for p in saved[:2]], again.order, again.selection, again.lens]',
    );
    expect(starts).toEqual([['PDF', 'PNG'], 'degree', ['b'], true]);
    expect(readFileSync(join(lab.folder, 'out.svg'), 'utf8')).toContain('>007<');

    // This also hides the notebook's tab, which then gets no frames.
    const other = await browser.newPage();
    await other.goto(pathToFileURL(join(lab.folder, 'out.html')).href);
    await other.waitForFunction(() => window.gingham?.state.selection[0] === 'b');
    expect(await page.evaluate(() => document.hidden)).toBe(true);
    const order = await notebook.python('viewer.order = "name"', 'viewer.get_order()["columns"]');
    expect(order).toEqual(['007', 'b', 'c', 'd']);
    await other.close();
  });

  test('an answer beyond the limit of one message arrives whole', async () => {
    const size = await notebook.python(
      'import base64, os',
      'notes = pd.DataFrame({"gene": list("bcd"), **{f"n{at}": [base64.b64encode(os.urandom(360_000)).decode() for _ in "bcd"] for at in range(10)}})',
      'large = gingham.Viewer(edges, notes)',
      'path = large.save("large.gingham")',
      // A reloaded page fetches the data of every open widget.
      'large.close()',
      'path.stat().st_size',
    );
    expect(size).toBeGreaterThan(10 * 2 ** 20);
  });

  test('errors show in the widget, in Python and in the saved notebook', async () => {
    const message = await textOf(await notebook.widget(1), '[role=alert] span');
    expect(message).toMatch(/^data frame: /);
    expect(await notebook.python('bad.get_order()')).toBe(`ViewerError: ${message}`);
    expect(await notebook.python('bad.error')).toBe(message);
    expect((await notebook.outputs())[1][1].data['text/plain']).toContain(message);

    const refused = await notebook.python('viewer.hive_cuts = "9, 1"', 'viewer.get_order()');
    expect(refused).toMatch(/^ViewerError: .*rising numbers/);
    expect(await notebook.python('viewer.hive_cuts')).toBe('');
    await notebook.python('viewer.selection = ["TP53"]', 'viewer.get_info()');
    expect(await textOf(widget, '[role=alert]')).toMatch(/no node .TP53/);
    await notebook.python('viewer.selection = ["d"]', 'viewer.get_info()');
    expect(await widget.$('[role=alert]')).toBeNull();
  });

  test('it follows the notebook’s theme, and its figures stay on white', async () => {
    await notebook.command('apputils:change-theme', { theme: 'JupyterLab Dark' });
    await expect
      .poll(async () => (await pixelsOf(await notebook.widget(0)))[4000], WAIT)
      .toBeLessThan(50);
    await notebook.python('viewer.save("light.png", pixels=100)', '0');
    expect(PNG.sync.read(readFileSync(join(lab.folder, 'light.png'))).data[0]).toBe(255);
  });

  test('it comes back as it was after a reload', async () => {
    await notebook.saved();
    await page.reload();
    await notebook.connected();
    widget = await notebook.widget(0);
    expect((await labels(widget, 'columns')).map(({ text }) => text).join()).toBe('007,b,c,d');
    expect(await notebook.python('viewer.get_info()', 'viewer.selection')).toEqual(['d']);
    expect(await visibleImages()).toBe(0);
  });
});

describe('in a kernel that hears nothing while a cell runs', () => {
  const example = JSON.parse(readFileSync('python/example.ipynb', 'utf8'));

  test('the example runs from top to bottom, and twenty more viewers work', async () => {
    lab.configure('@jupyterlab/apputils-extension:kernels-settings', {
      commsOverSubshells: 'disabled',
    });
    const more = Array.from({ length: 20 }, (_, at) => ({
      ...example.cells.at(-1),
      id: `more-${at}`,
      source: `v${at} = gingham.show(edges.head(${30 + at}), height=400)`,
    }));
    await run('example.ipynb', { ...example, cells: [...example.cells, ...more] });
    expect((await notebook.python('list(modules.name[modules.depth == 0])')).sort()).toEqual(
      (await notebook.python('list(processes)')).sort(),
    );
    expect(readFileSync(join(lab.folder, 'synthetic-modules.pdf'), 'latin1')).toMatch(/^%PDF/);

    for (const at of [...more.keys(), 0]) {
      const widget = await notebook.widget(example.cells.length + at);
      expect(colouredIn(await pixelsOf(widget)), `viewer ${at}`).toBeGreaterThan(200);
    }
    await expect.poll(async () => stillsIn(await notebook.outputs()).length, WAIT).toBe(21);
    expect(await visibleImages()).toBe(0);
  }, 300_000);

  test('without a kernel, each viewer has left its picture', async () => {
    const saved = await notebook.saved();
    const stills = stillsIn(saved.cells.map(({ outputs = [] }) => outputs));
    expect(colouredIn(PNG.sync.read(Buffer.from(stills[0], 'base64')).data)).toBeGreaterThan(2000);
    const flags = ['--to', 'html', '--stdout', '--log-level=ERROR', notebook.path];
    const options = { env: lab.env, encoding: 'utf8', maxBuffer: 2 ** 26 };
    const html = execFileSync(join(PYTHON_BIN, 'jupyter-nbconvert'), flags, options);
    expect(html.match(/<img[^>]*src="data:image\/png/g)).toHaveLength(21);

    writeFileSync(
      join(lab.folder, 'copy.ipynb'),
      JSON.stringify({ ...saved, cells: [saved.cells[3]] }),
    );
    await notebook.command('docmanager:open', {
      path: 'copy.ipynb',
      kernelPreference: { shouldStart: false },
    });
    await notebook.page.evaluate(() => panel.dispose());
    await expect.poll(visibleImages, WAIT).toBe(1);
  });
});

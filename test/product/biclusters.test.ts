import axe from 'axe-core';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { gingham as command } from '../unit/support/command';
import { colouredIn } from './support/colours';
import { saved } from './support/exporting';
import { useBrowser } from './support/page';

const browser = useBrowser();
const shown = (read) => expect.poll(read, { timeout: 30_000 });
// But for odd5, the first bicluster is exactly a sum of row and column effects.
const TEXTS = {
  'ppi.tsv':
    'source\ttarget\tweight\nabc1\tdef2\t0.9\ndef2\todd5\t0.4\nghi3\tjkl4\t0.7\nabc1\tghi3\t0.8\n',
  'matrix.tsv':
    'gene\thot\tcold\nabc1\t1\t2\ndef2\t2\t3\nodd5\t4\t2\nghi3\t0\t1.5\njkl4\t3\t4\nlost6\t1\t3\n',
  'found.txt': '3 2\nabc1 def2 odd5\nhot cold\n4 2\nodd5 ghi3 jkl4 lost6\nhot cold\n',
  'kinds.txt':
    'abc1\tgrowth\ndef2\tgrowth\nodd5\tgrowth\nghi3\tenergy\njkl4\tenergy\nlost6\tenergy\n',
};
const files = (...names) => names.map((name) => browser.file(name, TEXTS[name]));
const ALL = Object.keys(TEXTS);
const inspector = (app) => shown(() => app.text('.inspector'));

async function clickNamed(app, label) {
  await app.page.locator(`[aria-label="${label}"]`).click();
  await app.settled();
}

test('dropped files are told apart, and a click on a bicluster opens it', async () => {
  const app = await browser.open();
  await app.pick(...files('found.txt', 'matrix.tsv', 'ppi.tsv'));
  await shown(() => app.text('.panel')).toMatch(
    /Expression\s+matrix.tsv · Remove\s+Biclusters\s+found.txt/,
  );
  await inspector(app).toContain('"lost6"');
  await app.settled();

  const blue = async () =>
    colouredIn(await app.pixels(), await app.box()).filter(({ hue }) => hue === 'blue');
  const [top] = await blue();
  const [name] = await app.hover(top.x + 3, top.y + 5);
  expect(name).toMatch(/^B[12]$/);
  await app.page.mouse.click(top.x + 3, top.y + 5);
  await inspector(app).toMatch(new RegExp(`^${name}`));

  await app.pick(...files('kinds.txt'));
  await inspector(app).toMatch(/Enrichment.*(growth|energy)/s);
  expect((await app.state()).openBiclusters).toEqual([name]);
  await app.page.reload();
  await app.settled();
  await inspector(app).toMatch(new RegExp(`^${name}.*Enrichment`, 's'));
});

test('a table that came with the network is replaced or removed, and the network stays', async () => {
  const app = await browser.open(files(...ALL));
  const picker = await app.page.waitForSelector('input[data-role=biclusters]');
  await picker.uploadFile(browser.file('other.txt', '2 2\nabc1 def2\nhot cold\n'));
  await shown(() => app.text('.panel')).toMatch(/1 bicluster\b.*other\.txt/s);
  await inspector(app).toContain('5 nodes · 4 relations');

  await clickNamed(app, 'Remove kinds.txt');
  await shown(() => app.text('.panel')).toMatch(/other\.txt.*Categories\s+Add a file/s);
  await inspector(app).not.toContain('kinds.txt');
  await inspector(app).toContain('5 nodes · 4 relations');
});

test('edits change the scores, can be undone, and are saved', async () => {
  const app = await browser.open(files(...ALL), { state: { openBiclusters: ['B1'] } });
  await inspector(app).toMatch(/Misfit\s+0\.5\s/);
  await clickNamed(app, 'Remove odd5');
  await inspector(app).toMatch(/2 genes.*Misfit\s+0 \(was 0\.5\)/s);
  await app.page.type('.bicluster-entry input', 'JKL4\n');
  await inspector(app).toContain('3 genes');
  await clickNamed(app, 'Merge with B2');
  await inspector(app).toMatch(/^B1\+B2.*6 genes/s);

  const { bytes } = await saved(app, () =>
    app.page.locator('button::-p-text(Save as a table)').click(),
  );
  const [ppi, matrix] = files('ppi.tsv', 'matrix.tsv');
  const { stdout } = command(
    ['biclusters', ppi, matrix, browser.file('saved.tsv', bytes), '--json'],
    dirname(ppi),
  );
  const { biclusters } = JSON.parse(stdout);
  expect(biclusters.map(({ name, genes }) => [name, genes.length])).toEqual([['B1+B2', 6]]);

  await app.page.locator('[aria-label^=Undo]').click();
  await inspector(app).toMatch(/^B1\s.*3 genes/s);
  await app.press('button::-p-text(Select its genes in the matrix)');
  const { view, selection } = await app.state();
  expect([view, selection.sort()]).toEqual(['matrix', ['abc1', 'def2', 'jkl4']]);
});

test('pointing at a gene marks it in the picture and the plots; the panels pass axe', async () => {
  const app = await browser.open(files(...ALL), { state: { openBiclusters: ['B2', 'B1'] } });
  const accented = async () =>
    colouredIn(await app.pixels(), await app.box()).filter(({ hue }) => hue === 'purple').length;
  await inspector(app).toContain('odd5');
  const before = await accented();
  await app.page.hover('[aria-label="Remove odd5"]');
  await shown(accented).toBeGreaterThan(before + 200);
  expect(await app.text('.bicluster-plots .reading')).toBe('odd5');

  await app.page.evaluate(axe.source);
  for (const value of ['light', 'dark']) {
    await app.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await app.settled();
    const { violations } = await app.page.evaluate("axe.run('aside')");
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  }
});

test('an exported page has the tables and the edits', async () => {
  const paths = files(...ALL);
  const state = { openBiclusters: ['B1'], biclusterEdits: [{ bicluster: 'B1', remove: 'odd5' }] };
  const page = join(dirname(paths[0]), 'page.html');
  const { status, stderr } = command(
    ['render', ...paths, '--state', JSON.stringify(state), '-o', page],
    dirname(page),
  );
  expect(status, stderr).toBe(0);
  const app = await browser.newPage();
  await app.page.goto(pathToFileURL(page).href);
  await app.settled();
  await inspector(app).toMatch(/^B1.*2 genes.*growth/s);
});

test('the command refuses a bad call and a bad table', () => {
  const [ppi, kinds] = files('ppi.tsv', 'kinds.txt');
  const run = (...args) => command(['biclusters', ppi, ...args], dirname(ppi));
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('--expression') });
  expect(command(['layout', ppi, '--view', 'biclusters'], dirname(ppi)).status).toBe(2);
  expect(run('--expression', kinds)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('kinds.txt: it is no expression matrix'),
  });
});

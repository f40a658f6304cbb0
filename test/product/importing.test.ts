import axe from 'axe-core';
import { strToU8, zipSync } from 'fflate';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { chooseExport, saved } from './support/exporting';
import { useBrowser } from './support/page';

const browser = useBrowser();
const names = (app) => app.page.evaluate(() => gingham.network.names);
const types = (app) => app.page.evaluate(() => gingham.network.types.map(({ name }) => name));
const shown = (read) => expect.poll(read, { timeout: 30_000 });
const counts = (app) => shown(() => app.text('dialog [role=status]'));

/** Copies from a field with the keyboard, so that the browser's own clipboard holds the text. */
async function copy({ page }, text: string) {
  const field = await page.evaluateHandle((value) => {
    const field = Object.assign(document.createElement('textarea'), { value });
    document.body.append(field);
    field.select();
    field.focus();
    return field;
  }, text);
  await page.keyboard.press('c', { commands: ['Copy'] });
  await field.evaluate((element) => element.remove());
}
const paste = ({ page }) => page.keyboard.press('v', { commands: ['Paste'] });

function drop({ page }, name: string, text: string) {
  return page.evaluate(
    (name, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      const event = new DragEvent('drop', { dataTransfer, bubbles: true });
      document.querySelector('.gingham').dispatchEvent(event);
    },
    name,
    text,
  );
}

test('an unsure guess opens the dialog, where columns, signs and names are chosen with a live count', async () => {
  const rows = Array.from({ length: 24 }, (_, at) => `${at + 2} 1 ${at < 20 ? 1 : 2}\n`);
  const app = await browser.open();
  await app.pick(browser.file('codes.txt', rows.join('')));
  await counts(app).toMatch(/^25 nodes · 24 relations/);
  expect(await app.text('.doubts')).toContain('may be codes');
  expect(await app.text('.first-rows tbody tr')).toMatch(/^2\s+1\s+1$/);

  await app.press('.doubts label');
  await counts(app).toContain('20 activation, 4 repression');
  await app.page.select('[aria-label="Role of column 2"]', 'source');
  await shown(() => app.page.$eval('.first-rows select', ({ value }) => value)).toBe('target');
  const labels = browser.file('names.txt', '1 crp\n2 lacZ\n');
  await (await app.page.$('dialog input[type=file]')).uploadFile(labels);
  await shown(() => app.text('dialog')).toContain('Renamed 2 nodes');
  await app.page.select('dialog details label:nth-child(2) select', 'dual');
  await counts(app).toContain('4 dual');

  await app.page.evaluate(axe.source);
  for (const value of ['light', 'dark']) {
    await app.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await app.settled();
    const { violations } = await app.page.evaluate("axe.run('dialog')");
    expect(violations.map(({ id }) => id)).toEqual([]);
  }

  await app.press('dialog .dialog-actions .button');
  await shown(async () => (await names(app)).slice(0, 3)).toEqual(['crp', 'lacZ', '3']);
  expect(await types(app)).toEqual(['activation', 'dual']);
});

test('a file that is refused can be mended in the dialog', async () => {
  const app = await browser.open();
  expect(await app.pick(browser.file('versions.csv', 'A,1.5\nB,2.5\n'))).toBe('error');
  await app.press('[role=alert] .link');
  await counts(app).toContain('holds measures');
  await app.page.select('[aria-label="Role of column 2"]', 'target');
  await counts(app).toMatch(/^4 nodes · 2 relations/);
  await app.press('dialog .dialog-actions .button');
  await shown(() => names(app)).toEqual(['A', '1.5', 'B', '2.5']);
});

test('the dialog chooses one of several networks, and joins proteins with their genes', async () => {
  const app = await browser.open();
  const field = (label: string) =>
    `dialog ::-p-xpath(.//label[starts-with(., "${label}")]//select)`;
  const graph = (id: number, label: string, nodes: string[]) =>
    `<att><graph id="${id}" label="${label}" cy:registered="1">` +
    nodes.map((name, at) => `<node id="${id}${at}" label="${name}"/>`).join('') +
    `<edge id="${id}9" source="${id}0" target="${id}1"/></graph></att>`;
  const networks = `<graph id="1" cy:registered="0">${graph(2, 'whole', ['A', 'B', 'C'])}${graph(3, 'part', ['X', 'Y'])}</graph>`;
  const session = zipSync({
    'S/3.0.0.version': new Uint8Array(),
    'S/networks/1-root.xgmml': strToU8(networks),
  });
  await app.pick(browser.file('two.cys', session));
  await counts(app).toMatch(/^3 nodes/);
  await app.page.select(field('Network'), 'part');
  await counts(app).toMatch(/^2 nodes/);
  await app.press('dialog .dialog-actions .button');
  await shown(() => names(app)).toEqual(['X', 'Y']);

  await app.pick(browser.file('yeast.csv', 'TF,target\nCyc8p,SUC2\nMig1p,CYC8\n'));
  await shown(() => names(app)).toEqual(['Cyc8p', 'SUC2', 'Mig1p', 'CYC8']);
  await app.press('.menu .button');
  await app.press('.menu ::-p-text(Import settings…)');
  await counts(app).toMatch(/^4 nodes/);
  await app.press('dialog ::-p-text(Join them)');
  await counts(app).toMatch(/^3 nodes/);
  await app.press('dialog .dialog-actions .button');
  await shown(() => names(app)).toEqual(['Cyc8p', 'SUC2', 'Mig1p']);

  const regulons = 'regulatorName,regulatorGeneName,regulatedName\nH-NS,hns,fis\nIHF,ihfA,hns\n';
  await app.pick(browser.file('regulons.csv', regulons));
  await shown(() => names(app)).toEqual(['H-NS', 'fis', 'IHF', 'hns']);
  await app.press('.menu .button');
  await app.press('.menu ::-p-text(Import settings…)');
  await app.press('dialog ::-p-text(Use the gene names)');
  await counts(app).toMatch(/^3 nodes/);
  await app.press('dialog .dialog-actions .button');
  await shown(() => names(app)).toEqual(['hns', 'fis', 'ihfA']);
});

test('a dropped folder of Parquet opens as one table, and Parquet that the page saves opens again', async () => {
  const app = await browser.open();
  const session = await app.page.createCDPSession();
  const data = {
    items: [],
    files: [resolve('test/fixtures/columnar/hive')],
    dragOperationsMask: 1,
  };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await shown(async () => (await types(app)).sort()).toEqual([
    'activation',
    'repression',
    'unknown',
  ]);
  await app.settled();
  const summary = () =>
    app.page.evaluate(() => {
      const { origin, names, weights } = gingham.network;
      return [origin.name, names.length, weights.length];
    });
  const [name, ...counts] = await summary();
  expect([name, counts[0]]).toEqual(['hive', 60]);

  await chooseExport(app, 'The relations');
  await (await app.page.waitForSelector('dialog select:has([value=parquet])')).select('parquet');
  const { bytes } = await saved(app, () => app.press('dialog .dialog-actions .button'));
  await app.pick(browser.file('again.parquet', bytes));
  await shown(summary).toEqual(['again.parquet', ...counts]);
});

test('rows are pasted on the page, or into the dialog for them', async () => {
  const app = await browser.open();
  await copy(app, 'TF\ttarget\teffect\r\ncrp\tlacZ\t+\r\nlacI\tlacZ\t-\r\n');
  await paste(app);
  await shown(() => names(app)).toEqual(['crp', 'lacZ', 'lacI']);
  expect(await types(app)).toEqual(['activation', 'repression']);

  await copy(app, 'heat shock\tdnaK\n');
  await app.press('.menu .button');
  await app.press('::-p-text(Pasted rows…)');
  await paste(app);
  await app.press('.paste .button');
  await shown(() => names(app)).toEqual(['heat shock', 'dnaK']);
});

test('a node table that is dropped later joins the network, and the view stays', async () => {
  const file = browser.file('net.csv', 'from,to\ncrp,lacZ\ncrp,araC\n');
  const app = await browser.open([file], { state: { order: 'name', selection: ['lacZ'] } });
  await drop(app, 'genes.csv', 'gene;product;level\nlacZ;galactosidase;2,5\naraC;regulator;1\n');
  await shown(() => app.text('.inspector')).toMatch(/galactosidase[^]*2\.5/);
  expect(await names(app)).toEqual(['crp', 'lacZ', 'araC']);
  expect(await app.state()).toMatchObject({ order: 'name', selection: ['lacZ'] });
});

import axe from 'axe-core';
import { expect, test } from 'vitest';
import { gingham } from '../unit/support/command';
import { randomNetwork } from '../unit/support/motifs';
import { triplesOf } from '../unit/support/networks';
import { saved } from './support/exporting';
import { useBrowser } from './support/page';

const { open, file } = useBrowser();

const SIGNS = ['activation', 'repression'];
const network = () =>
  file(
    'random.tsv',
    `source\ttarget\ttype\n${triplesOf(randomNetwork(1, 120, 500))
      .map(([source, type, target]) => `n${source}\tn${target}\t${SIGNS[type]}\n`)
      .join('')}`,
  );

const reaches = ({ page }, phase) => page.waitForSelector(`[data-census=${phase}]`);
const press = ({ page }, text) => page.locator(`button::-p-text(${text})`).click();
const column = ({ page }, number) =>
  page.$$eval(`.census-table tbody td:nth-child(${number})`, (cells) =>
    cells.map(({ textContent }) => Number(textContent.replaceAll(',', ''))),
  );
const exported = async (app) =>
  (await saved(app, () => press(app, 'Export the table'))).bytes.toString();

async function change(app, state, phase = 'done') {
  await app.update(state);
  await reaches(app, phase);
}

test('the table has the figures of the command, though a worker dies, and follows the filters', async () => {
  const path = network();
  const app = await open([path, '--view', 'motifs']);
  await app.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request, ...rest) {
      if (window.hasDied || !(request.argumentList?.[2]?.value?.trials?.[0] > 0))
        return postMessage.call(this, request, ...rest);
      window.hasDied = true;
      setTimeout(() => this.dispatchEvent(new ErrorEvent('error')));
    };
  });
  await press(app, 'Census');
  await reaches(app, 'done');
  expect(await app.page.evaluate('hasDied')).toBe(true);
  const printed = (...flags) => gingham(['motifs', path, '--tsv', ...flags], '.').stdout;
  expect(await exported(app)).toBe(printed());

  await app.page.select('.census-settings select', '4');
  await app.press('.census-settings [type=checkbox]');
  await change(app, { censusRandom: 5, censusSeed: 9 });
  expect(await exported(app)).toBe(
    printed('--size', '4', '--null', 'triads', '--random', '5', '--seed', '9'),
  );

  await change(app, { hiddenTypes: SIGNS });
  expect(await app.text('.census-summary')).toMatch(/^0 subgraphs of 4 nodes/);
});

test('it sorts, chooses a motif by mouse and keyboard, and passes axe in both themes', async () => {
  const app = await open([network(), '--view', 'motifs']);
  await press(app, 'Census');
  await reaches(app, 'done');
  const falling = (numbers) => numbers.toSorted((a, b) => b - a);
  await app.press('.census-table thead th:nth-child(2) button');
  const counts = await column(app, 2);
  expect(counts.length).toBeGreaterThan(5);
  expect(counts).toEqual(falling(counts));
  await app.page.keyboard.press('Enter');
  await app.settled();
  expect(await column(app, 2)).toEqual(counts.toReversed());

  await app.update({ selection: [await app.page.evaluate(() => window.gingham.network.names[0])] });
  await app.press('[data-motif="3:38"] td');
  expect(await app.state()).toMatchObject({ motif: '3:38', selection: [] });
  await app.page.focus('[data-motif="3:6"] button');
  await app.page.keyboard.press('Enter');
  expect((await app.state()).motif).toBe('3:6');
  await app.press('.census-profile .column[title^=cascade]');
  expect((await app.state()).motif).toBe('3:12');

  await app.page.evaluate(axe.source);
  for (const theme of ['light', 'dark']) {
    await app.update({ theme });
    const { violations } = await app.page.evaluate(`axe.run('.census')`);
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
});

test('a long census asks first, fills in, and can be cancelled', async () => {
  const app = await open([network(), '--view', 'motifs']);
  await press(app, 'Census');
  await app.page.evaluate(() =>
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 2 }),
  );
  await change(app, { censusSize: 4, censusNull: 'triads', censusRandom: 100_000 }, 'asking');
  expect(await app.text('.census-offer')).toMatch(
    /would take about \d+ minutes[^]*Use [\d,]+ random/,
  );
  expect((await column(app, 2)).length).toBeGreaterThan(5);

  await press(app, 'Run it in full');
  await app.page.waitForSelector('[data-census=running] .census-summary::-p-text(against)');
  await app.page.locator('.census button::-p-text(Cancel)').click();
  await reaches(app, 'stopped');
  expect(await app.text('.census-summary')).toMatch(/against [\d,]+ random network/);
  const counters = () => app.page.workers().filter((worker) => worker.url().includes('census'));
  await expect.poll(() => counters().length, { timeout: 30_000 }).toBe(0);
});

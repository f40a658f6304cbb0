import axe from 'axe-core';
import { expect, test } from 'vitest';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const network = () =>
  browser.file('net.sif', sifOf(40, [...scattered(40, 60), ...scattered(40, 30, 'repression', 2)]));

async function seriousViolations({ page }) {
  await page.evaluate(() =>
    document.querySelectorAll('details').forEach((fold) => (fold.open = true)),
  );
  await page.waitForNetworkIdle({ idleTime: 100 });
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join('; ')}`);
}

test.each(['light', 'dark'])(
  'axe-core finds nothing serious in any view, in %s',
  async (theme) => {
    const app = await browser.open([network()], { state: { theme } });
    await app.page.evaluate(axe.source);
    expect(await seriousViolations(app)).toEqual([]);
    for (const view of ['matrix', 'compressed', 'motifs', 'hive', 'layered', 'biclusters']) {
      await app.update({ view, selection: ['n1'] });
      expect(await seriousViolations(app), view).toEqual([]);
    }
    const list = Array.from({ length: 30 }, (_, node) => `n${node}`);
    await app.update({ view: 'matrix', where: ['type=repression'], only: list, selection: list });
    await app.page.waitForSelector('.enrichment .results');
    expect(await seriousViolations(app), 'a focus').toEqual([]);
    for (const key of ['?', 'e']) {
      await app.page.keyboard.press(key);
      await app.page.waitForSelector('dialog[open]');
      expect(await seriousViolations(app), key).toEqual([]);
      await app.page.keyboard.press('Escape');
      await app.page.waitForSelector('dialog', { hidden: true });
    }
  },
  180_000,
);

test('a file can be opened, searched, explored and exported by keyboard alone', async () => {
  const app = await browser.open();
  const { page } = app;
  const tabTo = async (text) => {
    const isThere = (text) => document.activeElement.textContent.trim() === text;
    for (let presses = 0; presses < 60 && !(await page.evaluate(isThere, text)); presses++)
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await app.settled();
  };
  const chooser = page.waitForFileChooser();
  // The browser must have heard of the wait before the key opens the picker.
  await app.settled();
  await page.keyboard.press('o');
  await (await chooser).accept([network()]);
  await page.waitForFunction(() => gingham.network.origin.name === 'net.sif');
  await tabTo('Matrix');
  expect((await app.state()).view).toBe('matrix');

  await page.keyboard.press('/');
  await page.keyboard.type('n17');
  await page.waitForSelector('[role=option]');
  await page.keyboard.press('Enter');
  await app.settled();
  expect((await app.state()).selection).toEqual(['n17']);

  for (const key of ['+', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await app.settled();
  const [source, target] = (await app.text('[role=tooltip]')).match(/n\d+/g);
  await page.keyboard.press('Enter');
  expect((await app.state()).block).toEqual({ sources: [source], targets: [target] });

  await page.keyboard.press('e');
  await page.waitForSelector('dialog[open]');
  expect(await page.evaluate(() => document.activeElement.closest('dialog') !== null)).toBe(true);
});

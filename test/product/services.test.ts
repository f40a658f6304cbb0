import { execFile } from 'node:child_process';
import axe from 'axe-core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { COMMAND, scratchFolder } from '../unit/support/command';
import { MARKUP, PATHWAY_URI, UUID } from '../unit/support/service-data';
import { mockServices } from '../unit/support/services';
import { useBrowser } from './support/page';

const browser = useBrowser();
const folder = scratchFolder({});
let mock;
beforeEach(async () => void (mock = await mockServices()));
afterEach(() => mock.stop());

/** The mock answers from this process, so the command must not block it. */
const run = (...args) =>
  new Promise((resolve) =>
    execFile(
      process.execPath,
      [COMMAND, ...args],
      { cwd: folder, env: { ...process.env, ...mock.env } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

const SEND = 'dialog .dialog-actions .button';
const namesIn = ({ page }) => page.evaluate(() => gingham.network.names.toSorted());

async function untilShown(app, name) {
  await app.page.waitForFunction((name) => window.gingham?.network?.origin.name === name, {}, name);
  await app.settled();
}

test('the command searches, converts, credits a workspace, and fails with the right status', async () => {
  const [input] = (await run('search', '--in', 'ndex', 'synthetic')).stdout.split('\t');
  expect(input).toBe(`ndex:${UUID}`);
  expect((await run('render', input, '-o', 'saved.gingham')).status).toBe(0);
  const { credits } = JSON.parse((await run('info', 'saved.gingham', '--json')).stdout);
  expect(credits).toMatchObject([{ source: `NDEx (${mock.host})`, query: `network ${UUID}` }]);

  const converted = await run('convert', 'omnipath:Ga1', '--species', 'mouse', '--to', 'sif');
  expect(converted.stdout).toBe('Ga1\trepression\tGb2\n');
  expect(converted.stderr).toContain('Cite: Türei');
  expect(await run('motifs', 'omnipath:NOPE')).toMatchObject({ status: 1, stdout: '' });
  expect((await run('info', 'string:GA1', '--species', 'unicorn')).status).toBe(2);
});

test('the command fetches what a page cannot, once, and its server passes nothing on', async () => {
  const app = await browser.open(['omnipath:collectri'], { env: mock.env });
  expect(await namesIn(app)).toEqual(['GA1', 'GD4', 'GE5', 'GF6']);
  await app.page.reload();
  await untilShown(app, 'collectri (OmniPath)');
  expect(await app.text('.inspector')).toMatch(/OmniPath[^]*Retrieved[^]*Licence[^]*Türei/);
  for (const path of ['/files/1/omnipath:GA1', '/omnipath/interactions'])
    expect((await fetch(new URL(path, app.page.url()))).status).toBe(404);
  expect(mock.calls).toHaveLength(1);
});

test('a link sends nothing until asked, a reload sends nothing, and figures keep the credit', async () => {
  const app = await browser.open([], { env: mock.env, query: 'file=string:GA1,GB2,NOPE' });
  const { page } = app;
  await page.waitForSelector('dialog textarea');
  expect(await page.$eval('textarea', ({ value }) => value)).toBe('GA1, GB2, NOPE');
  expect(await app.text('dialog')).toContain(mock.host);
  expect(mock.calls).toEqual([]);

  await page.locator(SEND).click();
  await page.waitForSelector('dialog [role=alert]::-p-text(does not know NOPE)');
  await page.locator(SEND).click();
  await untilShown(app, 'GA1, GB2 (STRING)');
  expect(mock.calls[0].headers.referer).toBeUndefined();
  await page.reload();
  await untilShown(app, 'GA1, GB2 (STRING)');
  expect(mock.calls).toHaveLength(2);
  const svg = await page.evaluate(async () => (await gingham.export('svg')).text());
  expect(svg.replace(/\s*(<[^>]*>\s*)+/g, ' ')).toMatch(
    /Data from STRING .* retrieved \d{4}-.* Licence: CC BY 4.0. Cite: Szklarczyk/,
  );

  const options = { services: mock.services };
  await page.evaluate(
    async (options) => void (await gingham.load('pathwaycommons:GD4', options)),
    options,
  );
  await page.reload();
  await untilShown(app, 'GD4 (Pathway Commons)');
  expect(mock.calls).toHaveLength(3);
});

test('the dialog gives a way round CORS, shows errors as text, cancels, and opens a pathway', async () => {
  const app = await browser.open([], { env: mock.env });
  const { page } = app;
  await page.locator('.welcome ::-p-text(Look up genes)').click();
  await page.locator('dialog textarea').fill("GA1 it's");
  await page.select('dialog select', 'omnipath');
  await page.locator(SEND).click();
  const link = await page.waitForSelector('dialog [role=alert] a');
  expect(await app.text('dialog code')).toBe("gingham 'omnipath:GA1,it'\\''s'");
  expect(mock.calls).toHaveLength(1);
  expect(await (await fetch(await link.evaluate(({ href }) => href))).text()).toContain(
    'source_genesymbol',
  );
  // The browser reports the refusal in its console.
  expect(browser.complaints.splice(0).join()).toContain('CORS');

  await page.locator('.service-modes ::-p-text(A pathway)').click();
  await page.locator('dialog input').fill('cascade');
  mock.faults.push('silence', { body: JSON.stringify({ message: MARKUP }) });
  await page.locator(SEND).click();
  await vi.waitUntil(() => mock.calls.length === 3, 30_000);
  await page.locator('.service-cancel').click();
  await mock.calls[2].closed;
  await page.locator(SEND).click();
  await page.waitForSelector('dialog [role=alert]');
  expect(await app.text('dialog [role=alert]')).toContain(MARKUP);
  expect(await page.$('dialog img')).toBeNull();

  await page.locator(SEND).click();
  await page.waitForSelector('.service-hits');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run('dialog', { resultTypes: ['violations'] })");
  expect(violations.map(({ id }) => id)).toEqual([]);
  await page.locator('.service-hits button').click();
  await untilShown(app, 'Synthetic cascade (Pathway Commons)');
  expect(mock.calls.at(-1).parameters.get('uri')).toBe(PATHWAY_URI);
  expect(await namesIn(app)).toEqual(['A', 'B']);
});

import { expect, test } from 'vitest';
import { useBrowser } from './support/page';

const browser = useBrowser();

test('a genome opens as a map whose modules are selected, entered, collapsed and shuffled', async () => {
  const app = await browser.open([], { query: 'example=genome' });
  await app.update({ view: 'matrix' });
  expect((await app.state()).order).toBe('modules');
  const [{ text: name, at }] = (await app.labels('rows')).filter(({ text }) =>
    /^[A-Z][a-z ]+$/.test(text),
  );
  const x = (await app.box()).left + 150;
  expect((await app.hover(x, at))[0]).toBe(name);
  expect(await app.page.evaluate(async () => (await gingham.export('svg')).text())).toContain(name);

  await app.page.mouse.click(x, at);
  await app.page.waitForSelector('.inspector .modules');
  expect(await app.text('.inspector .modules')).toMatch(
    new RegExp(`^${name}[^]*Enriched gene sets[^]*Most tied to`),
  );
  await app.page.mouse.click(x, at, { count: 2 });
  await app.settled();
  expect((await app.state()).camera.zoom).toBeGreaterThan(2);

  await app.update({ selection: [], collapse: true });
  expect((await app.labels('rows')).map(({ text }) => text)).toContain(name);
  await app.update({ collapse: false, shuffled: true });
  expect((await app.labels('rows')).map(({ text }) => text)).not.toContain(name);
  expect((await app.hover(700, 400))[0]).toBe('Shuffled network');

  // A link from before there were modules names its view, and no order.
  await app.page.goto(app.page.url().replace(/\?.*/s, '?example=genome&view=matrix'));
  await app.settled();
  expect((await app.state()).order).toBe('similarity');
});

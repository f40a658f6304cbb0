import { expect, test } from 'vitest';
import { useBrowser } from './support/page';

const browser = useBrowser();

/** Runs in the page: what reaches past the window or its panel, or has text that is cut with no way to read it. */
function cutOff() {
  for (const fold of document.querySelectorAll('aside details')) fold.open = true;
  const scope = document.querySelector('dialog[open], .popup') ?? document.body;
  return [scope, ...scope.querySelectorAll('*')]
    .filter((element) => {
      if (!element.checkVisibility() || element.closest('svg *, h1, .gingham, .tools p, option'))
        return false;
      const box = element.getBoundingClientRect();
      const frame = element.parentElement.closest('aside, dialog')?.getBoundingClientRect();
      const isScrolled = (up) =>
        up &&
        (/auto|scroll/.test(getComputedStyle(up).overflowX)
          ? !up.matches('dialog')
          : isScrolled(up.parentElement));
      if (box.width <= 1 || isScrolled(element.parentElement)) return false;
      if (box.left < (frame?.left ?? 0) - 1 || box.right > (frame?.right ?? innerWidth) + 1)
        return true;
      if (!frame && !element.parentElement.closest('.popup') && box.bottom > innerHeight + 1)
        return true;
      const isClipped = getComputedStyle(element).overflowX === 'hidden';
      return (
        isClipped && element.scrollWidth > element.clientWidth + 1 && !element.closest('[title]')
      );
    })
    .map(
      ({ localName, className, textContent }) =>
        `${localName}.${className}: ${textContent.slice(0, 40)}`,
    );
}

test.each([
  [1024, 700],
  [360, 640],
])('nothing is cut off at %i by %i', async (width, height) => {
  const app = await browser.open([], { query: 'example=regulatory', width, height });
  const found = {};
  const check = async (what) => {
    await app.page.evaluate(cutOff);
    await app.settled();
    const cut = await app.page.evaluate(cutOff);
    if (cut.length > 0) found[what] = cut;
  };
  await app.press('.ways-in ::-p-text(Start here)');
  expect(await app.text('.inspector')).toMatch(/See your own network[^]*Try in this example/);
  await check('the welcome');
  for (const menu of ['Open', 'Export']) {
    await app.press(`.menu ::-p-text(${menu})`);
    await check(menu);
    await app.page.keyboard.press('Escape');
  }
  for (const [key, text] of [
    ['?', 'Who regulates whom?'],
    ['e', 'Width'],
  ]) {
    await app.page.keyboard.press(key);
    await app.page.waitForSelector(`dialog[open] ::-p-text(${text})`);
    await check(`the dialog of ${key}`);
    await app.page.keyboard.press('Escape');
  }
  await app.press('.welcome ::-p-text(Look up genes)');
  await app.page.waitForSelector('dialog[open] .services');
  await check('the databases');
  await app.page.keyboard.press('Escape');
  if (await app.page.$('.panel[hidden]')) await app.press('[aria-label="Legend and controls"]');
  const selection = await app.page.evaluate(() => gingham.network.names.slice(0, 12));
  for (const view of ['compressed', 'matrix', 'hive', 'motifs']) {
    await app.update({ view, selection });
    await check(view);
  }
  await app.update({ selection: selection.slice(0, 1) });
  await check('one gene');
  expect(found).toEqual({});
});

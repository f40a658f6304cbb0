import { expect, it } from 'vitest';
import { exportedSvg } from './support/exporting';
import { IN_FILE_ORDER, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const fold = (title) => `summary::-p-text(${title})`;
/** How far a pixel is from grey. */
const vividness = (rgb) => Math.max(...rgb) - Math.min(...rgb);

/** n0 and n1 both control n2 to n4, and n5 is a neighbour of n6. */
const SMALL = sifOf(7, [
  ...[0, 1].flatMap((a) => [2, 3, 4].map((b) => [a, 'controls-state-change-of', b])),
  [5, 'neighbor-of', 6],
]);
const openSmall = () =>
  browser.open([browser.file('small.sif', SMALL)], { state: { ...IN_FILE_ORDER, lens: false } });

it('collapses groups, and opens one in place', async () => {
  const app = await openSmall();
  await app.press('label::-p-text(Group by similarity)');
  await app.page.waitForSelector('.rows');
  const names = async () => (await app.labels('rows')).map(({ text }) => text);
  expect(await names()).toEqual(['n0 +1', 'n2 +2', 'n5 +1']);

  expect(await exportedSvg(app, '.fold')).toMatch(/>n2 \+2<.*>n3, n4</s);
  await app.press('[role=option]::-p-text(n2)');
  expect((await app.state()).selection).toEqual(['n2', 'n3', 'n4']);
  await app.press('button::-p-text(Open in place)');
  await app.update({ camera: { x: 0.5, y: 0.5, zoom: 1 } });
  expect(await names()).toEqual(['n0 +1', 'n2', 'n3', 'n4', 'n5 +1']);
  await app.press('.selected-groups button');
  expect(await names()).toHaveLength(3);
});

it('brushes from the Venn diagram, and shows the selection in it', async () => {
  const app = await openSmall();
  await app.press(fold('Venn'));
  await app.page.waitForSelector('svg.venn');
  const cell = await app.cell('n5', 'n6');
  const neighbours = async () => vividness((await app.pixels())(cell.x - 6, cell.y));
  const before = await neighbours();

  await app.page.hover('.venn circle');
  await app.settled();
  expect(await neighbours()).toBeLessThan(before / 3);
  expect((await app.state()).brush).toEqual([]);
  await app.page.hover('h1');
  await app.settled();
  expect(await neighbours()).toBe(before);

  await app.press('.upset button:nth-child(2)');
  expect((await app.state()).brush).toEqual([['neighbor-of']]);
  await app.update({ block: { sources: ['n0'], targets: ['n2', 'n3'] } });
  expect(await app.text('.upset button')).toContain('2 / 6');
  expect(await app.text('.upset button')).toContain('only controls-state-change-of');
  expect(await app.page.$eval('svg.venn', (svg) => svg.textContent)).toContain('neighbor-of');
  expect(await exportedSvg(app, '.fold')).toMatch(/>neighbor-of<.*>only neighbor-of<.*>2 cells</s);
});

it('walks the complexes of the example by keyboard, with few of them in the page', async () => {
  const app = await browser.open(['--view', 'matrix']);
  await app.press('button::-p-text(Hierarchy of complexes)');
  await (await app.page.waitForSelector('.rows')).focus();
  await app.page.keyboard.press('ArrowDown');
  await app.page.waitForSelector('.arc.lit');
  expect((await app.page.$$('[role=option].lit')).length).toBeGreaterThan(2);
  const [rows] = await app.page.$$('.complexes .rows');
  expect((await rows.$$('[role=option]')).length).toBeLessThan(80);
  expect((await rows.boundingBox()).height).toBeGreaterThan(300);

  await app.page.keyboard.press('Enter');
  await app.settled();
  const largest = await app.page.evaluate(() =>
    Math.max(...gingham.network.complexes.map(({ members }) => members.length)),
  );
  expect((await app.state()).selection).toHaveLength(largest);
  const protein = await app.page.$('.rows + .rows [role=option]');
  expect(await protein.evaluate((row) => row.ariaSetSize)).toBe(String(largest));
  expect(await exportedSvg(app, '.complexes')).toContain(
    await protein.$eval('.name', (name) => name.textContent),
  );
});

it('leaves open panels alone while the lens moves', async () => {
  const app = await browser.open(['--view', 'matrix'], {
    state: { group: true, shadeComplexes: true },
  });
  await app.press(fold('Venn'));
  await app.page.waitForSelector('svg.venn');
  await app.page.mouse.move(600, 300);
  await app.settled();
  await app.page.$eval('.panel', (panel) => {
    window.changes = 0;
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver(() => window.changes++).observe(panel, everything);
  });
  await app.page.mouse.move(800, 600, { steps: 10 });
  await app.page.mouse.wheel({ deltaY: -200 });
  await app.settled();
  expect(await app.page.evaluate(() => window.changes)).toBe(0);
});

it('compares two files in grey and in their own colours, and filters by file', async () => {
  const block = (from, to) =>
    Array.from({ length: (to - from) * 200 }, (_, at) => [
      from + Math.floor(at / 200),
      'pd',
      at % 200,
    ]);
  const files = [
    browser.file('old.sif', sifOf(200, block(0, 140))),
    browser.file('new.sif', sifOf(200, block(60, 200))),
  ];
  const app = await browser.open(files, { state: { ...IN_FILE_ORDER, lens: false } });
  await app.press('label::-p-text(Compare the files)');
  const [rows, columns] = [await app.labels('rows'), await app.labels('columns')];
  const colours = async () => {
    const pixel = await app.pixels();
    return [0.15, 0.5, 0.85].map((share) =>
      pixel(columns[3].at, rows[Math.floor(rows.length * share)].at),
    );
  };
  const [old, shared, added] = await colours();
  expect(old[2] - old[0]).toBeGreaterThan(60);
  expect(added[0] - added[2]).toBeGreaterThan(60);
  expect(vividness(shared)).toBeLessThan(25);
  expect(shared[0]).toBeLessThan(220);

  await app.press('.legend label[title="new.sif"]');
  expect((await colours()).map((rgb) => vividness(rgb) > 60)).toEqual([true, true, false]);
});

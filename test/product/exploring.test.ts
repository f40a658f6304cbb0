import { expect, test } from 'vitest';
import { IN_FILE_ORDER, scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const state = { ...IN_FILE_ORDER, lens: false };
const SMALL = sifOf(8, [
  [0, 'activation', 1],
  [0, 'activation', 2],
  [0, 'repression', 2],
  [3, 'repression', 0],
  [5, 'activation', 6],
]);
const openSmall = (options = {}) =>
  browser.open([browser.file('small.sif', SMALL)], { state, ...options });
const openLarge = (options = {}) =>
  browser.open([browser.file('large.sif', sifOf(3000, scattered(3000, 9000)))], {
    state,
    ...options,
  });
const texts = (labels) => labels.map(({ text }) => text);

async function drag(app, from, to, button = 'left') {
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down({ button });
  await app.page.mouse.move(to.x, to.y, { steps: 3 });
  await app.page.mouse.up({ button });
  await app.settled();
}

test('hover tells both names and the relations, and runs bands through the row and the column', async () => {
  const app = await openSmall();
  const { x, y } = await app.cell('n0', 'n2');
  expect(await app.hover(x, y)).toEqual(['n0 → n2', 'activation', 'repression']);
  const pixels = await app.pixels();
  const lightness = async (source, target) =>
    app.cell(source, target).then((cell) => pixels(cell.x, cell.y)[0]);
  expect(await lightness('n4', 'n7')).toBe(255);
  expect(await lightness('n0', 'n7')).toBeLessThan(248);
  expect(await lightness('n7', 'n2')).toBeLessThan(248);
});

test('a click on a name selects its node, and the inspector lists its partners by type', async () => {
  const app = await openSmall();
  const { edge, at } = (await app.labels('rows')).find(({ text }) => text === 'n0');
  await app.page.mouse.click(edge - 6, at);
  await app.settled();
  expect((await app.state()).selection).toEqual(['n0']);
  const groups = await app.page.$$eval('.partners', (all) =>
    all.map(({ innerText }) => innerText.replace(/\s+/g, ' ')),
  );
  expect(groups).toEqual([
    'activation 2 targets n1 n2',
    'repression 1 target n2',
    'repression 1 source n3',
  ]);
  await app.page.keyboard.press('Escape');
  expect((await app.state()).selection).toEqual([]);
});

test('dragging selects a block', async () => {
  const app = await openSmall();
  await drag(app, await app.cell('n1', 'n3'), await app.cell('n0', 'n1'));
  expect((await app.state()).block).toEqual({ sources: ['n0', 'n1'], targets: ['n1', 'n2', 'n3'] });
  expect(await app.text('.inspector')).toContain('3 relations in this block');
});

test('the wheel zooms on the pointer, a right-drag moves, and the minimap appears and steers', async () => {
  const app = await openLarge();
  const isMapShown = () => app.page.$eval('[data-minimap]', (map) => map.checkVisibility());
  const cellAt = async (x, y) => (await app.hover(x, y))[0].match(/\d+/g).map(Number);
  expect(await isMapShown()).toBe(false);
  const before = await cellAt(500, 300);
  for (let notch = 0; notch < 16; notch++) await app.page.mouse.wheel({ deltaY: -120 });
  const after = await cellAt(500, 300);
  expect((await app.state()).camera.zoom).toBeGreaterThan(50);
  after.forEach((line, side) => expect(Math.abs(line - before[side])).toBeLessThan(15));

  await drag(app, { x: 500, y: 300 }, { x: 700, y: 400 }, 'right');
  expect(await cellAt(700, 400)).toEqual(after);

  expect(await isMapShown()).toBe(true);
  const map = await app.box('[data-minimap]');
  await app.page.mouse.click(map.left + map.width * 0.8, map.top + map.height * 0.1);
  const { x, y } = (await app.state()).camera;
  expect([x, y]).toEqual([expect.closeTo(0.8, 1), expect.closeTo(0.1, 1)]);
});

test('search suggests as you type, and flies to the name', async () => {
  const app = await openLarge({ animated: true });
  await app.page.keyboard.press('/');
  await app.page.keyboard.type('N234');
  await app.settled();
  expect(
    await app.page.$$eval('[role=option] span', (all) => all.map(({ innerText }) => innerText)),
  ).toContain('n2345');
  await app.page.keyboard.type('5\n');
  await app.settled();
  expect((await app.state()).selection).toEqual(['n2345']);
  expect(texts(await app.labels('rows'))).toEqual(
    expect.arrayContaining(['n2344', 'n2345', 'n2346']),
  );
});

test('a pasted list is selected, and what did not match is named', async () => {
  const app = await openLarge();
  await app.page.focus('#search');
  await app.page.$eval('#search', (input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'n10\r\nN12\r\nnobody\r\n');
    input.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await app.settled();
  expect((await app.state()).selection).toEqual(['n10', 'n12']);
  expect(await app.text('.search')).toContain('1 not found: nobody');
  expect(texts(await app.labels('columns'))).toContain('n11');
});

test('a change of order slides the rows to their places', async () => {
  const app = await openSmall({ animated: true });
  const places = app.page.evaluate(async () => {
    const seen = new Set();
    gingham.update({ order: 'rcm' });
    while (document.querySelector('[data-status=loading]')) {
      await new Promise(requestAnimationFrame);
      seen.add(
        document.querySelector('.gingham canvas').edgeNames.rows.find(({ text }) => text === 'n0')
          ?.y,
      );
    }
    return seen.size;
  });
  expect(await places).toBeGreaterThan(3);
  await app.page.select('.panel select', 'degree');
  await app.settled();
  expect(texts(await app.labels('rows')).slice(0, 2)).toEqual(['n0', 'n2']);
});

test('rows without relations are dropped by default where sources are few', async () => {
  const app = await openSmall({ state: { view: 'matrix', order: 'file' } });
  expect(texts(await app.labels('rows'))).toEqual(['n0', 'n3', 'n5']);
  await app.press('::-p-text(Drop rows without relations)');
  expect(await app.labels('rows')).toHaveLength(8);
});

test('the keyboard steps from cell to cell and selects', async () => {
  const app = await openSmall();
  for (const key of ['ArrowUp', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Enter'])
    await app.page.keyboard.press(key);
  await app.settled();
  expect(await app.text('[role=tooltip]')).toContain('repression');
  expect((await app.state()).block).toEqual({ sources: ['n3'], targets: ['n0'] });
  await app.page.keyboard.press('?');
  await app.page.waitForSelector('dialog[open] ::-p-text(Lens on or off)');
});

test('a tap selects and a pinch zooms, in a window the size of a phone', async () => {
  const app = await openSmall({ touch: true, width: 390, height: 760, pixelRatio: 2 });
  const { x, y } = await app.cell('n5', 'n6');
  await app.page.touchscreen.tap(x, y);
  await app.settled();
  expect((await app.state()).selection).toEqual(['n5', 'n6']);
  const [still, moving] = [
    await app.page.touchscreen.touchStart(150, 400),
    await app.page.touchscreen.touchStart(200, 400),
  ];
  await moving.move(250, 400);
  await app.settled();
  await Promise.all([still.end(), moving.end()]);
  expect((await app.state()).camera.zoom).toBeCloseTo(2, 1);
});

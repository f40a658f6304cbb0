import { expect, test } from 'vitest';
import { sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
/** n0 activates n1 and represses n2, and both lead to n3. */
const diamond = () =>
  browser.file(
    'diamond.sif',
    sifOf(4, [
      [0, 'activation', 1],
      [0, 'repression', 2],
      [1, 'activation', 3],
      [2, 'activation', 3],
    ]),
  );
const LAYERED = { view: 'layered' };
const DOT = [65, 69, 77];

/** The middles of the dark dots on screen, from the top and then from the left. */
async function dotsOn(app) {
  const [{ left, top, right, bottom }, pixel] = [await app.box(), await app.pixels()];
  const isDot = (x, y) => pixel(x, y).every((channel, at) => channel === DOT[at]);
  const blobs = [];
  for (let y = top + 4; y < bottom - 4; y++) {
    for (let x = left + 4; x < right - 4; x++) {
      if (!(isDot(x, y) && isDot(x + 2, y + 2) && isDot(x - 2, y - 2))) continue;
      const blob = blobs.find(([first]) => Math.hypot(first.x - x, first.y - y) < 45);
      if (blob) blob.push({ x, y });
      else blobs.push([{ x, y }]);
    }
  }
  const mean = (blob, axis) => blob.reduce((sum, at) => sum + at[axis], 0) / blob.length;
  return blobs.map((blob) => ({ x: mean(blob, 'x'), y: mean(blob, 'y') }));
}

async function namesAtDots(app) {
  const names = [];
  await app.hover(1, 1);
  for (const { x, y } of await dotsOn(app)) names.push((await app.hover(x, y))[0]);
  return names.sort();
}

test.each([{ pixelRatio: 1.25 }, { pixelRatio: 2, width: 390, height: 760 }])(
  'dots are picked where they are drawn, also after a resize: %o',
  async (screen) => {
    const app = await browser.open([diamond()], { state: LAYERED, ...screen });
    expect(await namesAtDots(app)).toEqual(['n0', 'n1', 'n2', 'n3']);
    await app.page.setViewport({ width: 700, height: 500, deviceScaleFactor: screen.pixelRatio });
    expect(await namesAtDots(app)).toEqual(['n0', 'n1', 'n2', 'n3']);
  },
);

test('a click, a dragged box and the keyboard select, and the wheel zooms on the pointer', async () => {
  const app = await browser.open([diamond()], { state: LAYERED });
  const { mouse, keyboard } = app.page;
  const [first, second, third] = await dotsOn(app);
  await mouse.click(first.x, first.y);
  expect((await app.state()).selection).toEqual(['n0']);

  await mouse.move(Math.min(second.x, third.x) - 40, second.y - 25);
  await mouse.down();
  await mouse.move(Math.max(second.x, third.x) + 40, second.y + 25, { steps: 3 });
  await mouse.up();
  expect((await app.state()).selection.sort()).toEqual(['n1', 'n2']);

  await mouse.move(first.x, first.y);
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await keyboard.press(key);
  expect((await app.state()).selection).toEqual(['n3']);

  await mouse.move(second.x, second.y);
  const [name] = await app.hover(second.x, second.y);
  await mouse.wheel({ deltaY: -200 });
  await app.settled();
  expect((await app.state()).camera.zoom).toBeGreaterThan(1.3);
  expect((await app.hover(second.x + 1, second.y))[0]).toBe(name);
});

test('a change slides the dots to their places', async () => {
  const app = await browser.open([diamond()], { state: LAYERED, animated: true });
  const places = await app.page.evaluate(async () => {
    const seen = new Set();
    const { bufferData } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.bufferData = function (target, data, usage) {
      seen.add(String(data));
      bufferData.call(this, target, data, usage);
    };
    gingham.update({ maxWidth: 1 });
    await new Promise((done) => gingham.on('status', done));
    return seen.size;
  });
  // A jump would fill each of the frame's few buffers once.
  expect(places).toBeGreaterThan(12);
  const dots = await dotsOn(app);
  expect(new Set(dots.map(({ y }) => Math.round(y / 10))).size).toBe(4);
});

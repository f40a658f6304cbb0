import { expect, test } from 'vitest';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const SCREEN = { width: 420, height: 420 };
/** Synthetic: enough links to be tone-mapped, a rare type, and the hub n0. */
const LINKS = [
  ...scattered(300, 2200),
  ...scattered(300, 40, 'repression', 2),
  ...Array.from({ length: 150 }, (_, target) => [0, 'activation', 2 * target]),
].map(([source, type, target]) => [source, type, target + 300]);
const crowd = () => browser.file('crowd.sif', sifOf(600, LINKS));

const linkWorkers = (app) => app.page.workers().filter((worker) => /links/.test(worker.url()));

/** The channels of all device pixels of the picture. */
async function pictureOf(app) {
  const [{ left, top, right, bottom }, pixel] = [await app.box(), await app.pixels()];
  const step = 1 / app.page.viewport().deviceScaleFactor;
  const pixels = [];
  for (let y = top; y < bottom; y += step)
    for (let x = left; x < right; x += step) pixels.push(pixel(x, y));
  return pixels;
}

/** Over the pixels that either picture colours: the mean difference, and the share that differ visibly. */
function differenceOf(one, other) {
  const isColoured = (rgb) => Math.max(...rgb) - Math.min(...rgb) > 4;
  const differences = one.flatMap((rgb, at) =>
    isColoured(rgb) || isColoured(other[at])
      ? Math.max(...rgb.map((value, channel) => Math.abs(value - other[at][channel])))
      : [],
  );
  expect(differences.length).toBeGreaterThan(3000);
  return {
    mean: differences.reduce((sum, difference) => sum + difference) / differences.length,
    visible: differences.filter((difference) => difference > 16).length / differences.length,
  };
}

function expectAlike(one, other) {
  const { mean, visible } = differenceOf(one, other);
  expect(mean).toBeLessThan(2);
  expect(visible).toBeLessThan(0.005);
}

async function linkUnderPointer(app) {
  const [{ left, top, width, height }, pixel] = [await app.box(), await app.pixels()];
  const isGreen = (x, y) => pixel(x, y)[1] > pixel(x, y)[0] + 40;
  for (let y = top + height * 0.4; y < top + height; y += 7)
    for (let x = left; x < left + width - 17; x += 7)
      if (isGreen(x, y) && isGreen(x + 16, y)) return (await app.hover(x + 8, y))[0];
}

async function loseAndRestoreContext(app) {
  await app.page.evaluate(async () => {
    const canvas = document.querySelector('.gingham canvas');
    const told = (type) => new Promise((done) => canvas.addEventListener(type, done));
    const loser = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
    await Promise.all([told('webglcontextlost'), loser.loseContext()]);
    await new Promise((done) => setTimeout(done));
    await Promise.all([told('webglcontextrestored'), loser.restoreContext()]);
  });
  await app.settled();
}

test('the GPU and the worker draw the same picture, in which links can be picked', async () => {
  const app = await browser.open([crowd()], { ...SCREEN, pixelRatio: 2 });
  const titles = LINKS.map(([source, , target]) => `n${source} → n${target}`);
  const picturesBy = async (linkRenderer) => {
    const camera = { x: 0.5, y: 0.5, zoom: 1 };
    await app.update({ view: 'hive', linkRenderer, camera, selection: [] });
    await expect.poll(() => linkWorkers(app).length).toBe(linkRenderer === 'cpu' ? 1 : 0);
    const plain = await pictureOf(app);
    expect(titles).toContain(await linkUnderPointer(app));

    // The hub has the most links, so it is the first node below the upper right corner.
    const { right, top } = await app.box();
    await app.hover(right - 9, top + 9);
    await app.page.focus('.gingham');
    await app.page.keyboard.press('ArrowDown');
    await app.settled();
    expect(await app.text('[role=tooltip]')).toMatch(/^n0\b/);
    const hovered = await pictureOf(app);
    await app.hover(right - 5, top + 5);

    await app.update({ camera: { x: 0.4, y: 0.4, zoom: 2 }, selection: ['n0'] });
    await loseAndRestoreContext(app);
    return [plain, hovered, await pictureOf(app)];
  };
  const [cpu, gpu] = [await picturesBy('cpu'), await picturesBy('gpu')];
  cpu.forEach((picture, at) => expectAlike(picture, gpu[at]));
  expect(differenceOf(cpu[0], cpu[1]).visible).toBeGreaterThan(0.05);
});

test('summed links take the hue of each type by its share, until one is pointed at', async () => {
  const links = [...scattered(300, 5000), ...scattered(300, 120, 'repression', 2)];
  const sif = sifOf(
    600,
    links.map(([source, type, target]) => [source, type, target + 300]),
  );
  const app = await browser.open([browser.file('rare.sif', sif)], { width: 800, height: 420 });
  const redShare = async () => {
    const inked = (await pictureOf(app)).filter(([red, green]) => Math.abs(red - green) > 25);
    expect(inked.length).toBeGreaterThan(1000);
    return inked.filter(([red, green]) => red > green).length / inked.length;
  };
  for (const linkRenderer of ['cpu', 'gpu']) {
    await app.update({ view: 'hive', linkRenderer });
    expect(await redShare()).toBeLessThan(0.04);
    await app.page.hover('.legend li:nth-child(2)');
    await expect.poll(redShare, { timeout: 20_000 }).toBeGreaterThan(0.4);
    await app.page.hover('.panel h2');
    await app.settled();
  }
});

test('they agree on arrows and bent edges, after a change that is animated', async () => {
  const edges = scattered(150, 420);
  const app = await browser.open([browser.file('layers.sif', sifOf(150, edges))], {
    ...SCREEN,
    animated: true,
    state: { view: 'layered' },
  });
  expect(linkWorkers(app)).toHaveLength(1);
  await app.update({ linkRenderer: 'gpu', maxWidth: 12 });
  await app.update({ camera: { x: 0.5, y: 0.5, zoom: 4 } });
  await expect.poll(() => linkWorkers(app)).toEqual([]);
  const gpu = await pictureOf(app);
  await app.update({ linkRenderer: 'cpu' });
  expectAlike(await pictureOf(app), gpu);
});

test('without float blending the worker draws, and if it dies the page does', async () => {
  const app = await browser.open([crowd()], SCREEN);
  expect(linkWorkers(app)).toEqual([]);
  await app.page.evaluate(() => {
    const { getExtension } = WebGLRenderingContext.prototype;
    WebGLRenderingContext.prototype.getExtension = function (name) {
      return /float_blend/i.test(name) ? null : getExtension.call(this, name);
    };
  });
  await app.update({ view: 'hive', linkRenderer: 'gpu' });
  expect(linkWorkers(app)).toHaveLength(1);
  const before = await pictureOf(app);

  await linkWorkers(app)[0].evaluate(() =>
    setTimeout(() => {
      throw new Error('Synthetic death of a worker');
    }),
  );
  await expect.poll(() => linkWorkers(app), { timeout: 20_000 }).toEqual([]);
  await app.update({ camera: { x: 0.4, y: 0.4, zoom: 3 } });
  expect(differenceOf(before, await pictureOf(app)).visible).toBeGreaterThan(0.5);
  await app.update({ camera: { x: 0.5, y: 0.5, zoom: 1 } });
  expectAlike(before, await pictureOf(app));
  for (const complaint of browser.complaints.splice(0))
    expect(complaint).toMatch(/Synthetic death/);

  await app.update({ view: 'matrix' });
  await app.update({ view: 'hive' });
  expect(linkWorkers(app)).toHaveLength(1);
  await app.page.evaluate(() => gingham.destroy());
  await expect.poll(() => app.page.workers(), { timeout: 20_000 }).toEqual([]);
});

import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';
import { site } from './support/site';

const browser = useBrowser();
const LIBRARY = fileURLToPath(new URL('../../dist/lib', import.meta.url));

/** Runs in the page: makes viewers in shadow roots, and notes every WebGL context. */
async function makeViewers(count, style) {
  const { getContext } = HTMLCanvasElement.prototype;
  const contexts = new Set();
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (kind === 'webgl') contexts.add(context);
    return context;
  };
  window.liveContexts = () => [...contexts].filter((each) => !each.isContextLost()).length;
  window.hosts = Array.from({ length: count }, () => document.createElement('div'));
  window.viewers = hosts.map((host) => {
    host.style.cssText = style;
    document.body.append(host);
    return Gingham.createViewer(host.attachShadow({ mode: 'open' }), {
      embedded: true,
      lens: false,
    });
  });
  const network = await Gingham.readNetwork('net.sif');
  await Promise.all(viewers.map((viewer) => viewer.load(network)));
}

async function pageWith(count, style, screen) {
  const library = await site(LIBRARY, { cors: true });
  browser.file('net.sif', sifOf(8, scattered(8, 40)));
  const script = `<script src="${library.url}gingham.global.js"></script>`;
  const own = await site(dirname(browser.file('index.html', `<!doctype html>${script}<body>`)));
  onTestFinished(() => [library, own].forEach(({ stop }) => stop()));
  const app = await browser.newPage(screen);
  await app.page.goto(own.url);
  await app.page.evaluate(makeViewers, count, style);
  return app;
}

/** For each viewer that is wholly on screen, whether it shows coloured cells. */
async function painted(app) {
  const pixel = await app.pixels();
  const boxes = await app.page.evaluate(() =>
    hosts
      .map((host) => host.getBoundingClientRect().toJSON())
      .filter(({ top, bottom }) => top >= 0 && bottom <= innerHeight),
  );
  return boxes.map(({ left, top, right, bottom }) => {
    for (let y = top; y < bottom; y += 3)
      for (let x = left; x < right; x += 3)
        if (Math.max(...pixel(x, y)) - Math.min(...pixel(x, y)) > 60) return true;
    return false;
  });
}

const WAIT = { timeout: 60_000 };

test('in a shadow root the page scrolls, and Ctrl or two fingers zoom', async () => {
  const app = await pageWith(4, 'height:500px', { touch: true });
  const { page } = app;
  const zoom = () => page.evaluate(() => viewers[0].state.camera.zoom);
  const scrolled = () => page.evaluate(() => scrollY);

  await page.mouse.click(640, 300);
  expect(await page.evaluate(() => viewers[0].state.selection)).not.toEqual([]);
  await page.mouse.wheel({ deltaY: 100 });
  await expect.poll(scrolled, WAIT).toBe(100);
  expect(await zoom()).toBe(1);

  await page.keyboard.down('Control');
  await page.mouse.wheel({ deltaY: -100 });
  await page.keyboard.up('Control');
  await expect.poll(zoom, WAIT).toBeGreaterThan(1.1);
  const afterWheel = await zoom();

  const fingers = [
    await page.touchscreen.touchStart(640, 180),
    await page.touchscreen.touchStart(640, 220),
  ];
  for (const y of [240, 260, 280]) await fingers[1].move(640, y);
  for (const finger of fingers) await finger.end();
  await expect.poll(zoom, WAIT).toBeGreaterThan(afterWheel * 1.5);
  expect(await scrolled()).toBe(100);

  const camera = await page.evaluate(() => viewers[0].state.camera);
  const finger = await page.touchscreen.touchStart(640, 300);
  await Promise.all([260, 220, 180].map((y) => finger.move(640, y)));
  await finger.end();
  await expect.poll(scrolled, WAIT).toBeGreaterThan(100);
  expect(await page.evaluate(() => viewers[0].state.camera)).toEqual(camera);
});

test('twenty viewers hold contexts only in sight, and share them when all are in sight', async () => {
  const app = await pageWith(20, 'width:240px;height:390px');
  const { page } = app;
  const live = () => page.evaluate(() => liveContexts());
  expect(await painted(app)).toEqual([true, true]);
  expect(await live()).toBeLessThanOrEqual(3);
  const figure = await page.evaluate(async () => (await viewers[19].export('svg')).text());
  expect(figure).toContain('>n7<');

  await page.evaluate(() => scrollTo(0, 1e5));
  await expect.poll(() => painted(app), WAIT).toEqual([true, true]);
  expect(await live()).toBeLessThanOrEqual(3);

  await page.evaluate(() => {
    for (const { style } of hosts) style.cssText = 'float:left;width:240px;height:200px';
    document.body.style.margin = '0';
  });
  await expect.poll(() => painted(app), WAIT).toEqual(Array(20).fill(true));
  expect(await live()).toBeLessThanOrEqual(8);

  await page.evaluate(() => viewers.forEach((viewer) => viewer.destroy()));
  expect(await live()).toBe(0);
});

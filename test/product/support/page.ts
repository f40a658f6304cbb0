import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, launchFirefox } from '../../../scripts/browser.js';
import { serve } from '../../../scripts/serve.js';

const LEAN_BROWSER = [
  // WebGL alone goes through SwiftShader, which is slow to paint and compose the rest of a page.
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
];

/** Runs in the page: gives an animation all its frames, however slowly they come. */
function paceFrames() {
  const request = requestAnimationFrame;
  let [real, paced] = [0, 0];
  window.requestAnimationFrame = (draw) =>
    request((now) => {
      [real, paced] = [now, paced + Math.min(now - real, 25)];
      draw(paced);
    });
}

/** Runs in the page: lets a change reach the viewer, and gives its status if it is then at rest. */
async function statusAfterTwoFrames() {
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  return document.querySelector('[data-status=ready], [data-status=error]')?.dataset.status;
}

/** Runs in the page: what tells a stuck worker from a lost context or a missed change. */
function describePage() {
  const root = document.querySelector('[data-status]');
  return {
    status: root?.dataset.status,
    hasNetwork: Boolean(window.gingham?.network),
    isContextLost: root?.querySelector('canvas')?.getContext('webgl')?.isContextLost(),
    isHidden: document.hidden,
    text: document.body.innerText.slice(-300),
  };
}

export class AppPage {
  constructor(public page) {}

  /** Waits for the final picture, or for an error, and says which. */
  async settled() {
    const status = await this.page.evaluate(statusAfterTwoFrames);
    if (status) return status;
    const root = await this.page
      .waitForSelector('[data-status=ready], [data-status=error]', { timeout: 90_000 })
      .catch(async (cause) => {
        const found = JSON.stringify(await this.page.evaluate(describePage));
        throw new Error(`The page did not settle: ${found}`, { cause });
      });
    return root.evaluate((element) => element.dataset.status);
  }

  async update(change) {
    await this.page.evaluate((change) => gingham.update(change), change);
    await this.settled();
  }

  state() {
    return this.page.evaluate(() => gingham.state);
  }

  text(selector) {
    return this.page.$eval(selector, (element) => element.innerText);
  }

  /** Moves the mouse, and returns the lines of the tooltip. */
  async hover(x, y) {
    await this.page.mouse.move(x, y);
    await this.settled();
    return (await this.text('[role=tooltip]')).split('\n').filter(Boolean);
  }

  async press(selector) {
    await this.page.locator(selector).click();
    await this.settled();
  }

  async pick(...paths) {
    await (await this.page.$('input[type=file]')).uploadFile(...paths);
    return this.settled();
  }

  /** The labels of the rows or the columns, in order, each with its place along the edge and where it meets that. */
  labels(side) {
    return this.page.$eval(
      '.gingham canvas',
      (canvas, side) => {
        if (canvas.style.opacity === '0') return [];
        const { left, top } = canvas.getBoundingClientRect();
        const placed = canvas.edgeNames[side].map(({ text, x, y }) => ({
          text,
          at: side === 'rows' ? top + y : left + x,
          edge: side === 'rows' ? left + x : top + y,
        }));
        return placed.sort((a, b) => a.at - b.at);
      },
      side,
    );
  }

  /** Where the labels say that a cell is. */
  async cell(source, target) {
    const find = async (side, name) =>
      (await this.labels(side)).find(({ text }) => text === name).at;
    return { x: await find('columns', target), y: await find('rows', source) };
  }

  box(selector = '.gingham') {
    return this.page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
  }

  /** The screen without the tooltip, as a function from CSS pixels to [r, g, b]. */
  async pixels() {
    const style = await this.page.addStyleTag({ content: '[role=tooltip] { visibility: hidden }' });
    const shot = await this.page.screenshot({
      captureBeyondViewport: false,
      // Firefox refuses this option, and has no DevTools protocol.
      optimizeForSpeed: this.page.browser().protocol === 'cdp' || undefined,
    });
    await style.evaluate((element) => element.remove());
    const { data, width } = PNG.sync.read(Buffer.from(shot));
    const ratio = this.page.viewport().deviceScaleFactor ?? 1;
    return (x, y) => {
      const at = (Math.floor(y * ratio) * width + Math.floor(x * ratio)) * 4;
      return [data[at], data[at + 1], data[at + 2]];
    };
  }
}

/** One browser for a test file. An error in a page's console fails the test. */
export function useBrowser({ firefox = false } = {}) {
  let browser;
  let folder;
  const cleanUps = [];
  const complaints = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'gingham-test-'));
    browser = await (firefox ? launchFirefox() : launchBrowser({ args: LEAN_BROWSER }));
  });
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0)) await cleanUp();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function newPage({
    pixelRatio = 1,
    width = 1280,
    height = 800,
    touch = false,
    animated = false,
  } = {}) {
    const context = await browser.createBrowserContext();
    cleanUps.push(() => context.close());
    const page = await context.newPage();
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(String(error)));
    await page.setViewport({ width, height, deviceScaleFactor: pixelRatio, hasTouch: touch });
    if (firefox) return new AppPage(page);
    await page.emulateMediaFeatures([
      { name: 'prefers-reduced-motion', value: animated ? 'no-preference' : 'reduce' },
      { name: 'prefers-color-scheme', value: 'light' },
    ]);
    if (animated) await page.evaluateOnNewDocument(paceFrames);
    return new AppPage(page);
  }

  return {
    newPage,
    complaints,

    file(name, content) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },

    /** Opens `gingham ARGS…`, and then sets `state`. */
    async open(args = [], { state, query = '', env, ...screen } = {}) {
      const server = await serve(args, undefined, env);
      cleanUps.push(server.stop);
      const app = await newPage(screen);
      await app.page.goto(server.url + (query && (server.url.includes('?') ? '&' : '?') + query));
      await app.settled();
      if (state) await app.update(state);
      return app;
    },
  };
}

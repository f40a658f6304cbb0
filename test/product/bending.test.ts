import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { useBrowser } from './support/page';

// Shaders bend guide bands, elbows and dots. Figures, and browsers without instancing, get them from
// src/render/grid/bent.ts and guides.ts. This test holds the two together.

const browser = useBrowser();

/** Synthetic: 40 regulators, each of which acts on later ones and on some of 200 targets. */
function cascade() {
  const random = new Random(3);
  return Array.from({ length: 420 }, () => {
    const source = random.below(40);
    const isOfHub = source < 30 && random.chance(0.3);
    return `r${source} + ${isOfHub ? `r${30 + random.below(10)}` : `t${random.below(200)}`}`;
  }).join('\n');
}

/** Runs in the page. */
function hideInstancing() {
  const { getExtension } = WebGLRenderingContext.prototype;
  WebGLRenderingContext.prototype.getExtension = function (name) {
    return /instanced/i.test(name) ? null : getExtension.call(this, name);
  };
}

const isGrey = ([red, green]) => Math.abs(red - green) < 8;

test('bands, elbows and dots that the shaders bend are where figures have them', async () => {
  const screen = { width: 1000, height: 600 };
  const file = browser.file('cascade.sif', cascade());
  const bent = await browser.open([file, '--view', 'compressed'], screen);
  const flat = await browser.newPage(screen);
  await flat.page.evaluateOnNewDocument(hideInstancing);
  await flat.page.goto(bent.page.url());
  await flat.settled();

  const near = { x: 0.05, y: 0.6, zoom: 4 };
  for (const state of [
    { lens: true, selection: ['r33'] },
    { camera: near, selection: [] },
    { guides: 'grid' },
    { guides: 'dots', camera: { ...near, zoom: 7 } },
  ]) {
    const shots = [];
    for (const app of [bent, flat]) {
      await app.update(state);
      await app.hover(430, 300);
      shots.push(await app.pixels());
    }
    const { left, top, right, bottom } = await bent.box();
    let [shaded, different] = [0, 0];
    for (let y = top; y < bottom; y++)
      // The scene's last edge falls right between two pixels, and a line there may take either.
      for (let x = left; x < right - 20; x++) {
        const [one, other] = shots.map((pixel) => pixel(x, y));
        if (!isGrey(one) && !isGrey(other)) continue;
        if (other[0] < 250) shaded++;
        if (Math.abs(one[0] - other[0]) > 6) different++;
      }
    expect(shaded, JSON.stringify(state)).toBeGreaterThan(5000);
    expect(different / shaded, JSON.stringify(state)).toBeLessThan(0.01);
  }
});

import { expect, test } from 'vitest';
import { FONT_FAMILY } from '../../src/scene/colours';
import { useBrowser } from './support/page';

// WebGL puts names together from an atlas. These tests hold them to the browser's own lettering.

const browser = useBrowser();
const NAMES = [
  'AVATAR',
  'millilitre',
  'NF-κB p65',
  'Ёжик',
  'Naïve',
  'e\u0301tude',
  'بروتين',
  'שלום',
];
const chainOf = (names) =>
  names.map((name, at) => `${name}\tbinds\t${names.at(at - 1)}`).join('\n');

/** Runs in the page: the darkness of each pixel around each name, as a 2D canvas draws it whole. */
function letterNames(family) {
  const canvas = document.querySelector('.gingham canvas');
  const corner = canvas.getBoundingClientRect();
  const ratio = devicePixelRatio;
  const { rows, columns } = canvas.edgeNames;
  const context = Object.assign(document.createElement('canvas'), {
    width: 600,
    height: 60,
  }).getContext('2d', { willReadFrequently: true });
  return [...rows, ...columns].map(({ text, x, y, size, colour, upright }) => {
    context.font = `${size * ratio}px ${family}`;
    const { width } = context.measureText(text);
    const [length, rise, height] = [width, 9 * ratio, 11 * ratio].map(Math.ceil);
    context.fillStyle = '#fff';
    context.fillRect(0, 0, 600, 60);
    context.fillStyle = colour;
    context.fillText(text, 0, rise);
    const { data } = context.getImageData(0, 0, length, height);
    const drop = size * ratio * 0.35;
    const startX = Math.round(x * ratio + (upright ? drop : -width));
    const startY = Math.round(y * ratio + (upright ? 0 : drop));
    const pixels = Array.from({ length: length * height }, (_, at) => {
      const [along, down] = [(at % length) + 0.5, Math.floor(at / length) - rise + 0.5];
      return [
        (Math.round(corner.left * ratio) + startX + (upright ? down : along)) / ratio,
        (Math.round(corner.top * ratio) + startY + (upright ? -along : down)) / ratio,
        255 - data[at * 4 + 1],
      ];
    });
    return { text, pixels };
  });
}

/** An emulated pixel ratio, unlike a real one, resamples a canvas that is not on whole device pixels. */
async function fillWindow(app) {
  await app.page.addStyleTag({
    content: '.gingham { position: fixed !important; inset: 0; z-index: 99 }',
  });
  await app.settled();
}

/** Runs in the page: counts how often packing starts again at the top of a texture. */
function countRestarts() {
  const { texSubImage2D } = WebGLRenderingContext.prototype;
  let lowest = 0;
  window.restarts = 0;
  WebGLRenderingContext.prototype.texSubImage2D = function (target, level, x, y, ...rest) {
    if (x > 0 && y === 0 && lowest > 1900) [lowest, window.restarts] = [0, window.restarts + 1];
    lowest = Math.max(lowest, y);
    texSubImage2D.call(this, target, level, x, y, ...rest);
  };
}

/** Returns the names that it checked. */
async function expectBrowsersLettering(app) {
  const pixel = await app.pixels();
  const names = await app.page.evaluate(letterNames, FONT_FAMILY);
  for (const { text, pixels } of names) {
    let [ink, error] = [0, 0];
    for (const [x, y, darkness] of pixels) {
      ink += darkness;
      error += Math.abs(255 - pixel(x, y)[1] - darkness);
    }
    // A name that is one pixel out of place differs by over a half.
    expect(error / ink, text).toBeLessThan(0.1);
  }
  return names.map(({ text }) => text);
}

test.each([1, 1.25, 2])(
  'names in any script look as the browser letters them, at pixel ratio %s',
  async (pixelRatio) => {
    const file = browser.file('names.sif', chainOf(NAMES));
    const app = await browser.open([file, '--view', 'matrix'], {
      pixelRatio,
      width: 900,
      height: 600,
    });
    await fillWindow(app);
    expect((await expectBrowsersLettering(app)).sort()).toEqual([...NAMES, ...NAMES].sort());
  },
);

test('long names are cut to their room, and stay right when they have filled the atlas', async () => {
  // Arabic goes into the atlas name by name.
  const names = Array.from({ length: 400 }, (_, at) => `${at} ${'بروتين '.repeat(9)}`.trim());
  const file = browser.file('long.sif', chainOf(names));
  const app = await browser.open([file, '--view', 'matrix'], {
    pixelRatio: 3,
    width: 700,
    height: 500,
  });
  await fillWindow(app);
  await app.page.evaluate(countRestarts);
  for (let step = 0.5; step < 12; step++)
    await app.update({ camera: { x: step / 12, y: 1 - step / 12, zoom: 17 } });
  expect(await app.page.evaluate('restarts')).toBeGreaterThan(0);
  const shown = await expectBrowsersLettering(app);
  expect(shown.length).toBeGreaterThan(30);
  expect(shown.filter((text) => !text.endsWith('…'))).toEqual([]);
});

test('a name is pinned by key, and a tall tooltip stays inside a small picture', async () => {
  const long = 'a protein with many words in its name '.repeat(6);
  const names = Array.from({ length: 300 }, (_, at) => `n${at}`);
  const app = await browser.open([browser.file('net.sif', chainOf(names))], {
    state: { view: 'matrix', order: 'file', selection: ['n151'] },
  });
  await app.page.keyboard.press('p');
  await app.update({ selection: [] });
  expect((await app.state()).pinned).toEqual(['n151']);
  expect((await app.labels('rows')).map(({ text }) => text)).toContain('n151');

  await app.page.setViewport({ width: 420, height: 400 });
  await app.pick(browser.file('long.sif', chainOf([...'abcdef'].map((letter) => long + letter))));
  await app.page.waitForFunction(() => gingham.network.origin.name === 'long.sif');
  await fillWindow(app);
  const [rows, columns, room] = [
    await app.labels('rows'),
    await app.labels('columns'),
    await app.box(),
  ];
  expect(new Set(rows.map(({ text }) => text)).size).toBe(6);
  for (const at of [0, 2, 5]) {
    expect(await app.hover(columns[at].at, rows[at].at)).not.toEqual([]);
    const { left, top, right, bottom } = await app.box('[role=tooltip]');
    expect(
      Math.min(left - room.left, top - room.top, room.right - right, room.bottom - bottom),
    ).toBeGreaterThanOrEqual(0);
  }
});

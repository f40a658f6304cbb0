import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { VIEW_NAMES } from '../../src/views/views';
import { gingham, scratchFolder } from '../unit/support/command';
import { chooseExport, saved } from './support/exporting';
import { scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

const browser = useBrowser();
const signed = (size, count) =>
  sifOf(size, [...scattered(size, count), ...scattered(size, count / 2, 'repression', 2)]);
/** Even blocks along the diagonal, of either sign by turns. The first two are full, the rest a third. */
function blocks(count, side) {
  const relations = [];
  for (let row = 0; row < count * side; row++) {
    const block = Math.floor(row / side);
    for (let column = block * side; column < (block + 1) * side; column++) {
      if (block < 2 || (row + column) % 3 === 0)
        relations.push([row, block % 2 ? 'repression' : 'activation', column]);
    }
  }
  return sifOf(count * side, relations);
}

beforeAll(() =>
  initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm'))),
);

function samplerOf({ data, width }, [left, top], scale) {
  return (x, y) => {
    const at = (Math.floor((y - top) * scale) * width + Math.floor((x - left) * scale)) * 4;
    return [data[at], data[at + 1], data[at + 2]];
  };
}

/** The share of the coloured patches of 2 × 2 pixels in a box in which two pictures disagree. */
function disagreement(a, b, { left, top, right, bottom }) {
  const mean = (picture, x, y) => {
    const sum = [0, 0, 0];
    for (let at = 0; at < 16; at++)
      picture(x + (at % 4) / 2, y + (at >> 2) / 2).forEach((value, c) => (sum[c] += value / 16));
    return sum;
  };
  let [coloured, differing] = [0, 0];
  for (let y = Math.ceil(top); y < bottom - 2; y += 2) {
    for (let x = Math.ceil(left); x < right - 2; x += 2) {
      const [one, other] = [mean(a, x, y), mean(b, x, y)];
      if ([one, other].every((rgb) => Math.max(...rgb) - Math.min(...rgb) < 30)) continue;
      coloured++;
      if (one.some((value, c) => Math.abs(value - other[c]) > 50)) differing++;
    }
  }
  expect(coloured).toBeGreaterThan(200);
  return differing / coloured;
}

describe('the SVG, rasterised by resvg, is the WebGL picture', () => {
  test.each([
    ...VIEW_NAMES.map((view) => [`glyphs in the view ${view}`, signed(24, 60), { view }]),
    ['a selection in the dark', signed(24, 60), { theme: 'dark', selection: ['n3'] }],
    ['squares', signed(200, 3000), {}],
    ['bins', blocks(32, 90), { order: 'file' }],
    ['a bitmap', signed(1200, 500_000), { order: 'file' }],
  ])('%s', async (name, sif, state) => {
    const app = await browser.open([browser.file('net.sif', sif), '--view', 'matrix'], {
      state,
      query: state.order && `#order=${state.order}`,
      // A figure's bins are no smaller than a CSS pixel, whatever the screen's are.
      pixelRatio: name === 'bins' ? 1 : 2,
    });
    if (state.view === 'biclusters')
      await app.page.evaluate(
        async () => void (await window.gingham.load({ example: 'biclusters' })),
      );
    const svg = await app.page.evaluate(async () =>
      (await window.gingham.export('svg', { legend: false })).text(),
    );
    expect(svg.includes('<image')).toBe(name === 'a bitmap');
    const [left, top, width, height] = /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);
    const image = new Resvg(svg, { fitTo: { mode: 'zoom', value: 2 } }).render();
    const figure = samplerOf({ data: image.pixels, width: image.width }, [left, top], 2);
    const [screen, root] = [await app.pixels(), await app.box()];
    const onScreen = (x, y) => screen(root.left + x, root.top + y);
    const plot = /<clipPath.*? x="(.*?)" y="(.*?)"/.exec(svg).slice(1).map(Number);
    const box = {
      left: Math.max(left, plot[0]),
      top: Math.max(top, plot[1]),
      right: Math.min(left + width, root.width) - 6,
      bottom: Math.min(top + height, root.height) - 6,
    };
    expect(disagreement(figure, onScreen, box)).toBeLessThan(0.04);
    // The measure does notice a picture that is a little off.
    expect(disagreement(figure, (x, y) => onScreen(x + 3, y), box)).toBeGreaterThan(0.1);
  });
});

test('the dialog saves a PDF, and a PNG of the chosen size like that of the command', async () => {
  const folder = scratchFolder({ 'net.sif': signed(24, 60) });
  const app = await browser.open([join(folder, 'net.sif'), '--view', 'matrix']);
  const save = () => app.page.locator('dialog .button').click();
  await chooseExport(app, 'A figure');
  await app.page.waitForSelector('img.figure-preview');
  const pdf = await saved(app, save);
  expect([pdf.name, pdf.bytes.subarray(0, 5).toString()]).toEqual(['net.pdf', '%PDF-']);

  await app.page.waitForSelector('dialog', { hidden: true });
  await app.page.keyboard.press('e');
  await app.page.waitForSelector('img.figure-preview');
  const [extent, size, unit, format] = await app.page.$$('dialog select');
  const field = (label) => app.page.locator(`dialog label::-p-text(${label}) input`);
  await extent.select('whole');
  await size.select('one-column');
  await unit.select('in');
  await format.select('png');
  await field('Width').fill('7');
  await field('Resolution').fill('600');
  await app.page.$eval('dialog textarea', (words) => (words.focus(), words.select()));
  await app.page.keyboard.type('My own words');
  const png = PNG.sync.read((await saved(app, save)).bytes);
  const flags = ['--view', 'matrix', '--width', '7in', '--dpi', '200', '--caption', 'My own words'];
  gingham(['render', 'net.sif', ...flags, '-o', 'net.png'], folder);
  const small = PNG.sync.read(readFileSync(join(folder, 'net.png')));
  expect([png.width, small.width]).toEqual([4200, 1400]);
  expect(png.height / 3).toBeCloseTo(small.height, -0.5);
  const box = { left: 0, top: 0, right: 700, bottom: small.height / 2 - 1 };
  expect(disagreement(samplerOf(png, [0, 0], 6), samplerOf(small, [0, 0], 2), box)).toBeLessThan(
    0.02,
  );
});

describe('gingham render', () => {
  const folder = scratchFolder({
    'net.sif': signed(24, 60),
    'bad.gingham': 'Gingham workspace 9\n',
  });
  const render = (...args) => gingham(['render', ...args], folder);
  const text = (name) => readFileSync(join(folder, name), 'utf8');

  test('draws a workspace as its options would, and lets flags change it', () => {
    const options = [
      '--view',
      'matrix',
      '--order',
      'name',
      '--select',
      'n3',
      '--hide-type',
      'repression',
    ];
    render('net.sif', ...options, '-o', 'direct.svg');
    render('net.sif', ...options, '-o', 'saved.gingham');
    render('saved.gingham', '--extent', 'whole', '-o', 'saved.svg');
    render('saved.gingham', '--extent', 'whole', '--order', 'degree', '-o', 'other.svg');
    expect(text('saved.svg')).toBe(text('direct.svg'));
    expect(text('other.svg')).not.toBe(text('direct.svg'));
    expect(text('direct.svg')).toMatch(/bold"[^>]*>n3</);
    expect(text('direct.svg')).not.toContain('>repression<');
  });

  test.each([
    [['net.sif', '-o', 'x.jpg'], 2, /must end in/],
    [['net.sif', '--select', 'nobody', '-o', 'x.svg'], 2, /no node "nobody"/],
    [['net.sif', '--state', '{"order":1}', '-o', 'x.svg'], 2, /"order" must be/],
    [['net.sif', '--pixels', '1e9', '-o', 'x.png'], 2, /whole number/],
    [['net.sif', '--width', '180', '-o', 'x.pdf'], 2, /such as 180mm/],
    [['net.sif', '--height', '80mm', '-o', 'x.pdf'], 2, /needs such a width/],
    [['bad.gingham', '-o', 'x.svg'], 1, /later Gingham/],
  ])('refuses %j and writes nothing', (args, status, message) => {
    expect(render(...args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(readdirSync(folder).filter((name) => name.startsWith('x.'))).toEqual([]);
  });
});

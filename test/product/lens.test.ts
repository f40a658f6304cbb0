import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { colouredIn, hueOf } from './support/colours';
import { IN_FILE_ORDER, scattered, sifOf } from './support/networks';
import { useBrowser } from './support/page';

// The shader places the cells, and lens.ts places the labels and picks. These tests hold them together.

const browser = useBrowser();
const FOCUS = { x: 640, y: 420 };
const SIZE = 500;
const RELATIONS = scattered(SIZE, 90_000);
const SIF = sifOf(SIZE, RELATIONS);
const isRelated = new Set(RELATIONS.map(([source, , target]) => `n${source} n${target}`));
const open = (options = {}) =>
  browser.open([browser.file('random.sif', SIF), '--view', 'matrix'], {
    state: IN_FILE_ORDER,
    query: 'lens=on#order=file',
    ...options,
  });
const underLens = (labels, middle) => labels.filter(({ at }) => Math.abs(at - middle) < 85);

test.each([1, 1.25, 2])(
  'under the lens, labels meet their glyphs at pixel ratio %s',
  async (pixelRatio) => {
    const app = await open({ pixelRatio });
    await app.hover(FOCUS.x, FOCUS.y);
    const rows = underLens(await app.labels('rows'), FOCUS.y);
    const columns = underLens(await app.labels('columns'), FOCUS.x);
    for (const labels of [rows, columns]) {
      expect(labels.length).toBeGreaterThanOrEqual(8);
      const numbers = labels.map(({ text }) => Number(text.slice(1)));
      expect(numbers).toEqual(numbers.map((_, at) => numbers[0] + at));
    }
    const pixels = await app.pixels();
    const grid = (holds) => rows.map((row) => columns.map((column) => holds(row, column)));
    expect(grid((row, column) => hueOf(pixels(column.at, row.at)) === 'green')).toEqual(
      grid((row, column) => isRelated.has(`${row.text} ${column.text}`)),
    );
  },
);

test.each([1, 2.5, 8])(
  'hover names the cell that is drawn there, all over a held lens at zoom %s',
  async (zoom) => {
    const app = await open({ state: { ...IN_FILE_ORDER, camera: { x: 0.5, y: 0.5, zoom } } });
    await app.hover(FOCUS.x, FOCUS.y);
    const pixels = await app.pixels();
    const reach = {
      left: FOCUS.x - 200,
      right: FOCUS.x + 200,
      top: FOCUS.y - 200,
      bottom: FOCUS.y + 200,
    };
    const isAmid = ({ x, y }) =>
      [
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
      ].every(([dx, dy]) => hueOf(pixels(x + dx, y + dy), 30));
    const filled = colouredIn(pixels, reach).filter(isAmid);
    const random = new Random(3);
    await app.page.keyboard.down('Shift');
    for (let trial = 0; trial < 30; trial++) {
      const { x, y } = random.pick(filled);
      const [title, relation] = await app.hover(x + 0.5, y + 0.5);
      expect(relation, `at ${x}, ${y}`).toBe('activation');
      expect(isRelated.has(title.replace(' → ', ' '))).toBe(true);
    }
  },
);

test('a click under the lens selects the glyph that is drawn there', async () => {
  const app = await open();
  await app.hover(FOCUS.x, FOCUS.y);
  const row = underLens(await app.labels('rows'), FOCUS.y)[1];
  const column = underLens(await app.labels('columns'), FOCUS.x).at(-2);
  await app.page.keyboard.down('Shift');
  await app.page.mouse.click(column.at + 7, row.at - 7);
  expect((await app.state()).block).toEqual({ sources: [row.text], targets: [column.text] });
});

test('the lens has a size and a strength, and moves nothing beyond its rim', async () => {
  const app = await open();
  const plain = await app.pixels();
  const changedWidth = async () => {
    const pixels = await app.pixels();
    const changed = Array.from({ length: 600 }, (_, step) => 350 + step).filter((x) =>
      [130, 140, 150, 160].some((y) => hueOf(pixels(x, y)) !== hueOf(plain(x, y))),
    );
    return changed.at(-1) - changed[0];
  };
  const pitch = async () => {
    const near = (await app.labels('rows')).filter(({ at }) => Math.abs(at - FOCUS.y) < 45);
    return near[1].at - near[0].at;
  };
  await app.hover(FOCUS.x, FOCUS.y);
  expect(Math.abs((await changedWidth()) - 360)).toBeLessThan(12);
  expect(Math.abs((await pitch()) - 20)).toBeLessThanOrEqual(1);
  await app.update({ lensSize: 240, lensStrength: 32 });
  expect(Math.abs((await changedWidth()) - 240)).toBeLessThan(12);
  expect(Math.abs((await pitch()) - 32)).toBeLessThanOrEqual(1);
});

test('labels never overlap, wherever the lens is', async () => {
  const app = await open();
  for (const [x, y] of [
    [345, 105],
    [500, 300],
    [980, 740],
    [320, 400],
  ]) {
    await app.hover(x, y);
    for (const side of ['rows', 'columns']) {
      const places = (await app.labels(side)).map(({ at }) => at);
      expect(places.length).toBeGreaterThan(15);
      expect(
        Math.min(...places.slice(1).map((at, index) => at - places[index])),
      ).toBeGreaterThanOrEqual(11);
    }
  }
});

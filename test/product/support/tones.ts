import { expect } from 'vitest';
import { Random } from '../../../src/core/random';
import { hueOf } from './colours';
import { IN_FILE_ORDER, scattered, sifOf } from './networks';

// Synthetic networks, and what their overviews must look like, be they on screen or in a figure.

/** How far a colour is from white, from 0 to 1. */
export const darknessOf = ([red, green, blue]) =>
  1 - (0.21 * red + 0.72 * green + 0.07 * blue) / 255;

/** The mean colour of a box of pixels. */
export function meanIn(pixels, { left, top, right, bottom }) {
  const sum = [0, 0, 0];
  let count = 0;
  for (let y = Math.ceil(top); y < bottom; y++) {
    for (let x = Math.ceil(left); x < right; x++, count++)
      pixels(x, y).forEach((channel, at) => (sum[at] += channel));
  }
  return sum.map((channel) => channel / count);
}

/** The part of a box that the cells cover. Only they have a hue there. */
export function cellsIn(pixels, { left, top, right, bottom }) {
  const found = { left: right, top: bottom, right: left, bottom: top };
  for (let y = Math.ceil(top); y < bottom; y++) {
    for (let x = Math.ceil(left); x < right; x++) {
      // Names and their ticks are a bluish grey.
      const hue = hueOf(pixels(x, y), 5);
      if (!hue || (hue === 'blue' && !hueOf(pixels(x, y), 60))) continue;
      [found.left, found.right] = [Math.min(found.left, x), Math.max(found.right, x + 1)];
      [found.top, found.bottom] = [Math.min(found.top, y), Math.max(found.bottom, y + 1)];
    }
  }
  return found;
}

/** A part of a box, from shares of its sides. */
export function partOf({ left, top, right, bottom }, [x0, x1], [y0, y1] = [x0, x1]) {
  const [x, y] = [(at) => left + at * (right - left), (at) => top + at * (bottom - top)];
  return { left: x(x0), right: x(x1), top: y(y0), bottom: y(y1) };
}

/** The share of the ink that is red and not green. Each hue takes most from the other's channel. */
export function redShareIn(pixels, box) {
  let [red, all] = [0, 0];
  for (let y = Math.ceil(box.top); y < box.bottom; y++) {
    for (let x = Math.ceil(box.left); x < box.right; x++) {
      const colour = pixels(x, y);
      all += darknessOf(colour);
      if (colour[0] > colour[1]) red += darknessOf(colour);
    }
  }
  return red / all;
}

/** The most that a line of pixels differs from the mean darkness, as a share of that. */
function stripinessOf(pixels, box) {
  const mean = darknessOf(meanIn(pixels, box));
  const lines = [];
  for (let x = Math.ceil(box.left); x < box.right; x++) lines.push({ left: x, right: x + 1 });
  for (let y = Math.ceil(box.top); y < box.bottom; y++) lines.push({ top: y, bottom: y + 1 });
  const darknesses = lines.map((line) => darknessOf(meanIn(pixels, { ...box, ...line })));
  return Math.max(...darknesses.map((darkness) => Math.abs(darkness / mean - 1)));
}

const shifted = (relations, by) =>
  relations.map(([source, type, target]) => [source + by, type, target + by]);

/** Every `gap`th cell of each row, shifted from row to row: even, and without the noise of chance. */
export function evenNetwork(size, gap) {
  const random = new Random(5);
  const relations = [];
  for (let top = 0; top < size; top += gap) {
    for (let left = 0; left < size; left += gap) {
      const turn = random.below(gap);
      for (let row = top; row < top + gap; row++)
        relations.push([row, 'activation', left + ((row * 7 + turn) % gap)]);
    }
  }
  return sifOf(size, relations);
}

export const mixedNetwork = (size, count) =>
  sifOf(size, [
    ...scattered(size, count * 0.92),
    ...scattered(size, count * 0.08, 'repression', 2),
  ]);

function showsEightInAHundred(pixels, box) {
  expect.soft(redShareIn(pixels, box)).toBeLessThan(0.15);
  // Nor does the mean colour lean further than that from green to red.
  const [red, green] = meanIn(pixels, box).map((channel) => 255 - channel);
  expect.soft(green / red).toBeGreaterThan(0.46);
  expect.soft(green / red).toBeLessThan(0.68);
}

export const OVERVIEWS = [
  {
    claim: '8% of a type looks like at most 15% where relations stand alone',
    name: 'few.sif',
    text: () => mixedNetwork(3000, 30_000),
    check(pixels, box) {
      showsEightInAHundred(pixels, box);
      expect.soft(redShareIn(pixels, box)).toBeGreaterThan(0.04);
    },
  },
  {
    claim: '8% of a type looks like at most 15% where they share pixels',
    name: 'many.sif',
    text: () => mixedNetwork(1500, 300_000),
    check: showsEightInAHundred,
  },
  {
    claim: 'densities in steps of four are told apart, and the thinnest is nearly white',
    name: 'steps.sif',
    text: () =>
      sifOf(
        5000,
        [0, 1, 2, 3, 4].flatMap((step) =>
          shifted(scattered(1000, 800 * 4 ** step, 'activation', step + 1), step * 1000),
        ),
      ),
    check(pixels, box) {
      const tones = [0, 1, 2, 3, 4].map((step) =>
        darknessOf(meanIn(pixels, partOf(box, [step / 5 + 0.02, step / 5 + 0.18]))),
      );
      expect.soft(tones[0]).toBeGreaterThan(0.002);
      expect.soft(tones[0]).toBeLessThan(0.03);
      expect.soft(tones[4]).toBeGreaterThan(0.4);
      for (let step = 1; step < 5; step++) {
        expect.soft(tones[step] / tones[step - 1]).toBeGreaterThan(1.8);
        expect.soft(tones[step] - tones[step - 1]).toBeGreaterThan(0.008);
      }
    },
  },
  {
    claim: 'an even network has no stripes',
    name: 'even.sif',
    text: () => evenNetwork(1700, 10),
    check(pixels, box) {
      expect.soft(stripinessOf(pixels, partOf(box, [0.02, 0.98]))).toBeLessThan(0.12);
    },
  },
  {
    claim: '+0.9 and −0.9 differ in hue, and a bin that holds both shows their mean',
    name: 'signs.csv',
    text() {
      const lines = ['source,target,weight'];
      for (let row = 0; row < 90; row++) {
        for (let column = 0; column < 3000; column++) {
          const isPositive = column < 1000 || (column < 2000 && (row + column) % 2 === 0);
          lines.push(`r${row},c${column},${isPositive ? 0.9 : -0.9}`);
        }
      }
      return lines.join('\n');
    },
    state: { dropEmptyRows: true },
    check(pixels, box) {
      const thirds = [0.1, 0.45, 0.8].map((at) =>
        meanIn(pixels, partOf(box, [at, at + 0.1], [0.1, 0.9])),
      );
      expect
        .soft(thirds.map((colour) => hueOf(colour, 30)))
        .toEqual([expect.stringMatching(/red|magenta/), null, 'blue']);
    },
  },
].map((overview) => ({ ...overview, state: { ...IN_FILE_ORDER, ...overview.state } }));

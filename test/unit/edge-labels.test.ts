import { expect, test } from 'vitest';
import { byFallingRank, sequence } from '../../src/core/arrays';
import { Random } from '../../src/core/random';
import { binAxis } from '../../src/render/grid/bins';
import { placeLabels } from '../../src/render/grid/labels';
import { flatLens, toPixel } from '../../src/render/grid/lens';
import { NO_RANKS, TIERS } from '../../src/render/grid/line-ranks';
import { linesOf, singly } from '../../src/scene/grid/lines';

test('ranks are sorted from the highest, and equal ones keep their order', () => {
  expect([...byFallingRank([3, 2 ** 34, 0, 3, 7, 0])]).toEqual([1, 4, 0, 3, 2, 5]);
  expect([...byFallingRank([])]).toEqual([]);
});

test.each([301, 4096, 30_011])(
  'of %i crowded lines, the labelled are those that a plain search finds',
  (count) => {
    const random = new Random(count);
    const importance = new Uint32Array(count).map(() => random.below(500));
    const isSelected = new Uint8Array(count).map(() => Number(random.chance(8 / count)));
    const lines = linesOf(singly(sequence(count)), importance);
    const axis = { count, from: 40, to: 640, origin: 40, lens: flatLens(40, 0, 600 / count) };
    const bins = binAxis(axis, 2);

    const byMerit = (a, b) =>
      isSelected[b] - isSelected[a] || importance[b] - importance[a] || a - b;
    const leaders = [...bins.edges.subarray(1)].map(
      (end, bin) => sequence(count).slice(bins.edges[bin], end).sort(byMerit)[0],
    );
    const at = (line) => toPixel(axis.lens, line + 0.5);
    const expected = [];
    for (const line of leaders.sort(byMerit)) {
      const pitch = isSelected[line] ? 11.99 : 15;
      const isClear = expected.every((other) => Math.abs(at(other) - at(line)) >= pitch);
      if (isClear && at(line) >= 45.5 && at(line) <= 634.5) expected.push(line);
    }

    const names = Array.from(importance, (_, node) => `n${node}`);
    const tiers = isSelected.map((flag) => flag * TIERS.selected);
    const ranks = { ...NO_RANKS, tiers };
    const labels = placeLabels({ names, lines, axis, bins, isSelected, ranks });
    expect(labels.length).toBeGreaterThan(20);
    expect(labels.map(({ line }) => line)).toEqual(expected);
  },
);

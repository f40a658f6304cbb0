import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { buildNetwork } from '../../src/graph/build';
import { relationsBetween } from '../../src/graph/network';
import { RelationList } from '../../src/graph/relation-list';
import { CellWriter } from '../../src/scene/grid/cell-writer';
import { transposed } from '../../src/scene/grid/cells';
import { FULL_TONE, SECTOR_BITS, TONE_SHIFT } from '../../src/scene/grid/marks';
import { summarised } from '../../src/scene/grid/pyramid';
import { matrixEngine as engine } from '../../src/scene/matrix/engine';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { anyNetwork, SEEDED } from './support/networks';
import { sceneRequest } from './support/scenes';

function entriesOf({ rowOffsets, columns, marks, counts }) {
  const entries = [];
  for (let row = 0; row < rowOffsets.length - 1; row++) {
    for (let at = rowOffsets[row]; at < rowOffsets[row + 1]; at++)
      entries.push([row, columns[at], marks[at] & SECTOR_BITS, counts?.[at] ?? 1]);
  }
  return entries;
}

test('a matrix has each filled cell once, in order, with the types that are shown', () => {
  fc.assert(
    fc.property(anyNetwork, fc.boolean(), fc.nat(3), (network, dropEmptyRows, hidden) => {
      const hiddenTypes = network.types.slice(hidden, hidden + 1).map(({ name }) => name);
      const options = { ...DEFAULT_VIEW_OPTIONS, dropEmptyRows, hiddenTypes };
      const request = sceneRequest(network, options);
      const { rows, columns, cells } = runToEnd(engine.scene(request));
      const expected = [...rows.members].flatMap((source, row) =>
        [...columns.members].flatMap((target, column) => {
          const mask = relationsBetween(network, source, target)
            .map((relation) => network.relationTypes[relation])
            .reduce((mask, type) => (type === hidden ? mask : mask | (1 << type)), 0);
          return mask === 0 ? [] : [[row, column, mask, 1]];
        }),
      );
      expect(entriesOf(cells)).toEqual(expected);
    }),
    SEEDED,
  );
});

test.each(['type', 'weight'])(
  'each step of a filter, coloured by %s, gives the cells of a network that has only what passes',
  (colourBy) => {
    const random = new Random(3);
    const size = 60_000;
    const names = Array.from({ length: size }, (_, node) => `g${node}`);
    const pairs = Array.from({ length: 40_000 }, () => [random.below(size), random.below(50)]);
    const relations = pairs.flatMap(([source, target]) =>
      [0, 1].filter(() => random.chance(0.6)).map((type) => [source, type, target, random.next()]),
    );
    const types = [true, false].map((directed, type) => ({ name: `type ${type}`, directed }));
    const list = new RelationList();
    for (const relation of relations) list.add(...relation);
    const { network } = buildNetwork({ names, types, relations: list, origin: { notices: [] } });
    const { memo } = sceneRequest(network);
    for (const minWeight of [0, 0.4, 0.2, network.weights[7], 0]) {
      const options = { order: 'file', dropEmptyRows: false, colourBy, minWeight };
      const scene = runToEnd(engine.scene({ ...sceneRequest(network, options), memo }));
      const { cells } = scene;
      const kept = (source, target) =>
        relationsBetween(network, source, target).filter((at) => network.weights[at] >= minWeight);
      const places = new Set(
        relations
          .flatMap(([a, , b]) => [
            [a, b],
            [b, a],
          ])
          .filter(([a, b]) => kept(a, b).length > 0)
          .map(([a, b]) => a * size + b),
      );
      const entries = entriesOf(cells);
      expect(entries.map(([row, column]) => row * size + column).join()).toBe(
        [...places].sort((a, b) => a - b).join(),
      );
      const isWrong = ([row, column, mask], at) => {
        const its = kept(row, column);
        const mean = its.reduce((sum, each) => sum + network.weights[each], 0) / its.length;
        if (colourBy === 'weight' && Math.abs(cells.weights[at] - mean) > 1e-6) return true;
        return mask !== its.reduce((all, each) => all | (1 << network.relationTypes[each]), 0);
      };
      expect(entries.find(isWrong)).toBeUndefined();
      const byColumn = scene.byColumn ?? scene.makeByColumn();
      const plain = ({ rowOffsets, columns, marks, weights }) =>
        [rowOffsets, columns, marks, weights].join(';');
      expect(plain(byColumn)).toBe(plain(transposed(cells, size)));
    }
  },
);

test.each([
  [600, 600],
  [40_000, 300],
  [20_000, 20_000],
])(
  'the summaries of %i by %i cells count each cell in its block, type by type',
  (width, height) => {
    const random = new Random(7);
    const writer = new CellWriter({ width, height, capacity: 0 });
    for (let row = 0; row < height; row++) {
      for (let left = 240_000 / height; left > 0; left--) {
        const sector = 1 << Math.floor(random.next() * 3);
        writer.add(Math.floor(random.next() * width), (FULL_TONE << TONE_SHIFT) | sector);
      }
      writer.endRow();
    }
    const cells = writer.finish();
    const { pyramid } = runToEnd(summarised(cells, width, height));
    expect(pyramid.length).toBeGreaterThan(0);
    for (const level of [cells, ...pyramid]) {
      const blocks = new Map();
      for (const [row, column, mask] of entriesOf(cells)) {
        const [y, x] = [row >> level.shiftY, column >> level.shiftX];
        const key = (y * width + x) * 8 + mask;
        blocks.set(key, [y, x, mask, (blocks.get(key)?.[3] ?? 0) + 1]);
      }
      const byPlace = (a, b) => a[0] - b[0] || a[1] - b[1];
      const sorted = (entries) =>
        entries.toSorted((a, b) => byPlace(a, b) || a[2] - b[2]).join(' ');
      const entries = entriesOf(level);
      expect(entries.findIndex((entry, at) => at > 0 && byPlace(entries[at - 1], entry) > 0)).toBe(
        -1,
      );
      expect(sorted(entries)).toBe(sorted([...blocks.values()]));
    }
  },
);

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../src/core/task';
import { mergeNetworks } from '../../src/graph/merge';
import { type Network, relationsBetween } from '../../src/graph/network';
import { rowsOfGroup } from '../../src/layout/dendrogram';
import { membersOf } from '../../src/scene/grid/lines';
import { FULL_TONE, isDim, leadSector, SECTOR_BITS, TONE_SHIFT } from '../../src/scene/grid/marks';
import { matrixEngine as engine } from '../../src/scene/matrix/engine';
import { anyNetwork, networkOf, read, SEEDED } from './support/networks';
import { sceneRequest } from './support/scenes';

const requestFor = (network, change) => sceneRequest(network, { dropEmptyRows: false, ...change });
const sceneOf = (network, change) => runToEnd(engine.scene(requestFor(network, change)));

function markAt({ cells }, row: number, column: number): number {
  const from = cells.rowOffsets[row];
  const at = cells.columns.subarray(from, cells.rowOffsets[row + 1]).indexOf(column);
  return at < 0 ? 0 : cells.marks[from + at];
}

function maskOf(network: Network, source: number, target: number): number {
  return relationsBetween(network, source, target).reduce(
    (mask, relation) => mask | (1 << network.relationTypes[relation]),
    0,
  );
}

describe('a grouped matrix', () => {
  it('shows all that its pairs have, in full tone only if all have it', () => {
    fc.assert(
      fc.property(anyNetwork, fc.nat(9), fc.boolean(), (network, relax, dropEmptyRows) => {
        const scene = sceneOf(network, { group: true, relax, dropEmptyRows });
        for (let row = 0; row < scene.height; row++) {
          for (let column = 0; column < scene.width; column++) {
            const [pairs, selves] = [[], []];
            for (const a of membersOf(scene.rows, row)) {
              for (const b of membersOf(scene.columns, column))
                (a === b ? selves : pairs).push(maskOf(network, a, b));
            }
            const all = [...pairs, ...selves].reduce((a, b) => a | b);
            const isFull = pairs.every((mask) => mask === all) && new Set(selves).size <= 1;
            const mark = markAt(scene, row, column);
            expect(mark & SECTOR_BITS).toBe(all);
            if (all) expect(mark >>> TONE_SHIFT === FULL_TONE).toBe(isFull);
          }
        }
        expect(scene.details.combinations).toEqual(sceneOf(network, {}).details.combinations);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('has the groups that its dendrogram shows at that level', () => {
    fc.assert(
      fc.property(anyNetwork, fc.nat(9), (network, relax) => {
        const { columns, details } = sceneOf(network, { group: true, relax });
        const { rowOf } = details.dendrogram;
        const nodes = [...network.names.keys()];
        for (const node of nodes) {
          const [first, end] = rowsOfGroup(details.dendrogram, rowOf[node], relax);
          expect(nodes.filter((other) => rowOf[other] >= first && rowOf[other] < end)).toEqual(
            nodes.filter((other) => columns.lineOf[other] === columns.lineOf[node]),
          );
        }
      }),
      SEEDED,
    );
  });

  const twoGroups = networkOf(
    ['a', 'x', 'b', 'y', 'z'],
    [0, 2].flatMap((source) => [1, 3, 4].map((target) => [source, 0, target])),
  );

  it('darkens the band of the larger group more', () => {
    const { opacities } = sceneOf(twoGroups, { group: true, order: 'file' }).details.tints;
    expect(opacities[1]).toBeGreaterThan(opacities[0]);
  });

  it('opens a group in place, and describes it as one all the same', () => {
    const options = { group: true, order: 'file', openGroups: ['b'] };
    expect([...sceneOf(twoGroups, options).columns.lineOf]).toEqual([0, 2, 1, 2, 2]);
    expect(runToEnd(engine.describe(requestFor(twoGroups, options)))).toMatchObject({
      order: ['a', 'b', 'x', 'y', 'z'],
      groups: [
        ['a', 'b'],
        ['x', 'y', 'z'],
      ],
    });
  });
});

it('dims exactly the cells outside a brush', () => {
  fc.assert(
    fc.property(anyNetwork, (network) => {
      fc.pre(network.types.length > 1);
      const brush = [network.types.slice(0, 2).map(({ name }) => name)];
      for (const mark of sceneOf(network, { brush }).cells.marks)
        expect(isDim(mark)).toBe((mark & SECTOR_BITS) !== 3);
    }),
    SEEDED,
  );
});

it('shades each cell once, and more where more complexes overlap', () => {
  const members = fc.uniqueArray(fc.nat(9), { minLength: 1 });
  fc.assert(
    fc.property(fc.array(members, { minLength: 1, maxLength: 9 }), (sets) => {
      const complexes = sets.map((members) => ({ name: '', members, parts: [] }));
      const options = { order: 'file', shadeComplexes: true };
      const { boxes, opacities } = sceneOf({ ...networkOf(10), complexes }, options).details.tints;
      const byDepth = [0];
      for (let cell = 0; cell < 100; cell++) {
        const [x, y] = [cell % 10, Math.floor(cell / 10)];
        const over = opacities.filter((_, box) => {
          const [left, top, right, bottom] = boxes.subarray(box * 4);
          return x >= left && x < right && y >= top && y < bottom;
        });
        const depth = sets.filter((set) => set.includes(x) && set.includes(y)).length;
        expect(over.length).toBe(Math.min(1, depth));
        if (depth > 0) expect((byDepth[depth] ??= over[0])).toBe(over[0]);
      }
      byDepth.forEach((opacity, depth) => {
        if (depth > 0 && depth * 2 in byDepth) expect(byDepth[depth * 2]).toBeGreaterThan(opacity);
      });
    }),
    SEEDED,
  );
});

describe('compared files', async () => {
  const network = mergeNetworks([
    await read('a\tpd\tboth\na\tpd\told\na\tpd\tchanged\n', { name: 'old.sif' }),
    await read('a\tpd\tboth\na\tpd\tnew\na\tinhibits\tchanged\n', { name: 'new.sif' }),
  ]);
  const cellsTo = (options) => {
    const scene = sceneOf(network, { compare: true, ...options });
    const lineOf = (name) => scene.columns.lineOf[network.names.indexOf(name)];
    return ['both', 'old', 'new', 'changed'].map((name) =>
      markAt(scene, lineOf('a'), lineOf(name)),
    );
  };

  it.each([false, true])('have a sector each, and differ from afar (grouped: %s)', (group) => {
    const marks = cellsTo({ group });
    expect(marks.map((mark) => mark & SECTOR_BITS)).toEqual([3, 1, 2, 3]);
    expect(marks.map(leadSector)).toEqual([2, 0, 1, 3]);
    expect(marks.map((mark) => mark >>> TONE_SHIFT === FULL_TONE)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it('leave a hidden file out', () => {
    const marks = cellsTo({ hiddenFiles: [network.files.names[1]] });
    expect(marks.map((mark) => mark & SECTOR_BITS)).toEqual([1, 1, 0, 1]);
  });
});

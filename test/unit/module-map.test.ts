import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { confinedCamera, framingOf } from '../../src/render/grid/framing';
import { boxOfName, mapLevelsOf, overlap } from '../../src/render/grid/matrix/map-levels';
import { project } from '../../src/render/grid/projection';
import { matrixEngine } from '../../src/scene/matrix/engine';
import { nodesOfRegion } from '../../src/scene/matrix/module-map';
import { computeLayout } from '../../src/viewer/compute-layout';
import { defaultOrderFor } from '../../src/views/views';
import { networkOf } from './support/networks';
import { sceneRequest } from './support/scenes';

/** A synthetic network in which `chanceOf` gives each ordered pair its chance. */
function drawn(count, chanceOf) {
  const random = new Random(3);
  const triples = [];
  for (let source = 0; source < count; source++)
    for (let target = 0; target < count; target++)
      if (source !== target && random.chance(chanceOf(source, target)))
        triples.push([source, 0, target]);
  return networkOf(count, triples);
}

const nested = drawn(1200, (a, b) => (a % 24 === b % 24 ? 0.15 : a % 6 === b % 6 ? 0.05 : 0.001));
const twoSided = drawn(700, (a, b) => (a >= 40 || b < 100 ? 0 : a % 4 === b % 4 ? 0.5 : 0.02));
const sceneOf = (network, options = {}) =>
  runToEnd(matrixEngine.scene(sceneRequest(network, { order: 'modules', ...options })));
const topsOf = ({ details }) => details.map.regions.filter(({ parent }) => parent < 0);
const map = sceneOf(nested);

test('pictures of large networks start by modules, and layouts keep their default', async () => {
  expect([nested, twoSided].map(defaultOrderFor)).toEqual(['modules', 'similarity']);
  expect(await computeLayout(nested)).toEqual(await computeLayout(nested, { order: 'similarity' }));
});

test('each outline holds the rows and columns of its module, and no other', () => {
  for (const [scene, planted] of [
    [map, 6],
    [sceneOf(twoSided), 4],
  ]) {
    expect(topsOf(scene)).toHaveLength(planted);
    for (const region of scene.details.map.regions) {
      const { sources, targets } = nodesOfRegion(scene.details.map, region);
      const { left, top, right, bottom } = region.box;
      expect(scene.rows.members.subarray(top, bottom)).toEqual(sources);
      expect(scene.columns.members.subarray(left, right)).toEqual(targets);
      expect(new Set([...sources].map((node) => node % planted)).size).toBe(1);
    }
  }
});

test('a two-sided order leaves out empty rows and columns, and loses no cell', async () => {
  const { order, rows, columns } = await computeLayout(twoSided, { order: 'modules' });
  expect([order.length, rows.length]).toEqual([700, 40]);
  expect(columns).toHaveLength(new Set(twoSided.outgoing.nodes).size);
  for (const dropEmptyRows of [null, false])
    expect(sceneOf(twoSided, { dropEmptyRows }).cells.columns).toHaveLength(
      twoSided.outgoing.nodes.length,
    );
});

test('a random network and a shuffled one get no outline, and a note that says why', () => {
  const random = sceneOf(drawn(600, () => 0.01));
  const shuffled = sceneOf(nested, { shuffled: true });
  expect([random, shuffled].map(topsOf)).toEqual([[], []]);
  expect(random.notes.join()).toContain('No module is beyond chance');
  expect(shuffled.notes.join()).toContain('not your network');
  expect(shuffled.cells.columns).toHaveLength(map.cells.columns.length);
  expect(shuffled.density.peak).toBe(map.density.peak);
});

test('names never overlap, and zooming in gives way to submodules', () => {
  const framing = framingOf(nested, map, { width: 900, height: 700 });
  const deepest = [1, 2, 5, 9].map((zoom) => {
    const projection = project(framing, confinedCamera(framing, { x: 0.4, y: 0.4, zoom }), 1);
    const { names } = mapLevelsOf(map.details.map, map, projection);
    const boxes = names.map((name) => boxOfName(projection, name));
    expect(boxes.length).toBeGreaterThan(0);
    expect(
      boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other))),
    ).toEqual([]);
    return names.some(({ isMajor, region }) => isMajor && region.parent >= 0);
  });
  expect([deepest[0], deepest[3]]).toEqual([false, true]);
});

test('collapsed modules show more relations than expected within, and fewer between', () => {
  const { width, rows, cells } = sceneOf(nested, { collapse: true });
  expect(rows.titles).toEqual(topsOf(map).map(({ name }) => name));
  expect(cells.weights).toHaveLength(width * width);
  cells.weights.forEach((ratio, cell) => expect(ratio > 0).toBe(cell % (width + 1) === 0));
});

test('categories split the matrix into named blocks, and numbers sort it', () => {
  const nodeAttributes = [
    { name: 'colour', values: ['red', 'blue', '', 'blue', 'red', 'blue'] },
    { name: 'change', values: Float64Array.of(0.5, -2, NaN, 3, 1, 0) },
  ];
  const network = { ...drawn(6, () => 0.9), nodeAttributes };
  const split = sceneOf(network, { order: 'file', splitBy: 'colour' });
  expect([...split.columns.members]).toEqual([1, 3, 5, 0, 4, 2]);
  expect(topsOf(split).map(({ name, box }) => [name, box.left, box.right])).toEqual([
    ['blue', 0, 3],
    ['red', 3, 5],
  ]);
  expect([...sceneOf(network, { order: 'file', splitBy: 'change' }).rows.members]).toEqual([
    3, 4, 0, 5, 1, 2,
  ]);
});

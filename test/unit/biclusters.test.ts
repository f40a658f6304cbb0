import { describe, expect, test } from 'vitest';
import { chengChurch } from '../../src/analysis/biclusters/cheng-church';
import { edited } from '../../src/analysis/biclusters/edits';
import { readableThreshold } from '../../src/analysis/biclusters/links';
import { reportBiclusters } from '../../src/analysis/biclusters/report';
import { residuesOf } from '../../src/analysis/biclusters/residue';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { PLANTED_DELTA, syntheticBiclusters } from '../../src/examples/biclusters';
import { readWithAttachments } from '../../src/formats/attachments/read';
import { biclustersEngine } from '../../src/scene/biclusters/engine';
import { sceneRequest } from './support/scenes';

const SEEDS = [...Array(25).keys()];
const range = (length) => [...Array(length).keys()];
const report = (network, options = {}) => runToEnd(reportBiclusters(network, options));
const sceneOf = (network, options = {}) =>
  runToEnd(biclustersEngine.scene(sceneRequest(network, options)));
const read = (network, tables, options = {}) =>
  readWithAttachments(new File([network], 'ppi.tsv'), {
    ...options,
    ...Object.fromEntries(
      Object.entries(tables).map(([role, text]) => [role, new File([text], role)]),
    ),
  });

function randomMatrix(random, height, width, missing) {
  const values = Float64Array.from(range(height * width), () =>
    random.chance(missing) ? NaN : random.next() * 10,
  );
  return { values, height, width };
}

function plainH({ values, width }, rows, columns) {
  const mean = (list) => {
    const present = list.filter((value) => !Number.isNaN(value));
    return present.reduce((a, b) => a + b, 0) / present.length;
  };
  const cells = [...rows].map((row) => [...columns].map((column) => values[row * width + column]));
  const all = mean(cells.flat());
  const columnMeans = [...columns].map((_, j) => mean(cells.map((row) => row[j])));
  return mean(
    cells.flatMap((row) => row.map((value, j) => (value - mean(row) - columnMeans[j] + all) ** 2)),
  );
}

describe('scores', () => {
  test('H follows its definition, over the values that are there', () => {
    for (const seed of SEEDS) {
      const random = new Random(seed);
      const matrix = randomMatrix(random, 12, 9, seed % 2 ? 0.2 : 0);
      const [rows, columns] = [12, 9].map((size) =>
        random.shuffle(range(size)).slice(0, random.between(3, 8)),
      );
      expect(residuesOf(matrix, rows, columns).h).toBeCloseTo(plainH(matrix, rows, columns), 10);
    }
  });

  test('enrichment counts all genes, and p is corrected for the number of categories', async () => {
    const genes = range(10).map((at) => `g${at}x`);
    const network = await read('g0x\tg1x\n', {
      expression: `gene\ta\tb\n${genes.map((name, at) => `${name}\t${at}\t1.5`).join('\n')}`,
      biclusters: '4 2\ng0x g1x g2x g9x\na b\n',
      categories: genes
        .slice(0, 9)
        .map((name, at) => `${name}\t${at < 3 ? 'red' : 'blue'}`)
        .join('\n'),
    });
    const [{ enrichment, category, p }] = report(network).biclusters;
    expect([enrichment, category]).toEqual([0.75, 'red']);
    expect(p).toBeCloseTo((2 * 7) / 210, 12);
  });

  test('"uncharacterized" gives way to a significant category', async () => {
    const genes = range(60).map((at) => `g${at}x`);
    const categoryOf = (at) => (at < 4 ? 'rare' : at < 10 ? 'uncharacterized' : 'common');
    const network = await read('g0x\tg1x\n', {
      biclusters: `10 2\n${genes.slice(0, 10).join(' ')}\na b\n`,
      categories: genes.map((name, at) => `${name}\t${categoryOf(at)}`).join('\n'),
    });
    expect(report(network).biclusters).toMatchObject([{ category: 'rare', enrichment: 0.6 }]);
  });

  test('the least p names a bicluster, and the commonest category gives its ratio', async () => {
    const genes = range(60).map((at) => `g${at}x`);
    const network = await read('g0x\tg1x\n', {
      expression: `gene\ta\tb\n${genes.map((name, at) => `${name}\t${at}\t1.5`).join('\n')}`,
      biclusters: `10 2\n${genes.slice(0, 10).join(' ')}\na b\n`,
      categories: genes.map((name, at) => `${name}\t${at < 4 ? 'rare' : 'common'}`).join('\n'),
    });
    const [{ enrichment, category, p }] = report(network).biclusters;
    expect([enrichment, category]).toEqual([0.6, 'rare']);
    expect(p).toBeCloseTo((2 * 10 * 9 * 8 * 7) / (60 * 59 * 58 * 57), 12);
  });
});

describe('the bicluster graph', () => {
  test.each([true, false])('agrees with brute force (directed: %s)', async (directed) => {
    for (const seed of SEEDS.slice(0, 6)) {
      const random = new Random(seed);
      const names = range(14).map((at) => `n${at}x`);
      const arcs = names.flatMap((a, i) =>
        names
          .filter((_, j) => (directed ? j !== i : j > i) && random.chance(0.3))
          .map((b) => [a, b, random.between(1, 9) / 8]),
      );
      const sets = range(5).map(() => random.shuffle([...names]).slice(0, random.between(2, 7)));
      const network = await read(
        `source\ttarget\tweight\n${arcs.map((arc) => arc.join('\t')).join('\n')}`,
        { biclusters: sets.map((set) => `${set.length} 2\n${set.join(' ')}\nhot cold`).join('\n') },
        { directed },
      );
      const links = (weigh, isOrdered) =>
        sets
          .flatMap((a, i) =>
            sets.map((b, j) => ({
              source: `B${i + 1}`,
              target: `B${j + 1}`,
              weight: (isOrdered ? i !== j : i < j) && weigh(a, b),
            })),
          )
          .filter(({ weight }) => weight > 0);
      const sum = (a, b) =>
        arcs.reduce(
          (total, [from, to, weight]) => total + (a.includes(from) && b.includes(to) ? weight : 0),
          0,
        );
      expect(report(network).edges).toEqual(
        links((a, b) => a.filter((name) => b.includes(name)).length, false),
      );
      expect(report(network, { biclusterEdges: 'interactions' }).edges).toEqual(
        links((a, b) => sum(a, b) + (directed ? 0 : sum(b, a)), directed),
      );
    }
  });

  test('the automatic threshold thins a dense graph, keeps something, and spares a sparse one', () => {
    const complete = (weigh) =>
      range(12).flatMap((target) =>
        range(target).map((source) => ({ source, target, weight: weigh(source, target) })),
      );
    expect(readableThreshold(complete((a, b) => (b === a + 1 ? 5.4321 : 1)))).toBe(5.4);
    expect(readableThreshold(complete((a, b) => (b === 11 ? 9 : a === 0 ? 8 : 3)))).toBe(9);
    expect(readableThreshold(complete(() => 2))).toBe(0);
    expect(
      readableThreshold(range(99).map((at) => ({ source: at, target: at + 1, weight: at }))),
    ).toBe(0);
  });
});

describe('Cheng-Church', () => {
  test('every bicluster has an H of at most δ, missing values or not', () => {
    for (const seed of SEEDS) {
      const random = new Random(seed);
      const matrix = randomMatrix(
        random,
        random.between(8, 160),
        random.between(4, 14),
        (seed % 3) / 8,
      );
      const delta = 0.5 + random.next() * 5;
      const found = runToEnd(chengChurch(matrix, { delta, count: 4, seed }));
      expect(found.length).toBeGreaterThan(0);
      for (const { rows, columns } of found) {
        expect(Math.min(rows.length, columns.length)).toBeGreaterThan(1);
        expect(plainH(matrix, rows, columns)).toBeLessThanOrEqual(delta + 1e-9);
      }
    }
  });

  test('the seed decides the result, and progress only rises', () => {
    const matrix = randomMatrix(new Random(1), 60, 10, 0.1);
    const run = (seed) => chengChurch(matrix, { delta: 3, count: 5, seed });
    expect(runToEnd(run(1))).toEqual(runToEnd(run(1)));
    expect(runToEnd(run(1))).not.toEqual(runToEnd(run(2)));
    const progress = [...run(1)];
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(new Set(progress).size).toBe(5);
  });

  test('a flat matrix is one bicluster, and one row or no values are none', () => {
    const count = (values, height, width) =>
      runToEnd(
        chengChurch(
          { values: new Float64Array(values), height, width },
          { delta: 0, count: 3, seed: 1 },
        ),
      ).length;
    expect(count(Array(12).fill(2), 4, 3)).toBe(1);
    expect(count([1, 2, 3], 1, 3)).toBe(0);
    expect(count(Array(9).fill(NaN), 3, 3)).toBe(0);
  });

  test.each([1, 2, 3])(
    "it recovers the example's planted biclusters (seed %i)",
    (biclusterSeed) => {
      const network = syntheticBiclusters();
      const planted = report(network).biclusters;
      const found = report(network, {
        findBiclusters: true,
        biclusterDelta: PLANTED_DELTA,
        biclusterSeed,
      }).biclusters;
      const jaccard = (a, b) =>
        a.filter((each) => b.includes(each)).length / new Set([...a, ...b]).size;
      expect(planted).toHaveLength(8);
      for (const { genes, conditions } of planted) {
        const matches = found.map(
          (other) => jaccard(genes, other.genes) * jaccard(conditions, other.conditions),
        );
        expect(Math.max(...matches)).toBeGreaterThan(0.9);
      }
    },
  );
});

test('edits add, remove and merge in turn, and those that name nothing are counted', () => {
  const original = [
    { name: 'A', genes: [0, 1], conditions: [0] },
    { name: 'B', genes: [1, 2], conditions: [1] },
  ];
  const edits = [
    { bicluster: 'A', add: '5' },
    { bicluster: 'A', merge: 'B' },
    { bicluster: 'B', add: '6' },
    { bicluster: 'A+B', remove: '1' },
    { bicluster: 'A+B', add: '-1' },
  ];
  expect(edited(original, edits, Number)).toEqual({
    biclusters: [{ name: 'A+B', genes: [0, 5, 2], conditions: [0, 1] }],
    skipped: 2,
  });
  expect(original[0].genes).toEqual([0, 1]);
});

describe('the scene', () => {
  const example = syntheticBiclusters();

  test.each([1, 2, 3, 4, 5, 6])(
    '%i open subgraphs overlap neither each other nor the centre',
    (count) => {
      const { diagram, details } = sceneOf(example, {
        openBiclusters: range(count).map((at) => `B${at + 1}`),
      });
      const boxes = diagram.areas.map(({ inner, outer }) => {
        const [xs, ys] = ['x', 'y'].map((axis) => [...inner, ...outer].map((place) => place[axis]));
        return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      });
      const { places, nodes, topics } = diagram.dots;
      const holders = (dot) =>
        boxes.filter(([left, top, right, bottom]) => {
          const [x, y] = places.subarray(dot * 3);
          return x > left && x < right && y > top && y < bottom;
        }).length;
      const genes = range(nodes.length).filter((dot) => nodes[dot] >= 0);
      expect(genes).toHaveLength(
        details.biclusters.slice(0, count).flatMap((each) => each.genes).length,
      );
      expect(new Set(genes.map(holders))).toEqual(new Set([1]));
      expect(
        range(nodes.length)
          .filter((dot) => topics[dot] >= 0 && nodes[dot] < 0)
          .map(holders),
      ).toEqual(Array(8).fill(0));
    },
  );

  test('an H of 0, no interactions and a lone gene are drawn at finite places', async () => {
    const network = await read('a\ta\n', {
      expression: 'gene\tx\ty\na\t1\t2\nb\t2\t3\nc\t5\t1\n',
      biclusters: '2 2\na b\nx y\n1 1\nc\nx\n3 2\na b c\nx y\n',
    });
    const { diagram } = sceneOf(network, { openBiclusters: ['B1', 'B2', 'B3'] });
    const numbers = [...diagram.dots.places, ...diagram.dots.radii, ...diagram.strokes.points];
    expect(numbers.every(Number.isFinite)).toBe(true);
    expect(diagram.dots.radii[0]).toBeGreaterThanOrEqual(diagram.dots.radii[2]);
  });

  test('a network with no tables says what to drop', () => {
    expect(sceneOf({ ...example, attachments: undefined }).message).toMatch(/Drop a matrix/);
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findModules } from '../../src/analysis/modules/find';
import { LinkGraph } from '../../src/analysis/modules/link-graph';
import { sampleOfLinks } from '../../src/analysis/modules/link-sample';
import { isDenseWeighted, isTwoSided } from '../../src/analysis/modules/shape';
import { shuffledNetwork } from '../../src/analysis/modules/shuffle';
import type { Module, ModuleTree } from '../../src/analysis/modules/tree';
import type { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { forEachInRow, type Network } from '../../src/graph/network';
import {
  byCells,
  byPairs,
  coexpression,
  gaussian,
  membersOf,
  MODULE_SETTINGS,
  synthetic,
  treeOf,
} from './support/modules';
import { anyNetwork, networkOf, read, SEEDED, triplesOf } from './support/networks';

const ascending = (values: Iterable<number>): number[] => [...values].sort((a, b) => a - b);
const atDepth = ({ modules }: ModuleTree, depth: number): Module[] =>
  modules.filter((module) => module.depth === depth);
const orderOf = ({ names }: Network, order: Uint32Array): number[] =>
  Array.from(order, (node) => Number(names[node]));
const planted = (size: number, count: number, seed = 1): Network =>
  byPairs(size, (a, b, random) => random.chance(a % count === b % count ? 0.4 : 0.01) && NaN, seed);

/** The modules of a depth are the planted ones, each whole, and all beyond chance. */
function expectPlanted(
  network: Network,
  tree: ModuleTree,
  depth: number,
  labelOf: (node: number) => number,
) {
  const labels = atDepth(tree, depth).map((module) => [
    ...new Set(membersOf(network, tree, module).map(labelOf)),
  ]);
  expect(ascending(labels.flat())).toEqual(
    ascending(new Set(orderOf(network, tree.rows).map(labelOf))),
  );
  expect(labels.length).toBe(labels.flat().length);
  expect(atDepth(tree, depth).every((module) => module.isBeyondChance)).toBe(true);
}

function expectSound(network: Network, tree: ModuleTree) {
  const [sources, targets] = [new Set<number>(), new Set<number>()];
  network.names.forEach((_, node) =>
    forEachInRow(network, node, (target) => {
      sources.add(node);
      targets.add(target);
    }),
  );
  const linked = new Set([...sources, ...targets]);
  expect(ascending(tree.rows)).toEqual(ascending(tree.twoSided ? sources : linked));
  expect(ascending(tree.columns)).toEqual(ascending(tree.twoSided ? targets : linked));
  const whole = {
    depth: -1,
    rowFrom: 0,
    rowTo: tree.rows.length,
    columnFrom: 0,
    columnTo: tree.columns.length,
    isBeyondChance: tree.isBeyondChance,
  };
  const reached = new Map<number, number[]>();
  const faults = tree.modules.filter((module, at) => {
    const parent = tree.modules[module.parent] ?? whole;
    const [row, column] = reached.get(module.parent) ?? [parent.rowFrom, parent.columnFrom];
    reached.set(module.parent, [module.rowTo, module.columnTo]);
    const follows = module.rowFrom === row && module.columnFrom === column;
    const isFilled = module.rowTo > row && module.columnTo > column;
    const nests = module.parent < at && module.depth === parent.depth + 1;
    return !follows || !isFilled || !nests || (module.isBeyondChance && !parent.isBeyondChance);
  });
  expect(faults).toEqual([]);
  expect(reached.has(-1)).toBe(linked.size > 0);
  const parents = [...reached.keys()].map((at) => tree.modules[at] ?? whole);
  expect([...reached.values()]).toEqual(parents.map(({ rowTo, columnTo }) => [rowTo, columnTo]));
  expect(Number.isFinite(tree.modularity + tree.shuffledModularity)).toBe(true);
}

describe('the tree of modules', () => {
  it('holds each linked node once, in modules that divide their parents', () => {
    const sides = fc.constantFrom(null, true, false);
    const resolutions = fc.constantFrom(0.1, 1, 50);
    fc.assert(
      fc.property(anyNetwork, sides, resolutions, (network, twoSided, resolution) =>
        expectSound(network, treeOf(network, { twoSided, resolution })),
      ),
      SEEDED,
    );
  });

  it('is sound whatever the weights', () => {
    const odd = [NaN, 0, -1, 1, 0.5, 1e-300, 1e300, -1e30, Infinity];
    for (let seed = 1; seed <= 24; seed++) {
      const some = odd.filter((_, at) => (seed + at) % 4 === 0 || seed % 5 === 0);
      const weightOf = (_a, _b, random: Random) =>
        random.chance([0.05, 0.4, 1][seed % 3]) && random.pick(some);
      for (const network of [byPairs(60, weightOf, seed), byCells(12, 70, weightOf, seed)])
        expectSound(network, treeOf(network));
    }
  });

  it('is empty without relations, and leaves out those that do not pass', () => {
    expect(treeOf(networkOf(3))).toMatchObject({
      rows: { length: 0 },
      modules: [],
      isBeyondChance: false,
    });
    const network = synthetic(4, (link) =>
      [0.9, 0.1, 0.1].forEach((weight, at) => link(at, at + 1, weight)),
    );
    const { rows } = treeOf(network, { filter: { hiddenTypes: [], minWeight: 0.5 } });
    expect(ascending(orderOf(network, rows))).toEqual([0, 1]);
  });

  it('depends on the seed alone, and reports rising progress', () => {
    const network = planted(600, 12);
    const progress = [...findModules(network, MODULE_SETTINGS)];
    expect(progress).toEqual(ascending(progress));
    expect(progress.at(-1)).toBeGreaterThan(0.5);
    expect(progress.at(-1)).toBeLessThanOrEqual(1);
    expect(treeOf(network)).toEqual(treeOf(network));
    expect(treeOf(network, { seed: 2 }).rows).not.toEqual(treeOf(network).rows);
  });

  it('refuses a resolution that is not above 0', () => {
    for (const resolution of [0, -1, NaN])
      expect(() => treeOf(planted(20, 2), { resolution })).toThrow(/resolution must be/);
  });
});

describe('planted modules', () => {
  const nested = byPairs(
    400,
    (a, b, random) => random.chance(a % 20 === b % 20 ? 0.8 : a % 5 === b % 5 ? 0.2 : 0.003) && NaN,
  );

  it('are found level by level, and nothing below them', () => {
    const tree = treeOf(nested);
    expectPlanted(nested, tree, 0, (node) => node % 5);
    expectPlanted(nested, tree, 1, (node) => node % 20);
    expect(atDepth(tree, 2).filter((module) => module.isBeyondChance)).toEqual([]);
    expect(tree.modularity).toBeGreaterThan(3 * tree.shuffledModularity);
  });

  it('are finer at a higher resolution', () => {
    expectPlanted(nested, treeOf(nested, { resolution: 6 }), 0, (node) => node % 20);
  });

  it('are found by weights alone, despite outliers', () => {
    const network = byPairs(
      300,
      (a, b, random) =>
        random.chance(0.2) && (random.chance(0.001) ? 100 : a % 5 === b % 5 ? 1 : 0.1),
    );
    expectPlanted(network, treeOf(network), 0, (node) => node % 5);
  });

  it('have their own rows and columns in a two-sided network', () => {
    const network = byCells(
      30,
      300,
      (row, column, random) => random.chance(row % 3 === column % 3 ? 0.7 : 0.01) && NaN,
    );
    const tree = treeOf(network);
    expectPlanted(network, tree, 0, (node) => node % 3);
    const blocks = (order: Uint32Array, size: number) =>
      orderOf(network, order)
        .map((node) => node % 3)
        .filter((_, at) => at % size === 0);
    expect(blocks(tree.columns, 100)).toEqual(blocks(tree.rows, 10));
  });

  it('keep their inverted genes, as a submodule', () => {
    const network = coexpression(360, 50, (gene, random) => [
      gene % 6,
      (gene % 30 < 6 ? -1 : 1) * (0.7 + 0.2 * random.next()),
    ]);
    const tree = treeOf(network);
    expectPlanted(network, tree, 0, (gene) => gene % 6);
    expectPlanted(network, tree, 1, (gene) => (gene % 6) + (gene % 30 < 6 ? 6 : 0));
    expect(atDepth(tree, 2).filter((module) => module.isBeyondChance)).toEqual([]);
  });

  it.each([1, 3])('stand apart from genes that go with nothing: %i', (count) => {
    const isMember = (gene: number) => gene < 40 * count;
    const network = coexpression(300, 100, (gene) => [gene % count, isMember(gene) ? 0.85 : 0]);
    const tree = treeOf(network);
    const tops = atDepth(tree, 0);
    expect(tops.map((module) => module.isBeyondChance)).toEqual([
      ...Array(count).fill(true),
      false,
    ]);
    expect(ascending(membersOf(network, tree, tops[count]))).toEqual(
      ascending(orderOf(network, tree.rows)).filter((gene) => !isMember(gene)),
    );
    expectSound(network, tree);
  });

  it.each([2, 4])('are found where only signs tell %i apart', (count) => {
    const network = byPairs(
      120,
      (a, b, random) => (a % count === b % count ? 1 : -1) * (1 + random.next()),
    );
    expectPlanted(network, treeOf(network), 0, (node) => node % count);
  });
});

describe('the order', () => {
  it('follows a chain from end to end', () => {
    const network = synthetic(5000, (link) => {
      for (let node = 1; node < 5000; node++) link(node - 1, node);
    });
    const order = orderOf(network, treeOf(network).rows);
    expect(order[0] === 0 ? order : order.reverse()).toEqual(ascending(order));
  });

  it('cuts a noisy ring once, and does not fold it', () => {
    const apart = (a: number, b: number) => Math.min(Math.abs(a - b), 900 - Math.abs(a - b));
    const network = byPairs(
      900,
      (a, b, random) => random.chance(apart(a, b) < 20 ? 0.6 : 0.001) && NaN,
    );
    const order = orderOf(network, treeOf(network).rows);
    expect(Math.max(...order.slice(1).map((node, at) => apart(node, order[at])))).toBeLessThan(40);
  });

  it('puts small components last', () => {
    const network = synthetic(100, (link, random) => {
      for (let node = 0; node < 40; node += 2) link(node, node + 1);
      for (let count = 0; count < 400; count++)
        link(random.between(40, 99), random.between(40, 99));
    });
    expect(Math.max(...orderOf(network, treeOf(network).rows).slice(60))).toBe(39);
  });
});

describe('the test against chance', () => {
  const drawn =
    (size: number, count: number, skew: number, directed = false) =>
    (seed: number) =>
      synthetic(
        size,
        (link, random) => {
          const node = () => Math.floor(size * random.next() ** skew);
          for (let at = 0; at < count; at++) link(node(), node());
        },
        { seed, directed },
      );

  it.each<[string, (seed: number) => Network]>([
    ['a small random network', drawn(40, 80, 1)],
    ['a sparse one', drawn(600, 500, 1)],
    ['one with hubs', drawn(400, 2000, 4, true)],
    [
      'a two-sided one',
      (seed) => byCells(20, 200, (row, _, random) => random.chance(0.6 / (1 + row)) && NaN, seed),
    ],
    [
      'heavy-tailed weights',
      (seed) =>
        byPairs(
          150,
          (_a, _b, random) => random.chance(0.06) && Math.exp(3 * gaussian(random)),
          seed,
        ),
    ],
    [
      'random values, most of them small',
      (seed) => byPairs(60, (_a, _b, random) => random.next() ** 8, seed),
    ],
    ['random signed values', (seed) => byPairs(60, (_a, _b, random) => gaussian(random), seed)],
    ['correlations of noise in five samples', (seed) => coexpression(100, 5, () => [0, 0], seed)],
    [
      'a shuffled modular network',
      (seed) => runToEnd(shuffledNetwork(planted(150, 5), MODULE_SETTINGS.filter, seed)),
    ],
  ])('finds nothing in %s', (_, make) => {
    for (let seed = 1; seed <= 5; seed++) {
      const { modules, isBeyondChance } = treeOf(make(seed));
      expect(modules.length).toBeGreaterThan(1);
      expect(isBeyondChance || modules.some((module) => module.isBeyondChance)).toBe(false);
    }
  });
});

describe('a shuffled network', () => {
  const degreesOf = (network: Network): string[] =>
    triplesOf(network)
      .flatMap(([source, type, target]) => {
        const { name, directed } = network.types[type];
        return [
          name,
          ...(directed ? [`${source} out`, `${source}`, `${target}`] : [`${source}`, `${target}`]),
        ];
      })
      .sort();

  it('keeps every degree, and the count of every type', () => {
    fc.assert(
      fc.property(anyNetwork, (network) => {
        const shuffled = runToEnd(shuffledNetwork(network, MODULE_SETTINGS.filter, 1));
        expect(degreesOf(shuffled)).toEqual(degreesOf(network));
      }),
      SEEDED,
    );
  });

  it('keeps the weights that pass, and moves them even in a full matrix', () => {
    const network = byPairs(30, (_a, _b, random) => random.next());
    const weightsOver = (minWeight: number) =>
      runToEnd(shuffledNetwork(network, { hiddenTypes: [], minWeight }, 1)).weights;
    expect(weightsOver(0)).not.toEqual(network.weights);
    expect(ascending(weightsOver(0.5))).toEqual(
      ascending(network.weights).filter((weight) => weight >= 0.5),
    );
  });
});

it('tells two-sided and dense networks from others', async () => {
  const square = synthetic(
    50,
    (link, random) => {
      for (let at = 0; at < 200; at++) link(random.below(50), random.below(50), 2);
    },
    { directed: true },
  );
  const regulators = await read(
    'A\tactivates\tB\nA\tactivates\tC\nB\tactivates\tD\nB\tactivates\tE\n',
    { name: 'a.sif' },
  );
  const networks = [
    networkOf(2),
    square,
    regulators,
    byCells(20, 20, () => 2),
    byPairs(20, () => 2),
    byPairs(20, () => NaN),
  ];
  expect(networks.map(isTwoSided)).toEqual([false, false, true, true, false, false]);
  expect(networks.map(isDenseWeighted)).toEqual([false, false, false, true, true, false]);
});

it('a sample of links keeps the strong ones, each strength, and like rows alike', () => {
  const size = 1000;
  const graph = new LinkGraph();
  graph.reset(size, -1, size * size);
  for (let at = 0; at < size * size; at++) {
    graph.ends[at] = at % size;
    graph.weights[at] = at % 100 === 7 ? 50 : 1;
    graph.offsets[Math.floor(at / size) + 1] = at + 1;
  }
  const { offsets, ends, weights } = runToEnd(sampleOfLinks(graph));
  const [first, last] = [0, size - 1].map((row) => [...ends.slice(offsets[row], offsets[row + 1])]);
  expect(last).toEqual(first);
  expect(first.length).toBeLessThan(140);
  expect(first.filter((partner) => partner % 100 === 7)).toHaveLength(10);
  const strength = weights.subarray(0, offsets[1]).reduce((sum, weight) => sum + weight);
  expect(strength / (990 + 500)).toBeCloseTo(1, 1);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shortestPaths } from '../../src/analysis/paths';
import { Random } from '../../src/core/random';
import { runToEnd } from '../../src/core/task';
import { buildNetwork } from '../../src/graph/build';
import { RelationList } from '../../src/graph/relation-list';
import { dotOfNode, membersOfDot } from '../../src/scene/compressed/details';
import { compressedEngine as engine } from '../../src/scene/compressed/engine';
import { lineThrough, membersOf } from '../../src/scene/grid/lines';
import { isDim, leadSector } from '../../src/scene/grid/marks';
import { DEFAULT_VIEW_OPTIONS } from '../../src/views/views';
import { sceneRequest } from './support/scenes';

const TYPES = ['activation', 'repression', 'dual', 'unknown', 'sigma factor'];

function networkOf(size, edges, directed = true) {
  const relations = new RelationList();
  for (const [source, type, target] of edges) relations.add(source, type, target);
  const names = Array.from({ length: size }, (_, gene) => `g${gene}`);
  const origin = { name: 'synthetic', format: '', synthetic: true, facts: [], notices: [] };
  return buildNetwork({
    names,
    types: TYPES.map((name) => ({ name, directed })),
    relations,
    origin,
  }).network;
}

/** From forests of small components to one large cycle, with few regulators so that genes stack. */
const graphs = fc
  .record({
    seed: fc.nat(),
    size: fc.integer({ min: 2, max: 60 }),
    density: fc.constantFrom(0.4, 0.8, 1.5, 3),
    backwards: fc.constantFrom(0, 0.1, 0.5),
  })
  .map(({ seed, size, density, backwards }) => {
    const random = new Random(seed);
    const edges = Array.from({ length: Math.ceil(size * density) }, () => {
      const [a, b] = [random.below(1 + random.below(size)), random.below(size)];
      const [source, target] = random.chance(backwards)
        ? [Math.max(a, b), Math.min(a, b)]
        : [Math.min(a, b), Math.max(a, b)];
      return [source, random.chance(0.6) ? 0 : random.below(TYPES.length), target];
    });
    return { size, edges, network: networkOf(size, edges) };
  });

const styles = fc.record({
  leafOrder: fc.constantFrom('similarity', 'in-degree', 'name', 'modules'),
  regulatorOrder: fc.constantFrom('out-degree', 'similarity', 'name', 'modules'),
  spacing: fc.boolean(),
  shortBands: fc.boolean(),
  rootsAsHubs: fc.boolean(),
});

const sceneOf = (network, options) => runToEnd(engine.scene(sceneRequest(network, options)));
const layoutOf = (network, options = {}) =>
  runToEnd(engine.describe(sceneRequest(network, options)));
const holds = (property, numRuns = 300) => fc.assert(property, { seed: 1, numRuns });

function signedPairs(edges) {
  const words = new Map();
  for (const [source, type, target] of edges)
    words.set(`${source} ${target}`, [...(words.get(`${source} ${target}`) ?? []), TYPES[type]]);
  const signOf = (all) => {
    const known = ['activation', 'repression'].filter(
      (sign) => all.includes(sign) || all.includes('dual'),
    );
    return known.length === 2 ? 'dual' : (known[0] ?? 'unknown');
  };
  return [...words].map(([pair, all]) => `${pair} ${signOf(all)}`).sort();
}

/** Reads a picture as its reader would: from each cell along its bands to the genes, and along each arc. */
function readBack(scene, onlyBright = false) {
  const {
    cells,
    rows,
    columns,
    sectors,
    details: { links, dims },
  } = scene;
  const found = [];
  for (let row = 0; row < scene.height; row++) {
    for (let at = cells.rowOffsets[row]; at < cells.rowOffsets[row + 1]; at++) {
      if (onlyBright && isDim(cells.marks[at])) continue;
      const column = cells.columns[at];
      for (const source of membersOf(rows, lineThrough(rows, row, column))) {
        for (const target of membersOf(columns, lineThrough(columns, column, row)))
          found.push(`${source} ${target} ${sectors[leadSector(cells.marks[at])]}`);
      }
    }
  }
  links.from.forEach((from, link) => {
    if (onlyBright && dims && !links.lit[link]) return;
    for (const source of membersOfDot(scene, from)) {
      for (const target of from === links.to[link] ? [source] : membersOfDot(scene, links.to[link]))
        found.push(`${source} ${target} ${sectors[links.sector[link]]}`);
    }
  });
  return found.sort();
}

function reachability(size, edges) {
  const reaches = Array.from({ length: size }, (_, gene) => new Set([gene]));
  for (const reached of reaches)
    for (const gene of reached)
      for (const [source, , target] of edges) if (source === gene) reached.add(target);
  return reaches;
}

function expectNoOverlap({ rows, columns, cells, width, height, details: { dots } }) {
  for (const { places, extents } of [rows, columns]) {
    for (let line = 1; line < places.length; line++) {
      if (places[line] === places[line - 1])
        expect(extents.from[line]).toBeGreaterThanOrEqual(extents.to[line - 1]);
    }
  }
  dots.x.forEach((x, dot) => {
    const y = dots.y[dot];
    expect(x > 0 && x < width && y > 0 && y < height).toBe(true);
    for (let other = 0; other < dot; other++)
      expect(Math.hypot(x - dots.x[other], y - dots.y[other])).toBeGreaterThan(0.99);
    const [row, column] = [Math.floor(y), Math.floor(x)];
    expect([
      ...cells.columns.subarray(cells.rowOffsets[row], cells.rowOffsets[row + 1]),
    ]).not.toContain(column);
    expect([-1, dots.row[dot]]).toContain(lineThrough(rows, row, column));
    expect([-1, dots.column[dot]]).toContain(lineThrough(columns, column, row));
  });
}

describe('on random graphs', () => {
  test('every regulation can be read back exactly once, and nothing overlaps', () => {
    holds(
      fc.property(graphs, styles, ({ network, edges, size }, style) => {
        const scene = sceneOf(network, style);
        expect(readBack(scene)).toEqual(signedPairs(edges));
        expect(
          [...scene.details.dots.x.keys()]
            .flatMap((dot) => [...membersOfDot(scene, dot)])
            .sort((a, b) => a - b),
        ).toEqual([...Array(size).keys()]);
        expectNoOverlap(scene);
      }),
    );
  });

  test('layers and classes follow the paper', () => {
    holds(
      fc.property(graphs, ({ network, edges, size }) => {
        const { nodes } = layoutOf(network);
        const reaches = reachability(size, edges);
        const together = (a, b) => reaches[a].has(b) && reaches[b].has(a);
        const between = edges.filter(([source, , target]) => !together(source, target));
        nodes.forEach(({ layer, class: kind }, gene) => {
          const after = between
            .filter(([source]) => together(source, gene))
            .map(([, , target]) => nodes[target]);
          const before = between
            .filter(([, , target]) => together(target, gene))
            .map(([source]) => nodes[source]);
          if (after.length > 0)
            expect(Math.min(...after.map((node) => node.layer))).toBe(layer + 1);
          else expect(Math.max(-1, ...before.map((node) => node.layer))).toBe(layer - 1);
          const length = after.every((node) => node.class === 'leaf' && node.layer === layer + 1)
            ? 'short'
            : 'long';
          expect(kind).toBe(
            after.length === 0 ? 'leaf' : `${length}-${before.length === 0 ? 'root' : 'hub'}`,
          );
        });
      }),
    );
  });

  test('the whole takes at most 1.5 times its rows times its columns', () => {
    holds(
      fc.property(graphs, ({ network }) => {
        const { width, height, nodes } = layoutOf(network);
        const stacksWith = (side) =>
          new Set(nodes.filter((node) => node[side] !== null).map(({ stack }) => stack)).size;
        expect(width * height).toBeLessThanOrEqual(1.5 * stacksWith('row') * stacksWith('column'));
        expect(
          nodes.every(({ row, column }) => (row ?? -1) < height && (column ?? -1) < width),
        ).toBe(true);
      }),
      1000,
    );
  });

  test('a highlight lights what a gene reaches and is reached by, and a filter keeps just that, in order', () => {
    holds(
      fc.property(
        graphs,
        fc.nat(),
        fc.constantFrom('neighbours', 'reach'),
        ({ network, edges, size }, pick, highlight) => {
          const whole = sceneOf(network);
          const seeds = [...membersOfDot(whole, dotOfNode(whole, pick % size))];
          const reaches = reachability(size, edges);
          const isLit = ([source, , target]) =>
            seeds.some((seed) =>
              highlight === 'reach'
                ? reaches[seed].has(source) || reaches[target].has(seed)
                : source === seed || target === seed,
            );
          const options = { highlight, selection: [`g${pick % size}`] };
          expect(readBack(sceneOf(network, options), true)).toEqual(
            signedPairs(edges.filter(isLit)),
          );

          const filtered = sceneOf(network, { ...options, filterToHighlight: true });
          expect(readBack(filtered)).toEqual(signedPairs(edges.filter(isLit)));
          expectNoOverlap(filtered);
          const order = [...filtered.details.dots.x.keys()].map((dot) =>
            dotOfNode(whole, membersOfDot(filtered, dot)[0]),
          );
          expect(order).toEqual(order.toSorted((a, b) => a - b));
        },
      ),
    );
  });

  test('shortest paths are those that a full search finds, with their net signs', () => {
    holds(
      fc.property(graphs, fc.nat(), ({ network, edges, size }, pick) => {
        const goal = 1 + (pick % (size - 1));
        const pairs = signedPairs(edges).map((line) => line.split(' '));
        let walks = [{ genes: [0], signs: [] }];
        for (
          const seen = new Set([0]);
          walks.length > 0 && !seen.has(goal);
          walks.forEach(({ genes }) => seen.add(genes.at(-1)))
        ) {
          walks = walks.flatMap(({ genes, signs }) =>
            pairs
              .filter(([source, target]) => +source === genes.at(-1) && !seen.has(+target))
              .map(([, target, sign]) => ({ genes: [...genes, +target], signs: [...signs, sign] })),
          );
        }
        const net = (signs) =>
          signs.includes('unknown')
            ? 0
            : signs.includes('dual')
              ? 3
              : 1 + (signs.filter((sign) => sign === 'repression').length % 2);
        const expected = walks.filter(({ genes }) => genes.at(-1) === goal);
        const { paths, counts } = shortestPaths(network, DEFAULT_VIEW_OPTIONS, 0, goal, 1000);
        expect(paths.map(({ nodes, netSign }) => `${nodes} ${netSign}`).sort()).toEqual(
          expected.map(({ genes, signs }) => `${genes} ${net(signs)}`).sort(),
        );
        expect(counts).toEqual(
          [0, 1, 2, 3].map((sign) => expected.filter(({ signs }) => net(signs) === sign).length),
        );
      }),
    );
  });
});

test('a large cycle is a square with little below its diagonal', () => {
  const random = new Random(5);
  const place = random.shuffle([...Array(200).keys()]);
  const forward = Array.from({ length: 1500 }, () =>
    [random.below(200), random.below(200)].sort((a, b) => a - b),
  ).filter(([a, b]) => a !== b);
  const ring = place.map((_, at) => [at, (at + 1) % 200]);
  const edges = [...forward, ...ring].map(([source, target]) => [place[source], 0, place[target]]);
  const { nodes, width, height } = layoutOf(networkOf(200, edges));
  expect([width, height]).toEqual([200, 200]);
  expect(nodes.every(({ row, column }) => row === column)).toBe(true);
  // One is the least possible, and a random order would leave half.
  expect(
    edges.filter(([source, , target]) => nodes[target].row < nodes[source].row).length,
  ).toBeLessThan(edges.length * 0.06);
});

test('arranged by modules, the regulators and the leaves of each planted module stand together', () => {
  const random = new Random(3);
  const edges = [];
  for (let target = 24; target < 264; target++) {
    for (let source = 0; source < 24; source++)
      if (random.chance(source % 4 === target % 4 ? 0.7 : 0.02)) edges.push([source, 0, target]);
  }
  const runsAlong = (side, order) => {
    const { nodes } = layoutOf(networkOf(264, edges), { leafOrder: order, regulatorOrder: order });
    const planted = [...nodes.keys()]
      .filter((gene) => nodes[gene][side] !== null)
      .sort((a, b) => nodes[a][side] - nodes[b][side])
      .map((gene) => gene % 4);
    return planted.filter((module, at) => module !== planted[at - 1]);
  };
  expect(runsAlong('row', 'modules')).toHaveLength(4);
  expect(runsAlong('column', 'modules')).toEqual(runsAlong('row', 'modules'));
  expect(runsAlong('column', 'in-degree').length).toBeGreaterThan(50);

  const notesOn = (some) => sceneOf(networkOf(264, some), { leafOrder: 'modules' }).notes.join();
  expect(notesOn(edges)).not.toContain('shuffled');
  expect(notesOn(edges.map(([, , target]) => [random.below(24), 0, target]))).toContain('shuffled');
});

test('a chain of 100,000 genes has as many layers', () => {
  const { nodes } = layoutOf(
    networkOf(
      100_000,
      Array.from({ length: 99_999 }, (_, gene) => [gene, 0, gene + 1]),
    ),
  );
  expect(nodes.at(-1)).toMatchObject({ layer: 99_999, class: 'leaf' });
});

test('an undirected network gets an explanation and no cells', () => {
  const network = networkOf(2, [[0, 4, 1]], false);
  expect(sceneOf(network)).toMatchObject({
    message: expect.stringContaining('no direction'),
    kind: 'message',
  });
  expect(() => layoutOf(network)).toThrow(/no direction/);
});

test('while a slider moves, the leaves of a block keep the order that they had', () => {
  // By in-degree g4 comes before g3, and after it once repression is hidden.
  const edges = [
    [0, 0, 3],
    [1, 0, 3],
    [0, 0, 4],
    [1, 1, 4],
    [2, 1, 4],
  ];
  const network = networkOf(5, edges);
  const leavesOf = (options) =>
    [...sceneOf(network, { leafOrder: 'in-degree', ...options }).columns.members].filter(
      (gene) => gene > 2,
    );
  const [before, after] = [[], ['repression']].map((hiddenTypes) => ({
    hiddenTypes,
    minWeight: 0,
  }));
  expect(leavesOf(after)).toEqual(leavesOf(before).toReversed());
  expect(leavesOf({ ...after, heldFilter: before })).toEqual(leavesOf(before));
});

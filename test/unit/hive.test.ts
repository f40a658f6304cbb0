import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withAttachments } from '../../src/formats/attachments/roles';
import { mergeNetworks } from '../../src/graph/merge';
import { thirdsOf } from '../../src/layout/hive/classes';
import { matchNames, patternsIn } from '../../src/scene/hive/patterns';
import { DEFAULT_STATE, withChange } from '../../src/viewer/state';
import { axesOf, cross, flattened, layoutOf, linksOf, sceneOf, strokesOf } from './support/hive';
import { anyNetwork, networkOf, read, SEEDED, triplesOf } from './support/networks';

/** Words such as `a>b`, `a|b` and `a-b` are activation, repression and a link without direction. */
function sketched(words, attributes = {}, name = 'test') {
  const names = [...new Set(words.split(/[ >|-]/))];
  const triples = [...words.matchAll(/(\w+)([>|-])(\w+)/g)].map(([, a, mark, b]) => [
    names.indexOf(a),
    '>|-'.indexOf(mark),
    names.indexOf(b),
  ]);
  const network = networkOf(names, triples);
  const nodeAttributes = Object.entries(attributes).map(([title, byName]) => ({
    name: title,
    values:
      typeof Object.values(byName)[0] === 'string'
        ? names.map((node) => byName[node] ?? '')
        : Float64Array.from(names, (node) => byName[node] ?? NaN),
  }));
  return { ...network, nodeAttributes, origin: { ...network.origin, name } };
}

const SMALL = sketched('r>m r>n r>x s>x m>n m>x m|y n>z m>z x>x lone', {
  kind: { r: 'old', s: 'new', m: 'old', n: 'new', x: 'old', y: 'old' },
  level: { r: 1, s: 10, m: 100, n: 1, x: 1, y: 10, z: 100 },
});
const positionsOf = (options) =>
  Object.fromEntries(
    layoutOf(SMALL, options).axes.flatMap(({ nodes }) =>
      nodes.map((one) => [one.name, one.position]),
    ),
  );
const inksOf = ({ names }, picture) =>
  linksOf(picture).map(
    ({ source, target, colour }) => `${names[source]}${names[target]} ${colour}`,
  );

describe('axes', () => {
  test('go by role, with nodes outward by degree, and notes count what is left out', () => {
    const layout = layoutOf(SMALL);
    expect(axesOf(layout)).toEqual({
      regulator: ['s', 'r'],
      manager: ['n', 'm'],
      workhorse: ['y', 'z', 'x'],
    });
    expect(layout.notes.join()).toMatch(
      /1 node with no link; 1 self-link; 1 link within "manager"/,
    );
  });

  test('run clockwise from the top', () => {
    const tips = strokesOf(sceneOf(SMALL))
      .filter(({ isGuide }) => isGuide)
      .map(({ points }) => points[1]);
    expect(tips.map(([x, y]) => Math.round((Math.atan2(x, -y) * 180) / Math.PI))).toEqual([
      0, 120, -120,
    ]);
  });

  test('do not depend on the order of the file', () => {
    const words = 'a>x b>x c>y d>y a>m m>z';
    expect(layoutOf(sketched(words.split(' ').reverse().join(' ')))).toEqual(
      layoutOf(sketched(words)),
    );
  });

  test('go by ranges or by an attribute', () => {
    expect(axesOf(layoutOf(SMALL, { hiveAxes: 'degree', hiveCuts: '2, 4' }))).toEqual({
      'degree ≤ 1': ['s', 'y'],
      'degree 2 to 3': ['z', 'n', 'r', 'x'],
      'degree ≥ 4': ['m'],
    });
    const layout = layoutOf(SMALL, { hiveAxes: 'kind' });
    expect(axesOf(layout)).toEqual({ new: ['s', 'n'], old: ['y', 'r', 'x', 'm'] });
    expect(layout.notes.join()).toContain('1 node without a value');
  });

  test('of an undirected network are ranges of degree, and hide no link', () => {
    const network = sketched('h-a h-b h-c h-d h-e a-b b-c i-a i-h i-f i-g');
    expect(Object.keys(axesOf(layoutOf(network))).join()).toMatch(/^(degree [^,]+,?){3}$/);
    expect(linksOf(sceneOf(network))).toHaveLength(11);
  });

  test('thirds leave no range empty', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(12), { minLength: 1 }), fc.boolean(), (values, weighs) => {
        const cuts = thirdsOf(Float64Array.from(values), weighs);
        const ranges = new Set(values.map((value) => cuts.filter((cut) => value >= cut).length));
        expect(ranges.size).toBe(cuts.length + 1);
        expect(cuts.length > 0).toBe(new Set(values).size > 1);
      }),
      SEEDED,
    );
  });
});

describe('positions', () => {
  test('follow values, linearly or by their logarithm', () => {
    const share = ({ x, y, z }) => (y - x) / (z - x);
    expect(share(positionsOf({ hivePosition: 'level', hiveScale: 'linear' }))).toBeCloseTo(9 / 99);
    expect(share(positionsOf({ hivePosition: 'level', hiveScale: 'log' }))).toBeCloseTo(0.5);
  });

  test('are evenly spaced on all axes when proportional, and magnified on one', () => {
    const { r, s, y, z } = positionsOf({ hiveLength: 'proportional' });
    expect(r - s).toBeCloseTo(z - y);
    const magnified = positionsOf({ hiveLength: 'proportional', hiveMagnify: 'regulator=4' });
    expect(magnified.r - magnified.s).toBeCloseTo(4 * (magnified.z - magnified.y));
  });

  test('keep to segments, of which one can be magnified', () => {
    const [, , { nodes }] = layoutOf(SMALL, { hiveSegments: 'kind' }).axes;
    expect(nodes.map(({ name, segment }) => `${name} ${segment}`)).toEqual([
      'y old',
      'x old',
      'z no value',
    ]);
    const [plain, magnified] = ['', 'workhorse/old=3'].map((hiveMagnify) =>
      positionsOf({ hiveSegments: 'kind', hiveMagnify }),
    );
    expect(magnified.x - magnified.y).toBeCloseTo(3 / 7);
    expect(plain.x - plain.y).toBeCloseTo(1 / 3);
  });
});

describe('links', () => {
  const anyOptions = fc.record({
    hiveAxes: fc.constantFrom('role', 'degree', 'pagerank', 'group'),
    hivePosition: fc.constantFrom('degree', 'betweenness', 'clustering'),
    hiveScale: fc.constantFrom('rank', 'linear', 'log'),
    hiveLength: fc.constantFrom('normalised', 'proportional'),
    hiveSegments: fc.constantFrom(null, 'in-degree'),
    hiveHeat: fc.constantFrom(null, 'degree'),
    hiveDouble: fc.constant('all'),
  });

  test('are all drawn, end at their nodes and cross no axis', () => {
    fc.assert(
      fc.property(
        anyNetwork,
        anyOptions,
        fc.integer({ min: 1, max: 8 }),
        (plain, options, groups) => {
          const values = plain.names.map((_, node) => `g${node % groups}`);
          const network = { ...plain, nodeAttributes: [{ name: 'group', values }] };
          const picture = sceneOf(network, options);
          if (picture.kind === 'message')
            return void expect(triplesOf(network).filter(([a, , b]) => a !== b)).toEqual([]);
          const links = linksOf(picture);
          expect(links.map(({ source, target }) => [source, target])).toEqual(
            triplesOf(network).flatMap(([a, , b]) => (a === b ? [] : [[a, b]])),
          );
          const { places, nodes } = picture.diagram.dots;
          const isAt = (node, [x, y]) =>
            nodes.some(
              (one, dot) =>
                one === node &&
                Math.hypot(places[dot * 3] - x, places[dot * 3 + 1] - y) <
                  (options.hiveHeat ? 0.035 : 1e-5),
            );
          const axes = strokesOf(picture).filter(({ isGuide }) => isGuide);
          for (const { source, target, points } of links) {
            const [first, last] = [points[0], points.at(-1)];
            expect(
              (isAt(source, first) && isAt(target, last)) ||
                (isAt(source, last) && isAt(target, first)),
            ).toBe(true);
            const flat = flattened(points);
            expect(
              flat
                .slice(1)
                .some((point, at) => axes.some((axis) => cross([flat[at], point], axis.points))),
            ).toBe(false);
          }
        },
      ),
      SEEDED,
    );
  });

  test('honour the filter, which roles follow', () => {
    const options = { hiddenTypes: ['activation'] };
    expect(axesOf(layoutOf(SMALL, options))).toEqual({
      regulator: ['m'],
      manager: [],
      workhorse: ['y'],
    });
    expect(linksOf(sceneOf(SMALL, options))).toHaveLength(1);
  });

  test('of named nodes are coloured and on top', () => {
    const links = linksOf(sceneOf(SMALL, { hiveNames: 'S, y*' }));
    expect(
      links
        .filter(({ onTop }) => onTop)
        .map(({ colour }) => colour)
        .sort(),
    ).toEqual(['blue', 'red']);
    expect(links.filter(({ onTop }) => !onTop).map(({ colour }) => colour)).toEqual(
      Array(6).fill('muted'),
    );
  });

  test('take the colour of an attribute or a weight', async () => {
    const picture = sceneOf(SMALL, { hiveColour: 'target:kind' });
    const colourOf = (label) => picture.diagram.legend.find((key) => key.label === label).colour;
    expect(inksOf(SMALL, picture)).toEqual(
      expect.arrayContaining([
        `rn ${colourOf('new')}`,
        `rx ${colourOf('old')}`,
        `mz ${colourOf('no value')}`,
      ]),
    );
    const weighted = await read('source\ttarget\tweight\na\tb\t1\na\tc\t5.5\na\td\t10\n');
    expect(inksOf(weighted, sceneOf(weighted, { hiveColour: 'weight' }))).toEqual([
      'ab blue',
      'ac yellow',
      'ad red',
    ]);
  });

  test('patterns know only the star', () => {
    const { indexes, idle } = matchNames(patternsIn('set_*, a.c; *b*b, "x, y"'), [
      'SET_a',
      'abc',
      'b',
      'bob',
      'x, y',
      'reset_',
    ]);
    expect([[...indexes], idle]).toEqual([[0, -1, -1, 2, 3, -1], ['a.c']]);
  });
});

describe('panels', () => {
  const two = mergeNetworks([
    sketched('a>b a>c b>c', {}, 'one'),
    sketched('a>b a>c c>d', {}, 'two'),
  ]);

  test('over files keep the nodes in place, or lay each out by itself', () => {
    const [first, second] = layoutOf(two).panels;
    expect(second.axes).toEqual(first.axes);
    expect(linksOf(sceneOf(two, { hiveDouble: 'all' }))).toHaveLength(6);
    expect(layoutOf(two, { hivePanels: 'files-apart' }).panels.map(axesOf)).toEqual([
      { regulator: ['a'], manager: ['b'], workhorse: ['c'] },
      { regulator: ['a'], manager: ['c'], workhorse: ['b', 'd'] },
    ]);
  });

  test('a file by itself is as it would be alone, whatever stands beside it', () => {
    const strangers = mergeNetworks([
      sketched('p>q q>t p>u', {}, 'other'),
      sketched('a>b a>c b>c d>c'),
    ]);
    const options = { hivePosition: 'pagerank', hiveScale: 'linear' };
    expect(layoutOf(strangers, options).panels[1].axes).toEqual(
      layoutOf(sketched('a>b a>c b>c d>c'), options).axes,
    );
  });

  test('the differential plot has only what the files do not share', () => {
    const picture = sceneOf(two, { hivePanels: 'difference', hiveDouble: 'all' });
    expect(inksOf(two, picture)).toEqual(['bc blue', 'cd orange']);
    expect(picture.diagram.legend.find(({ colour }) => colour === 'blue').label).toBe(
      'only in one',
    );
    expect(picture.notes.join()).toContain('2 links that both files have');
  });

  test('over samples colour a link by its two ends, and grey without a value', () => {
    const text = 'gene\tearly\tlate\na\t5\t5\nb\t9\t1\nc\t5\tNA\n';
    const network = withAttachments(sketched('a>b a>c'), [
      { role: 'expression', name: 'e.tsv', text },
    ]);
    expect(inksOf(network, sceneOf(network, { hivePanels: 'samples' }))).toEqual([
      'ab red',
      'ac yellow',
      'ab blue',
      'ac muted',
    ]);
  });

  test('over metrics place the nodes by each', () => {
    const { panels } = layoutOf(SMALL, {
      hivePanels: 'metrics',
      hivePanelNames: 'out-degree, in-*',
    });
    expect(panels.map((panel) => [panel.title, axesOf(panel).manager])).toEqual([
      ['Out-degree', ['n', 'm']],
      ['In-degree', ['m', 'n']],
    ]);
  });
});

describe('the co-expression layout', () => {
  const options = { hiveAxes: 'coexpression', hiveGenes: 'a, b' };

  test('parts partners by sign, and seats a mixed one twice', () => {
    expect(axesOf(layoutOf(sketched('a>p a|n a>m b|m p>far'), options))).toEqual({
      chosen: ['b', 'a'],
      negative: ['n', 'm'],
      positive: ['m', 'p'],
    });
  });

  test('takes signs from the samples where links have none', () => {
    const samples = {
      s1: { a: 1, p: 2, n: 9 },
      s2: { a: 2, p: 4, n: 5 },
      s3: { a: 3, p: 5, n: 1 },
    };
    const layout = layoutOf(sketched('a-p a-n a-unknown', samples), options);
    expect(axesOf(layout)).toEqual({ chosen: ['a'], negative: ['n'], positive: ['p'] });
    expect(layout.notes.join()).toMatch(/No gene is called "b".*1 link with no sign/);
  });
});

test('the heat map gives each node its value, beside the axis', () => {
  const { areas, legend } = sceneOf(SMALL, { hiveHeat: 'level' }).diagram;
  expect(legend).toEqual([{ label: 'Margin: level', ramp: 'heat', low: 1, high: 100 }]);
  const levels = areas.map(({ colour }) => Math.round(1 + 99 * Number(colour.slice(5))));
  expect(levels).toEqual([10, 1, 1, 100, 10, 100, 1]);
});

test.each([
  [networkOf(0), {}, 'no nodes'],
  [networkOf(1), {}, 'No link joins'],
  [networkOf(2, [[0, 0, 0]]), {}, 'No link joins'],
  [SMALL, { hivePosition: 'size' }, 'no metric, node attribute or sample "size"'],
  [SMALL, { hivePanels: 'difference' }, 'two files'],
  [SMALL, { hiveColour: 'weight' }, 'no weights'],
  [SMALL, { hiveHeat: 'kind' }, 'needs numbers'],
  [sketched('a-b'), { hiveAxes: 'coexpression' }, 'need signs'],
])('what cannot be drawn says why (%#)', (network, options, reason) => {
  expect(sceneOf(network, options).message).toContain(reason);
});

test.each([
  { hiveCuts: '5, 2' },
  { hiveCuts: 'few' },
  { hiveMagnify: 'manager' },
  { hiveMagnify: 'a=0' },
])('the state refuses %j', (change) =>
  expect(() => withChange(DEFAULT_STATE, change)).toThrow(/must be/),
);

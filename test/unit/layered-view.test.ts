import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { weightedCrossings } from '../../bench/layered/crossings';
import { runToEnd } from '../../src/core/task';
import type { Network } from '../../src/graph/network';
import { layeredEngine as engine } from '../../src/scene/layered/engine';
import { EDGE_LIMITS } from '../../src/scene/layered/options';
import { expectSoundLayout } from './support/layered';
import { anyNetwork, networkOf, read, SEEDED, type Triple, triplesOf } from './support/networks';
import { sceneRequest } from './support/scenes';

const sceneOf = (network, options = {}) => runToEnd(engine.scene(sceneRequest(network, options)));
const layoutOf = (network, options = {}) =>
  runToEnd(engine.describe(sceneRequest(network, options))) as { nodes; edges };
const pairsOf = ({ edges }) => edges.map(({ source, target }) => source + target).sort();

function strokesOf(network: Network, options = {}) {
  const { strokes, pens } = sceneOf(network, options).diagram!;
  const named = [...strokes.pens].map((pen, at) => [
    network.names[strokes.sources[at]] + network.names[strokes.targets[at]],
    pens[pen],
  ]);
  return Object.fromEntries(named);
}

const RING = 'source,target,weight\na,b,9\nb,c,4\nc,a,1\nc,d,2\nd,e,3\ne,e,5\n';

describe('the layered view', () => {
  it('draws every node once and every linked pair, in any network', () => {
    fc.assert(
      fc.property(anyNetwork, fc.nat(4), (network, maxWidth) => {
        const layout = layoutOf(network, { maxWidth });
        expectSoundLayout(layout, maxWidth || Infinity);
        expect(layout.nodes.map(({ name }) => name)).toEqual(network.names);
        const pairs = new Set(
          triplesOf(network).map(([source, , target]) => `${source} ${target}`),
        );
        const { strokes, dots, pens } = sceneOf(network, { maxWidth }).diagram!;
        const drawn = [...strokes.sources].map((source, at) => `${source} ${strokes.targets[at]}`);
        expect(drawn.filter((_, at) => !pens[strokes.pens[at]].arrow).sort()).toEqual(
          [...pairs].sort(),
        );
        expect([...strokes.points, ...dots.places, ...dots.radii].every(Number.isFinite)).toBe(
          true,
        );
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('gives an arrow only to an upward edge, and none without directions', async () => {
    const arrowed = (network) =>
      Object.entries(strokesOf(network)).flatMap(([pair, { arrow }]) => (arrow ? pair : []));
    expect(arrowed(await read(RING))).toEqual(['ca']);
    const undirected = await read(RING, { directed: false });
    expect(arrowed(undirected)).toEqual([]);
    expect(layoutOf(undirected).edges.some(({ reversed }) => reversed)).toBe(false);
  });

  it('draws heavier edges thicker, and leaves out what the filter does', async () => {
    const network = await read(RING);
    const { ab, bc, cd } = strokesOf(network);
    expect(ab.width > bc.width && bc.width > cd.width).toBe(true);
    expect(pairsOf(layoutOf(network, { minWeight: 3 }))).toEqual(['ab', 'bc', 'de']);
  });

  it('takes sizes and the edge to reverse from a node attribute', async () => {
    const network = await read('source,target\na,b\nb,c\nc,a\n');
    for (const [values, turned] of [
      [[9, 1, 2], 'bc'],
      [[1, 2, 9], 'ab'],
    ] as const) {
      network.nodeAttributes = [{ name: 'score', values: Float64Array.from(values) }];
      const { edges } = layoutOf(network, { nodeWeight: 'score' });
      expect(pairsOf({ edges: edges.filter(({ reversed }) => reversed) })).toEqual([turned]);
      const { radii } = sceneOf(network, { nodeWeight: 'score' }).diagram!.dots;
      expect(radii.indexOf(Math.max(...radii))).toBe(values.indexOf(9));
    }
    expect(() => layoutOf(network, { nodeWeight: 'size' })).toThrow(/"size". It has "score"/);
  });

  it('draws chosen nodes, with their partners if they would show little alone', async () => {
    const network = await read(RING);
    const drawn = (names, layeredPartners = null) =>
      pairsOf(layoutOf(network, { layeredNodes: [...names], layeredPartners }));
    expect(drawn('abc')).toEqual(['ab', 'bc', 'ca']);
    expect(drawn('abc', true)).toEqual(['ab', 'bc', 'ca', 'cd']);
    expect(drawn('d')).toEqual(['cd', 'de']);
    expect(drawn('d', false)).toEqual([]);
    expect(sceneOf(network, { layeredNodes: [] }).message).toMatch(/Select/);
    expect(sceneOf(networkOf(0)).message).toMatch(/no nodes/);
  });

  it('draws the heaviest part of a large network, and says so', () => {
    const count = EDGE_LIMITS.most + 1;
    const network = networkOf(
      count + 1,
      Array.from({ length: count }, (_, at): Triple => [at, 0, at + 1]),
    );
    network.weights = new Float64Array(count).map((_, at) => (at * 7919) % count);
    const { diagram, notes } = sceneOf(network);
    const drawn = [...diagram!.strokes.sources].map((source) => network.weights![source]);
    expect([drawn.length, Math.min(...drawn)]).toEqual([300, count - 300]);
    expect(notes[0]).toMatch(/^Only 300 of 50,001 edges/);
    expect(() => layoutOf(network)).toThrow(/--heaviest/);
    expect(layoutOf(network, { heaviest: 7 }).edges).toHaveLength(7);
  });
});

describe("the benchmark's count of crossings", () => {
  const graph = { size: 4, sources: [0, 2], targets: [1, 3], weights: [2, 3] };

  it.each([
    ['apart', [0, 0, 0, 4], [1, 0, 1, 4], 0],
    ['across', [0, 0, 4, 4], [0, 4, 4, 0], 6],
    ['at a corner of both', [0, 0, 2, 2, 5, 4], [4, 0, 2, 2, 1, 4], 6],
    ['there and back', [1, 0, 1, 4], [0, 0, 2, 2, 0, 4], 12],
    ['by a level stretch', [1, 0, 1, 4], [0, 0, 0, 2, 2, 2, 2, 4], 6],
  ])('is right for edges that run %s', (_, first, second, expected) => {
    expect(weightedCrossings(graph, [first, second])).toBe(expected);
  });
});

it('a failed allocation is an error, and is not shown as advice', () => {
  const network = networkOf(2, [[0, 0, 1]]);
  const starved = Object.defineProperty({ ...network }, 'outgoing', {
    get: () => new Uint8Array(2 ** 53),
  });
  expect(() => sceneOf(starved)).toThrow(RangeError);
});

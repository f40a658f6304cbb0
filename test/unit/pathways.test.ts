import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countCombinations } from '../../src/analysis/combinations';
import { complexesBySize, descendantsOf } from '../../src/analysis/complexes';
import { groupLevels } from '../../src/analysis/group-levels';
import { exactGroups } from '../../src/analysis/groups';
import { runToEnd } from '../../src/core/task';
import { syntheticPathway } from '../../src/examples/pathway';
import { type Network, relationsBetween } from '../../src/graph/network';
import { regionAreas, regionAt } from '../../src/layout/circles';
import { fitVenn } from '../../src/layout/venn';
import { anyNetwork, networkOf, SEEDED, type Triple } from './support/networks';

/** A small network with each node copied, so that groups are common, and a few relations on top. */
const withTwins = fc
  .tuple(
    fc.array(fc.nat(4), { minLength: 1, maxLength: 12, size: 'max' }),
    fc.array(fc.tuple(fc.nat(4), fc.nat(2), fc.nat(4), fc.boolean()), { maxLength: 10 }),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.nat()), { maxLength: 2 }),
  )
  .map(([classes, links, extras]) => {
    const triples = extras.map(([a, type, b]) => [a % classes.length, type, b % classes.length]);
    for (const [from, type, to, loops] of links) {
      classes.forEach((a, source) =>
        classes.forEach((b, target) => {
          if (a === from && b === to && (loops || source !== target))
            triples.push([source, type, target]);
        }),
      );
    }
    return networkOf(classes.length, triples as Triple[]);
  });

function maskAt(network: Network, source: number, target: number): number {
  return relationsBetween(network, source, target).reduce(
    (mask, relation) => mask | (1 << network.relationTypes[relation]),
    0,
  );
}

describe('groups', () => {
  it('hold exactly the nodes whose swap changes nothing', () => {
    fc.assert(
      fc.property(fc.oneof(withTwins, anyNetwork), (network) => {
        const { groupOf } = runToEnd(exactGroups(network));
        const nodes = [...network.names.keys()];
        const masks = nodes.map((a) => nodes.map((b) => maskAt(network, a, b)));
        for (const a of nodes) {
          const swapsWith = nodes.filter((b) => {
            const to = (node) => (node === a ? b : node === b ? a : node);
            return nodes.every((x) => nodes.every((y) => masks[x][y] === masks[to(x)][to(y)]));
          });
          expect(nodes.filter((b) => groupOf[b] === groupOf[a])).toEqual(swapsWith);
        }
      }),
      { ...SEEDED, numRuns: 400 },
    );
  });

  it('gather the leaves of a large star', () => {
    const triples = Array.from({ length: 100_000 }, (_, leaf): Triple => [0, 0, leaf + 1]);
    expect([...runToEnd(exactGroups(networkOf(100_001, triples))).leaders]).toEqual([0, 1]);
  });

  it('merge at the level that their share of relations reaches', () => {
    // Nodes 0 and 1 share 7 of their 10 targets.
    const triples: Triple[] = [];
    for (let target = 2; target < 12; target++) triples.push([0, 0, target]);
    for (let target = 2; target < 9; target++) triples.push([1, 0, target]);
    const network = networkOf(12, triples);
    const levels = runToEnd(groupLevels(network, runToEnd(exactGroups(network))));
    expect(levels.findIndex((leaders) => leaders[0] === leaders[1])).toBe(3);
  });

  it('nest from level to level', () => {
    fc.assert(
      fc.property(anyNetwork, (network) => {
        const levels = runToEnd(groupLevels(network, runToEnd(exactGroups(network))));
        levels.slice(1).forEach((leaders, below) => {
          expect(levels[below].map((leader) => leaders[leader])).toEqual(leaders);
        });
      }),
      SEEDED,
    );
  });
});

it('counts the combinations in a block, and in rows and columns', () => {
  fc.assert(
    fc.property(anyNetwork, (network) => {
      const nodes = [...network.names.keys()];
      const [sources, targets] = [2, 3].map((step) => nodes.filter((node) => node % step === 0));
      const byHand = (isIn) => {
        const counts = {};
        for (const a of nodes) {
          for (const b of nodes) {
            const mask = maskAt(network, a, b);
            if (mask && isIn(a, b)) counts[mask] = (counts[mask] ?? 0) + 1;
          }
        }
        return counts;
      };
      const counted = (area) =>
        Object.fromEntries(
          countCombinations(network, (at) => 1 << network.relationTypes[at], 3, area).map(
            ({ mask, count }) => [mask, count],
          ),
        );
      expect(counted({ sources, targets })).toEqual(byHand((a, b) => (a % 2) + (b % 3) === 0));
      expect(counted({ sources })).toEqual(byHand((a, b) => a % 2 === 0 || b % 2 === 0));
    }),
    SEEDED,
  );
});

describe('the Venn diagram', () => {
  const combinationsOf = (counts) =>
    Object.entries(counts).map(([mask, count]) => ({ mask: Number(mask), count: Number(count) }));

  it('measures regions as a grid of points does', () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
    const circle = fc.record({ x: tenths(-5, 5), y: tenths(-5, 5), radius: tenths(1, 5) });
    fc.assert(
      fc.property(fc.array(circle, { minLength: 1, maxLength: 5 }), (circles) => {
        const sampled = new Float64Array(2 ** circles.length);
        for (let x = -0.995; x < 1; x += 0.01) {
          for (let y = -0.995; y < 1; y += 0.01) sampled[regionAt(circles, x, y)] += 1e-4;
        }
        regionAreas(circles).forEach((area, region) => {
          if (region > 0) expect(area).toBeCloseTo(sampled[region], 2);
        });
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });

  it.each([
    ['one set', { 1: 5 }],
    ['two that overlap', { 1: 50, 2: 20, 3: 30 }],
    ['two that are equal', { 3: 30 }],
    ['nested and apart', { 1: 50, 3: 20, 7: 5, 8: 10 }],
  ])('is exact for %s', (_, counts) => {
    const { stress, worstError, missing } = fitVenn(combinationsOf(counts));
    expect(stress).toBeLessThan(1e-4);
    expect(worstError).toBeLessThan(0.005);
    expect(missing).toEqual([]);
  });

  it('owns up to what circles cannot show', () => {
    // Four circles make at most 13 of the 15 regions.
    const counts = Object.fromEntries(Array.from({ length: 15 }, (_, at) => [at + 1, 10]));
    const { stress, missing } = fitVenn(combinationsOf(counts));
    expect(missing.length).toBeGreaterThanOrEqual(2);
    expect(stress).toBeGreaterThan(0.1);
  });
});

describe('complexes', () => {
  const example = syntheticPathway();

  it('list a whole before an equally large part', () => {
    const complexes = [
      { name: 'part', members: [0, 1], parts: [] },
      { name: 'whole', members: [0, 1], parts: [0] },
      { name: 'largest', members: [0, 1, 2], parts: [1] },
    ];
    expect(complexesBySize(complexes)).toEqual([2, 1, 0]);
    expect([...descendantsOf(complexes, 2).values()]).toEqual([0, 1, 2]);
  });

  it('are nested in the example, and agree with its relations', () => {
    const { complexes, types } = example;
    const bit = 1 << types.findIndex(({ name }) => name === 'in-complex-with');
    const depths = descendantsOf(complexes, complexesBySize(complexes)[0]);
    expect(Math.max(...depths.values())).toBeGreaterThanOrEqual(3);
    for (const { members, parts } of complexes) {
      expect(members.every((a) => members.some((b) => maskAt(example, a, b) & bit))).toBe(true);
      for (const part of parts)
        expect(members).toEqual(expect.arrayContaining(complexes[part].members));
    }
  });
});

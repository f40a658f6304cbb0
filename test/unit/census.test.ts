import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { classOfKey, motifClasses } from '../../src/analysis/census/classes';
import { exactCensus } from '../../src/analysis/census/exact';
import {
  pageOfInstances,
  relationsInClass,
  visitInstances,
} from '../../src/analysis/census/instances';
import { censusLinksOf, rankedAdjacencyOf } from '../../src/analysis/census/links';
import { runToEnd } from '../../src/core/task';
import {
  arrowsOf,
  instancesByBruteForce,
  patternOf,
  randomNetwork,
  smallNetwork,
} from './support/motifs';
import { networkOf, SEEDED, triplesOf } from './support/networks';

const all = () => true;
const skeletonFor = (network) => rankedAdjacencyOf(censusLinksOf(network, all));
const setsOf = (instances) =>
  instances.map((nodes) => nodes.toSorted((a, b) => a - b).join()).sort();

function countsOf(skeleton, size) {
  const counts = runToEnd(exactCensus(skeleton, size));
  const entries = motifClasses(size).map(({ id }, index) => [id, counts[index]] as const);
  return new Map(entries.filter(([, count]) => count !== 0));
}

describe('classes', () => {
  test('there are 13 and 199 directed ones, and 2 and 6 undirected', () => {
    const sizes = [true, false].flatMap((directed) => [
      motifClasses(3, directed).length,
      motifClasses(4, directed).length,
    ]);
    expect(sizes).toEqual([13, 199, 2, 6]);
  });

  test('a key names a class with its roles, and any other text names none', () => {
    expect(classOfKey('3:38')).toMatchObject({
      name: 'feed-forward loop',
      roles: ['regulator', 'intermediate', 'target'],
    });
    expect(classOfKey('4:204')).toMatchObject({ name: 'bi-fan', orbits: [0, 0, 2, 2] });
    expect(classOfKey('3:238', false)?.name).toBe('triangle');
    for (const key of ['3:39', '5:38', '3:038', 'bi-fan', '']) expect(classOfKey(key)).toBeNull();
  });
});

describe.each([3, 4] as const)('subgraphs of %i nodes', (size) => {
  test('are counted as by brute force', () => {
    const eachClass = motifClasses(size).map(({ edges }) => [
      networkOf(
        size,
        edges.map(([source, target]) => [source, 0, target]),
      ),
    ]);
    fc.assert(
      fc.property(smallNetwork, (network) => {
        const expected = [...instancesByBruteForce(network, size)];
        expect(countsOf(skeletonFor(network), size)).toEqual(
          new Map(expected.map(([id, instances]) => [id, instances.length])),
        );
      }),
      { ...SEEDED, numRuns: 150 + eachClass.length, examples: eachClass },
    );
  });

  test('are listed once each, in the order of their class, also through one node', () => {
    fc.assert(
      fc.property(smallNetwork, (network) => {
        const [skeleton, arrows] = [skeletonFor(network), arrowsOf(network)];
        const expected = instancesByBruteForce(network, size);
        for (const motif of motifClasses(size)) {
          for (const node of [undefined, 0]) {
            const found = runToEnd(pageOfInstances(skeleton, motif, { limit: Infinity, node }));
            const wanted = (expected.get(motif.id) ?? []).filter(
              (nodes) => node === undefined || nodes.includes(node),
            );
            expect(setsOf(found)).toEqual(setsOf(wanted));
            for (const nodes of found) expect(patternOf(arrows, nodes)).toBe(motif.id);
          }
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test('mark the relations that lie in them', () => {
    fc.assert(
      fc.property(smallNetwork, (network) => {
        for (const [id, instances] of instancesByBruteForce(network, size)) {
          const motif = classOfKey(`${size}:${id}`)!;
          const marks = runToEnd(relationsInClass(network, skeletonFor(network), motif, all));
          const expected = triplesOf(network).map(([source, , target]) =>
            Number(
              source !== target &&
                instances.some((nodes) => nodes.includes(source) && nodes.includes(target)),
            ),
          );
          expect([...marks]).toEqual(expected);
        }
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});

test('pages follow one another, and a long search pauses and goes on', () => {
  const skeleton = skeletonFor(randomNetwork(1, 150, 1500));
  const motif = classOfKey('4:76')!;
  const page = (offset, limit) => runToEnd(pageOfInstances(skeleton, motif, { offset, limit }));
  expect([...page(0, 7), ...page(7, 13)]).toEqual(page(0, 20));
  let count = 0;
  expect([...visitInstances(skeleton, motif, () => void count++)].length).toBeGreaterThan(0);
  expect(count).toBe(countsOf(skeleton, 4).get(76));
});

test('a hub is counted by combinatorics', () => {
  const targets = 100_000;
  const star = networkOf(
    targets + 1,
    Array.from({ length: targets }, (_, target) => [0, 0, target + 1]),
  );
  expect(countsOf(skeletonFor(star), 4)).toEqual(
    new Map([[14, (targets * (targets - 1) * (targets - 2)) / 6]]),
  );
});

test('relations that are filtered out make no links', () => {
  const network = networkOf(3, [
    [0, 0, 1],
    [0, 0, 2],
    [1, 1, 2],
  ]);
  const skeleton = rankedAdjacencyOf(censusLinksOf(network, (relation) => relation !== 2));
  expect(countsOf(skeleton, 3)).toEqual(new Map([[6, 1]]));
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countBetween, partnersByType } from '../../src/analysis/partners';
import { NameSearch } from '../../src/analysis/search';
import { shareOfScale, weightAtShare, weightScaleOf } from '../../src/analysis/weights';
import { syntheticPathway } from '../../src/examples/pathway';
import { syntheticRegulatory } from '../../src/examples/regulatory';
import { anyNetwork, networkOf, relationsOf, SEEDED, triplesOf } from './support/networks';

describe('search', () => {
  const names = ['ATP53', 'TP53BP1', 'TP53', 'TP53I3', 'ARG5,6', 'heat shock', 'dl', 'Dl', "IMP2'"];
  const search = new NameSearch(networkOf(names, [[3, 0, 0]]));
  const named = ({ nodes }: { nodes: number[] }): string[] => nodes.map((node) => names[node]);

  it('ranks whole names, then beginnings by degree, then parts', () => {
    expect(named(search.suggest(' tp53', 9))).toEqual(['TP53', 'TP53I3', 'TP53BP1', 'ATP53']);
  });

  it('counts the matches past the limit', () => {
    expect(search.suggest('tp53', 1)).toEqual({ nodes: [2], total: 4 });
    expect(search.suggest('', 5)).toEqual({ nodes: [], total: 0 });
  });

  it.each([
    ['tp53\r\nATP53\r\n', ['TP53', 'ATP53']],
    ['TP53,ATP53 TP53', ['TP53', 'ATP53']],
    ['"TP53", "ATP53"', ['TP53', 'ATP53']],
    ["'TP53','ATP53'", ['TP53', 'ATP53']],
    ["ARG5,6, heat shock; IMP2'", ['ARG5,6', 'heat shock', "IMP2'"]],
    ['Dl', ['Dl']],
    ['DL', ['dl', 'Dl']],
  ])('matches the pasted list %j', (text, found) => {
    expect(named(search.matchList(text))).toEqual(found);
    expect(search.matchList(text).missing).toEqual([]);
  });

  it('lists what a pasted list has and the network lacks', () => {
    expect(search.matchList('TP53 MYC TP5')).toEqual({ nodes: [2], missing: ['MYC', 'TP5'] });
  });
});

describe('partners', () => {
  it('are grouped by type and direction', () => {
    const network = networkOf(4, [
      [1, 0, 0],
      [1, 0, 2],
      [3, 0, 1],
      [0, 2, 1],
    ]);
    expect(partnersByType(network, 1)).toEqual([
      { type: 0, direction: 'out', partners: [0, 2] },
      { type: 0, direction: 'in', partners: [3] },
      { type: 1, direction: 'both', partners: [0] },
    ]);
  });

  it('count each relation of a block once', () => {
    const nodes = fc.uniqueArray(fc.nat(23), { maxLength: 20, size: 'max' });
    const property = fc.property(anyNetwork, nodes, nodes, (network, ...picks) => {
      const [rows, columns] = picks.map((ids) => ids.filter((id) => id < network.names.length));
      const isInside = (a: number, b: number): boolean => rows.includes(a) && columns.includes(b);
      const counts = network.types.map(() => 0);
      for (const [a, type, b] of triplesOf(network))
        if (isInside(a, b) || (!network.types[type].directed && isInside(b, a))) counts[type]++;
      expect([...countBetween(network, rows, columns)]).toEqual(counts);
    });
    fc.assert(property, SEEDED);
  });
});

describe('the scale of weights', () => {
  it('spans their sizes, and passes over missing ones', () => {
    const scale = weightScaleOf(Float64Array.of(1, -3, NaN, 5));
    expect(scale).toMatchObject({ low: 1, high: 5, logarithmic: false, hasNegatives: true });
    expect(scale.histogram.reduce((a, b) => a + b)).toBe(3);
    expect(shareOfScale(scale, -3)).toBe(0.5);
  });

  it('is logarithmic for a long tail, even with zeros', () => {
    const scale = weightScaleOf(Float64Array.of(0, 1, 2, 3, 4, 10_000));
    expect(scale.logarithmic).toBe(true);
    expect(shareOfScale(scale, 0)).toBe(0);
    expect(shareOfScale(scale, 100)).toBeCloseTo(0.5);
    expect(weightAtShare(scale, 0.5)).toBeCloseTo(100);
  });

  it('gives equal weights the full tone', () => {
    expect(shareOfScale(weightScaleOf(Float64Array.of(2, 2)), 2)).toBe(1);
  });
});

it.each([
  ['pathway', syntheticPathway],
  ['regulatory', syntheticRegulatory],
])('the synthetic %s network follows from its seed, and is labelled', (_, generate) => {
  const [network, again, other] = [1, 1, 2].map((seed) => generate({ seed }));
  expect(again.names).toEqual(network.names);
  expect(relationsOf(again).join() === relationsOf(network).join()).toBe(true);
  expect(relationsOf(other).join() === relationsOf(network).join()).toBe(false);
  expect(new Set(network.names).size).toBe(network.names.length);
  expect(network.origin.synthetic).toBe(true);
});

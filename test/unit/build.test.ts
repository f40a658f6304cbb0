import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../src/core/random';
import { buildNetwork } from '../../src/graph/build';
import { NETWORK_LIMITS } from '../../src/graph/limits';
import { RelationList } from '../../src/graph/relation-list';
import { sortedRelations } from '../../src/graph/sorted-relations';
import { relationsOf, SEEDED, triplesOf } from './support/networks';

it('keeps each relation once with its strongest weight, and tells where each listed one went', () => {
  const names = ['a', 'b', 'c', 'd'];
  const types = ['x', 'y'].map((name) => ({ name, directed: true }));
  const row = fc.tuple(fc.nat(3), fc.nat(1), fc.nat(3), fc.constantFrom(NaN, 1, -2, 3));
  const property = fc.property(fc.array(row, { maxLength: 60, size: 'max' }), (rows) => {
    const relations = new RelationList();
    const strongest = new Map<string, number>();
    const titles = rows.map(([source, type, target, weight]) => {
      relations.add(source, type, target, weight);
      const title = `${names[source]} ${types[type].name} ${names[target]}`;
      const kept = strongest.get(title) ?? NaN;
      strongest.set(title, Number.isNaN(kept) || Math.abs(weight) > Math.abs(kept) ? weight : kept);
      return title;
    });
    const relationOf = new Uint32Array(rows.length);
    const { network, repeats } = buildNetwork({ names, types, relations, origin: {} }, relationOf);
    expect(relationsOf(network)).toEqual(
      [...strongest]
        .map(([title, weight]) => (network.weights ? `${title} ${weight}` : title))
        .sort(),
    );
    expect(repeats.count).toBe(rows.length - strongest.size);
    const built = triplesOf(network).map(
      ([a, type, b]) => `${names[a]} ${network.types[type].name} ${names[b]}`,
    );
    expect([...relationOf].map((relation) => built[relation])).toEqual(titles);
  });
  fc.assert(property, SEEDED);
});

it('sorts by source, target, type and place, up to the highest nodes and types that the limits allow', () => {
  const random = new Random(1);
  for (const [nodes, types] of [
    [2, 2],
    [3, NETWORK_LIMITS.types],
    [700, 3],
    [NETWORK_LIMITS.nodes, 1],
  ]) {
    const relations = new RelationList();
    const rows = Array.from({ length: 3000 }, (_, index) => {
      // Sources have from a few relations to many hundreds.
      const source = nodes - 1 - Math.floor(Math.min(nodes, 90) * random.next() ** 4);
      const [target, type] = [nodes, types].map((count) => Math.floor(count * random.next()));
      relations.add(source, type, target);
      return { source, target, type, index };
    }).sort((a, b) => a.source - b.source || a.target - b.target || a.type - b.type);
    const { offsets, targets, indexes } = sortedRelations(relations, nodes, types);
    expect([...indexes]).toEqual(rows.map(({ index }) => index));
    expect([...targets]).toEqual(rows.map(({ target }) => target));
    expect(offsets[nodes - 1]).toBe(rows.findIndex(({ source }) => source === nodes - 1));
  }
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ORDER_NAMES, type OrderName, orderNodes } from '../../src/analysis/orders';
import { runToEnd } from '../../src/core/task';
import type { Network } from '../../src/graph/network';
import { anyNetwork, networkOf, SEEDED, type Triple, triplesOf } from './support/networks';

const ordered = (network: Network, order: OrderName, w = 1): number[] => [
  ...runToEnd(orderNodes(network, order, w)),
];

function forAnyNetwork(check: (network: Network) => void): void {
  fc.assert(fc.property(anyNetwork, check), SEEDED);
}

function plainProfiles(network: Network): Set<string>[] {
  const profiles = network.names.map(() => new Set<string>());
  for (const [source, type, target] of triplesOf(network)) {
    const { directed } = network.types[type];
    profiles[source].add(`${target} ${type} ${directed ? 'out' : 'both'}`);
    profiles[target].add(`${source} ${type} ${directed ? 'in' : 'both'}`);
  }
  return profiles;
}

/** The sizes of the components, in the order in which they appear; a split one appears twice. */
function componentRuns(network: Network, order: number[]): { runs: number[]; count: number } {
  let labels = [...network.names.keys()];
  for (const [source, , target] of triplesOf(network)) {
    const [from, to] = [labels[source], labels[target]];
    labels = labels.map((label) => (label === from ? to : label));
  }
  const runs: number[] = [];
  order.forEach((node, at) => {
    if (labels[node] === labels[order[at - 1]]) runs[runs.length - 1]++;
    else runs.push(1);
  });
  return { runs, count: new Set(labels).size };
}

const falling = (values: number[]): number[] => [...values].sort((a, b) => b - a);

it.each(ORDER_NAMES)('the %s order holds each node once, and is repeatable', (order) => {
  forAnyNetwork((network) => {
    const nodes = ordered(network, order);
    expect(falling(nodes).reverse()).toEqual([...network.names.keys()]);
    expect(ordered(network, order)).toEqual(nodes);
  });
});

it.each([0, 0.5, 1, 3, 10])('the similarity order takes a least dissimilar node, w = %d', (w) => {
  forAnyNetwork((network) => {
    const profiles = plainProfiles(network);
    const order = ordered(network, 'similarity', w).map((node) => profiles[node]);
    for (let at = 1; at < order.length; at++) {
      const last = order[at - 1];
      const distances = order.slice(at).map((other) => {
        const shared = [...other].filter((feature) => last.has(feature)).length;
        return last.size + other.size - (w + 2) * shared;
      });
      expect(distances[0]).toBe(Math.min(...distances));
    }
  });
});

it('the degree order falls', () => {
  forAnyNetwork((network) => {
    const ends = triplesOf(network).flatMap(([source, , target]) => [source, target]);
    const degrees = ordered(network, 'degree').map(
      (node) => ends.filter((end) => end === node).length,
    );
    expect(degrees).toEqual(falling(degrees));
  });
});

it('the component order keeps components whole, largest first', () => {
  forAnyNetwork((network) => {
    const { runs, count } = componentRuns(network, ordered(network, 'component'));
    expect(runs).toHaveLength(count);
    expect(runs).toEqual(falling(runs));
  });
});

it('reverse Cuthill-McKee keeps components whole', () => {
  forAnyNetwork((network) => {
    const { runs, count } = componentRuns(network, ordered(network, 'rcm'));
    expect(runs).toHaveLength(count);
  });
});

it('the name order ignores case and counts numbers', () => {
  expect(ordered(networkOf(['CDK10', 'cdk2', 'Abl1', 'CDK1']), 'name')).toEqual([2, 3, 1, 0]);
});

describe('a shuffled chain of 200,000 nodes', () => {
  const count = 200_000;
  const nodeAt = (place: number): number => (place * 7919 + 5) % count;
  const links = Array.from({ length: count - 1 }, (_, at): Triple => [
    nodeAt(at),
    0,
    nodeAt(at + 1),
  ]);
  const chain = networkOf(count, links);

  it.each(ORDER_NAMES)('gets the %s order', (order) => {
    expect(new Set(ordered(chain, order)).size).toBe(count);
  });

  it('lies along the diagonal after reverse Cuthill-McKee', () => {
    const places = new Int32Array(count);
    ordered(chain, 'rcm').forEach((node, at) => (places[node] = at));
    expect(links.every(([a, , b]) => Math.abs(places[a] - places[b]) === 1)).toBe(true);
  });
});

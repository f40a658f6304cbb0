import fc from 'fast-check';
import { expect, test } from 'vitest';
import { betweenness } from '../../src/analysis/metrics/betweenness';
import { nodeMetric } from '../../src/analysis/metrics/metrics';
import { neighboursOf, successorsOf } from '../../src/graph/neighbours';
import { runToEnd } from '../../src/core/task';
import { anyNetwork, networkOf, SEEDED, triplesOf } from './support/networks';

const sum = (values) => values.reduce((total, value) => total + Number(value), 0);

/** Matrices of where a step leads, and of the links that have a direction. */
function matricesOf(network) {
  const [leads, points] = [0, 1].map(() => network.names.map(() => network.names.map(() => 0)));
  for (const [source, type, target] of triplesOf(network)) {
    if (source === target) continue;
    leads[source][target] = 1;
    if (network.types[type].directed) points[source][target] = 1;
    else leads[target][source] = 1;
  }
  return { leads, points, nodes: [...network.names.keys()] };
}

function holds(metric, expected) {
  fc.assert(
    fc.property(anyNetwork, (network) => {
      const wanted = expected(matricesOf(network)).map((value) => expect.closeTo(value, 8));
      expect([...nodeMetric(network, metric).values]).toEqual(wanted);
    }),
    SEEDED,
  );
}

test('degrees count distinct partners, and no self-links', () => {
  holds('out-degree', ({ leads }) => leads.map(sum));
  holds('in-degree', ({ leads, nodes }) => nodes.map((b) => sum(nodes.map((a) => leads[a][b]))));
  holds('degree', ({ leads, points, nodes }) =>
    nodes.map((a) => sum(nodes.map((b) => points[a][b] + points[b][a] || leads[a][b]))),
  );
});

test('the clustering coefficient is the share of linked pairs of neighbours', () => {
  holds('clustering', ({ leads, nodes }) => {
    const linked = (a, b) => leads[a][b] || leads[b][a];
    return nodes.map((node) => {
      const near = nodes.filter((other) => linked(node, other));
      const pairs = near.flatMap((a) => near.filter((b) => b < a).map((b) => linked(a, b)));
      return pairs.length && sum(pairs) / pairs.length;
    });
  });
});

test('betweenness is the share of shortest paths, as powers of the matrix count them', () => {
  holds('betweenness', ({ leads, points, nodes }) => {
    const shortest = nodes.map((source) => {
      const found = nodes.map(() => ({ length: Infinity, count: 0 }));
      let walks = nodes.map((node) => Number(node === source));
      for (const length of nodes) {
        for (const node of nodes)
          if (walks[node] && !found[node].count) found[node] = { length, count: walks[node] };
        walks = nodes.map((b) => sum(nodes.map((a) => walks[a] * leads[a][b])));
      }
      return found;
    });
    const share = (a, node, b) => {
      const [first, second, whole] = [shortest[a][node], shortest[node][b], shortest[a][b]];
      const passes = a !== node && b !== node && first.length + second.length === whole.length;
      return passes && whole.count ? (first.count * second.count) / whole.count : 0;
    };
    const ways = points.flat().includes(1) ? 1 : 2;
    return nodes.map(
      (node) => sum(nodes.flatMap((a) => nodes.map((b) => share(a, node, b)))) / ways,
    );
  });
});

test('PageRank is where the walk settles', () => {
  holds('pagerank', ({ leads, nodes }) => {
    const chances = leads.map((row) =>
      row.map((step) => 0.15 / row.length + 0.85 * (sum(row) ? step / sum(row) : 1 / row.length)),
    );
    let ranks = nodes.map((node) => Number(node === 0));
    for (let round = 0; round < 160; round++)
      ranks = nodes.map((b) => sum(nodes.map((a) => ranks[a] * chances[a][b])));
    return ranks;
  });
});

test('betweenness survives more paths than a number can count', () => {
  const diamonds = 1100;
  const triples = [...Array(diamonds).keys()].flatMap((at) =>
    [1, 2].flatMap((side) => [
      [at * 3, 0, at * 3 + side],
      [at * 3 + side, 0, at * 3 + 3],
    ]),
  );
  const { values } = nodeMetric(networkOf(diamonds * 3 + 1, triples), 'betweenness');
  for (const joint of [3, 1650, 3297])
    expect(values[joint]).toBeCloseTo(joint * (diamonds * 3 - joint), 3);
});

test('past its budget, betweenness is an estimate and says so', () => {
  const leaves = [...Array(400).keys()].map((leaf) => [0, 2, leaf + 1]);
  const successors = successorsOf(runToEnd(neighboursOf(networkOf(401, leaves))));
  const { values, searched, sources } = runToEnd(betweenness(successors, 700_000));
  expect(searched).toBeLessThan(sources / 3);
  expect(values[0] / (400 * 399)).toBeCloseTo(1, 1);
});

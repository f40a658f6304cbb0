import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { hasIgraph, PYTHON } from '../../bench/igraph';
import { nodeMetric } from '../../src/analysis/metrics/metrics';
import { METRIC_NAMES } from '../../src/analysis/metrics/titles';
import { readNetwork } from '../../src/formats/read';
import { sourcesOf } from '../../src/graph/subnetwork';

const PEER = `
import igraph, json, sys
size, edges, directed = json.load(sys.stdin)
graph = igraph.Graph(size, edges, directed).simplify()
json.dump({
    'degree': graph.degree(),
    'in-degree': graph.indegree(),
    'out-degree': graph.outdegree(),
    'clustering': graph.as_undirected().transitivity_local_undirected(mode='zero'),
    'betweenness': graph.betweenness(),
    'pagerank': graph.pagerank(damping=0.85),
}, sys.stdout)
`;

test.runIf(hasIgraph()).each([
  ['hive/ecoli.dot', true],
  ['hive/linux.dot', true],
  ['regulatory/collectri.csv', true],
  ['yeast/ppi.txt', false],
])(
  'every metric of every node of %s is that of igraph, to seven digits',
  async (file, directed) => {
    const bytes = readFileSync(join(process.env.GINGHAM_CORPUS, 'corpus', file));
    const network = await readNetwork(bytes, { name: basename(file), directed });
    const edges = Array.from(sourcesOf(network), (source, at) => [
      source,
      network.outgoing.nodes[at],
    ]);
    const input = JSON.stringify([network.names.length, edges, directed]);
    const peer = JSON.parse(execFileSync(PYTHON, ['-c', PEER], { input, maxBuffer: 2 ** 26 }));
    for (const metric of METRIC_NAMES) {
      const { values } = nodeMetric(network, metric);
      const differing = network.names.filter(
        (_, node) => !(Math.abs(values[node] - peer[metric][node]) <= 5e-8 * peer[metric][node]),
      );
      expect(differing, metric).toEqual([]);
    }
  },
);

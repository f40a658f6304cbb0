import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { exactCensus } from '../../src/analysis/census/exact';
import {
  type CensusLinks,
  censusLinksOf,
  rankedAdjacencyOf,
} from '../../src/analysis/census/links';
import { runToEnd } from '../../src/core/task';
import { readNetwork } from '../../src/formats/read';
import type { Network } from '../../src/graph/network';
import { type Bench, ROOT } from '../bench';
import { hasIgraph, PYTHON } from '../igraph';
import { median, type Result } from '../results';

const ROUNDS = 5;
const PEER = `
import igraph, json, sys, time
edges, size = json.load(sys.stdin)
graph = igraph.Graph(edges=edges, directed=True)
start = time.perf_counter()
counts = graph.motifs_randesu(size=size)
print(json.dumps([1000 * (time.perf_counter() - start), sorted(c for c in counts if c > 0)]))
`;

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const medianTime = (work: () => unknown): number =>
  median(Array.from({ length: ROUNDS }, () => timed(work)));

const read = (path: string): Promise<Network> =>
  readNetwork(readFileSync(path), { name: basename(path) });

const census = (network: Network, size: 3 | 4): Float64Array =>
  runToEnd(exactCensus(rankedAdjacencyOf(censusLinksOf(network, () => true)), size));

function edgesOf({ nodes, sources, targets, oneWayCount }: CensusLinks): number[][] {
  return [...sources].flatMap((source, link) => {
    const edge = [nodes[source], nodes[targets[link]]];
    return link < oneWayCount ? [edge] : [edge, edge.toReversed()];
  });
}

/** The milliseconds of igraph's `motifs_randesu` alone, which must find the same counts. */
function igraphTime(network: Network, size: 3 | 4): number {
  const input = JSON.stringify([edgesOf(censusLinksOf(network, () => true)), size]);
  const [time, counts] = JSON.parse(execFileSync(PYTHON, ['-c', PEER], { input }).toString());
  if (counts.join() !== census(network, size).filter(Boolean).sort().join())
    throw new Error(`igraph counts ${network.origin.name} otherwise.`);
  return time;
}

function beside(name: string, value: number, peer: number | null, atLeast: number): Result[] {
  if (peer === null) return [{ name, value, unit: 'ms' }];
  return [
    { name: `${name.split(',')[0]}, by igraph`, value: peer, unit: 'ms' },
    {
      name,
      value,
      unit: 'ms',
      ratio: { value: peer / value, of: 'as fast as igraph' },
      target: { atLeast },
    },
  ];
}

export async function run(bench: Bench): Promise<Result[]> {
  const regulondb = bench.corpusFile('regulatory/regulondb-10.7.txt');
  const collectri = bench.corpusFile('regulatory/collectri.csv');
  if (!regulondb || !collectri) return [];
  const hasPeer = hasIgraph();
  const call = [join(ROOT, 'dist/cli/gingham.js'), 'motifs', regulondb, '--size', '4', '--json'];
  const command = (...flags: string[]): number =>
    medianTime(() => execFileSync(process.execPath, [...call, ...flags], { stdio: 'pipe' }));
  const [small, large] = [await read(regulondb), await read(collectri)];
  return [
    ...beside(
      'RegulonDB 10.7: 4-node census, the whole command',
      command('--random', '0'),
      hasPeer ? igraphTime(small, 4) : null,
      10,
    ),
    { name: 'RegulonDB 10.7: the command with 100 random networks', value: command(), unit: 'ms' },
    ...beside(
      'CollecTRI: 3-node census, in process',
      medianTime(() => census(large, 3)),
      hasPeer ? igraphTime(large, 3) : null,
      20,
    ),
    {
      name: 'CollecTRI: 4-node census, in process',
      value: medianTime(() => census(large, 4)),
      unit: 'ms',
    },
  ];
}

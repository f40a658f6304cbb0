import { execFileSync } from 'node:child_process';
import { openAsBlob, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findModules } from '../../src/analysis/modules/find';
import type { ModuleTree } from '../../src/analysis/modules/tree';
import { runToEnd } from '../../src/core/task';
import { readNetwork } from '../../src/formats/read';
import type { Network } from '../../src/graph/network';
import type { Bench } from '../bench';
import { hasIgraph, PYTHON } from '../igraph';
import { type Baseline, baselinesIn, pairsOf, qualityOf } from '../modules/quality';
import { median, type Result } from '../results';
import { datasetsOf } from '../scale/datasets';

export const about =
  'The order by nested modules. Its quality is set against that of a plain nested Leiden by igraph, ' +
  'and its time against one run of igraph’s Leiden with two iterations, which gives only the top level. ' +
  'Times are medians of CPU time.';

const ROUNDS = 5;
const PEER = `
import igraph, json, sys, time
graph = igraph.Graph(edges=json.load(sys.stdin))
graph.delete_vertices(graph.vs.select(_degree=0))
times = []
for _ in range(${ROUNDS}):
    start = time.process_time()
    graph.community_leiden('modularity', n_iterations=2)
    times.append(1000 * (time.process_time() - start))
print(json.dumps(times))
`;

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timed(network: Network, testsChance: boolean): { tree: ModuleTree; time: number } {
  const filter = { hiddenTypes: [], minWeight: 0 };
  const start = cpuTime();
  const tree = runToEnd(
    findModules(network, { filter, resolution: 1, seed: 1, twoSided: null }, { testsChance }),
  );
  return { tree, time: cpuTime() - start };
}

function igraphTime(network: Network, twoSided: boolean): number {
  const input = JSON.stringify(pairsOf(network, twoSided));
  return median(JSON.parse(execFileSync(PYTHON, ['-c', PEER], { input }).toString()));
}

async function measure(
  path: string,
  baseline: Baseline,
  gmt: string,
  hasPeer: boolean,
): Promise<Result[]> {
  const name = basename(path);
  const network = await readNetwork(readFileSync(path), { name, ...baseline.options });
  const { tree } = timed(network, true);
  const times = Array.from({ length: ROUNDS }, () =>
    [false, true].map((tests) => timed(network, tests).time),
  );
  const peer = hasPeer ? igraphTime(network, tree.twoSided) : null;
  const speed = (label: string, value: number): Result => ({
    name: `${name}: ${label}`,
    value,
    unit: 'ms',
    ...(peer !== null && {
      ratio: { value: value / peer, of: 'igraph’s time' },
      target: { atMost: 3 },
    }),
  });
  return [
    ...qualityOf(network, tree, baseline, gmt).map(
      ({ measure, value, share, atLeast }): Result => ({
        name: `${name}: ${measure}`,
        value,
        unit: 'score',
        ratio: { value: share, of: 'the baseline' },
        target: { atLeast },
      }),
    ),
    ...(peer === null
      ? []
      : [{ name: `${name}: Leiden by igraph`, value: peer, unit: 'ms' } as const]),
    speed('the nested order', median(times.map(([order]) => order))),
    speed('the test against chance', median(times.map(([order, both]) => both - order))),
  ];
}

async function atTenMillion(bench: Bench): Promise<Result[]> {
  if (!bench.settings.sizes.includes('10m')) return [];
  const [dataset] = datasetsOf({ ...bench.settings, files: [], sizes: ['10m'] });
  const path = await dataset.file();
  const start = cpuTime();
  const network = await readNetwork(await openAsBlob(path), { name: basename(path) });
  const reading = cpuTime() - start;
  const { time } = timed(network, true);
  return [
    { name: `${dataset.title}: reading the file`, value: reading, unit: 'ms' },
    {
      name: `${dataset.title}: the nested order and the test against chance`,
      value: time,
      unit: 'ms',
      ratio: { value: time / reading, of: 'the reading' },
      target: { atMost: 0.7 },
    },
  ];
}

export async function run(bench: Bench): Promise<Result[]> {
  const results: Result[] = [];
  const table = bench.corpusFile(join('..', 'expected', 'orders.tsv'));
  const sets = bench.corpusFile('gene-sets/reactome-2020.gmt');
  if (table && sets) {
    const hasPeer = hasIgraph();
    for (const baseline of baselinesIn(readFileSync(table, 'utf8'))) {
      const path = bench.corpusFile(baseline.file);
      if (path)
        results.push(...(await measure(path, baseline, readFileSync(sets, 'utf8'), hasPeer)));
    }
  }
  return [...results, ...(await atTenMillion(bench))];
}

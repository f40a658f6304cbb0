import type { Bench } from '../bench';
import { type Attempt, type Routes, withGingham, withPeer } from '../layered/contenders';
import { weightedCrossings } from '../layered/crossings';
import { layeredGraphs, type PlainGraph } from '../layered/graphs';
import type { Result } from '../results';

export const about =
  'A weighted crossing counts as the product of its two edges’ weights. That is what Gingham minimises, ' +
  'while ELK orders its layers without weights, so unweighted crossings are the fairer comparison with it.';

const PEERS = ['dagre', 'ELK'] as const;
const LIMIT_SECONDS = 120;

const COUNTS = {
  'weighted crossings': weightedCrossings,
  'unweighted crossings': (graph: PlainGraph, routes: Routes): number =>
    weightedCrossings({ ...graph, weights: graph.weights.map(() => 1) }, routes),
};

function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** Each contender draws each graph once, in Node, with no width limit. */
export async function run(bench: Bench): Promise<Result[]> {
  const families = await layeredGraphs((name) => bench.corpusFile(name));
  if (!families) return [];
  const graphs = Object.values(families).flat();
  const familyOf = Object.entries(families).flatMap(([name, members]) => members.map(() => name));
  const attempts: Record<string, Attempt[]> = { Gingham: graphs.map(withGingham) };
  for (const peer of PEERS) attempts[peer] = await withPeer(peer, graphs, LIMIT_SECONDS * 1000);

  // Crossings can only be compared on the graphs that all three finished.
  const isCompared = graphs.map((_, at) => Object.values(attempts).every((all) => all[at].routes));
  const results: Result[] = [];
  const totals: Record<string, { time: number; crossings: number[] }> = {};
  for (const [contender, all] of Object.entries(attempts)) {
    const times = all.map(({ milliseconds }) => milliseconds);
    const crossings = Object.values(COUNTS).map((count) =>
      all.map(({ routes }, at) => (isCompared[at] ? count(graphs[at], routes!) : 0)),
    );
    totals[contender] = { time: sum(times), crossings: crossings.map(sum) };
    for (const family of Object.keys(families)) {
      const within = (values: number[]): number =>
        sum(values.filter((_, at) => familyOf[at] === family));
      results.push(
        { name: `${family}: ${contender}, layout`, value: within(times), unit: 'ms' },
        ...Object.keys(COUNTS).map((kind, at): Result => ({
          name: `${family}: ${contender}, ${kind}`,
          value: Math.round(within(crossings[at])),
          unit: 'count',
        })),
      );
    }
    all.forEach(({ failure, milliseconds }, at) => {
      if (!failure) return;
      const name = `${familyOf[at]}, ${graphs[at].sources.length} edges: ${contender} ${failure} after`;
      results.push({ name, value: milliseconds, unit: 'ms' });
    });
  }

  const [faster] = PEERS.toSorted((a, b) => totals[a].time - totals[b].time);
  const { time, crossings } = totals.Gingham;
  return [
    ...results.sort((a, b) => a.name.split(':')[0].localeCompare(b.name.split(':')[0])),
    {
      name: `All ${graphs.length} graphs: layered layout`,
      value: time,
      unit: 'ms',
      ratio: { value: totals[faster].time / time, of: `as fast as ${faster}, the faster peer` },
      target: { atLeast: 5 },
    },
    ...Object.keys(COUNTS).flatMap((kind, at) =>
      PEERS.map((peer): Result => ({
        name: `The ${isCompared.filter(Boolean).length} that all finished: ${kind} beside ${peer}`,
        value: Math.round(crossings[at]),
        unit: 'count',
        ratio: { value: crossings[at] / totals[peer].crossings[at], of: `${peer}'s` },
        ...(kind === 'weighted crossings' && { target: { atMost: 0.99 } }),
      })),
    ),
  ];
}

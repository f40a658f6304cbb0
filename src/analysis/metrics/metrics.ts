import { sequence } from '../../core/arrays';
import { Memo } from '../../core/memo';
import { runToEnd, type Task } from '../../core/task';
import { formatCount } from '../../core/wording';
import {
  countNeighbours,
  type Neighbours,
  neighboursOf,
  successorsOf,
  UNDIRECTED,
} from '../../graph/neighbours';
import type { Network } from '../../graph/network';
import { betweenness } from './betweenness';
import { clustering } from './clustering';
import { pageRank } from './page-rank';
import { isMetricName, METRIC_NAMES, type MetricName } from './titles';

export interface Measured {
  /** By node. */
  values: Float64Array;
  /** Set where the values are not exact. */
  caveat?: string;
}

/** The metrics of a network's nodes, over the relations that pass. Each is computed when first asked for. */
export class Metrics {
  private readonly memo = new Memo();

  /** With `linkedOnly`, nodes without a link are no part of the network, which matters to PageRank. */
  constructor(
    private readonly network: Network,
    private readonly passes?: (relation: number) => boolean,
    private readonly linkedOnly = false,
  ) {}

  of(name: MetricName): Task<Measured> {
    return this.memo.run(name, () => this.measure(name));
  }

  private *measure(name: MetricName): Task<Measured> {
    const neighbours = yield* this.memo.run('neighbours', () =>
      neighboursOf(this.network, this.passes),
    );
    if (name === 'clustering') return { values: yield* clustering(neighbours) };
    if (name === 'betweenness') return yield* measureBetweenness(neighbours);
    if (name !== 'pagerank') return { values: countNeighbours(neighbours, name) };
    const { offsets } = neighbours;
    const members = sequence(offsets.length - 1).filter(
      (node) => !this.linkedOnly || offsets[node + 1] > offsets[node],
    );
    return { values: yield* pageRank(successorsOf(neighbours), members) };
  }
}

function* measureBetweenness(neighbours: Neighbours): Task<Measured> {
  const { values, searched, sources } = yield* betweenness(successorsOf(neighbours));
  const isUndirected = neighbours.ways.every((way) => way === UNDIRECTED);
  return {
    values: isUndirected ? values.map((value) => value / 2) : values,
    caveat:
      searched < sources
        ? `Betweenness is an estimate, from the paths that start at ${formatCount(searched)} of ${formatCount(sources)} nodes.`
        : undefined,
  };
}

/** A metric of every node, in the order of `network.names`. */
export function nodeMetric(network: Network, name: MetricName): Measured {
  if (!isMetricName(name))
    throw new TypeError(`There is no metric "${name}". Choose from ${METRIC_NAMES.join(', ')}.`);
  return runToEnd(new Metrics(network).of(name));
}

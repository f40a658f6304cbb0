import { Metrics } from '../../analysis/metrics/metrics';
import { isMetricName, METRIC_NAMES, METRIC_TITLES } from '../../analysis/metrics/titles';
import { positionsOf, sequence } from '../../core/arrays';
import { OptionError } from '../../core/errors';
import type { Memo } from '../../core/memo';
import type { Task } from '../../core/task';
import { quoted } from '../../core/wording';
import { filterKey, relationTest } from '../../graph/filter';
import type { Network } from '../../graph/network';
import type { SceneRequest } from '../engine';
import type { HiveOptions } from './options';
import { type Samples, samplesOf } from './samples';

/** The relations that a layout is made from. */
export interface Scope {
  passes(relation: number): boolean;
  metrics: Metrics;
  /** It covers only some of the files, so nodes without a link in it are left out. */
  isPart: boolean;
}

/** Values by node. */
export interface Column {
  /** In the letter case that it has within a sentence. */
  title: string;
  values: Float64Array | string[];
  isMetric: boolean;
}

/** What the steps of making one picture share. */
export class HiveContext {
  readonly network: Network;
  readonly options: HiveOptions;
  readonly notes = new Set<string>();
  readonly resolvedOptions: Partial<HiveOptions> = {};
  private readonly memo: Memo;

  constructor({ network, options, memo }: SceneRequest<HiveOptions>) {
    this.network = network;
    this.options = options;
    this.memo = memo;
  }

  get samples(): Samples {
    return this.memo.get('hive samples', () => samplesOf(this.network));
  }

  /** Each node's rank by name. It breaks ties, so that the picture does not depend on the order of the file. */
  get nameRanks(): Int32Array {
    const { names } = this.network;
    return this.memo.get('hive name ranks', () =>
      positionsOf(
        sequence(names.length).sort((a, b) => (names[a] < names[b] ? -1 : 1)),
        names.length,
      ),
    );
  }

  /** The relations that pass the filter, from the files in the bit mask, or from all files. */
  scope(files?: number): Scope {
    const { network, options } = this;
    const scopes = this.memo.get(`hive ${filterKey(options)}`, () => new Map<unknown, Scope>());
    if (!scopes.has(files)) {
      const isShown = relationTest(network, options);
      const isPart = files !== undefined;
      const passes = isPart
        ? (relation: number) => (network.files!.bits[relation] & files) !== 0 && isShown(relation)
        : isShown;
      scopes.set(files, { passes, metrics: new Metrics(network, passes, isPart), isPart });
    }
    return scopes.get(files)!;
  }

  *column(name: string, { metrics }: Scope): Task<Column> {
    if (isMetricName(name)) {
      const { values, caveat } = yield* metrics.of(name);
      if (caveat) this.notes.add(caveat);
      const title = METRIC_TITLES[name];
      return { title: name === 'pagerank' ? title : title.toLowerCase(), values, isMetric: true };
    }
    const { nodeAttributes = [] } = this.network;
    const attribute = nodeAttributes.find((one) =>
      [one.name, `attribute:${one.name}`].includes(name),
    );
    if (attribute) return { title: attribute.name, values: attribute.values, isMetric: false };
    const { names, valuesOf } = this.samples;
    const sample = names.findIndex((one) => [one, `sample:${one}`].includes(name));
    if (sample >= 0) return { title: names[sample], values: valuesOf(sample), isMetric: false };
    throw new OptionError(
      `There is no metric, node attribute or sample ${quoted(name)}. ` +
        `Choose from ${listed([...METRIC_NAMES, ...nodeAttributes.map((one) => one.name)])}.`,
    );
  }
}

const MOST_LISTED = 12;

export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ', …' : '';
  return names.slice(0, MOST_LISTED).map(quoted).join(', ') + more;
}

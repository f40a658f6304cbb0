import { METRIC_NAMES, METRIC_TITLES, type MetricName } from '../../analysis/metrics/titles';
import { OptionError } from '../../core/errors';
import type { Task } from '../../core/task';
import { formatCount, quoted } from '../../core/wording';
import type { Network } from '../../graph/network';
import { forEachLink } from '../../layout/hive/axis-assignment';
import { arrangeHive, type HiveArrangement } from './arrange';
import { type HiveContext, listed, type Scope } from './context';
import type { PANELS } from './options';
import { matchNames, patternsIn } from './patterns';
import { meansOf } from './samples';

export const MOST_PLOTS = 36;
const MOST_DOTS = 2_000_000;

/** One panel. Those whose nodes are fixed in place share an arrangement. */
export interface Plot {
  title: string;
  arrangement: HiveArrangement;
  /** Which of the arrangement's links it shows. */
  shows(relation: number): boolean;
  /** By node. */
  heat: Float64Array | null;
}

export interface HivePlan {
  kind: keyof typeof PANELS;
  plots: Plot[];
  heatTitle: string;
  /** The two files of a differential plot. */
  compared?: [number, number];
}

type Planner = (context: HiveContext) => Task<Omit<HivePlan, 'kind'>>;

const everything = (): boolean => true;

/** The indexes of the names that match `hivePanelNames`, in the order of its patterns. */
function wanted({ options, network, notes }: HiveContext, names: string[], kind: string): number[] {
  const patterns = patternsIn(options.hivePanelNames);
  const { indexes, idle } = matchNames(patterns, names);
  const found = [...names.keys()]
    .filter((at) => patterns.length === 0 || indexes[at] >= 0)
    .sort((a, b) => indexes[a] - indexes[b]);
  if (found.length === 0)
    throw new OptionError(`No ${kind} is called ${listed(idle)}. Choose from ${listed(names)}.`);
  if (idle.length > 0) notes.add(`No ${kind} is called ${listed(idle)}.`);
  const usual = kind === 'sample' && patterns.length === 0 ? 12 : MOST_PLOTS;
  const most = Math.min(usual, Math.max(2, Math.floor(MOST_DOTS / network.names.length)));
  if (found.length > most)
    notes.add(
      `These are the first ${most} of ${formatCount(found.length)} ${kind}s. Name others in "Only these panels".`,
    );
  return found.slice(0, most);
}

function filesOf(context: HiveContext, least: number): number[] {
  const names = context.network.files?.names;
  if (!names)
    throw new OptionError('These panels compare networks. Open two files or more together.');
  const files = wanted(context, names, 'file').filter(
    (file) => !context.options.hiddenFiles.includes(names[file]),
  );
  if (files.length >= least) return files;
  throw new OptionError(`This plot needs ${least} of the files ${listed(names)} to be shown.`);
}

function* plotOf(
  context: HiveContext,
  scope: Scope,
  { reference = scope, position = context.options.hivePosition, title = '' } = {},
): Task<Plot & { heatTitle: string }> {
  const arrangement = yield* arrangeHive(context, scope, reference, position);
  return { title, arrangement, shows: everything, ...(yield* heatOf(context, scope)) };
}

function* heatOf(
  context: HiveContext,
  scope: Scope,
): Task<Pick<Plot, 'heat'> & { heatTitle: string }> {
  const name = context.options.hiveHeat;
  if (name === null) return { heat: null, heatTitle: '' };
  const { title, values } = yield* context.column(name, scope);
  if (Array.isArray(values))
    throw new OptionError(`A heat map needs numbers, and ${quoted(title)} holds text.`);
  return { heat: values, heatTitle: title };
}

/** The arrangement of the whole network, for panels whose nodes are fixed in place. */
function sharedArrangement(context: HiveContext): Task<HiveArrangement> {
  return arrangeHive(context, context.scope(), context.scope(), context.options.hivePosition);
}

function metricsOf(context: HiveContext): MetricName[] {
  return wanted(context, METRIC_NAMES, 'metric').map((index) => METRIC_NAMES[index]);
}

const PLANNERS: Record<HivePlan['kind'], Planner> = {
  *none(context) {
    const plot = yield* plotOf(context, context.scope());
    return { plots: [plot], heatTitle: plot.heatTitle };
  },

  *files(context) {
    const files = filesOf(context, 1);
    const arrangement = yield* sharedArrangement(context);
    const plots = [];
    for (const file of files) {
      const scope = context.scope(1 << file);
      const title = context.network.files!.names[file];
      plots.push({ title, arrangement, shows: scope.passes, ...(yield* heatOf(context, scope)) });
    }
    return { plots, heatTitle: plots[0].heatTitle };
  },

  *'files-apart'(context) {
    const plots = [];
    for (const file of filesOf(context, 1)) {
      const title = context.network.files!.names[file];
      plots.push(
        yield* plotOf(context, context.scope(1 << file), { reference: context.scope(), title }),
      );
    }
    return { plots, heatTitle: plots[0].heatTitle };
  },

  *difference(context) {
    const [a, b, ...others] = filesOf(context, 2);
    const { names, bits } = context.network.files!;
    if (others.length > 0)
      context.notes.add(
        `This compares ${quoted(names[a])} with ${quoted(names[b])}. Name another two in "Only these panels".`,
      );
    const both = (1 << a) | (1 << b);
    const plot = yield* plotOf(context, context.scope(both));
    const shows = (relation: number): boolean => (bits[relation] & both) !== both;
    return { plots: [{ ...plot, shows }], heatTitle: plot.heatTitle, compared: [a, b] };
  },

  *samples(context) {
    const { samples, options, network } = context;
    if (samples.names.length === 0)
      throw new OptionError(
        'These panels need samples. Add an expression table (in the panel, or with --expression).',
      );
    const arrangement = yield* sharedArrangement(context);
    const means = options.hiveRelative ? meansOf(samples, network.names.length) : null;
    const plots = wanted(context, samples.names, 'sample').map((sample) => ({
      title: samples.names[sample],
      arrangement,
      shows: everything,
      heat: samples.valuesOf(sample).map((value, node) => value - (means?.[node] ?? 0)),
    }));
    return { plots, heatTitle: means ? 'value less its mean' : 'value in the sample' };
  },

  *'metric-heat'(context) {
    const scope = context.scope();
    const arrangement = yield* sharedArrangement(context);
    const plots = [];
    for (const name of metricsOf(context)) {
      const { values } = yield* context.column(name, scope);
      const heat = percentiles(values as Float64Array, arrangement.assignment.nodes);
      plots.push({ title: METRIC_TITLES[name], arrangement, shows: everything, heat });
    }
    return { plots, heatTitle: 'percentile' };
  },

  *metrics(context) {
    const plots = [];
    for (const position of metricsOf(context))
      plots.push(
        yield* plotOf(context, context.scope(), { position, title: METRIC_TITLES[position] }),
      );
    return { plots, heatTitle: plots[0].heatTitle };
  },
};

/** By node: the percentage of `nodes` with a lower value. It puts unlike metrics on one scale. */
function percentiles(values: Float64Array, nodes: Uint32Array): Float64Array {
  const result = new Float64Array(values.length).fill(NaN);
  const sorted = nodes.slice().sort((a, b) => values[a] - values[b]);
  sorted.forEach((node, rank) => {
    const isTie = rank > 0 && values[node] === values[sorted[rank - 1]];
    result[node] = isTie ? result[sorted[rank - 1]] : (100 * rank) / sorted.length;
  });
  return result;
}

/** Whether the files have enough nodes in common for fixed node positions to be useful. */
function sharesNodes(network: Network): boolean {
  const filesOfNodes = new Uint16Array(network.names.length);
  forEachLink(network, everything, (relation, source, target) => {
    filesOfNodes[source] |= network.files!.bits[relation];
    filesOfNodes[target] |= network.files!.bits[relation];
  });
  const shared = filesOfNodes.filter((bits) => bits & (bits - 1)).length;
  return shared * 4 >= filesOfNodes.filter(Boolean).length;
}

function usualKind(context: HiveContext): HivePlan['kind'] {
  const { network, options } = context;
  const wantsSamples = options.hiveAxes === 'coexpression' && options.hiveHeat === null;
  if (wantsSamples && context.samples.areAttached) return 'samples';
  if (!network.files) return 'none';
  return sharesNodes(network) ? 'files' : 'files-apart';
}

export function* hivePlanOf(context: HiveContext): Task<HivePlan> {
  const kind = context.options.hivePanels ?? usualKind(context);
  context.resolvedOptions.hivePanels = kind;
  return { kind, ...(yield* PLANNERS[kind](context)) };
}

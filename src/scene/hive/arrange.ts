import { sequence } from '../../core/arrays';
import { OptionError } from '../../core/errors';
import type { Task } from '../../core/task';
import { counted, quoted } from '../../core/wording';
import { regulationOf } from '../../graph/signs';
import { assignByClass, type AxisAssignment } from '../../layout/hive/axis-assignment';
import {
  byNumber,
  byRange,
  byRole,
  byText,
  compareTexts,
  type NodeClasses,
  thirdsOf,
} from '../../layout/hive/classes';
import { assignByPartners, correlation, type SignOf } from '../../layout/hive/coexpression';
import { type AxisPlacement, placeOnAxes } from '../../layout/hive/placement';
import { type Column, type HiveContext, listed, type Scope } from './context';
import { cutsIn } from './option-texts';
import { axesRuleOf } from './options';
import { matchNames, patternsIn } from './patterns';

const USUAL_CHOSEN = 10;

/** Each node's axis and position on it, before angles and lengths are chosen. */
export interface HiveArrangement {
  scope: Scope;
  assignment: AxisAssignment;
  placement: AxisPlacement;
  position: Column;
  degrees: Float64Array;
}

/** The axes' value ranges are computed from `reference`, so that they are the same in every panel. */
export function* arrangeHive(
  context: HiveContext,
  scope: Scope,
  reference: Scope,
  positionName: string,
): Task<HiveArrangement> {
  const { network, options } = context;
  const { values: degrees } = yield* scope.metrics.of('degree');
  const position = yield* context.column(positionName, scope);
  const values = Array.isArray(position.values) ? inOrder(position.values) : position.values;
  const rule = axesRuleOf(options, network);
  context.resolvedOptions.hiveAxes = rule;
  const isPlaceable = (node: number): boolean =>
    Number.isFinite(values[node]) && (degrees[node] > 0 || !scope.isPart);
  let assignment: AxisAssignment;
  if (rule === 'coexpression') assignment = assignPartners(context, scope, degrees, isPlaceable);
  else {
    const axes =
      rule === 'role'
        ? byRole(
            (yield* scope.metrics.of('in-degree')).values,
            (yield* scope.metrics.of('out-degree')).values,
          )
        : yield* classesOf(context, rule, cutsIn(options.hiveCuts), scope, reference);
    assignment = assignByClass(network, scope.passes, axes, isPlaceable);
  }
  yield 1;
  const segments =
    options.hiveSegments === null
      ? null
      : withRest(yield* classesOf(context, options.hiveSegments, [], scope, reference));
  const placement = placeOnAxes(assignment, {
    values,
    tieBreaks: context.nameRanks,
    scale: options.hiveScale,
    normalised: options.hiveLength === 'normalised',
    segments,
  });
  return { scope, assignment, placement, position, degrees };
}

/** Replaces each text with its alphabetical rank. */
function inOrder(texts: string[]): Float64Array {
  const sorted = [...new Set(texts)].filter(Boolean).sort(compareTexts);
  const places = new Map(sorted.map((text, index) => [text, index + 1]));
  return Float64Array.from(texts, (text) => places.get(text) ?? NaN);
}

function withRest({ names, of }: NodeClasses): NodeClasses {
  return { names: [...names, 'no value'], of: of.map((one) => (one < 0 ? names.length : one)) };
}

/** A column in which a metric is NaN for the nodes that have no link. */
function* knownColumn(context: HiveContext, name: string, scope: Scope): Task<Column> {
  const column = yield* context.column(name, scope);
  if (!column.isMetric) return column;
  const { values: degrees } = yield* scope.metrics.of('degree');
  const values = (column.values as Float64Array).map((value, node) =>
    degrees[node] ? value : NaN,
  );
  return { ...column, values };
}

function* classesOf(
  context: HiveContext,
  name: string,
  givenCuts: number[],
  scope: Scope,
  reference: Scope,
): Task<NodeClasses> {
  const { title, values, isMetric } = yield* knownColumn(context, name, scope);
  if (Array.isArray(values)) return byText(values);
  if (givenCuts.length > 0) return byRange(title, values, givenCuts);
  const few = isMetric ? null : byNumber(title, values);
  if (few) return few;
  const measure = yield* knownColumn(context, name, reference);
  const cuts = thirdsOf(measure.values as Float64Array, isMetric && name.endsWith('degree'));
  if (name === context.resolvedOptions.hiveAxes) context.resolvedOptions.hiveCuts = cuts.join(', ');
  return byRange(title, values, cuts);
}

function assignPartners(
  context: HiveContext,
  { passes }: Scope,
  degrees: Float64Array,
  isPlaceable: (node: number) => boolean,
): AxisAssignment {
  const { network, options, nameRanks, notes } = context;
  const patterns = patternsIn(options.hiveGenes);
  const { indexes, idle } = matchNames(patterns, network.names);
  const nodes = sequence(degrees.length);
  const chosen =
    patterns.length > 0
      ? nodes.filter((node) => indexes[node] >= 0)
      : nodes
          .filter((node) => degrees[node] > 0)
          .sort((a, b) => degrees[b] - degrees[a] || nameRanks[a] - nameRanks[b])
          .subarray(0, USUAL_CHOSEN);
  if (patterns.length > 0 && chosen.length === 0)
    throw new OptionError(`No gene is called ${listed(idle)}. Choose genes of this network.`);
  if (idle.length > 0) notes.add(`No gene is called ${listed(idle)}.`);
  const assignment = assignByPartners(network, passes, [...chosen], signsOf(context), isPlaceable);
  if (assignment.unsigned > 0)
    notes.add(`Left out ${counted(assignment.unsigned, 'link')} with no sign.`);
  return assignment;
}

/** The network's own signs if it has any, and else those of the correlations. */
function signsOf({ network, samples, notes }: HiveContext): SignOf {
  const { weights, types, relationTypes } = network;
  const signs = types.map(({ name }) => [0, 1, -1, 0][regulationOf(name)]);
  const source = (what: string): unknown =>
    notes.add(`Partners are negative or positive by ${what}.`);
  if (signs.some(Boolean)) {
    source('repression or activation');
    return (relation) => signs[relationTypes[relation]];
  }
  if (weights && (samples.names.length < 3 || weights.some((weight) => weight < 0))) {
    source('the sign of the weight');
    return (relation) => weights[relation];
  }
  if (samples.names.length < 3)
    throw new OptionError(
      `Co-expression partners need signs, and ${quoted(network.origin.name)} has none. ` +
        'Add an expression table of three samples or more (in the panel, or with --expression).',
    );
  source(`their correlation over ${counted(samples.names.length, 'sample')}`);
  const columns = samples.names.map((_, sample) => samples.valuesOf(sample));
  return (_, a, b) => correlation(columns, a, b);
}

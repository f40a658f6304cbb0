import { quoted } from '../../core/wording';
import { hiveGeometriesOf, type HiveGeometry } from '../../layout/hive/geometry';
import type { Segment } from '../../layout/hive/placement';
import { type HiveContext, listed } from './context';
import { magnificationsIn } from './option-texts';
import type { HivePlan, Plot } from './plots';

export interface ShapedPlot extends Plot {
  geometry: HiveGeometry;
  doubled: boolean[];
  /** By axis: the number of links that have both ends on it. */
  within: number[];
  /** The number of links between axes. */
  between: number;
  /** The magnification of the whole panel, which is part of each segment's. */
  factor: number;
  magnification(axis: number, segment: Segment): number;
}

type Counts = Pick<ShapedPlot, 'within' | 'between'>;

function countLinks({ arrangement, shows }: Plot): Counts {
  const { axisNames, axes, from, to } = arrangement.assignment;
  const within = axisNames.map(() => 0);
  let between = 0;
  for (let relation = 0; relation < from.length; relation++) {
    if (from[relation] < 0 || !shows(relation)) continue;
    if (axes[from[relation]] === axes[to[relation]]) within[axes[from[relation]]]++;
    else between++;
  }
  return { within, between };
}

/** Which axes are drawn twice. It is the same in every panel, so that their axes point the same ways. */
function doubledAxes(context: HiveContext, names: string[], counts: Counts[]): boolean[] {
  const isPaperLayout = ['role', 'coexpression'].includes(context.resolvedOptions.hiveAxes!);
  const within = names.map((_, axis) => counts.some((plot) => plot.within[axis] > 0));
  // Where nearly all nodes are managers, three plain axes would show next to nothing.
  const isNearlyEmpty = counts.some((plot) => Math.max(...plot.within) > 4 * plot.between);
  const choice =
    context.options.hiveDouble ??
    (isPaperLayout && !isNearlyEmpty && context.resolvedOptions.hivePanels !== 'difference'
      ? 'none'
      : 'all');
  context.resolvedOptions.hiveDouble = choice;
  if (names.includes(choice)) return names.map((name) => name === choice);
  if (choice !== 'all' && choice !== 'none')
    context.notes.add(`There is no axis ${quoted(choice)} to double. There are ${listed(names)}.`);
  return within.map((hasAny) => hasAny && choice === 'all');
}

/** The names by which `hiveMagnify` can refer to a segment, from the most general to the most specific. */
function partsOf(
  plan: HivePlan,
  { title, arrangement }: Plot,
  axis: number,
  segment: string,
): string[] {
  const axisName = arrangement.assignment.axisNames[axis];
  const own = segment ? [axisName, segment, `${axisName}/${segment}`] : [axisName];
  return plan.kind === 'files-apart'
    ? [...own, title, ...own.map((part) => `${title}/${part}`)]
    : own;
}

/** Gives each plot its geometry. `parts` are the names of everything that can be magnified. */
export function shapePlots(
  context: HiveContext,
  plan: HivePlan,
): { plots: ShapedPlot[]; parts: string[] } {
  const { options, notes } = context;
  const counts = plan.plots.map(countLinks);
  const doubled = doubledAxes(context, plan.plots[0].arrangement.assignment.axisNames, counts);
  const factors = magnificationsIn(options.hiveMagnify);
  const parts = new Set(
    plan.plots.flatMap((plot) =>
      plot.arrangement.placement.axes.flatMap((segments, axis) =>
        segments.flatMap(({ name }) => partsOf(plan, plot, axis, name)),
      ),
    ),
  );
  const unknown = [...factors.keys()].filter((part) => !parts.has(part));
  if (unknown.length > 0)
    notes.add(`There is no ${listed(unknown)} to magnify. There are ${listed([...parts])}.`);
  const requests = plan.plots.map((plot) => ({
    placement: plot.arrangement.placement,
    doubled,
    magnification: (axis: number, { name }: Segment) =>
      [...new Set(partsOf(plan, plot, axis, name))].reduce(
        (product, part) => product * (factors.get(part) ?? 1),
        1,
      ),
  }));
  // Different metrics have no unit in common, and a normalised plot has none at all.
  const oneScale =
    plan.kind !== 'metrics' &&
    (options.hiveLength === 'proportional' || plan.plots.some(({ title }) => factors.has(title)));
  const geometries = hiveGeometriesOf(requests, oneScale);
  const plots = plan.plots.map((plot, at) => ({
    ...plot,
    ...counts[at],
    doubled,
    factor: (plan.kind === 'files-apart' && factors.get(plot.title)) || 1,
    magnification: requests[at].magnification,
    geometry: geometries[at],
  }));
  return { plots, parts: [...parts] };
}

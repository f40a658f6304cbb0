import { counted, formatCount } from '../../core/wording';
import type { HiveContext } from './context';
import type { HivePlan } from './plots';
import type { ShapedPlot } from './shape';

const SCALE_WORDS = { rank: 'the rank of ', linear: '', log: 'the logarithm of ' };

/** What one plot leaves out. */
function leftOut(
  { network, resolvedOptions }: HiveContext,
  plot: ShapedPlot,
  isApart: boolean,
): string[] {
  const { assignment, scope, degrees } = plot.arrangement;
  const isAssigned = new Uint8Array(degrees.length);
  for (const node of assignment.nodes) isAssigned[node] = 1;
  let [unlinked, unplaced, selfLinks, shared] = [0, 0, 0, 0];
  const { offsets, nodes } = network.outgoing;
  for (let node = 0; node < degrees.length; node++) {
    if (!isAssigned[node] && degrees[node] > 0) unplaced++;
    else if (!isAssigned[node] && !isApart) unlinked++;
    for (let relation = offsets[node]; relation < offsets[node + 1]; relation++) {
      if (nodes[relation] === node) selfLinks += Number(scope.passes(relation));
      else if (assignment.from[relation] >= 0 && !plot.shows(relation)) shared++;
    }
  }
  const hidden = assignment.axisNames.flatMap((name, axis) =>
    plot.within[axis] > 0 && !plot.doubled[axis]
      ? `${counted(plot.within[axis], 'link')} within "${name}"`
      : [],
  );
  const why =
    resolvedOptions.hiveAxes === 'coexpression' ? 'that are no partners' : 'without a value';
  return [
    unlinked > 0 ? `${counted(unlinked, 'node')} with no link` : [],
    unplaced > 0 ? `${counted(unplaced, 'node')} ${why}` : [],
    resolvedOptions.hivePanels === 'difference'
      ? `${counted(shared, 'link')} that both files have`
      : [],
    selfLinks > 0 ? counted(selfLinks, 'self-link') : [],
    hidden.map((text) => `${text} (double that axis to see them)`),
  ].flat();
}

export function notesOn(context: HiveContext, { kind }: HivePlan, plots: ShapedPlot[]): string[] {
  const { options, resolvedOptions, notes } = context;
  const title = kind === 'metrics' ? "each panel's metric" : plots[0].arrangement.position.title;
  const roles =
    resolvedOptions.hiveAxes === 'role'
      ? 'Regulators control others and are not controlled, workhorses are only controlled, and managers do both. '
      : '';
  const differ = kind === 'files' || kind === 'files-apart';
  const sizes = (kind === 'files-apart' ? plots : plots.length > 1 ? plots.slice(0, 1) : []).map(
    ({ title, arrangement: { assignment, placement } }) => {
      const counts = placement.axes.map(
        (segments, axis) =>
          `${assignment.axisNames[axis]} (${formatCount(segments.reduce((sum, { slots }) => sum + slots.length, 0))})`,
      );
      return `The axes${kind === 'files-apart' ? ` of ${title}` : ''}, clockwise from the top: ${counts.join(', ')}.`;
    },
  );
  const omissions = (differ ? plots : plots.slice(0, 1)).flatMap((plot) => {
    const items = leftOut(context, plot, kind === 'files-apart');
    return items.length > 0
      ? `Not drawn${differ ? ` of ${plot.title}` : ''}: ${items.join('; ')}.`
      : [];
  });
  return [
    `${roles}Nodes stand outward by ${SCALE_WORDS[options.hiveScale]}${title}` +
      (kind === 'files'
        ? `, in all ${formatCount(context.network.files!.names.length)} files together.`
        : '.'),
    ...sizes,
    ...omissions,
    ...notes,
  ];
}

/** The message to show if no node is on any axis. */
export function emptyMessageFor({ network }: HiveContext, { plots }: HivePlan): string | undefined {
  if (plots.some(({ arrangement }) => arrangement.assignment.nodes.length > 0)) return undefined;
  if (network.names.length === 0) return 'The network has no nodes.';
  return plots.some(({ arrangement }) => arrangement.degrees.some(Boolean))
    ? 'No node has a value for both its axis and its position. Choose other rules.'
    : 'No link joins two different nodes, so no node stands on an axis. Check the filter, or use the Matrix view.';
}

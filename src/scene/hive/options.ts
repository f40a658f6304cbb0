import { METRIC_NAMES, METRIC_TITLES } from '../../analysis/metrics/titles';
import { attachmentOf } from '../../formats/attachments/roles';
import { numericAttributes } from '../../graph/annotations';
import type { Attribute, Network } from '../../graph/network';
import { must } from '../checks';
import {
  choiceOption,
  type Choices,
  type OptionSpec,
  switchOption,
  textOption,
  type ValuesOf,
} from '../option';
import type { SharedOptions } from '../shared-options';
import { areCuts, areMagnifications, MAGNIFICATIONS, MOST_CUTS } from './option-texts';

const SCALES = { rank: 'Rank', linear: 'Value', log: 'Logarithm of the value' };
const LENGTHS = { normalised: 'Normalised', proportional: 'Proportional' };
const STACKS = { one: 'One', two: 'Two, one on each side' };
export const PANELS = {
  none: 'One plot',
  files: 'Each file, nodes fixed',
  'files-apart': 'Each file, laid out by itself',
  difference: 'What two files do not share',
  samples: 'Each sample, nodes fixed',
  'metric-heat': 'Each metric as heat, nodes fixed',
  metrics: 'Each metric as position',
};

/** What the panel needs to know of the picture. */
export type HiveDetails = {
  axes: string[];
  /** What `hiveMagnify` can name. */
  parts: string[];
  samples: string[];
  /** The table of ribbons is one of ratios. */
  hasStacks?: boolean;
};

export function showsRibbons(
  { hiveRibbons }: { hiveRibbons?: unknown },
  network: Network,
): boolean {
  return (
    attachmentOf(network, 'ribbons') !== undefined &&
    (hiveRibbons === true || network.names.length === 0)
  );
}

/** The rule that assigns axes. By default it is role, or degree if most relations have no direction. */
export function axesRuleOf({ hiveAxes }: { hiveAxes: string | null }, { types }: Network): string {
  const lead = types.reduce((sum, { directed, count }) => sum + (directed ? count : -count), 0);
  return hiveAxes ?? (lead >= 0 ? 'role' : 'degree');
}

function prefixed(
  prefix: string,
  names: readonly string[],
  title: (name: string) => string,
): Choices {
  return Object.fromEntries(names.map((name) => [`${prefix}:${name}`, title(name)]));
}

const namesOf = (attributes: Attribute[] = []): string[] => attributes.map(({ name }) => name);

/** A column of node values is a metric, `attribute:NAME` or `sample:NAME`. Where no metric has that name, NAME will do. */
function columns(attributes: Attribute[] | undefined, details?: HiveDetails): Choices {
  return {
    ...METRIC_TITLES,
    ...prefixed('attribute', namesOf(attributes), (name) => `Attribute: ${name}`),
    ...prefixed('sample', details?.samples ?? [], (name) => `Sample: ${name}`),
  };
}

const COLUMN = `${METRIC_NAMES.join(', ')} or the name of a node attribute`;
const NAME = must((value) => typeof value === 'string' && value !== '', 'a name');

/** Hides an option while a table of ribbons is shown. */
function ofNetwork(spec: OptionSpec): OptionSpec {
  return {
    perNetwork: true,
    ...spec,
    appliesTo: (options, network, details) =>
      !showsRibbons(options, network) && spec.appliesTo?.(options, network, details) !== false,
  };
}

function nameOption<Default extends string | null>(
  fallback: Default,
  spec: OptionSpec,
): ReturnType<typeof textOption<Default>> {
  return textOption(fallback, ofNetwork(spec), NAME);
}

export const HIVE_OPTIONS = {
  hiveRibbons: switchOption(true, {
    label: 'Show the table of ribbons',
    help: 'draw the table that --ribbons gave, in place of the network',
    appliesTo: (_, network) =>
      network.names.length > 0 && attachmentOf(network, 'ribbons') !== undefined,
    perNetwork: true,
    resetsCamera: true,
  }),
  hiveAxes: nameOption(null, {
    label: 'Axes by',
    help: `what decides a node's axis: role, coexpression, or ranges or values of ${COLUMN}`,
    unset: 'Automatic',
    offer: ({ nodeAttributes }) => ({
      role: 'Role',
      coexpression: 'Co-expression partners',
      ...columns(nodeAttributes),
    }),
  }),
  hiveCuts: textOption(
    '',
    ofNetwork({
      label: 'Start a new axis at',
      help: 'the values at which the second and later axes start, as in "5, 20"',
      unset: 'Thirds',
      appliesTo: (options: { hiveAxes: string | null }, network) => {
        const rule = axesRuleOf(options, network).replace(/^attribute:/, '');
        const attribute = network.nodeAttributes?.find(({ name }) => name === rule);
        return rule !== 'role' && rule !== 'coexpression' && !Array.isArray(attribute?.values);
      },
    }),
    must(areCuts, `up to ${MOST_CUTS} rising numbers, as in "5, 20"`),
  ),
  hiveGenes: textOption(
    '',
    ofNetwork({
      label: 'Chosen genes',
      help: 'the genes on the first axis of the co-expression layout, with commas between; * is any text',
      unset: 'The ten best linked',
      appliesTo: ({ hiveAxes }) => hiveAxes === 'coexpression',
    }),
  ),
  hivePosition: nameOption('degree', {
    label: 'Position by',
    help: `what places a node on its axis: ${COLUMN}`,
    offer: ({ nodeAttributes }, _, details?: HiveDetails) => columns(nodeAttributes, details),
    appliesTo: ({ hivePanels }) => hivePanels !== 'metrics',
  }),
  hiveScale: choiceOption(
    SCALES,
    'rank',
    ofNetwork({
      label: 'Scale',
      help: 'whether nodes stand in order of rank, or at their values',
      perNetwork: false,
    }),
  ),
  hiveLength: choiceOption(LENGTHS, 'normalised', {
    label: 'Axis length',
    help: 'the same for all axes, or in proportion to their nodes or values',
  }),
  hiveStacks: choiceOption(STACKS, null, {
    label: 'Stacks on each axis',
    help: 'how many columns of a table of ratios go to each axis',
    unset: 'Automatic',
    // Also shown while there is no picture, since the error message may ask for another choice here.
    appliesTo: (options, network, details?: HiveDetails) =>
      showsRibbons(options, network) && details?.hasStacks !== false,
    perNetwork: true,
  }),
  hiveSegments: nameOption(null, {
    label: 'Split into segments by',
    help: `what splits each axis: ${COLUMN}`,
    unset: 'Nothing',
    offer: ({ nodeAttributes }) => columns(nodeAttributes),
  }),
  hiveDouble: nameOption(null, {
    label: 'Double, to show the links within',
    help: 'the axis to draw twice, with the links within it between the two: its name, all or none',
    unset: 'Automatic',
    offer: (_network, _options, details?: HiveDetails) => ({
      none: 'No axis',
      all: 'Every axis',
      ...Object.fromEntries((details?.axes ?? []).map((name) => [name, name])),
    }),
  }),
  hiveMagnify: textOption(
    '',
    {
      help: 'axes, segments or panels with their factors, as in "workhorse=4, manager/persistent=2"',
      perNetwork: true,
    },
    must(
      areMagnifications,
      `names with factors from ${MAGNIFICATIONS.min} to ${MAGNIFICATIONS.max}, as in "workhorse=4"`,
    ),
  ),
  hiveColour: nameOption(null, {
    label: 'Colour links by',
    help: 'type, weight, none, difference (of the heat at the two ends), or an attribute as link:NAME, source:NAME or target:NAME',
    unset: 'Automatic',
    fold: 'Colour',
    offer: ({ weights, nodeAttributes, relationAttributes }) => ({
      type: 'Type',
      ...(weights && { weight: 'Weight' }),
      difference: 'Difference in heat',
      none: 'Nothing',
      ...prefixed('link', namesOf(relationAttributes), (name) => `Link's ${name}`),
      ...prefixed('source', namesOf(nodeAttributes), (name) => `Source's ${name}`),
      ...prefixed('target', namesOf(nodeAttributes), (name) => `Target's ${name}`),
    }),
  }),
  hiveNames: textOption(
    '',
    ofNetwork({
      label: 'Bring out the links of',
      help: 'names whose links are coloured and on top, with commas between; * is any text, as in "crp, set_*"',
      unset: 'No node',
      fold: 'Colour',
    }),
  ),
  hiveHeat: nameOption(null, {
    label: 'Heat map in the margin',
    help: `the values beside each axis: ${COLUMN}, or of a sample`,
    unset: 'None',
    fold: 'Colour',
    offer: (network, _, details?: HiveDetails) => columns(numericAttributes(network), details),
    appliesTo: ({ hivePanels }) => hivePanels !== 'samples' && hivePanels !== 'metric-heat',
  }),
  hivePanels: choiceOption(
    PANELS,
    null,
    ofNetwork({
      label: 'Panels',
      help: 'small multiples over files, samples or metrics, or the differential plot',
      unset: 'Automatic',
      fold: 'Compare',
      resetsCamera: true,
    }),
  ),
  hivePanelNames: textOption(
    '',
    ofNetwork({
      label: 'Only these panels',
      help: 'the files, samples or metrics to show, with commas between; * is any text',
      unset: 'All',
      fold: 'Compare',
      appliesTo: ({ hivePanels, hiveAxes }, { files }) =>
        hivePanels ? hivePanels !== 'none' : Boolean(files) || hiveAxes === 'coexpression',
    }),
  ),
  hiveRelative: switchOption(
    false,
    ofNetwork({
      label: "Samples relative to each node's mean",
      help: "subtract each node's mean from its values, so that a link shows its departure from the usual",
      fold: 'Compare',
      appliesTo: ({ hivePanels, hiveAxes }) =>
        hivePanels ? hivePanels === 'samples' : hiveAxes === 'coexpression',
      perNetwork: false,
    }),
  ),
};

export type HiveOptions = SharedOptions & ValuesOf<typeof HIVE_OPTIONS>;

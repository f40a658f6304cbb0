import { weightAtShare, weightScaleOf } from '../../analysis/weights';
import { OptionError } from '../../core/errors';
import { formatWeight, quoted } from '../../core/wording';
import type { Attribute, Network } from '../../graph/network';
import { byNumber, byText, type NodeClasses } from '../../layout/hive/classes';
import type { ColourToken } from '../diagram/colour-tokens';
import { sectorOf } from '../grid/marks';
import { sectorsByType } from '../scene';
import { type HiveContext, listed } from './context';
import type { HivePlan, Plot } from './plots';
import { quantiles } from './quantiles';

export interface Tone {
  colour: ColourToken;
  /** For the legend, if any link has this tone. */
  label?: string;
  onTop?: boolean;
  /** A factor on the usual opacity. */
  strength?: number;
}

export interface LinkColouring {
  tones: Tone[];
  /** An index into `tones`. The ends of an undirected link come in the order of their axes. */
  toneOf(relation: number, source: number, target: number, plot: Plot): number;
}

export const GREY: ColourToken = 'muted';
const NO_VALUE: Tone = { colour: GREY, label: 'no value', strength: 0.5 };
/** None of them can be taken for grey, which means no value. */
const LOW_TO_HIGH: ColourToken[] = ['blue', 'cyan', 'yellow', 'orange', 'red'];

const roughly = (value: number): number => Number(value.toPrecision(2));

/** One tone for each range between the ascending `cuts`, and a last one for links with no value. */
function graded(
  title: string,
  cuts: number[],
  colours: ColourToken[],
  valueOf: LinkColouring['toneOf'],
): LinkColouring {
  const tones = [...cuts, Infinity].map((high, at): Tone => {
    const [from, to] = [cuts[at - 1], high].map((value = NaN) => formatWeight(value));
    const range =
      at === 0 ? `below ${to}` : high === Infinity ? `${from} or more` : `${from} to ${to}`;
    const colour = colours[Math.round((at * (colours.length - 1)) / Math.max(1, cuts.length))];
    return { colour, label: cuts.length > 0 ? `${title} ${range}` : title };
  });
  return {
    tones: [...tones, NO_VALUE],
    toneOf(relation, source, target, plot) {
      const value = valueOf(relation, source, target, plot);
      if (Number.isNaN(value)) return tones.length;
      let tone = 0;
      while (tone < cuts.length && value >= cuts[tone]) tone++;
      return tone;
    },
  };
}

function aroundZero(reach: number): number[] {
  return [-0.6, -0.2, 0.2, 0.6].map((share) => roughly(share * (reach || 1)));
}

/** `indexOf` picks the relation or one of its ends. */
function byValues(
  { name, values }: Attribute,
  indexOf: LinkColouring['toneOf'],
  isWeight = false,
): LinkColouring {
  const classes: NodeClasses | null = Array.isArray(values)
    ? byText(values)
    : isWeight
      ? null
      : byNumber(name, values);
  if (classes) {
    const { names, of } = classes;
    return {
      tones: [NO_VALUE, ...names.map((label, at): Tone => ({ label, colour: `category:${at}` }))],
      toneOf: (...link) => of[indexOf(...link)] + 1,
    };
  }
  const numbers = values as Float64Array;
  const scale = weightScaleOf(numbers);
  const cuts = scale.hasNegatives
    ? aroundZero(scale.high)
    : [0.2, 0.4, 0.6, 0.8].map((share) => Number(weightAtShare(scale, share).toPrecision(3)));
  return graded(
    name,
    scale.high > scale.low || scale.hasNegatives ? [...new Set(cuts)] : [],
    LOW_TO_HIGH,
    (...link) => numbers[indexOf(...link)],
  );
}

/** Colours links by the difference in heat between their ends, on one scale for all panels. */
function byDifference(
  { network, resolvedOptions }: HiveContext,
  { plots, heatTitle }: HivePlan,
): LinkColouring {
  if (!plots[0].heat)
    throw new OptionError('Links can show a difference in heat once a heat map is chosen.');
  const differences = plots.map(({ heat, arrangement: { assignment } }) => {
    const { from, to, nodes } = assignment;
    const stride = Math.ceil(from.length / 50_000);
    return new Float64Array(Math.ceil(from.length / stride)).map((_, at) =>
      Math.abs(heat![nodes[to[at * stride]]] - heat![nodes[from[at * stride]]]),
    );
  });
  const [reach = 1] = quantiles(differences, [0.95]);
  const ends =
    resolvedOptions.hiveAxes === 'coexpression'
      ? 'partner − chosen'
      : network.types.every(({ directed }) => directed)
        ? 'target − source'
        : 'difference';
  const { tones, toneOf } = graded(
    `${heatTitle.startsWith('value') ? '' : `${heatTitle}, `}${ends}:`,
    aroundZero(reach),
    LOW_TO_HIGH,
    (_, source, target, { heat }) => heat![target] - heat![source],
  );
  // Small differences are drawn faint, or they would hide the few links that tell the panels apart.
  const strengths = [2.5, 1.2, 0.4, 1.2, 2.5];
  return { tones: tones.map((tone, at) => ({ strength: strengths[at], ...tone })), toneOf };
}

/** All types are drawn alike, so that the hue of summed links follows each type's share. */
function byType(network: Network): LinkColouring {
  return {
    tones: sectorsByType(network).sectors.map((_, sector) => ({ colour: `sector:${sector}` })),
    toneOf: (relation) => sectorOf(network.relationTypes[relation]),
  };
}

function byFile({ network }: HiveContext, [a, b]: [number, number]): LinkColouring {
  const { names, bits } = network.files!;
  return {
    tones: [
      { colour: 'blue', label: `only in ${names[a]}` },
      { colour: 'orange', label: `only in ${names[b]}` },
    ],
    toneOf: (relation) => (bits[relation] >> b) & 1,
  };
}

function attributeNamed(attributes: Attribute[] = [], name: string, kind: string): Attribute {
  const found = attributes.find((attribute) => attribute.name === name);
  if (found) return found;
  const others =
    attributes.length > 0 ? ` Choose from ${listed(attributes.map((one) => one.name))}.` : '';
  throw new OptionError(`There is no ${kind} attribute ${quoted(name)} to colour by.${others}`);
}

function usualRule({ options }: HiveContext, { kind }: HivePlan): string {
  if (kind === 'samples' || kind === 'metric-heat') return 'difference';
  return options.hiveNames.trim() === '' ? 'type' : 'none';
}

export function linkColouringOf(context: HiveContext, plan: HivePlan): LinkColouring {
  const { network, options } = context;
  if (plan.compared && options.hiveColour === null) return byFile(context, plan.compared);
  const rule = options.hiveColour ?? usualRule(context, plan);
  context.resolvedOptions.hiveColour = rule;
  if (rule === 'none') return { tones: [{ colour: GREY, strength: 0.6 }], toneOf: () => 0 };
  if (rule === 'difference') return byDifference(context, plan);
  if (rule === 'type') return byType(network);
  if (rule === 'weight') {
    if (!network.weights) throw new OptionError('The network has no weights to colour by.');
    return byValues({ name: 'weight', values: network.weights }, (relation) => relation, true);
  }
  const [, whose, name] = /^(link|source|target):(.*)$/s.exec(rule) ?? [];
  if (whose === 'link')
    return byValues(
      attributeNamed(network.relationAttributes, name, 'link'),
      (relation) => relation,
    );
  if (whose)
    return byValues(attributeNamed(network.nodeAttributes, name, 'node'), (_, source, target) =>
      whose === 'source' ? source : target,
    );
  throw new OptionError(
    `Links cannot be coloured by ${quoted(rule)}. Choose type, weight, none, difference, link:NAME, source:NAME or target:NAME.`,
  );
}

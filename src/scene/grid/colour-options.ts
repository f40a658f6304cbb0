import type { WeightScale } from '../../analysis/weights';
import type { Network } from '../../graph/network';
import { must } from '../checks';
import {
  choiceOption,
  numberOption,
  type Option,
  option,
  type OptionSpec,
  type ValuesOf,
} from '../option';

export const RAMP_TITLES = {
  'yellow-green-blue': 'Yellow, green, blue',
  blues: 'Blues',
  reds: 'Reds',
  greys: 'Greys',
  viridis: 'Viridis',
  magma: 'Magma',
  cividis: 'Cividis',
  'blue-red': 'Blue to red',
  'purple-orange': 'Purple to orange',
  'brown-teal': 'Brown to teal',
  'blue-yellow-red': 'Blue, yellow, red',
};

const FOLD = 'Colour scale';
const isWeighted: OptionSpec['appliesTo'] = (_options, { weights }) => Boolean(weights);
const showsWeights: OptionSpec['appliesTo'] = ({ colourBy }, { weights, types }) =>
  Boolean(weights) && (colourBy ? colourBy === 'weight' : types.length === 1);

function limitOption(label: string, help: string): Option<number | null> {
  const spec = { label, help, unset: 'Automatic', fold: FOLD, appliesTo: showsWeights };
  return option<number | null>(
    null,
    must(Number.isFinite, 'a number'),
    { ...spec, pageOnly: true, perNetwork: true },
    { kind: 'number', min: -Infinity },
  );
}

/** How both matrices colour their cells. */
export const CELL_COLOUR_OPTIONS = {
  colourBy: choiceOption({ type: 'Type', weight: 'Weight' }, null, {
    label: 'Colour by',
    help: 'what the colour of a cell shows; a weighted network of one type shows its weights',
    unset: 'Automatic',
    fold: FOLD,
    appliesTo: isWeighted,
    perNetwork: true,
  }),
  ramp: choiceOption(RAMP_TITLES, null, {
    label: 'Colours',
    help: 'the colours of weights',
    unset: 'Automatic',
    fold: FOLD,
    appliesTo: showsWeights,
    pageOnly: true,
    perNetwork: true,
  }),
  weightLow: limitOption('Lower limit', 'the weight that gets the first colour of the ramp'),
  weightHigh: limitOption('Upper limit', 'the weight that gets the last colour of the ramp'),
  contrast: numberOption(
    0,
    { min: -1, max: 1 },
    {
      label: 'Contrast',
      help: 'from afar, above 0 keeps only the dense blocks, and below 0 brings out lone relations',
      slider: { min: -1, max: 1, step: 0.1 },
      fold: FOLD,
      pageOnly: true,
    },
  ),
};

export type CellColourOptions = ValuesOf<typeof CELL_COLOUR_OPTIONS>;

export function isHeatMap(
  { types }: Network,
  scale: WeightScale | null,
  { colourBy }: CellColourOptions,
): boolean {
  if (!scale || !(scale.most >= scale.least)) return false;
  return colourBy ? colourBy === 'weight' : types.length === 1 && scale.most > scale.least;
}

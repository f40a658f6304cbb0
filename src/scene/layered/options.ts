import { numericAttributes } from '../../graph/annotations';
import { namesOption, numberOption, switchOption, textOption, type ValuesOf } from '../option';
import type { SharedOptions } from '../shared-options';

/** Past `whole` edges the view draws the `heaviest` unless asked for more, and never more than `most`. */
export const EDGE_LIMITS = { whole: 5000, heaviest: 300, most: 50_000 };

export const LAYERED_OPTIONS = {
  maxWidth: numberOption(
    null,
    { min: 0, step: 1 },
    {
      label: 'Most nodes in a layer',
      help: 'the most nodes in a layer, or 0 for no limit',
      unset: 'Automatic',
    },
  ),
  nodeWeight: textOption(null, {
    label: 'Weigh nodes by',
    help: 'the numeric node attribute that weighs the nodes of the layered view',
    unset: 'Their edges',
    offer: (network) =>
      Object.fromEntries(numericAttributes(network).map(({ name }) => [name, name])),
    appliesTo: ({ nodeWeight }, network) =>
      nodeWeight !== null || numericAttributes(network).length > 0,
    perNetwork: true,
  }),
  heaviest: numberOption(
    null,
    { min: 1, max: EDGE_LIMITS.most, step: 1 },
    {
      label: 'Most edges to draw',
      help: 'how many edges the layered view draws: the strongest, or without weights those between the best-linked nodes',
      unset: 'Automatic',
      perNetwork: true,
    },
  ),
  layeredShape: numberOption(
    1.3,
    { min: 0.25, max: 4 },
    {
      label: 'Width over height',
      help: 'the width over the height that the layered view aims for',
      slider: { min: 0.5, max: 3, step: 0.1 },
      rare: true,
    },
  ),
  layeredNodes: namesOption<string[] | null>(null, {
    help: 'the nodes to draw, or null for the whole network',
    perNetwork: true,
  }),
  layeredPartners: switchOption(null, {
    help: 'also draw every node that shares an edge with a chosen one',
    flag: false,
    perNetwork: true,
  }),
  layeredBeside: switchOption(false, {
    help: 'draw what is selected in layers, beside the matrix',
    flag: false,
    pageOnly: true,
  }),
};

export type LayeredOptions = SharedOptions & ValuesOf<typeof LAYERED_OPTIONS>;

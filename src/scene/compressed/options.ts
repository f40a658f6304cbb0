import { CELL_COLOUR_OPTIONS } from '../grid/colour-options';
import { choiceOption, namesOption, switchOption, type ValuesOf } from '../option';
import { MOTIF_CHOICE_OPTIONS, type SharedOptions } from '../shared-options';

const ARRANGEMENTS = {
  similarity: 'Shared partners',
  'in-degree': 'Number of regulators',
  'out-degree': 'Number of targets',
  name: 'Name',
  modules: 'Modules',
};

const HIGHLIGHTS = {
  neighbours: 'Direct neighbours',
  reach: 'Everything upstream and downstream',
  downstream: 'Everything downstream',
  upstream: 'Everything upstream',
  paths: 'Shortest paths between two genes',
  none: 'Nothing',
};

const GUIDES = {
  bands: 'Thick bands',
  grid: 'Thin grid',
  dots: 'Grey dots for absent edges',
};

export const COMPRESSED_OPTIONS = {
  highlight: choiceOption(HIGHLIGHTS, 'neighbours', {
    label: 'Highlight',
    help: 'what lights up with the selected genes',
  }),
  filterToHighlight: switchOption(false, {
    label: 'Filter to the highlight',
    help: 'show only what the selected genes light up',
    perNetwork: true,
    resetsCamera: true,
  }),
  leafOrder: choiceOption(ARRANGEMENTS, 'similarity', {
    label: 'Order the targets by',
    help: 'the order of the genes that regulate nothing',
  }),
  regulatorOrder: choiceOption(ARRANGEMENTS, 'out-degree', {
    label: 'Order the regulators by',
    help: 'the order of the regulators in each class',
  }),
  guides: choiceOption(GUIDES, 'bands', {
    label: 'Guides',
    help: 'what leads the eye along rows and columns',
    rare: true,
  }),
  spacing: switchOption(false, {
    label: 'A gap after every fifth line',
    help: 'leave a gap after every fifth row and column',
    rare: true,
  }),
  shortBands: switchOption(false, {
    label: 'Shorten the bands',
    help: 'end each band at its outermost cell',
    rare: true,
  }),
  rootsAsHubs: switchOption(false, {
    label: 'Give every regulator a column',
    help: 'also give a column to the regulators that nothing regulates',
    rare: true,
  }),
  heat: namesOption<string[] | null>(null, {
    help: 'the node attributes to show as heat strips',
    perNetwork: true,
  }),
  ...CELL_COLOUR_OPTIONS,
  ...MOTIF_CHOICE_OPTIONS,
};

export type CompressedOptions = SharedOptions & ValuesOf<typeof COMPRESSED_OPTIONS>;

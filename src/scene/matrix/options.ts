import { LOOSEST_LEVEL } from '../../analysis/group-looseness';
import type { MatrixOrderName } from '../../layout/matrix-order';
import { isNames, must } from '../checks';
import { CELL_COLOUR_OPTIONS } from '../grid/colour-options';
import {
  choiceOption,
  namesOption,
  numberOption,
  option,
  type OptionSpec,
  switchOption,
  textOption,
  type ValuesOf,
} from '../option';
import { MOTIF_CHOICE_OPTIONS, type SharedOptions } from '../shared-options';

const byModules: OptionSpec['appliesTo'] = ({ order }) => order === 'modules';

const ORDER_LABELS: Record<MatrixOrderName, string> = {
  modules: 'Modules',
  similarity: 'Similarity',
  degree: 'Number of relations',
  name: 'Name',
  component: 'Connected component',
  rcm: 'Close to the diagonal',
  file: 'As in the file',
};

export const MATRIX_OPTIONS = {
  order: choiceOption(ORDER_LABELS, 'similarity', {
    label: 'Order',
    help: 'the order of rows and columns; a picture of over 1,000 nodes, or of a dense weighted matrix, starts with `modules`',
  }),
  w: numberOption(
    8,
    { min: 0 },
    {
      label: 'Favour shared partners',
      help: 'in the similarity order, how much a shared relation outweighs an unshared one',
      slider: { min: 0, max: 20, step: 0.5 },
      appliesTo: ({ order }) => order === 'similarity',
    },
  ),
  resolution: numberOption(
    1,
    { min: 0.05, max: 50 },
    {
      label: 'Resolution (higher is finer)',
      help: 'in the order by modules, above 1 gives finer modules and below 1 coarser ones',
      slider: { min: 0.2, max: 4, step: 0.1 },
      appliesTo: byModules,
      perNetwork: true,
    },
  ),
  shuffled: switchOption(false, {
    label: 'Show a shuffled network',
    help: 'draw a random network with the same degrees in its place, to see what chance alone gives',
    appliesTo: byModules,
    perNetwork: true,
  }),
  splitBy: textOption(null, {
    label: 'Split or sort by',
    help: 'a node attribute: its categories become blocks, and its numbers sort the nodes',
    unset: 'Nothing',
    offer: ({ nodeAttributes = [] }) =>
      Object.fromEntries(nodeAttributes.map(({ name }) => [name, name])),
    appliesTo: (_options, { nodeAttributes }) => Boolean(nodeAttributes?.length),
    perNetwork: true,
  }),
  collapse: switchOption(false, {
    label: 'Collapse the modules',
    help: 'give each module, or each category of `splitBy`, one row and one column',
    appliesTo: (_options, _network, details) =>
      Boolean((details as { map?: { regions: unknown[] } })?.map?.regions.length),
    perNetwork: true,
    resetsCamera: true,
  }),
  dropEmptyRows: switchOption(null, {
    label: 'Drop rows without relations',
    help: 'leave out the rows of nodes that are the source of nothing, and in a two-sided order such columns too',
    perNetwork: true,
  }),
  group: switchOption(false, {
    label: 'Group by similarity',
    help: 'give nodes that have the same relations one row and one column',
  }),
  relax: numberOption(
    0,
    { min: 0, max: LOOSEST_LEVEL, step: 1 },
    {
      help: 'with --group, also merge groups that are 90% alike (1), 80% (2), and so on',
      perNetwork: true,
    },
  ),
  openGroups: namesOption<string[]>([], {
    help: 'a name from each group whose members keep their own rows and columns',
    perNetwork: true,
  }),
  compare: switchOption(false, {
    help: 'of several files, give each a sector in place of each type',
  }),
  brush: option<string[][]>(
    [],
    must(
      (value: unknown) => Array.isArray(value) && value.every(isNames),
      'a list of lists of names',
    ),
    {
      help: 'combinations of sectors, by name; cells with any other combination are dimmed',
      perNetwork: true,
    },
  ),
  tracks: option<string[]>(
    [],
    must(isNames, 'a list of names'),
    { help: 'the node attributes to show beside rows and columns', perNetwork: true },
    { kind: 'names' },
  ),
  shadeComplexes: switchOption(false, { help: 'darken the matrix where complexes overlap' }),
  ...CELL_COLOUR_OPTIONS,
  ...MOTIF_CHOICE_OPTIONS,
};

export type MatrixOptions = SharedOptions & ValuesOf<typeof MATRIX_OPTIONS>;

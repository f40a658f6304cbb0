import type { Network } from '../../graph/network';
import { oneOf } from '../checks';
import {
  choiceOption,
  type Choices,
  namesOption,
  numberOption,
  type Option,
  option,
  switchOption,
  type ValuesOf,
} from '../option';
import { MOTIF_CHOICE_OPTIONS, type SharedOptions } from '../shared-options';

export const DRAWINGS = {
  parallel: 'Parallel planes',
  separated: 'Motif separation',
  clustered: 'Clustered',
};

/** What a plane may hold. */
export const PLANE_CONTENTS = {
  loops: 'Feed-forward loops',
  'bi-fans': 'Bi-fans',
  'loops-and-bi-fans': 'Loops and bi-fans',
  modules: 'Single-input modules',
  'input-functions': 'Input functions',
  regulons: 'Dense regulons',
  feedback: 'Feedback loops',
  none: 'No motif',
};

export type PlaneContent = keyof typeof PLANE_CONTENTS;

const UNDIRECTED_CONTENTS = {
  loops: 'Triangles',
  'bi-fans': 'Squares',
  'loops-and-bi-fans': 'Triangles and squares',
  modules: 'Stars',
  none: PLANE_CONTENTS.none,
};

function contentsFor(network: Network, { hiddenTypes }: SharedOptions): Choices {
  const types = network.types.filter(({ name }) => !hiddenTypes.includes(name));
  return types.length > 0 && types.every(({ directed }) => !directed)
    ? UNDIRECTED_CONTENTS
    : PLANE_CONTENTS;
}

function planeOption(place: 'top' | 'middle' | 'bottom'): Option<PlaneContent | null> {
  return choiceOption(PLANE_CONTENTS, null, {
    label: `On the ${place} plane`,
    help: `the motif on the ${place} plane`,
    offer: contentsFor,
    fold: 'Planes',
    appliesTo: ({ motifDrawing }) => place === 'top' || motifDrawing !== 'clustered',
  });
}

const OF_CENSUS = { flag: false, pageOnly: true } as const;

export const MOTIFS_OPTIONS = {
  motifDrawing: choiceOption(DRAWINGS, 'parallel', {
    label: 'Drawing',
    help: 'how the motifs are drawn',
    resetsCamera: true,
  }),
  motifWhole: switchOption(false, {
    label: 'Draw the whole network',
    help: 'draw all of a large network on parallel planes, and not only its largest motifs',
    appliesTo: ({ motifDrawing, motifWhole }, _, details) =>
      motifDrawing === 'parallel' &&
      (motifWhole === true || (details as { isWhole?: boolean } | undefined)?.isWhole === false),
    resetsCamera: true,
    perNetwork: true,
  }),
  topPlane: planeOption('top'),
  middlePlane: planeOption('middle'),
  bottomPlane: planeOption('bottom'),
  openMotifs: namesOption<string[]>([], {
    help: 'the collapsed motifs that are open, each as its kind and its first genes',
    perNetwork: true,
  }),
  ...MOTIF_CHOICE_OPTIONS,
  censusSize: option<3 | 4>(3, oneOf(3, 4), {
    help: "the nodes in a subgraph of the page's census",
    ...OF_CENSUS,
  }),
  censusRandom: numberOption(
    100,
    { min: 0, max: 100_000, step: 1 },
    { help: 'how many random networks the census makes', ...OF_CENSUS },
  ),
  censusNull: option<'degrees' | 'triads'>('degrees', oneOf('degrees', 'triads'), {
    help: 'what they keep: degrees, or also the counts of triads',
    ...OF_CENSUS,
  }),
  censusSeed: numberOption(
    1,
    { min: 0, max: 2 ** 32 - 1, step: 1 },
    { help: 'the seed of those networks', ...OF_CENSUS },
  ),
};

export type MotifsOptions = SharedOptions & ValuesOf<typeof MOTIFS_OPTIONS>;

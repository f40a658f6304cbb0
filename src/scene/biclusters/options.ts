import {
  type BiclusterChoice,
  DEFAULT_CHOICE,
  MOST_SOUGHT,
} from '../../analysis/biclusters/defaults';
import type { BiclusterEdit } from '../../analysis/biclusters/edits';
import { attachmentOf } from '../../formats/attachments/roles';
import type { AttachmentRole, Network } from '../../graph/network';
import { must } from '../checks';
import {
  choiceOption,
  namesOption,
  numberOption,
  option,
  type Option,
  type OptionSpec,
  switchOption,
  type ValuesOf,
} from '../option';
import type { SharedOptions } from '../shared-options';

const BICLUSTER_WEIGHTS = {
  residue: 'How alike its genes behave',
  enrichment: 'Share of its main category',
};
export const BICLUSTER_EDGES = { shared: 'Shared genes', interactions: 'Interactions' };
/** Opening one more closes the one that was chosen longest ago. */
export const MOST_OPEN = 6;

function isEdit(edit: unknown): boolean {
  if (typeof edit !== 'object' || edit === null) return false;
  return (
    /^(add,bicluster|bicluster,(merge|remove))$/.test(Object.keys(edit).sort().join()) &&
    Object.values(edit).every((name) => typeof name === 'string')
  );
}

const has = (network: Network, ...roles: AttachmentRole[]): boolean =>
  roles.every((role) => attachmentOf(network, role));

export function hasBiclusterTables(network: Network): boolean {
  return has(network, 'expression') || has(network, 'biclusters');
}

type Search = Pick<BiclusterChoice, 'biclusterEdits' | 'findBiclusters'>;

/** Edits refer to biclusters by name, and a new search would reuse the names. So its options are hidden once there are edits. */
const OF_SEARCH: Partial<OptionSpec> = {
  fold: 'Cheng-Church',
  resets: ['openBiclusters'],
  appliesTo: ({ biclusterEdits, findBiclusters }: Search, network) =>
    has(network, 'expression') &&
    biclusterEdits.length === 0 &&
    (findBiclusters || !has(network, 'biclusters')),
};

/** The least weight of a link, for one kind of link. */
function thresholdOption(
  kind: keyof typeof BICLUSTER_EDGES,
  spec: OptionSpec,
): Option<number | null> {
  const appliesTo: OptionSpec['appliesTo'] = ({ biclusterEdges }, network) =>
    biclusterEdges === kind && hasBiclusterTables(network);
  return numberOption(
    null,
    { min: 0 },
    { ...spec, unset: 'Automatic', appliesTo, perNetwork: true },
  );
}

export const BICLUSTERS_OPTIONS = {
  biclusterWeight: choiceOption(BICLUSTER_WEIGHTS, 'residue', {
    label: 'Size by',
    help: "a bicluster's size: one over its mean squared residue, or the share of its commonest category",
    appliesTo: (_, network) => has(network, 'expression', 'categories'),
  }),
  biclusterEdges: choiceOption(BICLUSTER_EDGES, 'shared', {
    label: 'Link by',
    help: 'what links two biclusters: shared genes, or the summed confidence of interactions',
    appliesTo: (_, network) => hasBiclusterTables(network),
  }),
  minSharedGenes: thresholdOption('shared', {
    label: 'Least shared genes',
    help: 'the fewest shared genes that link two biclusters',
  }),
  minSummedConfidence: thresholdOption('interactions', {
    label: 'Least summed confidence',
    help: 'the least summed confidence that links two biclusters',
  }),
  findBiclusters: switchOption(DEFAULT_CHOICE.findBiclusters, {
    ...OF_SEARCH,
    label: "Search, in place of the file's",
    help: 'find biclusters with Cheng-Church even though a file gives some',
    appliesTo: ({ biclusterEdits }: Search, network) =>
      has(network, 'expression', 'biclusters') && biclusterEdits.length === 0,
    perNetwork: true,
  }),
  biclusterDelta: numberOption(
    null,
    { min: 0 },
    {
      ...OF_SEARCH,
      label: 'Greatest misfit (δ)',
      help: 'the greatest mean squared residue of a bicluster that Cheng-Church finds',
      unset: 'Automatic',
      perNetwork: true,
    },
  ),
  biclusterGenes: choiceOption({ varying: 'The genes that vary most', all: 'All genes' }, null, {
    ...OF_SEARCH,
    label: 'Start from',
    help: 'the genes that Cheng-Church starts from; by default those that vary most, or all if δ is given',
    perNetwork: true,
  }),
  biclusterCount: numberOption(
    DEFAULT_CHOICE.biclusterCount,
    { min: 1, max: MOST_SOUGHT, step: 1 },
    {
      ...OF_SEARCH,
      label: 'Biclusters to look for',
      help: 'how many biclusters Cheng-Church looks for',
    },
  ),
  biclusterSeed: numberOption(
    DEFAULT_CHOICE.biclusterSeed,
    { min: 0, max: 2 ** 31 - 1, step: 1 },
    {
      ...OF_SEARCH,
      label: 'Seed',
      help: "the seed of Cheng-Church's random masks",
    },
  ),
  biclusterEdits: option<BiclusterEdit[]>(
    [],
    must(
      (edits: unknown) => Array.isArray(edits) && edits.every(isEdit),
      'a list of { bicluster } with one of add, remove and merge',
    ),
    {
      help: 'the genes that were added and removed, and the biclusters that were merged',
      perNetwork: true,
    },
  ),
  openBiclusters: namesOption<string[]>([], {
    help: 'the biclusters whose subgraphs show; the last is the chosen one',
    perNetwork: true,
    resetsCamera: true,
  }),
};

export type BiclustersOptions = SharedOptions & ValuesOf<typeof BICLUSTERS_OPTIONS>;

/** The open biclusters once this one is chosen. */
export function withChosen(open: readonly string[], name: string): string[] {
  return [...open.filter((other) => other !== name), name].slice(-MOST_OPEN);
}

/**
 * A stored state with the search that it was made with. The first release always started from all
 * genes, and did not store that. Its edits and open biclusters must keep their meaning.
 */
export function withStoredSearch<State extends Partial<BiclustersOptions>>(state: State): State {
  const isInUse = state.biclusterEdits?.length || state.openBiclusters?.length;
  const isEarlier = state.biclusterGenes === undefined && (state.biclusterDelta ?? null) === null;
  return isInUse && isEarlier ? { ...state, biclusterGenes: 'all' } : state;
}

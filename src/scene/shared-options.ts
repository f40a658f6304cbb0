import { isMotifName, MOTIF_NAMES } from '../analysis/motifs/names';
import { conditionIn } from '../graph/conditions';
import { isNames, must, oneOf } from './checks';
import {
  namesOption,
  numberOption,
  option,
  type Option,
  switchOption,
  textOption,
  type ValuesOf,
} from './option';

function testsOption(help: string, resetsCamera = false): Option<readonly string[]> {
  const isTests = (value: unknown): boolean => isNames(value) && value.every(conditionIn);
  const check = must(isTests, 'a list of tests such as "score=A,B" or "weight>0.5"');
  return option<readonly string[]>([], check, { help, perNetwork: true, resetsCamera });
}

/** The filter and the selection, which every view has. */
export const SHARED_OPTIONS = {
  hiddenTypes: namesOption<readonly string[]>([], {
    help: 'the types of relation to leave out',
    perNetwork: true,
  }),
  hiddenFiles: namesOption<readonly string[]>([], {
    help: 'of several files, those whose own relations are left out',
    perNetwork: true,
  }),
  minWeight: numberOption(
    0,
    { min: 0 },
    {
      help: 'the least weight to show, without its sign',
      flag: false,
      perNetwork: true,
    },
  ),
  where: testsOption('tests that a relation must pass, such as `score=A,B,C` or `abs(weight)>0.5`'),
  whereNode: testsOption('tests that a node must pass, on its attributes or its `degree`', true),
  top: numberOption(
    null,
    { min: 1, step: 1 },
    { help: "keep each source's so many strongest relations", flag: false, perNetwork: true },
  ),
  only: namesOption<readonly string[] | null>(null, {
    help: 'the focus: cut the network to these nodes, and order it anew',
    perNetwork: true,
    resetsCamera: true,
  }),
  steps: numberOption(
    0,
    { min: 0, step: 1 },
    {
      help: 'with `only`, also keep the nodes within so many steps',
      flag: false,
      perNetwork: true,
      resetsCamera: true,
    },
  ),
  ownRelations: option(false, oneOf(true, false), {
    help: 'with one step, leave out the relations among the neighbours',
    perNetwork: true,
    resetsCamera: true,
  }),
  typeFrom: namesOption<readonly string[]>([], {
    help: 'the column whose values are the types, or several yes-or-no columns that are a type each',
    perNetwork: true,
  }),
  weightFrom: textOption(null, {
    help: 'the column that is the weight',
    flag: false,
    perNetwork: true,
  }),
  selection: namesOption<string[]>([], { help: 'the selected nodes', perNetwork: true }),
};

export type SharedOptions = ValuesOf<typeof SHARED_OPTIONS>;

/** The choice of a motif, which both matrices and the motifs view highlight. */
export const MOTIF_CHOICE_OPTIONS = {
  motif: textOption(
    null,
    {
      help: 'in the matrices and the motifs view, a motif to highlight, such as feed-forward-loop, coherent-1, bi-fan or 3:38',
      perNetwork: true,
    },
    must(
      (value: unknown) =>
        isMotifName(value) || (typeof value === 'string' && /^[34]:\d+$/.test(value)),
      `a size and an id such as 3:38, or one of ${MOTIF_NAMES.join(', ')}`,
    ),
  ),
  motifGenes: namesOption<string[]>([], {
    help: "one gene, to keep the motif's instances that have it, or the genes of one instance in order",
    perNetwork: true,
  }),
  motifOnly: switchOption(false, {
    help: 'with --motif, leave out all else',
    perNetwork: true,
    resetsCamera: true,
  }),
};

export type MotifChoice = ValuesOf<typeof MOTIF_CHOICE_OPTIONS>;

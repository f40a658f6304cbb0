import { isMotifName, MOTIF_NAMES } from '../analysis/motifs/names';
import { must } from './checks';
import { namesOption, numberOption, switchOption, textOption, type ValuesOf } from './option';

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

import { MOTIF_NAMES, type MotifName } from './names';

interface Words {
  title: string;
  noun: string;
  definition: string;
}

export interface Kind extends Words {
  /** The role of each head of a family, where the last stands for any more, and that of its tails. */
  heads: string[];
  tails: string;
  /** joined: heads to tails, and head to head. outward: heads to tails. inward: tails to head. ring: a cycle. */
  edges: 'joined' | 'outward' | 'inward' | 'ring';
  undirected?: boolean;
}

/** The motifs that are searched for. Every other named motif is a type of one of these. */
export const KINDS = {
  'feed-forward-loop': {
    title: 'Feed-forward loops',
    noun: 'feed-forward loop',
    definition: 'X regulates Y, and both regulate Z. The three have no other link.',
    heads: ['general regulator', 'specific regulator'],
    tails: 'target',
    edges: 'joined',
  },
  'bi-fan': {
    title: 'Bi-fans',
    noun: 'bi-fan',
    definition: 'Two regulators both regulate the same two targets. The four have no other link.',
    heads: ['regulator'],
    tails: 'target',
    edges: 'outward',
  },
  'single-input-module': {
    title: 'Single-input modules',
    noun: 'single-input module',
    definition:
      'A regulator and the genes that have no other regulator, three or more with the same sign.',
    heads: ['regulator'],
    tails: 'target',
    edges: 'outward',
  },
  'input-function': {
    title: 'Cis-regulatory input functions',
    noun: 'input function',
    definition: 'A gene and all its regulators, where it has two or more.',
    heads: ['target'],
    tails: 'regulator',
    edges: 'inward',
  },
  'dense-regulon': {
    title: 'Dense overlapping regulons',
    noun: 'dense regulon',
    definition:
      'Regulators, each joined to the one whose targets overlap its own the most, and the genes that two or more of them regulate.',
    heads: ['regulator'],
    tails: 'target',
    edges: 'outward',
  },
  'auto-regulation': {
    title: 'Auto-regulation',
    noun: 'auto-regulation',
    definition: 'A gene regulates itself.',
    heads: ['self-regulator'],
    tails: 'self-regulator',
    edges: 'ring',
  },
  'feedback-loop': {
    title: 'Feedback loops',
    noun: 'feedback loop',
    definition: 'Two or three genes regulate each other in a circle.',
    heads: ['member'],
    tails: 'member',
    edges: 'ring',
  },
  triangle: {
    title: 'Triangles',
    noun: 'triangle',
    definition: 'Three nodes that are all linked.',
    heads: ['corner'],
    tails: 'corner',
    edges: 'joined',
    undirected: true,
  },
  square: {
    title: 'Squares',
    noun: 'square',
    definition: 'Four nodes in a ring, with no link across it.',
    heads: ['corner'],
    tails: 'corner',
    edges: 'outward',
    undirected: true,
  },
  star: {
    title: 'Stars',
    noun: 'star',
    definition: 'A node and its partners that have no other partner, where they are three or more.',
    heads: ['hub'],
    tails: 'leaf',
    edges: 'outward',
    undirected: true,
  },
} as const satisfies Partial<Record<MotifName, Kind>>;

export type KindName = keyof typeof KINDS;

type Type = Words & { parent: MotifName };

/** The signs of X → Y, Y → Z and X → Z in each of Mangan and Alon's types of feed-forward loop. */
export const LOOP_SIGNS = {
  'coherent-1': '+++',
  'coherent-2': '−+−',
  'coherent-3': '+−−',
  'coherent-4': '−−+',
  'incoherent-1': '+−+',
  'incoherent-2': '−−−',
  'incoherent-3': '++−',
  'incoherent-4': '−++',
} as const;

function loopType(name: keyof typeof LOOP_SIGNS): Type {
  const [coherence, number] = name.split('-');
  const [xy, yz, xz] = [...LOOP_SIGNS[name]].map((sign) =>
    sign === '+' ? 'activates' : 'represses',
  );
  return {
    parent: `${coherence}-loop` as MotifName,
    title: `Type ${number}`,
    noun: `type ${number} ${coherence} loop`,
    definition: `X ${xy} Y, Y ${yz} Z, and X ${xz} Z.`,
  };
}

const TYPES: Partial<Record<MotifName, Type>> = {
  ...Object.fromEntries(
    Object.keys(LOOP_SIGNS).map((name) => [name, loopType(name as keyof typeof LOOP_SIGNS)]),
  ),
  'coherent-loop': {
    parent: 'feed-forward-loop',
    title: 'Coherent',
    noun: 'coherent loop',
    definition: 'X acts on Z with the same sign directly and through Y.',
  },
  'incoherent-loop': {
    parent: 'feed-forward-loop',
    title: 'Incoherent',
    noun: 'incoherent loop',
    definition: 'X acts on Z with one sign directly, and with the other through Y.',
  },
  'positive-auto-regulation': {
    parent: 'auto-regulation',
    title: 'Positive',
    noun: 'positive auto-regulation',
    definition: 'A gene activates itself.',
  },
  'negative-auto-regulation': {
    parent: 'auto-regulation',
    title: 'Negative',
    noun: 'negative auto-regulation',
    definition: 'A gene represses itself.',
  },
  'positive-feedback': {
    parent: 'feedback-loop',
    title: 'Positive',
    noun: 'positive feedback loop',
    definition: 'A circle of two or three genes with an even number of repressions.',
  },
  'negative-feedback': {
    parent: 'feedback-loop',
    title: 'Negative',
    noun: 'negative feedback loop',
    definition: 'A circle of two or three genes with an odd number of repressions.',
  },
};

const LINEAGES = new Map<MotifName, MotifName[]>();
for (const name of MOTIF_NAMES)
  LINEAGES.set(name, [name, ...(TYPES[name] ? LINEAGES.get(TYPES[name].parent)! : [])]);

/** A motif, and then each wider one that it is a type of. */
export function lineageOf(name: MotifName): readonly MotifName[] {
  return LINEAGES.get(name)!;
}

export function kindOf(name: MotifName): KindName {
  return lineageOf(name).at(-1) as KindName;
}

export function wordsForMotif(name: MotifName): Words {
  return TYPES[name] ?? KINDS[name as KindName];
}

/** The kinds that a network with direction has, or one without. */
export function kindsFor(directed: boolean): KindName[] {
  return (Object.keys(KINDS) as KindName[]).filter(
    (name) => 'undirected' in KINDS[name] !== directed,
  );
}

/** The role of an instance's node, where its first `headCount` nodes are heads. */
export function roleAt(kind: KindName, at: number, headCount: number): string {
  const { heads, tails }: Kind = KINDS[kind];
  return at < headCount ? heads[Math.min(at, heads.length - 1)] : tails;
}

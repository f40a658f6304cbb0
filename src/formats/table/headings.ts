// The words by which a header names its columns. A score of 0 means no match; higher is better.

const THING = '(?:node|gene|protein|vertex|entity)?';
const NAME =
  '(?:(?:approved|official|hgnc|mgi|common|preferred)?(?:gene)?(?:names?|symbols?|label)|hgnc)';
const REGISTRY = '(?:entrez|ensembl|uniprot|ncbi|refseq|hgnc|mgi)';
const ID = `(?:(?:${REGISTRY}${THING})?(?:ids?|identifier|acc?|accession)|locus|locustag|entrez|ensembl|uniprot)`;

/** The words for a source, and the words for a target that go with them. */
const END_WORDS = [
  ['source|src', 'target|tgt|dst|dest|destination|sink'],
  ['from', 'to'],
  [
    'tf|transcriptionfactor|(?:upstream|master)?regulator|regulatory|mirna|(?:regulated|targeted|controlled)by',
    'target|tg|regulated|regulatee|targetmolecules(?:indataset)?',
  ],
  ['upstream', 'downstream'],
  ['parent', 'child'],
  ['kinase|enzyme', 'substrate'],
  ['ligand', 'receptor'],
  ['sender', 'receiver'],
  ['presynaptic', 'postsynaptic'],
];
const NOUN =
  'node|gene|protein|partner|interactor|neighbou?r|drug|compound|chemical|metabolite|reaction|disease|phenotype|pathway|term|complex|lncrna|mrna|host|virus|predator|head|tail|subject|object|module|regulon';
const PAIRED =
  '(?:node|gene|protein|participant|interactor|entity|vertex|item|partner|preferred|official|string|v|x|var|col|column)';

type Scorer = (heading: string) => number;

function scorer(...patterns: string[]): Scorer {
  const compiled = patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));
  return (heading) => {
    const key = keyOf(heading);
    const rank = compiled.findIndex((pattern) => pattern.test(key));
    return rank < 0 ? 0 : compiled.length - rank;
  };
}

/** The score of a heading over the ids of sources or targets. Headings over names score more. */
export const HEADS_IDS = 1;

/** `TF_name` and `Name.TF` rank above a bare `TF`, and that above `TF_id`. */
function endScorer(words: string): Scorer {
  const stem = `${THING}(?:${words})s?${THING}`;
  const hasWord = new RegExp(words);
  const score = scorer(
    `${stem}${NAME}|${NAME}${stem}`,
    `${stem}(?:values)?`,
    `${stem}${ID}|(?:${REGISTRY}?gene)?${ID}${stem}`,
  );
  // The long patterns are compiled when first used, and most headings have none of the words.
  return (heading) => (hasWord.test(keyOf(heading)) ? score(heading) : 0);
}

function pairScorer(mark: string, word: string): Scorer {
  const suffixed = (suffix: string): string =>
    `${PAIRED}?${suffix}(?:interactor)?${mark}|${PAIRED}${mark}${suffix}|(?:${word})${THING}${suffix}`;
  return scorer(suffixed(NAME), `${PAIRED}${mark}|${word}${THING}`, suffixed(ID));
}

/** A heading without its `#`, `1)` or `1:`. */
export function titleOfHeading(heading: string): string {
  return heading.replace(/^[#%\s]*(\(?\d+\)\s*|\d+:(?=\p{L}))?/u, '');
}

/** A heading in lower case, without spaces or punctuation. */
export function keyOf(heading: string): string {
  return titleOfHeading(heading)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** The words of a heading in lower case: `CoexWeight` and `coex_weight` both give "coex weight". */
export function headingWords(heading: string): string {
  return titleOfHeading(heading)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

export const HEADINGS = {
  source: endScorer(END_WORDS.map(([source]) => source).join('|')),
  target: endScorer(END_WORDS.map(([, target]) => target).join('|')),
  /** Ends of a pair, which say nothing of direction. */
  first: pairScorer('[1a]', 'bait'),
  second: pairScorer('[2b]', 'prey'),
  /** The target, where another column is the regulator. */
  gene: scorer(`(?:gene|operon)${NAME}`, 'genes?|operon', `gene${ID}`),
  /** Kinds of node, which tell a header from data but give a column no role. */
  noun: scorer(`(?:${NOUN})s?(?:${NAME}|${ID})?[12ab]?|${NAME}|${ID}`),
  type: scorer(
    '(?:regulatory|regulation|interaction|edge)?(?:sign|effect|mode)|mor|tfmode|modeof(?:regulation|action)',
    '(?:interaction|relation|relationship|regulation|edge|link)(?:type)?|predicate|metaedge',
    'type|function|kind|action',
  ),
  weight: scorer(
    '(?:edge)?weights?',
    'combinedscore',
    '.*score|importance|confidence|strength|likelihood|probability|prob|(?:partial)?correlation|p?corr?|value',
  ),
  /** Numbers that identify something and measure nothing. */
  identifier: scorer(
    '.*(?:ids?|identifier|locus|locustag|accession|entrez|ensembl|uniprot)\\d*|' +
      '.*(?:pmid|pubmed|index|year|taxon|reference|position).*|unnamed\\d*|rows?|no|number|key|start|end|',
  ),
};

export type HeadingKind = keyof typeof HEADINGS;

const MATCHING_ENDS = END_WORDS.map((pair) => pair.map(endScorer));

/** Whether two headings belong together, as ligand and receptor do, and ligand and target do not. */
export function areMatchingEnds(source: string, target: string): boolean {
  return MATCHING_ENDS.some(([first, second]) => first(source) > 0 && second(target) > 0);
}

const TWIN_MARKS = ['12', 'ab', 'xy', 'ij', 'uv', '01'];
const TWIN_WORDS = /^(row col(umn)?|subject object|head tail|tail head|query (array|subject|hit))$/;

/** Whether two headings differ only in their first words, and those make a pair. */
function beginWithTwinWords(first: string, second: string): boolean {
  const [[a, ...restOfA], [b, ...restOfB]] = [first, second].map((each) =>
    headingWords(each).split(' '),
  );
  return TWIN_WORDS.test(`${a} ${b}`) && restOfA.join() === restOfB.join();
}

/** Whether two headings differ only in a mark for first and second, as `protA` and `protB` do. */
export function areTwins(first: string, second: string): boolean {
  const [a, b] = [keyOf(first), keyOf(second)];
  if (a === '' || b === '') return false;
  if (a === b || `${a}1` === b || beginWithTwinWords(first, second)) return true;
  const differences = [...a].flatMap((letter, at) => (letter === b[at] ? [] : letter + b[at]));
  return a.length === b.length && differences.length === 1 && TWIN_MARKS.includes(differences[0]);
}

/** Whether two headings are the id and the name of one thing, as `gene_id` and `gene_name` are. */
export function areIdAndName(first: string, second: string): boolean {
  const [a, b] = [keyOf(first), keyOf(second)];
  const stemOf = (key: string): string => key.replace(/(id|name|symbol|label)$/, '');
  const namesFirst = /^(symbol|description)$/.test(b) && /^gene(id)?$/.test(a);
  return a !== b && (stemOf(a) === stemOf(b) || namesFirst);
}

/** A header without the headings that R and pandas make up, `V1 V2 V3` or `0 1 2`, which tell nothing. */
export function tellingHeadings(header: string[] | null): (string | undefined)[] | null {
  const given = header?.filter(Boolean) ?? [];
  const isMadeUp =
    given.length > 2 && given.every((cell) => /^(v|x|_c|col|column)?[ _]?\d+$/i.test(cell));
  return isMadeUp ? header!.map((cell) => (cell === '' ? cell : undefined)) : header;
}

/** `is_directed` and its kin hold 0 and 1, but measure nothing. */
export function headsFlag(heading: string): boolean {
  return /^([Ii]s|[Hh]as)[_ .A-Z]/.test(titleOfHeading(heading));
}

/** Tests and corrections. `AvgP` and `pInt` are probabilities, of which more is better. */
const OF_P =
  'adj\\w*|bonf\\w*|corr\\w*|bh|by|holm|perm\\w*|emp(irical)?|raw|nom(inal)?|fisher|hyper\\w*|enrich\\w*';
const NAMED_P = new RegExp(
  `^[pq]$|^adj(usted)? q$|\\bp (${OF_P})\\b|\\b(${OF_P}) p$|^pr (t|z|f|chi\\w*)$`,
);

/** Whether a heading names p-values, or a corrected form of them, that are not logarithms yet. */
export function headsPValues(heading: string): boolean {
  const words = headingWords(heading);
  return (
    !/log/.test(words.replace(/olog/g, '')) &&
    (NAMED_P.test(words) ||
      /(\b|adj)[pqe] ?val(ue)?s?\b|[pq]value|\b(padj\w*|adjp|fdr|fwer|bonferroni)\b/.test(words))
  );
}

/** Whether the headings are those of a table of protein interactions, which have no direction. */
export function declaresUndirected(headings: string[]): boolean {
  return headings.map(keyOf).some((key) => /^combinedscore$|interactor[a1]$|^stringida$/.test(key));
}

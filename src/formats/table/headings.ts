// The words by which a header names its columns. A score of 0 means no match; higher is better.

const THING = '(?:node|gene|protein|vertex)?';
const NAME = '(?:names?|symbol|label)';
const ID = '(?:ids?|identifier|locus|locustag|accession|entrez|ensembl|uniprot)';

const SOURCE =
  'source|src|from|tf|transcriptionfactor|regulator|regulatory|upstream|parent|kinase|enzyme|mirna|ligand';
const TARGET =
  'target|tgt|dst|dest|destination|sink|to|tg|regulated|regulatee|downstream|child|substrate|receptor';
const NOUN =
  'node|gene|protein|partner|interactor|neighbou?r|drug|compound|chemical|metabolite|reaction|disease|phenotype|pathway|term|complex|lncrna|mrna|host|virus|predator|head|tail|subject|object';
const PAIRED =
  '(?:node|gene|protein|participant|interactor|entity|vertex|item|partner|preferred|official|string|v|x|var|col|column)';

function scorer(...patterns: string[]): (heading: string) => number {
  const compiled = patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));
  return (heading) => {
    const key = keyOf(heading);
    const rank = compiled.findIndex((pattern) => pattern.test(key));
    return rank < 0 ? 0 : compiled.length - rank;
  };
}

/** The score of an end's ids. */
export const HEADS_IDS = 1;

/** Names rank above bare words, and those above ids. */
function endScorer(words: string): (heading: string) => number {
  const stem = `${THING}(?:${words})s?${THING}`;
  return scorer(`${stem}${NAME}`, stem, `${stem}${ID}`);
}

function pairScorer(mark: string, word: string): (heading: string) => number {
  const suffixed = (suffix: string): string =>
    `${PAIRED}?${suffix}(?:interactor)?${mark}|${PAIRED}${mark}${suffix}|${word}${THING}${suffix}`;
  return scorer(suffixed(NAME), `${PAIRED}${mark}|${word}${THING}`, suffixed(ID));
}

/** A heading without its `#` or `1)`. */
export function titleOfHeading(heading: string): string {
  return heading.replace(/^[#%\s]*(\(?\d+\)\s*)?/, '');
}

export function keyOf(heading: string): string {
  return titleOfHeading(heading)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

export const HEADINGS = {
  source: endScorer(SOURCE),
  target: endScorer(TARGET),
  /** Ends of a pair, which say nothing of direction. */
  first: pairScorer('[1a]', 'bait'),
  second: pairScorer('[2b]', 'prey'),
  /** The target, where another column is the regulator. */
  gene: scorer(`(?:gene|operon)${NAME}`, 'genes?|operon', `gene${ID}`),
  /** Kinds of node, which tell a header from data but give a column no role. */
  noun: scorer(`(?:${NOUN})s?(?:${NAME}|${ID})?[12ab]?|${NAME}|${ID}`),
  type: scorer(
    '(?:regulatory|regulation|interaction|edge)?(?:sign|effect|mode)|mor|modeof(?:regulation|action)',
    '(?:interaction|relation|relationship|regulation|edge|link)(?:type)?|predicate',
    'type|function|kind|action',
  ),
  weight: scorer(
    '(?:edge)?weights?',
    'combinedscore',
    '.*score|importance|confidence|strength|likelihood|probability|prob|correlation|corr?|value',
  ),
  /** Numbers that are no measure. */
  identifier: scorer(
    `.*${ID}\\d*|.*(?:pmid|pubmed|index|year|taxon|reference|position).*|unnamed\\d*|rows?|no|number|key|start|end|`,
  ),
};

/** `is_directed` and its kin hold 0 and 1, but measure nothing. */
export function headsFlag(heading: string): boolean {
  return /^([Ii]s|[Hh]as)[_ .A-Z]/.test(titleOfHeading(heading));
}

/** Whether the headings are those of a table of protein interactions, which have no direction. */
export function declaresUndirected(headings: string[]): boolean {
  return headings.map(keyOf).some((key) => /^combinedscore$|interactor[a1]$|^stringida$/.test(key));
}

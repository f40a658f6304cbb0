import { sentenceCase, withoutTitleCase } from './sentence-case';

/** MSigDB's collections. */
const SOURCE =
  /^(REACTOME|HALLMARK|KEGG(_MEDICUS(_REFERENCE)?)?|GO(BP|CC|MF)?|BIOCARTA|PID|WP|HP|MP)_(?=.*[A-Z]{2})/;
const ID = String.raw`(?:(?:GO|HP|MP|DOID|KEGG|REAC|WP|CORUM):[\w-]*\d|R-[A-Z]{3}-\d+(?:\.\d+)?|WP\d+|(?:path:)?[a-z]{2,4}\d{5}|P\d{5})`;
const SPECIES = String.raw`(?:Homo[ _]sapiens|Mus[ _]musculus|Rattus[ _]norvegicus|\((?:human|mouse)\))`;
const ONLY_ID = new RegExp(`^${ID}$`);
const LEADING_ID = new RegExp(`^${ID}[ _:~]+`);
const TRAILING = new RegExp(String.raw`(?:[ _]-)?[ _](?:${ID}|\(${ID}\)|${SPECIES})$`, 'i');
const LONGEST = 300;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

function withoutIds(name: string): string {
  // The Bader lab and WikiPathways write NAME%SOURCE%ID.
  let text = name.replace(/%[^%]+%.*$/, '').replace(LEADING_ID, '');
  while (TRAILING.test(text)) text = text.replace(TRAILING, '');
  return text.replace(SOURCE, '').replace(/\.$/, '').trim();
}

/**
 * A set's name in readable words, without its source, id and species. The description serves where
 * the name is only an id, or is the same words in capitals. `isSymbol` knows the names of genes.
 */
export function readableTitle(
  name: string,
  description: string,
  isSymbol: (word: string) => boolean,
): string {
  const [bare, told] = [name, description].map((text) =>
    withoutIds(text.slice(0, LONGEST).normalize()),
  );
  const isDescribed = ONLY_ID.test(bare)
    ? /\p{L}{3}/u.test(told) && !/^https?:/.test(told)
    : /\p{Ll}/u.test(told) && lettersOf(told) === lettersOf(bare);
  const text = isDescribed ? told : bare;
  if (text === '') return name;
  if (ONLY_ID.test(text) || isSymbol(name)) return text;
  const words = text.includes(' ') ? text : text.replaceAll('_', ' ');
  // "mRNA splicing" and "p53 pathway" begin as they should.
  const cased = /\p{Ll}/u.test(words) ? withoutTitleCase(words) : sentenceCase(words, isSymbol);
  return cased.replace(/^\p{Ll}(?=\p{Ll}*([\s,-]|$))/u, (letter) => letter.toUpperCase());
}

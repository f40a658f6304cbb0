const wordsIn = (text: string): string[] => text.trim().split(/\s+/);

/** Words whose case no rule gives. */
const SPELLINGS = new Map(
  wordsIn(`mRNA tRNA rRNA miRNA siRNA piRNA snRNA snoRNA ncRNA lncRNA mtDNA dsDNA dsRNA snRNP snoRNP
    mTOR mTORC1 mTORC2 cAMP cGMP CoA p53 p38 Golgi Wnt Notch Hedgehog Hippo Ras Rho Rab Toll Fanconi
    Alzheimer Parkinson Huntington Krebs Willebrand Okazaki Holliday NF-κB TNFα SUMO SUMOylation SNARE ERAD ESCRT COPI COPII SLIT
    ROBO SMAD STAT NADH NADPH GABA AMPA NMDA FOXO CREB AXIN NANOG TRAIL STING PERK SARS CoV III VII VIII XII`).map(
    (word) => [word.toUpperCase().replace('-Κ', 'K').replace('Α', 'A'), word],
  ),
);

/** Words that would otherwise be taken for a gene or an abbreviation. */
const PLAIN = new Set(
  wordsIn(`a an and as at by de do for in is its no non not of off on or out per pre pro sub the to
    up via vs co cis end gap ion rod cap sex fat eye ear red low box oxo arm age air bud cup dry egg
    gut gas leg lip old one two set sac tip top use wax rest large impact coil tank cell light chain
    rhythm lymph due are be can may key new clock`),
);

/** How a word of English or Latin may begin and end. MAPK, EGFR and NCAM do not. */
const ONSET =
  /^([^aeiouy]?|[bcfgps]l|[bcdfgpt]r|[cprstw]h|[cpst]hr|s[ckmnpqtw]|s[cpt][hlr]|[cp]hl|[dt]w|kn|pn|ps|wr)[aeiouy]/;
const CODA =
  /[aeiouy]([^aeiouy]?|[lnrs][cdkpt]|[lr][bfglmn]|ng|mb|mp|[cfpx]t|ck|[cgpst]h|[lnrt]ch|[dflnprw]th|ngth|ght|ll|ss|ff|sm|gn|gm|w[ln]|[mr]ph|nx|thm)s?$/;
const LONGEST_ABBREVIATION = 6;

function inItsCase(word: string, isSymbol: (word: string) => boolean): string {
  const lower = word.toLowerCase();
  const spelled = SPELLINGS.get(word);
  if (spelled) return spelled;
  if (PLAIN.has(lower)) return lower;
  const singular = word.endsWith('S') && SPELLINGS.get(word.slice(0, -1));
  if (singular) return `${singular}s`;
  const enzyme = /^([AG]TP|[DR]N)(ASES?)$/.exec(word);
  if (enzyme) return enzyme[1] + enzyme[2].toLowerCase();
  const isWord =
    word.length > 3 &&
    !/\d/.test(word) &&
    !isSymbol(word) &&
    (word.length > LONGEST_ABBREVIATION || (ONSET.test(lower) && CODA.test(lower)));
  return isWord ? lower : word;
}

/** Turns "Cell Cycle" into "Cell cycle", so that the titles of one collection are alike. */
export function withoutTitleCase(text: string): string {
  const long = text.match(/(?<=[ -])\p{L}\p{Ll}{4,}(?![\p{L}\p{M}\d])/gu) ?? [];
  const capitalised = long.filter((word) => /^\p{Lu}/u.test(word));
  if (capitalised.length * 2 < long.length) return text;
  return text.replace(/(?<=[ :-])\p{Lu}\p{Ll}{2,}(?![\p{L}\p{M}\d])/gu, (word) => {
    const lower = word.toLowerCase();
    return (
      SPELLINGS.get(word.toUpperCase()) ?? (word.length > 3 || PLAIN.has(lower) ? lower : word)
    );
  });
}

/** Turns capitals to lower case, but for abbreviations, numerals and the names of genes. */
export function sentenceCase(capitals: string, isSymbol: (word: string) => boolean): string {
  return capitals.replace(/[\p{L}\d]+/gu, (word, at: number) =>
    // As in "vitamin A", the letter is a name where it is not an article.
    word === 'A' && !/(^|\b(OF|TO|IN|BY|AS|WITH|FROM|VIA) )$/.test(capitals.slice(0, at))
      ? word
      : inItsCase(word, isSymbol),
  );
}

import type { Enrichment, SetOverlap } from '../enrichment/enrichment';
import type { SetIndex } from '../enrichment/set-index';
import { machineOrTitle } from './naming-machines';

/** A set that a module could be named for. */
export interface Namesake {
  name: string;
  row: SetOverlap;
}

/** Sets whose log p is at least this share of the best one's fit about equally. */
const ABOUT_EQUAL = 0.7;
const MOST_CANDIDATES = 60;
/** One or two genes in common may be significant, but say little of a module. */
const LEAST_OVERLAP = 3;
/**
 * Among hundreds of modules, some reach a q of 0.05 by luck. So the smaller a set's share of a
 * module, the smaller the q that it needs to name it.
 */
const CONVINCING = [
  { share: 0.5, q: 0.05 },
  { share: 0.1, q: 1e-3 },
  { share: 0, q: 1e-8 },
];
const SHORT_TITLE = 24;
/** What adds to a set's score, whose base is its share of the best log p. */
const WEIGHTS = { theme: 0.4, coverage: 0.25, length: -0.15, detail: -0.12, borrowed: -0.3 };
/** A set that scores this much less than the best is no second choice. */
const WORST_SHORTFALL = 0.2;

/** A virus or a disease borrows the cell's machines, so its sets fit them well and name them badly. */
const BORROWED =
  /\b(vir(al|us|ion)|HIV|HCMV|SARS|influenza|leishmania|infect\w*|host|diseases?|disorders?|defective|mutants?|syndrome|cancer|Vif|Vpu|Vpr|Nef|Rev|Tat|NS[12])\b/i;
/** A gene's symbol, or an abbreviation that not every biologist knows. */
const DETAIL = /\b(?!DNA|RNA|TCA|ATP|GTP|GPCR|III)[A-Z]([A-Z]{2}|[A-Za-z]*\d)/;
const FILLER = /^(of|the|and|by|in|to|a|via|for|with|from|regulation|mediated|dependent|pathway)$/;

const wordsOfTitle = (title: string): Set<string> =>
  new Set((title.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).filter((word) => !FILLER.test(word)));

/** The sets that fit a module about as well as any, the most telling first. */
export function namesakesAmong(
  { sets, genes }: Enrichment,
  index: SetIndex,
  nodeNames: string[],
): Namesake[] {
  const convincing = sets.filter(
    ({ overlap, q }) =>
      overlap >= LEAST_OVERLAP &&
      CONVINCING.some((bar) => q <= bar.q && overlap >= bar.share * genes),
  );
  const rows = convincing
    .filter(({ logP }) => logP <= convincing[0].logP * ABOUT_EQUAL)
    .slice(0, MOST_CANDIDATES);
  const titles = rows.map(({ set }) => index.titleOf(set));
  const words = titles.map(wordsOfTitle);
  const uses = new Map<string, number>();
  for (const some of words) for (const word of some) uses.set(word, (uses.get(word) ?? 0) + 1);
  const widest = Math.max(...rows.map(({ overlap }) => overlap));

  const scored = rows.map((row, at) => {
    const title = titles[at];
    // Words that the other sets use too are the module's theme, and not one set's detail.
    let theme = 0;
    for (const word of words[at]) theme += (uses.get(word)! - 1) / rows.length / words[at].size;
    const score =
      row.logP / rows[0].logP +
      WEIGHTS.theme * theme +
      WEIGHTS.coverage * (row.overlap / widest) +
      WEIGHTS.length * Math.log2(Math.max(1, title.length / SHORT_TITLE)) +
      WEIGHTS.detail * Number(DETAIL.test(title)) +
      WEIGHTS.borrowed * Number(BORROWED.test(title));
    return { row, title, score };
  });
  return scored
    .sort((a, b) => b.score - a.score)
    .filter(({ score }) => score >= scored[0].score - WORST_SHORTFALL)
    .map(({ row, title }) => ({
      row,
      name: machineOrTitle(
        title,
        row.nodes.map((node) => nodeNames[node]),
      ),
    }));
}

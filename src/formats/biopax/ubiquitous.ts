import type { Entity } from './model';

/** Water, ions, nucleotides and carriers, which so many reactions share that they tell nothing of order. */
const NAMES = new Set(
  `water, h2o, h+, proton, hydron, oxygen, dioxygen, o2, carbon dioxide, co2, ammonia, ammonium,
  nh3, nh4+, phosphate, orthophosphate, hydrogenphosphate, inorganic phosphate, phosphoric acid,
  diphosphate, pyrophosphate, diphosphoric acid, atp, adp, amp, gtp, gdp, gmp, ctp, cdp, cmp, utp,
  udp, ump, adenosine triphosphate, adenosine diphosphate, adenosine 5'-triphosphate,
  adenosine 5'-diphosphate, nad, nad+, nadh, nadp, nadp+, nadph, nad(p)+, nad(p)h, fad, fadh2, coa,
  coa-sh, coenzyme a, s-adenosyl-l-methionine, s-adenosyl-l-homocysteine, adomet, adohcy`.split(
    /,\s+/,
  ),
);
/** Pi is phosphate, but PI in capitals is a lipid. */
const EXACT_NAMES = new Set(['Pi', 'PPi']);
/** As in `ATP(4-) [ChEBI:30616]`. */
const CHARGE_AND_ID = /(\(\d?[+-]\))?( \[[^[\]]*\])?$/;

/** The name that marks a small molecule as ubiquitous, if it has one. */
export function ubiquitousName({ element, reference }: Entity): string | undefined {
  return [...element.names, ...(reference?.element.names ?? [])]
    .filter((name) => name.length < 80)
    .map((name) => name.replace(CHARGE_AND_ID, ''))
    .find((name) => NAMES.has(name.toLowerCase()) || EXACT_NAMES.has(name));
}

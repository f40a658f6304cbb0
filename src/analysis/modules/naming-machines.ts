/**
 * Large protein complexes, by the roots that HGNC and MGI give their subunits' symbols. Pathway
 * databases have few sets for them, but many for what they act on: the proteasome fits dozens of
 * pathways equally well, and the name of none says "proteasome".
 */
const MACHINES: [name: string, subunit: RegExp, mention: RegExp][] = [
  ['Proteasome', /^PSM[A-G]\d/i, /^(\w+ ){0,2}proteasom/i],
  ['Ribosome', /^RP[LS](\d+[AXYL]?\d?|A|P\d)$/i, /ribosom/i],
  ['Mitochondrial ribosome', /^MRP[LS]\d/i, /ribosom/i],
  ['Respiratory chain', /^(NDUF|UQCR|SDH[A-D]$|COX\d)/i, /respirat|complex I|oxidative/i],
  ['ATP synthase', /^ATP5/i, /ATP synth/i],
  ['V-ATPase', /^ATP6(V|AP)/i, /ATPase/i],
  ['Mediator', /^MED\d/i, /mediator/i],
  ['Integrator', /^INTS\d/i, /integrator/i],
  ['RNA polymerase', /^POLR\d/i, /RNA pol/i],
  ['RNA exosome', /^EXOSC\d/i, /exosome/i],
  ['SWI/SNF', /^(SMARC[A-E]\d|ARID[12])/i, /SWI/i],
  ['COP9 signalosome', /^COPS\d/i, /COP9/i],
  ['Nuclear pore', /^NUP\d/i, /nuclear pore/i],
];
const LEAST_SUBUNITS = 5;

/** The name of the complex that at least half of a set's overlap belongs to, or else the set's title. A title that mentions it stays. */
export function machineOrTitle(title: string, overlap: string[]): string {
  const least = Math.max(LEAST_SUBUNITS, overlap.length / 2);
  const machine = MACHINES.find(
    ([, subunit]) => overlap.filter((gene) => subunit.test(gene)).length >= least,
  );
  return machine && !machine[2].test(title) ? machine[0] : title;
}

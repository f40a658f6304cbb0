import { counted, quoted } from '../core/wording';
import type { NetworkParts } from '../graph/build';
import { REGULATOR, regulatoryRolesOf, TARGET } from './letter-case';
import type { Report } from './report';

/** Yeast proteins are their gene's name with a p: Cyc8p, Ykr064wp. */
const YEAST_PROTEIN = /^([A-Z][a-z]{2}\d{1,3}|Y[A-Pa-p][LRlr]\d{3}[WCwc])p$/;
/** Bacterial proteins may have a hyphen that their genes lack: H-NS. */
const HYPHENATED = /^[A-Z][A-Za-z]{0,3}-[A-Z][A-Za-z]{0,3}$/;

/** The name of a protein's gene in lower case, where a rule gives it. */
function geneOf(protein: string): string | undefined {
  if (protein.endsWith('p') && YEAST_PROTEIN.test(protein))
    return protein.slice(0, -1).toLowerCase();
  if (protein.includes('-') && HYPHENATED.test(protein))
    return protein.replace('-', '').toLowerCase();
  return undefined;
}

/** The regulators that are targets only under their gene's spelling, each with that gene. */
function regulatorsSpelledApart(parts: NetworkParts): number[][] {
  const proteins = new Map<string, number>();
  parts.names.forEach((name, node) => {
    const gene = geneOf(name);
    if (gene) proteins.set(gene, node);
  });
  if (proteins.size === 0) return [];
  const roles = regulatoryRolesOf(parts);
  const pairs: number[][] = [];
  parts.names.forEach((name, gene) => {
    const protein = roles[gene] & TARGET ? proteins.get(name.toLowerCase()) : undefined;
    if (protein === undefined || roles[protein] !== REGULATOR) return;
    pairs.push([protein, gene]);
    proteins.delete(name.toLowerCase());
  });
  return pairs;
}

/** The pairs of nodes to make one if `join` is set. If it is not given, a notice offers that. */
export function geneMerges(
  parts: NetworkParts,
  join: boolean | undefined,
  report: Report,
): number[][] {
  const pairs = join === false ? [] : regulatorsSpelledApart(parts);
  if (pairs.length === 0) return [];
  const count = counted(pairs.length, 'regulator');
  const example = pairs[0].map((node) => quoted(parts.names[node])).join(' and ');
  if (join) {
    report.notice(`Joined ${count} with a gene that is spelled differently, such as ${example}.`, {
      label: 'Keep them apart',
      options: { joinGenes: false },
    });
    return pairs;
  }
  report.notice(
    `Kept apart ${count} from a target that may be the same gene, such as ${example}. No path runs through them.`,
    { label: 'Join them', options: { joinGenes: true } },
  );
  return [];
}

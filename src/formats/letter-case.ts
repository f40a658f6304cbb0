import { counted, quoted } from '../core/wording';
import type { NetworkParts } from '../graph/build';
import type { Report } from './report';

const URI = /^([a-z][a-z\d+.-]*:\/\/|urn:)/i;
export const REGULATOR = 1;
export const TARGET = 2;

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** Sets of two or more nodes whose names differ in letter case alone. */
function caseVariants(names: string[]): number[][] {
  // Most names have no variant, and counting hashes shows that at a fraction of the cost of a map.
  const hashes = Uint32Array.from(
    names,
    (name) => hashOf(name.toLowerCase()) % (names.length * 16),
  );
  const counts = new Uint8ClampedArray(names.length * 16);
  for (const hash of hashes) counts[hash]++;
  const firstOf = new Map<string, number>();
  const variants = new Map<number, number[]>();
  names.forEach((name, node) => {
    if (counts[hashes[node]] === 1 || URI.test(name)) return;
    const folded = name.toLowerCase();
    const first = firstOf.get(folded);
    if (first === undefined) firstOf.set(folded, node);
    else if (variants.has(first)) variants.get(first)!.push(node);
    else variants.set(first, [first, node]);
  });
  return [...variants.values()];
}

/** By node, whether it is a `REGULATOR`, a `TARGET`, or both. */
export function regulatoryRolesOf({ names, types, relations }: NetworkParts): Uint8Array {
  const roles = new Uint8Array(names.length);
  for (let index = 0; index < relations.length; index++) {
    if (!types[relations.types[index]].directed) continue;
    roles[relations.sources[index]] |= REGULATOR;
    roles[relations.targets[index]] |= TARGET;
  }
  return roles;
}

/** Each regulator (AcrR) that is a target only as its gene (acrR), if that runs through the file. */
function regulatorsWithGenes(parts: NetworkParts, variants: number[][]): number[][] {
  const roles = regulatoryRolesOf(parts);
  const tail = (node: number): string => parts.names[node].slice(1);
  const merges: number[][] = [];
  for (const nodes of variants) {
    const regulators = nodes.filter((node) => roles[node] === REGULATOR);
    const genes = nodes.filter((node) => roles[node] & TARGET);
    if (regulators.length === 0 || genes.length === 0) continue;
    merges.push([
      ...regulators,
      genes.find((gene) => tail(gene) === tail(regulators[0])) ?? genes[0],
    ]);
  }
  const merged = merges.reduce((sum, nodes) => sum + nodes.length - 1, 0);
  const all = roles.reduce((sum, role) => sum + (role & REGULATOR), 0);
  return merged >= 3 && merged * 10 >= all ? merges : [];
}

/** The sets of nodes to make one, each led by the node whose name stays. */
export function caseMerges(
  parts: NetworkParts,
  matchCase: boolean | undefined,
  report: Report,
): number[][] {
  const variants = caseVariants(parts.names);
  if (variants.length === 0) return [];
  const example = ([[a, b]]: number[][]): string =>
    `${quoted(parts.names[a])} and ${quoted(parts.names[b])}`;
  const keepApart = { label: 'Keep them apart', options: { matchCase: true } };

  if (matchCase === false) {
    const count = counted(variants.length, 'name');
    report.notice(`Merged the letter cases of ${count}, such as ${example(variants)}.`, keepApart);
    return variants;
  }
  const merges = matchCase ? [] : regulatorsWithGenes(parts, variants);
  if (merges.length > 0) {
    report.notice(
      `${counted(merges.length, 'regulator')} appear as targets only in another letter case, ` +
        `such as ${example(merges)}. Each is one node with its gene.`,
      keepApart,
    );
  }
  const absorbed = new Set(merges.flatMap((nodes) => nodes.slice(1)));
  const apart = variants
    .map((nodes) => nodes.filter((node) => !absorbed.has(node)))
    .filter((nodes) => nodes.length > 1);
  if (apart.length > 0) {
    report.notice(
      `Kept apart ${counted(apart.flat().length, 'name')} that differ only in letter case, ` +
        `such as ${example(apart)}.`,
      { label: 'Merge them', options: { matchCase: false } },
    );
  }
  return merges;
}

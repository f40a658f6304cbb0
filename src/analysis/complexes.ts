import { listAt } from '../core/arrays';
import type { Complex } from '../graph/network';

/** The largest first, and of equally large ones a complex before its parts. */
export function complexesBySize(complexes: Complex[]): number[] {
  const wholes = wholesOf(complexes).map(({ length }) => length);
  const depths = new Uint32Array(complexes.length);
  const ready = [...complexes.keys()].filter((complex) => wholes[complex] === 0);
  for (const complex of ready) {
    for (const part of complexes[complex].parts) {
      depths[part] = Math.max(depths[part], depths[complex] + 1);
      if (--wholes[part] === 0) ready.push(part);
    }
  }
  const size = (complex: number): number => complexes[complex].members.length;
  return [...complexes.keys()].sort((a, b) => size(b) - size(a) || depths[a] - depths[b] || a - b);
}

/** A complex and all that it is made of, each with its least number of steps from it. */
export function descendantsOf(complexes: Complex[], root: number): Map<number, number> {
  const depths = new Map([[root, 0]]);
  for (const [complex, depth] of depths) {
    for (const part of complexes[complex].parts) if (!depths.has(part)) depths.set(part, depth + 1);
  }
  return depths;
}

/** For each complex, those that it is directly part of. */
export function wholesOf(complexes: Complex[]): number[][] {
  const wholes = complexes.map((): number[] => []);
  complexes.forEach(({ parts }, whole) => parts.forEach((part) => wholes[part].push(whole)));
  return wholes;
}

/** The members of a complex that are in none of its parts. */
export function ownMembersOf(complexes: Complex[], complex: number): number[] {
  const { members, parts } = complexes[complex];
  const inParts = new Set(parts.flatMap((part) => complexes[part].members));
  return members.filter((node) => !inParts.has(node));
}

/** By node: the complexes that hold it, at any depth. */
export function holdersOf(complexes: Complex[]): Map<number, number[]> {
  const holders = new Map<number, number[]>();
  complexes.forEach(({ members }, complex) => {
    for (const node of members) listAt(holders, node).push(complex);
  });
  return holders;
}

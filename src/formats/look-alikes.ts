import { counted, quoted } from '../core/wording';
import type { Report } from './report';

/** A text without a full stop at its end, and with wide or composed letters in their usual form. */
export function plainSpelling(text: string): string {
  return text.normalize('NFKC').replace(/(?<=[\p{L}\d])\.$/u, '');
}

/** Sets of two or more nodes whose names have the same `key`, which may differ only from an unusual name. */
function setsAlike(names: string[], unusual: string[], key: (name: string) => string): number[][] {
  const sets = new Map<string, number[]>(unusual.map((name) => [key(name), []]));
  const keys = new Map(unusual.map((name) => [name, key(name)]));
  names.forEach((name, node) => sets.get(keys.get(name) ?? name)?.push(node));
  return [...sets.values()].filter((nodes) => nodes.length > 1);
}

/**
 * The sets of nodes to make one, because Unicode writes the same accent in two ways. Names that
 * differ by a full stop or by the width of their letters only get a notice.
 */
export function lookAlikeMerges(names: string[], mayMerge: boolean, report: Report): number[][] {
  const unusual = names.filter((name) => /[^ -~]|\.$/.test(name));
  if (unusual.length === 0) return [];
  const merges = mayMerge ? setsAlike(names, unusual, (name) => name.normalize()) : [];
  if (merges.length > 0) {
    report.notice(
      `Merged ${counted(merges.length, 'name')} whose accents are encoded in two ways, such as ${quoted(names[merges[0][0]])}.`,
    );
  }
  const absorbed = new Set(merges.flatMap((nodes) => nodes.slice(1)));
  const apart = setsAlike(names, unusual, plainSpelling)
    .map((nodes) => nodes.filter((node) => !absorbed.has(node)))
    .filter((nodes) => nodes.length > 1);
  if (apart.length > 0) {
    const [first, second] = apart[0].map((node) => quoted(names[node]));
    report.notice(
      `Kept apart ${counted(apart.flat().length, 'name')} that differ only in a full stop or in the form of a letter, ` +
        `such as ${first} and ${second}. If they are one node, spell them alike in the file.`,
    );
  }
  return merges;
}

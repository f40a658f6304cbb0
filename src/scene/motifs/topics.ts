import { KINDS, wordsForMotif } from '../../analysis/motifs/catalogue';
import { someNames } from '../../analysis/motifs/wording';
import { counted } from '../../core/wording';
import type { Group } from '../../layout/motifs/drawing';
import type { Topic } from '../diagram/diagram';

const NAMED = 8;

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export function headsOf({ pieces }: Group): number[] {
  return [...new Set(pieces.flatMap(({ heads }) => heads))];
}

export function countOf({ pieces }: Group): number {
  return pieces.reduce((sum, { count }) => sum + count, 0);
}

export function titleOfGroup(group: Group, names: string[]): string {
  const [{ name, kind }] = group.pieces;
  const count = countOf(group);
  const what = count > 1 ? counted(count, KINDS[kind].noun) : capitalised(wordsForMotif(name).noun);
  return `${what} of ${someNames(headsOf(group).map((node) => names[node]))}`;
}

export function topicOf(group: Group, names: string[], openMotifs: string[]): Topic {
  const { pieces, nodes, key, isOpen } = group;
  const heads = new Set(headsOf(group));
  const tails = nodes.filter((node) => !heads.has(node)).map((node) => names[node]);
  const omitted = pieces.some((piece) => piece.omitted > 0);
  const role = KINDS[pieces[0].kind].tails;
  const lines: string[] = [];
  const plural = role === 'leaf' ? 'leaves' : undefined;
  if (tails.length > 0)
    lines.push(`${counted(tails.length, role, plural)}: ${someNames(tails, NAMED)}`);
  if (omitted) {
    const more = pieces.length > 1 ? 'More are' : counted(pieces[0].omitted, 'more is', 'more are');
    lines.push(`${more} not drawn`);
  }
  if (key) lines.push(isOpen ? 'Click to collapse' : 'Click to open');
  const open = isOpen ? openMotifs.filter((other) => other !== key) : [...openMotifs, key!];
  return {
    title: titleOfGroup(group, names),
    lines,
    nodes,
    ...(key && { change: { openMotifs: open } }),
  };
}

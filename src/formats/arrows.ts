import { withPlainMinus } from './signs';

/** The heads of an arrow between two names, each as the arrow that would point forward. */
export interface Arrow {
  forward?: '->' | '-|';
  backward?: '->' | '-|';
}

const DRAWN: Record<string, string> = { '→': '->', '←': '<-', '↔': '<->', '⊣': '-|', '⊢': '|-' };

/** Reads `->`, `|-`, `<->` and their kin. A line without a head is no arrow. */
export function arrowOf(text: string): Arrow | undefined {
  if (text.length > 6) return undefined;
  const [, left, right] =
    /^'?([<|]?)[-=]{1,3}([>|]?)$/.exec(DRAWN[text] ?? withPlainMinus(text)) ?? [];
  if (!left && !right) return undefined;
  const headOf = (mark: string): Arrow['forward'] =>
    mark === '|' ? '-|' : mark ? '->' : undefined;
  return { forward: headOf(right), backward: headOf(left) };
}

export const isArrow = (text: string): boolean => arrowOf(text) !== undefined;

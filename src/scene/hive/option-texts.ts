import { parseNumber } from '../../formats/numbers';

// The options of the hive plot that are typed as lists of numbers.

export const MOST_CUTS = 7;
export const MAGNIFICATIONS = { min: 0.01, max: 1000 };

export function cutsIn(text: string): number[] {
  return text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(parseNumber);
}

export function areCuts(text: unknown): boolean {
  if (typeof text !== 'string') return false;
  const cuts = cutsIn(text);
  return cuts.length <= MOST_CUTS && cuts.every((cut, at) => cut > (cuts[at - 1] ?? -Infinity));
}

const MAGNIFIED = /(.+?)=\s*([\d.]+)\s*(?:[,;]|$)/gy;

/** Factors by the name of a part. */
export function magnificationsIn(text: string): Map<string, number> {
  return new Map([...text.matchAll(MAGNIFIED)].map(([, part, by]) => [part.trim(), Number(by)]));
}

export function areMagnifications(text: unknown): boolean {
  return (
    typeof text === 'string' &&
    text.replace(MAGNIFIED, '').trim() === '' &&
    [...magnificationsIn(text).values()].every(
      (factor) => factor >= MAGNIFICATIONS.min && factor <= MAGNIFICATIONS.max,
    )
  );
}

import type { Random } from '../core/random';

const CONSONANTS = 'bcdfghklmnprstvxz';
const VOWELS = 'aeiou';

/** Invents stems for gene names, never the same one twice. */
export function stemMaker(random: Random): () => string {
  const used = new Set<string>();
  return () => {
    let stem = random.pick(CONSONANTS) + random.pick(random.chance(0.7) ? VOWELS : CONSONANTS);
    do stem += random.pick(CONSONANTS);
    while (used.has(stem));
    used.add(stem);
    return stem;
  };
}

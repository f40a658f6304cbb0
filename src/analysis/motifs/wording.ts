import { classOfKey } from '../census/classes';
import { titleOfClass } from '../census/names';
import { wordsForMotif } from './catalogue';
import { isMotifName } from './names';

const NAMED_IN_FULL = 4;

/** "feed-forward loop", or for a class of the census "cascade (id 12)". */
export function nounOf(motif: string, directed = true): string {
  if (isMotifName(motif)) return wordsForMotif(motif).noun;
  const name = classOfKey(motif, directed)?.name;
  if (!name) return `class ${motif}`;
  return `${titleOfClass(name)} (id ${motif.split(':')[1]})`;
}

/** "A, B, C", or "A, B, C and 12 more". */
export function someNames(names: readonly string[], most = NAMED_IN_FULL): string {
  if (names.length <= most) return names.join(', ');
  return `${names.slice(0, most - 1).join(', ')} and ${names.length - most + 1} more`;
}

/** "every bi-fan", "every bi-fan with crp", or "the bi-fan of A, B, C, D". */
export function choiceInWords(motif: string, genes: readonly string[], directed = true): string {
  const noun = nounOf(motif, directed);
  if (genes.length > 1) return `the ${noun} of ${someNames(genes)}`;
  return `every ${noun}${genes.length === 1 ? ` with ${genes[0]}` : ''}`;
}

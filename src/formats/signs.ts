import { OptionError } from '../core/errors';
import { quoted } from '../core/wording';
import type { Sign } from '../graph/vocabulary';
import { plainSpelling } from './look-alikes';

const SYMBOLS = new Map<string, Sign>([
  ['+', 'activation'],
  ['->', 'activation'],
  ['-', 'repression'],
  ['-|', 'repression'],
  ['+-', 'dual'],
  ['-+', 'dual'],
  ['+/-', 'dual'],
  ['-/+', 'dual'],
  ['±', 'dual'],
  ['?', 'unknown'],
]);

const WORDS: [RegExp, Sign][] = [
  [/^(activat|stimulat|induc|upregulat)(e|es|ed|ion|tion|or|er|ing|ory)$/, 'activation'],
  [/^(positive|positively|up|promotes|promotion|increases)$/, 'activation'],
  [/^(repress|inhibit|suppress|downregulat)(e|es|s|ed|ion|on|or|ing|ory)?$/, 'repression'],
  [/^(negative|negatively|down|decreases)$/, 'repression'],
  [/^(dual|both)$/, 'dual'],
  [/^(unknown|unspecified|undefined)$/, 'unknown'],
];

/** Words that qualify a sign without changing it. Any other word makes a phrase a type of its own. */
const QUALIFIER =
  /^(auto|self|(in)?direct(ly)?|transcription(al)?|regulat(ion|es|or)|activity|quantity|by|of|and|or|expression|effect|mechanism|(de)?stabilization|process)$/;

/** Hyphens and dashes of every kind as the plain minus. */
export function withPlainMinus(text: string): string {
  return text.replace(/[\u2010-\u2015\u2212]/g, '-');
}

/** The sign that a symbol, word or phrase stands for, if any. */
export function signOf(value: string): Sign | undefined {
  const text = withPlainMinus(plainSpelling(value)).toLowerCase();
  const symbol = SYMBOLS.get(text.replace(/^'|\s/g, ''));
  if (symbol) return symbol;
  const signs = new Set<Sign>();
  // "by repression" names the mechanism of a sign that the phrase has given already.
  for (const word of text.replace(/ by repression$/, '').split(/[\s_/,;-]+/)) {
    const stem = word.replace(/^auto(?=.)/, '');
    const sign = WORDS.find(([pattern]) => pattern.test(stem))?.[1];
    if (sign) signs.add(sign);
    else if (!QUALIFIER.test(stem)) return undefined;
  }
  if (signs.has('activation') && signs.has('repression')) return 'dual';
  return signs.size === 1 ? [...signs][0] : undefined;
}

/** 1, −1 and 0. */
export const SIGNED_CODES: ReadonlyMap<number, Sign> = new Map([
  [1, 'activation'],
  [-1, 'repression'],
  [0, 'unknown'],
]);

/** 1, 2 and 3, which count as signs only in a column that the user picks. */
export const COUNTED_CODES: ReadonlyMap<number, Sign> = new Map([
  [1, 'activation'],
  [2, 'repression'],
  [3, 'dual'],
]);

/** The user's `A=activation,R=repression`, by spelling in lower case. */
export function parseSigns(text = ''): Map<string, Sign | 'keep'> {
  const entry = /\s*(.+?)\s*=\s*(activation|repression|dual|unknown|keep)\s*(,|$)/gisy;
  if (text.replace(entry, '') !== '') {
    throw new OptionError(
      `${quoted(text)} does not give signs. Write them as in A=activation,R=repression,D=dual,U=unknown.`,
    );
  }
  const entries = [...text.toLowerCase().matchAll(entry)];
  return new Map(entries.map(([, spelling, sign]) => [spelling, sign as Sign | 'keep']));
}

/** Whether a sign is spelled as a verb or an arrow, and so says which end acts on the other. */
export function isSignedVerb(spelling: string): boolean {
  return /^-[>|]$|(ates|its|ses|otes|uces)\b/i.test(spelling) && signOf(spelling) !== undefined;
}

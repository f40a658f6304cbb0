import { counted, quoted } from '../core/wording';
import { isSign, knownTypeOf, UNTYPED } from '../graph/vocabulary';
import { plainSpelling } from './look-alikes';
import { isMissing } from './numbers';
import type { Report } from './report';
import { parseSigns, signOf } from './signs';

const PREVIEWED_TYPES = 40;

/** The name that each spelling of a type stands for. */
export function typeNames(spellings: string[], report: Report, signs?: string): string[] {
  const chosen = parseSigns(signs);
  const firstSpelling = new Map<string, string>();
  const named = spellings.map((spelling) => {
    const choice = chosen.get(spelling.toLowerCase());
    if (choice) return choice === 'keep' ? spelling : choice;
    const standard = signOf(spelling) ?? knownTypeOf(plainSpelling(spelling));
    if (standard || isMissing(spelling)) return standard;
    const folded = plainSpelling(spelling).toLowerCase();
    if (!firstSpelling.has(folded)) firstSpelling.set(folded, spelling);
    return firstSpelling.get(folded);
  });
  const blank = named.some((name) => name && isSign(name)) ? 'unknown' : UNTYPED;
  const names = named.map((name) => name ?? blank);

  report.detected.types ??= spellings
    .slice(0, PREVIEWED_TYPES)
    .map((spelling, index) => ({ spelling, name: names[index] }));

  const renamings = spellings.flatMap((spelling, index) =>
    spelling.toLowerCase() === names[index] ||
    spelling === names[index] ||
    (!spelling && blank === UNTYPED)
      ? []
      : `${spelling ? quoted(spelling) : 'an empty cell'} as ${quoted(names[index])}`,
  );
  const renamed = [...new Set(renamings)];
  if (renamed.length > 0) {
    const rest = renamed.length > 5 ? `, and ${counted(renamed.length - 5, 'more spelling')}` : '';
    report.notice(`Read ${renamed.slice(0, 5).join(', ')}${rest}.`);
  }
  return names;
}

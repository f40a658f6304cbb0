import { counted, quoted } from '../../core/wording';
import type { Report } from '../report';
import { type GeneSet, type IsGene, parseGeneSets } from './gene-sets';
import { textLinesOf } from './lines';

const KEY_WITHIN_CHARACTERS = 2 ** 16;
const KEY_LINE = /^"*([^\s",;]+)"*[\s,;]+"?([^\t]+?)"?$/;

/** A count, and as many lines of a code and its meaning, above rows that use those codes. */
function keyOf(text: string): { titles: Map<string, string>; lastLine: number } | null {
  const at = textLinesOf(text.slice(0, KEY_WITHIN_CHARACTERS))
    .slice(0, 4)
    .findIndex((line) => /^"?\d+"?$/.test(line.text));
  if (at < 0) return null;
  const lines = textLinesOf(text);
  const end = at + 1 + Number(lines[at].text.replaceAll('"', ''));
  const entries = lines.slice(at + 1, end).map((line) => KEY_LINE.exec(line.text));
  if (end >= lines.length || entries.includes(null)) return null;
  const titles = new Map(entries.map((entry) => [entry![1], entry![2].replaceAll('_', ' ')]));
  const usesCode = lines
    .slice(end, end + 3)
    .some((line) => titles.has(KEY_LINE.exec(line.text)?.[2] ?? ''));
  return usesCode && titles.size === entries.length
    ? { titles, lastLine: lines[end - 1].number }
    : null;
}

/** Typed names differ in letter case or by a full stop. Short codes that differ so are other codes. */
function withOneSpelling(sets: GeneSet[], report: Report): GeneSet[] {
  const bySpelling = new Map<string | GeneSet, GeneSet>();
  let example = '';
  for (const set of sets.toSorted((a, b) => b.genes.length - a.genes.length)) {
    const plain = set.name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
    const spelling = plain.length > 2 ? plain : set;
    const commoner = bySpelling.get(spelling);
    if (commoner) {
      commoner.genes = commoner.genes.concat(set.genes);
      example ||= `${quoted(set.name)} for ${quoted(commoner.name)}`;
    } else bySpelling.set(spelling, set);
  }
  const kept = new Set(bySpelling.values());
  if (example)
    report.notice(
      `Merged ${counted(sets.length - kept.size, 'other spelling')} of a category, such as ${example}.`,
    );
  return sets.filter((set) => kept.has(set));
}

export function startsAsCategories(text: string): boolean {
  return keyOf(text) !== null;
}

/** Reads a table of genes and their categories, with or without a key to its codes; GMT; or GAF. */
export function parseCategories(
  file: { name: string; text: string },
  isGene: IsGene,
  report: Report,
  kind: 'category' | 'gene set' = 'category',
): GeneSet[] {
  const key = keyOf(file.text);
  if (!key) {
    const sets = parseGeneSets(file, kind, isGene, report);
    // A database's sets are not typed, and two of them may well be spelled alike.
    const isPublished = kind === 'gene set' && sets[0]?.description !== undefined;
    return isPublished ? sets : withOneSpelling(sets, report);
  }
  // The key's lines stay, empty, so that messages count lines as the file does.
  const lines = file.text.split(/\r\n|\r|\n/).fill('', 0, key.lastLine);
  return parseGeneSets({ ...file, text: lines.join('\n') }, kind, isGene, report).map((set) => ({
    ...set,
    name: key.titles.get(set.name) ?? set.name,
  }));
}

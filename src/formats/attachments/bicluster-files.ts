import { ReadError } from '../../core/errors';
import { counted, formatCount, quoted } from '../../core/wording';
import { errorAt } from '../errors';
import { LineTally, type Report } from '../report';
import { type GeneSet, type IsGene, parseGeneSets } from './gene-sets';
import { type TextLine, textLinesOf, wordsOf } from './lines';

/** Two counts. BicOverlapper puts a name and a colon before them. */
const SIZES = /^(?:(.+):\s*)?(\d+)[\s,;|]+(\d+)$/;
const QUBIC_LIST = /^(Genes|Conds)[\s,;]*\[(\d+)\]:[\s,;]*(.*)$/;
/** R writes a count and a title above the first bicluster. */
const MOST_TITLE_LINES = 6;

const sizesIn = ({ text }: TextLine): RegExpExecArray | null =>
  SIZES.exec(text.replaceAll('"', ''));
const qubicListIn = ({ text }: TextLine): RegExpExecArray | null =>
  QUBIC_LIST.exec(text.replaceAll('"', ''));

/** Where the first three lines of BicAT's format begin, or −1. */
function firstTriple(lines: TextLine[]): number {
  return lines.slice(0, MOST_TITLE_LINES + 1).findIndex((line, at) => {
    const sizes = sizesIn(line);
    if (!sizes || at + 2 >= lines.length) return false;
    const fits = [1, 2].map((below) => {
      const size = Number(sizes[below + 1]);
      return wordsOf(lines[at + below].text, size).length === size;
    });
    const isEdgeList = lines.slice(at, at + 30).every(sizesIn);
    const next = lines[at + 3];
    const goesOn = !next || sizesIn(next) !== null;
    return !isEdgeList && (goesOn ? fits.includes(true) : !fits.includes(false));
  });
}

/** Whether a text begins in a format that only biclusters have. */
export function startsAsBiclusters(text: string): boolean {
  const lines = textLinesOf(text);
  return lines.slice(0, 20).some(qubicListIn) || firstTriple(lines) >= 0;
}

/** Reads the three lines of BicAT and R's biclust, QUBIC's blocks, GMT or a table. */
export function parseBiclusters(
  file: { name: string; text: string },
  isGene: IsGene,
  report: Report,
): GeneSet[] {
  const lines = textLinesOf(file.text);
  const miscounted = new LineTally();
  const namesOn = (line: TextLine, text: string, size: number): string[] => {
    const names = wordsOf(text, size);
    if (names.length !== size)
      miscounted.add(line.number, () => `${formatCount(names.length)} for ${formatCount(size)}`);
    return names;
  };
  const start = firstTriple(lines);
  let sets: GeneSet[];
  if (lines.some(qubicListIn)) sets = blocks(lines, namesOn);
  else if (start >= 0) sets = triples(lines.slice(start), namesOn, report);
  else if (/^# QUBIC/.test(file.text)) throw new ReadError('QUBIC found no biclusters.');
  else sets = parseGeneSets(file, 'bicluster', isGene, report);
  if (miscounted.count > 0)
    report.notice(
      `Found ${counted(miscounted.count, 'list')} with another number of names than announced ` +
        `(${miscounted.where}), such as ${miscounted.example}.`,
    );
  return sets;
}

type NamesOn = (line: TextLine, text: string, size: number) => string[];

function triples(lines: TextLine[], namesOn: NamesOn, report: Report): GeneSet[] {
  const sets: GeneSet[] = [];
  const strays = new LineTally();
  for (let at = 0; at < lines.length;) {
    const line = lines[at++];
    const sizes = sizesIn(line);
    if (!sizes) {
      strays.add(line.number, () => quoted(line.text));
      continue;
    }
    const [genes, conditions] = [sizes[2], sizes[3]].map(Number).map((size) => {
      if (size === 0) return [];
      const list = lines[at++];
      if (list) return namesOn(list, list.text, size);
      throw errorAt(
        line.number,
        `the sizes ${quoted(line.text)} need a line of genes and a line of conditions after them. Check that the file is whole.`,
      );
    });
    sets.push({ name: sizes[1] ?? '', genes, conditions });
  }
  strays.noteSkipped(report, 'between the biclusters', 'line');
  return sets;
}

function blocks(lines: TextLine[], namesOn: NamesOn): GeneSet[] {
  const sets: GeneSet[] = [];
  lines.forEach((line, at) => {
    const list = qubicListIn(line);
    if (!list) return;
    const names = namesOn(line, list[3], Number(list[2]));
    const name = /^"?(BC\d+)/.exec(lines[at - 1]?.text ?? '')?.[1] ?? '';
    if (list[1] === 'Genes') sets.push({ name, genes: names, conditions: [] });
    else if (sets.length > 0) sets.at(-1)!.conditions = names;
  });
  return sets;
}

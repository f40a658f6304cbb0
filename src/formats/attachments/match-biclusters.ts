import { ReadError } from '../../core/errors';
import { counted, formatCount, quoted } from '../../core/wording';
import { uniqueLabels } from '../attributes';
import { NodeMatcher } from '../nodes/matcher';
import type { Report } from '../report';
import type { Expression } from './expression';
import type { GeneIndex } from './gene-index';
import type { GeneSet } from './gene-sets';

/** Some genes under some conditions. A gene past the rows of the matrix has no expression. */
export interface Bicluster {
  name: string;
  genes: number[];
  conditions: number[];
}

export const NUMBERED_GENE = /^(gene|row)_?(\d+)$/i;
const NUMBERED_CONDITION = /^(cond|condition|col|column)_?(\d+)$/i;
const BARE_NUMBER = /^()(\d+)$/;

interface Axis {
  unit: 'row' | 'column';
  size: number;
  numbered: RegExp;
  isKnown(name: string): boolean;
}

/**
 * Where no name is known and all are numbers, they are positions in the matrix. Returns what turns
 * a name into its position, or into −1 if there is none such.
 */
function positionsIn(
  names: string[],
  axis: Axis,
  report: Report,
): ((name: string) => number) | null {
  const { unit, size } = axis;
  const pattern = [axis.numbered, BARE_NUMBER].find((each) =>
    names.every((name) => each.test(name)),
  );
  if (!pattern || names.length === 0 || names.some(axis.isKnown)) return null;
  const numberOf = (name: string): number => Number(pattern.exec(name)![2]);
  const hasZero = names.some((name) => numberOf(name) === 0);
  const first = pattern === BARE_NUMBER && !hasZero ? 1 : 0;
  report.notice(
    `Took names such as ${quoted(names[0])} as the numbers of the matrix's ${unit}s, from ${first}.`,
  );
  const beyond = names.filter((name) => numberOf(name) - first >= size);
  if (beyond.length > 0) {
    const mayCountFromOne = !hasZero && beyond.every((name) => numberOf(name) === size);
    report.notice(
      `Left out ${counted(beyond.length, unit)} that the matrix does not have: ` +
        `${beyond.slice(0, 5).map(quoted).join(', ')}${beyond.length > 5 ? ', …' : ''}. ` +
        `Its ${unit}s run from ${first} to ${size - 1 + first}.` +
        (mayCountFromOne ? ' The file may count from 1 instead.' : ''),
    );
  }
  return (name) => (numberOf(name) - first < size ? numberOf(name) - first : -1);
}

/** Finds the genes and conditions of a file's biclusters, and reports those that do not match. */
export function matchBiclusters(
  sets: GeneSet[],
  index: GeneIndex,
  expression: Expression | null,
  report: Report,
): { biclusters: Bicluster[]; conditions: string[] } {
  const geneNames = [...new Set(sets.flatMap(({ genes }) => genes))];
  const conditionNames = [...new Set(sets.flatMap(({ conditions }) => conditions))];
  const conditions = expression?.conditions ?? conditionNames;
  const matcher = new NodeMatcher(conditions);
  const isGene = (name: string): boolean => index.knows(name);
  const isCondition = (name: string): boolean => matcher.nodeOf(name) >= 0;
  const rowOf =
    expression &&
    positionsIn(
      geneNames,
      { unit: 'row', size: expression.genes.length, numbered: NUMBERED_GENE, isKnown: isGene },
      report,
    );
  const columnOf = positionsIn(
    conditionNames,
    { unit: 'column', size: conditions.length, numbered: NUMBERED_CONDITION, isKnown: isCondition },
    report,
  );
  if (geneNames.length === 0) throw new ReadError('it has no biclusters.');
  if (!rowOf && !geneNames.some(isGene))
    throw new ReadError(
      !expression && NUMBERED_GENE.test(geneNames[0])
        ? `names such as ${quoted(geneNames[0])} are rows of an expression matrix. Open it together with that matrix.`
        : `none of its genes, such as ${quoted(geneNames[0])}, is in the network or the expression matrix. The files must name genes in the same way.`,
    );
  const lost = columnOf ? [] : conditionNames.filter((name) => !isCondition(name));
  if (lost.length > 0)
    report.notice(
      `Left out ${formatCount(lost.length)} of its ${counted(conditionNames.length, 'condition')}, which the matrix does not have, such as ${quoted(lost[0])}.`,
    );
  const unconditional = sets.filter((set) => set.conditions.length === 0).length;
  if (expression && unconditional > 0)
    report.notice(
      `Took all conditions for ${counted(unconditional, 'bicluster')} with none listed.`,
    );

  const repeating = sets.filter(({ genes }) => new Set(genes).size < genes.length);
  if (repeating.length > 0) {
    const example = repeating[0].genes.find((name, at, all) => all.indexOf(name) < at)!;
    report.notice(
      `Counted a repeated gene once in ${counted(repeating.length, 'bicluster')}, such as ${quoted(example)}.`,
    );
  }

  const found = (numbers: number[]): number[] => [...new Set(numbers)].filter((at) => at >= 0);
  const names = uniqueLabels(
    sets.map(({ name }, at) => (/^\d*$/.test(name) ? `B${name || at + 1}` : name)),
  );
  const biclusters = sets.map((set, at) => ({
    name: names[at],
    genes: found(set.genes.map(rowOf ?? ((name) => index.findOrAdd(name)))),
    conditions:
      expression && set.conditions.length === 0
        ? [...conditions.keys()]
        : found(set.conditions.map(columnOf ?? ((name) => matcher.nodeOf(name)))),
  }));
  return { biclusters, conditions };
}

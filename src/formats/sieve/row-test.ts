import type { Condition } from '../../graph/conditions';
import type { Draft } from '../draft';
import type { PairSet } from './pair-set';
import {
  attributeTest,
  endTest,
  FAILS,
  MAY_PASS,
  numberTest,
  PASSES,
  type Subject,
  valueFinder,
  type RowVerdict,
} from './verdicts';
import type { SiftedTable } from './table';

const MOST_REMEMBERED = 2 ** 16;
/** One row would not do, since another row of its relation may give that its number. */
const ROWS_FOR_A_VALUE = 100;

/** One test of `--where`, as it applies to the rows of one pass. */
export interface RowTest {
  verdictOf(row: number, weight: number): RowVerdict;
  /** Whether the row is among the first with one of the test's values, which the network must be seen to have. */
  isFirstWithValue(row: number, weight: number): boolean;
}

/** A test, and the pairs of nodes with a row that may pass it. */
export class SievedTest {
  constructor(
    readonly condition: Condition,
    readonly subject: Subject,
    readonly pairs: PairSet,
  ) {}

  get isOfWeight(): boolean {
    return this.subject === 'weight' || this.subject === 'strength';
  }

  /** Whether it keeps the weights above a bound. */
  get isLowerBound(): boolean {
    return this.isOfWeight && this.condition.operator.startsWith('>');
  }

  on({ relations, names }: Draft, { columns = [] }: SiftedTable): RowTest {
    const { condition, subject } = this;
    if (subject === 'unknown' || subject === 'type')
      return { verdictOf: () => MAY_PASS, isFirstWithValue: () => false };
    if (subject === 'ends') {
      const [test, known] = [endTest(condition), [] as boolean[]];
      const isNamed = (node: number): boolean => (known[node] ??= test(names.values[node]));
      const otherwise = condition.operator === '=' ? FAILS : PASSES;
      return {
        verdictOf: (row) =>
          isNamed(relations.sources[row]) || isNamed(relations.targets[row]) ? MAY_PASS : otherwise,
        isFirstWithValue: () => false,
      };
    }
    const cellOf = (row: number, weight: number): string | number => {
      if (typeof subject === 'number') return columns[subject].valueAt(row);
      return subject === 'strength' ? Math.abs(weight) : weight;
    };
    const find = 'values' in condition ? remembering(valueFinder(condition.values)) : null;
    const counts: number[] = [];
    const isFirstWithValue = (row: number, weight: number): boolean => {
      const at = find ? find(cellOf(row, weight)) : -1;
      return at >= 0 && (counts[at] = (counts[at] ?? 0) + 1) <= ROWS_FOR_A_VALUE;
    };
    if (typeof subject === 'number') {
      const test = remembering(attributeTest(condition));
      return { verdictOf: (row) => test(cellOf(row, NaN)), isFirstWithValue };
    }
    const passes = numberTest(condition);
    const isAbsolute = subject === 'strength';
    return {
      verdictOf: (_, weight) => (passes(isAbsolute ? Math.abs(weight) : weight) ? PASSES : FAILS),
      isFirstWithValue,
    };
  }
}

/** Texts repeat, and are slow to judge. Numbers are neither. */
function remembering<Result>(
  judge: (cell: string | number) => Result,
): (cell: string | number) => Result {
  const known = new Map<string, Result>();
  return (cell) => {
    if (typeof cell === 'number') return judge(cell);
    let result = known.get(cell);
    if (result !== undefined) return result;
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(cell, (result = judge(cell)));
    return result;
  };
}

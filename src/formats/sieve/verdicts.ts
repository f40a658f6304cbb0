import type { Condition } from '../../graph/conditions';
import type { Origin } from '../../graph/network';
import { itemsOfLevel, numberIn } from '../../graph/tested-columns';
import { isMissing, parseNumber } from '../numbers';
import { kinKeyOf } from './kin';

// What one row tells of a test. The test itself is applied to the finished network, where rows have
// merged and a column has turned out to hold numbers or text, so a row may leave it open.

export const FAILS = 0;
export const MAY_PASS = 1;
export const PASSES = 2;
export type RowVerdict = typeof FAILS | typeof MAY_PASS | typeof PASSES;

/** What a test looks at. A number is the index of an attribute. */
export type Subject = 'weight' | 'strength' | 'type' | 'ends' | 'unknown' | number;

/** The column that a test will find in the finished network, if only one can be meant. */
export function subjectOf(
  { column }: Condition,
  attributes: string[],
  headings: Origin['headings'] = {},
): Subject {
  const titled = (subject: Subject, titles: (string | undefined)[]): [string, Subject][] =>
    titles.flatMap((title) => (title ? [[title, subject]] : []));
  // Where p-values give the weight, their heading goes to the attribute that keeps them.
  const weight = attributes.includes(headings.weight!) ? undefined : headings.weight;
  const all = [
    ...attributes.map((title, at): [string, Subject] => [title, at]),
    ...titled('type', [headings.type, 'type']),
    ...titled('weight', [weight, 'weight']),
    ...titled('strength', [`abs(${headings.weight ?? 'weight'})`, 'abs(weight)']),
    ...titled('ends', [headings.source, 'source', headings.target, 'target']),
  ];
  const meant = new Set(
    all.filter(([title]) => title.toLowerCase() === column.toLowerCase()).map(([, is]) => is),
  );
  return meant.size === 1 ? [...meant][0] : 'unknown';
}

/** Whether a number passes, as `passingLevels` would have it. */
export function numberTest(condition: Condition): (value: number) => boolean {
  if ('values' in condition) {
    const listed = new Set(condition.values.map(numberIn));
    const isNegated = condition.operator === '!=';
    return (value) => listed.has(value) !== isNegated;
  }
  const { bound, operator } = condition;
  if (operator === '>') return (value) => value > bound;
  if (operator === '>=') return (value) => value >= bound;
  return operator === '<' ? (value) => value < bound : (value) => value <= bound;
}

/** The numbers that a cell may stand for. In `1,234` and `1.234` the mark may group thousands. */
function readingsOf(text: string): number[] {
  const value = parseNumber(text);
  return /[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? [value, Math.round(value * 1000)] : [value];
}

/** Which of a test's values a cell may be, in any letter case or as a number. −1 for none. */
export function valueFinder(values: string[]): (cell: string | number) => number {
  const places = new Map<string | number, number>();
  values.forEach((value, at) => {
    places.set(value.toLowerCase(), at);
    if (value === '' || !Number.isNaN(Number(value))) places.set(numberIn(value), at);
  });
  return (cell) => {
    if (typeof cell === 'number') return places.get(cell) ?? -1;
    const forms = [cell, ...itemsOfLevel(cell)].map((text) => text.toLowerCase());
    const found = [...forms, ...readingsOf(cell)].find((form) => places.has(form));
    return found === undefined ? -1 : places.get(found)!;
  };
}

export function attributeTest(condition: Condition): (cell: string | number) => RowVerdict {
  if ('bound' in condition) {
    const passes = numberTest(condition);
    return (cell) => {
      if (typeof cell === 'number') return passes(cell) ? PASSES : FAILS;
      const readings = [numberIn(cell), ...readingsOf(cell)];
      return readings.every(passes) ? PASSES : readings.some(passes) ? MAY_PASS : FAILS;
    };
  }
  const find = valueFinder(condition.values);
  const listed = new Set<string | number>(condition.values);
  const [ifListed, ifNot]: RowVerdict[] =
    condition.operator === '=' ? [PASSES, FAILS] : [FAILS, PASSES];
  return (cell) => {
    const isBlank = typeof cell === 'number' ? Number.isNaN(cell) : isMissing(cell);
    if (find(cell) < 0 && !isBlank) return ifNot;
    if (listed.has(cell) && !isBlank) return ifListed;
    // A blank cell gives way to any other row of its relation, so it never passes for sure.
    const isTold = typeof cell === 'number' || find(cell) >= 0 || ifNot === PASSES;
    return isTold ? MAY_PASS : FAILS;
  };
}

/** What a name at either end of a row tells of a test of sources or targets. */
export function endTest(condition: Condition): (name: string) => boolean {
  if ('bound' in condition) return () => true;
  const keys = new Set(condition.values.map(kinKeyOf));
  return (name) => [name, ...itemsOfLevel(name)].some((item) => keys.has(kinKeyOf(item)));
}

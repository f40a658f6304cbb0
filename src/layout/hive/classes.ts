import { formatWeight } from '../../core/wording';

/** A division of the nodes, into axes or into segments. */
export interface NodeClasses {
  names: string[];
  /** By node: an index into `names`, or −1. */
  of: Int8Array;
}

export const MOST_CLASSES = 8;
export const ROLES = ['regulator', 'manager', 'workhorse'];

export function byRole(inDegrees: Float64Array, outDegrees: Float64Array): NodeClasses {
  const of = new Int8Array(inDegrees.length);
  for (let node = 0; node < of.length; node++)
    of[node] = outDegrees[node] > 0 ? Number(inDegrees[node] > 0) : inDegrees[node] > 0 ? 2 : -1;
  return { names: ROLES, of };
}

/** A class for each of the commonest texts, in the order of the alphabet, and one for the rest. */
export function byText(values: readonly string[]): NodeClasses {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== '') counts.set(value, (counts.get(value) ?? 0) + 1);
  const own = [...counts]
    .sort(([a, countA], [b, countB]) => countB - countA || compareTexts(a, b))
    .slice(0, counts.size > MOST_CLASSES ? MOST_CLASSES - 1 : MOST_CLASSES)
    .map(([value]) => value)
    .sort(compareTexts);
  const indexes = new Map(own.map((value, index) => [value, index]));
  return {
    names: counts.size > own.length ? [...own, `${counts.size - own.length} others`] : own,
    of: Int8Array.from(values, (value) => (value === '' ? -1 : (indexes.get(value) ?? own.length))),
  };
}

export const compareTexts = new Intl.Collator('en', { numeric: true }).compare;

/** A class for each number, or null if there are too many for that. */
export function byNumber(title: string, values: Float64Array): NodeClasses | null {
  const distinct = new Set<number>();
  for (const value of values)
    if (!Number.isNaN(value) && distinct.add(value).size > MOST_CLASSES) return null;
  const sorted = [...distinct].sort((a, b) => a - b);
  return {
    names: sorted.map((value) => `${title} ${value}`),
    of: Int8Array.from(values, (value) => sorted.indexOf(value)),
  };
}

/**
 * Up to two round limits that split the values into thirds, as nearly as ties allow. With
 * `weighsItself`, each value is weighted by its size: degrees then give thirds of the links, not of the nodes.
 */
export function thirdsOf(values: Float64Array, weighsItself: boolean): number[] {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const weightOf = (value: number): number => (weighsItself ? value : 1);
  const cuts: number[] = [];
  let [at, left] = [0, sorted.reduce((sum, value) => sum + weightOf(value), 0)];
  for (const parts of [3, 2]) {
    const [start, wanted] = [at, left - left / parts];
    while (at < sorted.length && (at === start || left > wanted || sorted[at] === sorted[at - 1]))
      left -= weightOf(sorted[at++]);
    // The largest values get a range of their own rather than none.
    if (at === sorted.length) at = sorted.indexOf(sorted[at - 1]);
    if (at <= start) break;
    cuts.push(roundestIn(sorted[at - 1], sorted[at]));
  }
  return cuts;
}

/** A number with few digits that is above `low` and at most `high`. */
function roundestIn(low: number, high: number): number {
  for (let digits = 1; digits < 16; digits++) {
    const rounded = [high, (low + high) / 2].map((value) => Number(value.toPrecision(digits)));
    const found = rounded.find((value) => value > low && value <= high);
    if (found !== undefined) return found;
  }
  return high;
}

/** Each limit starts a range. */
export function byRange(title: string, values: Float64Array, cuts: readonly number[]): NodeClasses {
  const isWhole = [values, cuts].every((all) => all.every((value) => !(value % 1)));
  const shown = (value: number): string => (isWhole ? String(value) : formatWeight(value));
  const names = [-Infinity, ...cuts].map((low, index) => {
    const high = cuts[index];
    if (high === undefined) return index === 0 ? `any ${title}` : `${title} ≥ ${shown(low)}`;
    if (index === 0) return isWhole ? `${title} ≤ ${high - 1}` : `${title} < ${shown(high)}`;
    if (isWhole && high - 1 === low) return `${title} ${low}`;
    return `${title} ${shown(low)} to ${shown(high - Number(isWhole))}`;
  });
  const of = new Int8Array(values.length);
  values.forEach((value, node) => {
    if (Number.isNaN(value)) of[node] = -1;
    for (const cut of cuts) if (value >= cut) of[node]++;
  });
  return { names, of };
}

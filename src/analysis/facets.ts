import { itemsOfLevel, type TestedColumn } from '../graph/tested-columns';
import { nameSortKey } from './orders';

/** A category's values, each with the number of counted rows that have it. The empty text is a missing value. */
export interface ValueCounts {
  kind: 'categories';
  values: { value: string; count: number }[];
}

/** How a column's numbers are spread. The range is that of all rows, so it stays as filters change. */
export interface Histogram {
  kind: 'histogram';
  low: number;
  high: number;
  isLogarithmic: boolean;
  isWhole: boolean;
  /** On a logarithmic scale, the least number above 0. */
  floor: number;
  bars: Uint32Array;
}

export type Facet = ValueCounts | Histogram;

/** Up to so many values are listed by name, and more by how common they are. */
export const FEW_VALUES = 12;
const FEW_NUMBERS = 4;
const BARS = 40;

/** Where a number lies along a histogram, from 0 to 1. */
export function shareAlong({ low, high, floor, isLogarithmic }: Histogram, value: number): number {
  const share = isLogarithmic
    ? Math.log(Math.max(value, floor) / floor) / Math.log(high / floor)
    : (value - low) / (high - low);
  return share > 0 ? Math.min(1, share) : 0;
}

/** The number at a share of a histogram, rounded to what is worth showing. */
export function numberAlong(histogram: Histogram, share: number): number {
  const { low, high, floor, isLogarithmic, isWhole } = histogram;
  const value = isLogarithmic ? floor * (high / floor) ** share : low + share * (high - low);
  const step = isLogarithmic ? value / 10 : (high - low) / 100;
  const unit = Math.max(10 ** Math.floor(Math.log10(step)), Number(isWhole));
  return Math.max(low, Math.min(high, Number((Math.round(value / unit) * unit).toPrecision(12))));
}

/** By level: the rows that have it, of all rows or of those with 1 in `mask`. */
function usesOf({ codes, levels }: TestedColumn, mask?: Uint8Array): Uint32Array | Uint8Array {
  if (!codes) return mask ?? new Uint8Array(levels.length).fill(1);
  const uses = new Uint32Array(levels.length);
  if (mask) for (let row = 0; row < codes.length; row++) uses[codes[row]] += mask[row];
  else for (let row = 0; row < codes.length; row++) uses[codes[row]]++;
  return uses;
}

function categoriesOf(column: TestedColumn, mask: Uint8Array): ValueCounts {
  const [all, counted] = [usesOf(column), usesOf(column, mask)];
  const found = new Map<string, { value: string; count: number; total: number }>();
  column.levels.forEach((level, at) => {
    if (all[at] === 0) return;
    for (const value of itemsOfLevel(Number.isNaN(level) ? '' : String(level))) {
      const entry = found.get(value) ?? { value, count: 0, total: 0 };
      entry.count += counted[at];
      entry.total += all[at];
      found.set(value, entry);
    }
  });
  const values = [...found.values()];
  const keyOf = ({ value }: { value: string }): string => nameSortKey(value) || '\uffff';
  if (values.length <= FEW_VALUES) values.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  else values.sort((a, b) => b.total - a.total);
  return { kind: 'categories', values };
}

function histogramOf(column: TestedColumn, levels: Float64Array, mask: Uint8Array): Histogram {
  const [all, counted] = [usesOf(column), usesOf(column, mask)];
  let [low, high, floor, isWhole] = [Infinity, -Infinity, Infinity, true];
  for (let at = 0; at < levels.length; at++) {
    const value = levels[at];
    if (all[at] === 0 || !Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
    if (value > 0 && value < floor) floor = value;
    isWhole &&= Number.isInteger(value);
  }
  // A long tail, as degrees and p-values have, would put nearly all rows in the first bars.
  let [near, total] = [0, 0];
  for (let at = 0; at < levels.length; at++) {
    if (levels[at] >= low) total += all[at];
    if (levels[at] < low + (high - low) / 10) near += all[at];
  }
  const isLogarithmic = low >= 0 && high > floor * 30 && near > 0.6 * total;
  const bars = new Uint32Array(BARS);
  const histogram: Histogram = {
    kind: 'histogram',
    low,
    high,
    floor,
    isLogarithmic,
    isWhole,
    bars,
  };
  for (let at = 0; at < levels.length; at++)
    if (counted[at] > 0 && !Number.isNaN(levels[at]))
      bars[Math.min(BARS - 1, Math.floor(shareAlong(histogram, levels[at]) * BARS))] += counted[at];
  return histogram;
}

/** What a filter's control shows of a column. Only the rows with 1 in `mask` are counted. */
export function facetOf(column: TestedColumn, mask: Uint8Array): Facet {
  const { levels } = column;
  if (Array.isArray(levels)) return categoriesOf(column, mask);
  const distinct = new Set<number>();
  for (let at = 0; at < levels.length && distinct.size <= FEW_NUMBERS; at++)
    distinct.add(levels[at]);
  return distinct.size <= FEW_NUMBERS
    ? categoriesOf(column, mask)
    : histogramOf(column, levels, mask);
}

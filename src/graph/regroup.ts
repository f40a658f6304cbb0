import { LIST_SEPARATOR } from './annotations';
import {
  codedAttribute,
  codedOf,
  type Codes,
  codesFor,
  picked,
  pickedAttribute,
  storedCodes,
} from './coded';
import type { Attribute } from './network';

/** The most values that are listed for one merged relation or node. */
const MOST_JOINED = 50;

/**
 * Moves each value to `newIndexes[index]`, or drops it at −1. Texts that meet in one row are joined
 * as a list. Of numbers that meet, the first stays.
 */
export function regrouped(
  attributes: Attribute[],
  newIndexes: ArrayLike<number>,
  length: number,
): Attribute[] {
  const rows = attributes.length > 0 && inverseOf(newIndexes, length);
  if (rows) return attributes.map((attribute) => pickedAttribute(attribute, rows));
  return attributes.map((attribute) => {
    const { name } = attribute;
    const { codes, levels } = codedOf(attribute);
    if (!codes)
      return { name, values: regroupedNumbers(levels as Float64Array, newIndexes, length) };
    const coded = regroupedCodes(codes, levels, newIndexes, length);
    return storedCodes(attribute)
      ? codedAttribute(name, coded)
      : { name, values: picked(coded.levels, coded.codes) };
  });
}

/** The old index of each new one, where values only change places. */
function inverseOf(newIndexes: ArrayLike<number>, length: number): Uint32Array | null {
  if (newIndexes.length !== length) return null;
  const rows = new Uint32Array(length).fill(length);
  for (let at = 0; at < length; at++) {
    if (rows[newIndexes[at]] !== length) return null;
    rows[newIndexes[at]] = at;
  }
  return rows;
}

function regroupedNumbers(
  values: Float64Array,
  newIndexes: ArrayLike<number>,
  length: number,
): Float64Array {
  const numbers = new Float64Array(length).fill(NaN);
  for (let at = 0; at < values.length; at++)
    if (Number.isNaN(numbers[newIndexes[at]])) numbers[newIndexes[at]] = values[at];
  return numbers;
}

function regroupedCodes(
  codes: Codes,
  given: Attribute['values'],
  newIndexes: ArrayLike<number>,
  length: number,
): { codes: Codes; levels: Attribute['values'] } {
  const isText = Array.isArray(given);
  const missing = given.length;
  const isKnown = Uint8Array.from(given as ArrayLike<unknown>, (level) =>
    Number(level !== '' && !Number.isNaN(level)),
  );
  const moved = codesFor(missing + 1, length).fill(missing);
  const lists = new Map<number, Set<number>>();
  for (let at = 0; at < codes.length; at++) {
    const to = newIndexes[at];
    const code = codes[at];
    if (to < 0 || isKnown[code] === 0) continue;
    if (moved[to] === missing) moved[to] = code;
    else if (isText && moved[to] !== code)
      lists.set(to, (lists.get(to) ?? new Set([moved[to]])).add(code));
  }
  if (!isText) return { codes: moved, levels: Float64Array.from([...given, NaN]) };
  if (lists.size === 0) return { codes: moved, levels: [...given, ''] };

  const joined = new Map<string, number>();
  const wide = codesFor(missing + 1 + lists.size, length);
  wide.set(moved);
  for (const [to, list] of lists) {
    const items = [...list].slice(0, MOST_JOINED).map((code) => given[code]);
    if (list.size > MOST_JOINED) items.push(`and ${list.size - MOST_JOINED} more`);
    const text = items.join(LIST_SEPARATOR);
    if (!joined.has(text)) joined.set(text, missing + 1 + joined.size);
    wide[to] = joined.get(text)!;
  }
  return { codes: wide, levels: [...given, '', ...joined.keys()] };
}

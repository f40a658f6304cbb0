import { counted, quoted } from '../../core/wording';
import type { Draft } from '../draft';
import { isMissing, parseNumber } from '../numbers';
import type { ReadOptions } from '../options';
import { COUNTED_CODES, parseSigns, SIGNED_CODES, signOf } from '../signs';

// What a column of numbers means shows only once all of it is read: a sorted file may begin
// with thousands of ones.

/** Renames the types if they are all codes for signs. */
export function decodeSignCodes(
  { types, report }: Draft,
  pickedByUser: boolean,
  signs?: string,
): void {
  const chosen = parseSigns(signs);
  const coded = types.values.filter(
    (value) => !isMissing(value) && !signOf(value) && !chosen.has(value.toLowerCase()),
  );
  const tables = pickedByUser ? [SIGNED_CODES, COUNTED_CODES] : [SIGNED_CODES];
  const codes = tables.find((table) => coded.every((value) => table.has(parseNumber(value))));
  if (!codes || coded.length === 0) return;
  const meanings = coded.sort().map((value) => `${value} is ${codes.get(parseNumber(value))}`);
  report.fact('Signs', meanings.join(', '));
  report.detected.types = types.values.map((spelling, id) => {
    if (coded.includes(spelling)) types.values[id] = codes.get(parseNumber(spelling))!;
    return { spelling, name: chosen.get(spelling) ?? signOf(types.values[id]) ?? 'unknown' };
  });
}

export type NumberMeaning = 'weight' | 'sign' | 'presence';

export function meaningOfNumbers({ relations, types }: Draft, hasHeader: boolean): NumberMeaning {
  const { weights, length } = relations;
  if (!weights) return 'weight';
  let hasNegative = false;
  for (let index = 0; index < length; index++) {
    const value = weights[index];
    if (value === -1) hasNegative = true;
    else if (value !== 0 && value !== 1 && !Number.isNaN(value)) return 'weight';
  }
  if (!hasNegative) return hasHeader ? 'weight' : 'presence';
  return types.values.every((value) => value === '') ? 'sign' : 'weight';
}

export function weightsToSigns({ relations, types, report }: Draft): void {
  // These signs come from numbers, so the import dialog has no spellings to offer for them.
  report.detected.types = [];
  const ids = [-1, 0, 1].map((code) => types.idOf(SIGNED_CODES.get(code)!));
  for (let index = 0; index < relations.length; index++) {
    relations.types[index] = ids[(relations.weights![index] || 0) + 1];
  }
  // Every relation now has a sign. Renaming the empty type keeps it out of the notices.
  types.values[0] = 'unknown';
  relations.weights = null;
}

export function dropZeroRows(draft: Draft, column: string): void {
  const { relations, names, droppedNames, report } = draft;
  const weights = relations.weights!;
  const before = relations.length;
  const first = weights.subarray(0, before).indexOf(0);
  if (first >= 0) {
    const example = [relations.sources, relations.targets].map((ends) =>
      quoted(names.values[ends[first]]),
    );
    relations.retain((index) => weights[index] !== 0);
    const linked = new Uint8Array(names.values.length);
    for (let index = 0; index < relations.length; index++) {
      linked[relations.sources[index]] = linked[relations.targets[index]] = 1;
    }
    linked.forEach((isLinked, node) => isLinked || droppedNames.add(node));
    const lost =
      droppedNames.size > 0
        ? `, and ${counted(droppedNames.size, 'name')} that no other row has`
        : '';
    report.notice(
      `Only 0 and 1 stand in ${column}, so 0 was read as no relation. Left out ` +
        `${counted(before - relations.length, 'row')}, such as ${example.join(' to ')}${lost}.`,
    );
  }
  relations.weights = null;
}

/** Whether there are many weights and all are 1, 2 or 3, which suggests codes for signs. */
export function holdsCountedCodes({ relations: { weights, length } }: Draft): boolean {
  return (
    length >= 20 &&
    weights !== null &&
    weights.subarray(0, length).every((value) => COUNTED_CODES.has(value))
  );
}

/** A matrix of only 1 has no weights, and one of only 1 and −1 has signs. */
export function settleMatrixValues(draft: Draft, { weight }: ReadOptions): void {
  const meaning =
    weight === undefined
      ? meaningOfNumbers(draft, false)
      : weight === 'none'
        ? 'presence'
        : 'weight';
  if (meaning === 'presence') draft.relations.weights = null;
  else if (meaning === 'weight') draft.report.fact('Weight', 'the values of the cells');
  else {
    weightsToSigns(draft);
    draft.report.notice(
      'Only signs stand in the cells: 1 was read as activation and -1 as repression.',
      {
        label: 'Read as weights',
        options: { weight: 'cells' },
      },
    );
  }
}

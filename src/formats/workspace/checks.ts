import { ReadError } from '../../core/errors';

export function damaged(reason: string): ReadError {
  return new ReadError(
    `this workspace is damaged: ${reason}. Copy it again, or save it again from the original data.`,
  );
}

export type FieldCheck = (value: unknown) => boolean;

export const isText: FieldCheck = (value) => typeof value === 'string';
export const isFlag: FieldCheck = (value) => typeof value === 'boolean';
export const isBelow =
  (end: number): FieldCheck =>
  (value) =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < end;
export const optional =
  (check: FieldCheck): FieldCheck =>
  (value) =>
    value === undefined || check(value);
export const isListOf =
  (check: FieldCheck, most = Infinity): FieldCheck =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(check);

/** The first field of an object that fails its check. */
export function faultyField(value: object, fields: Record<string, FieldCheck>): string | undefined {
  return Object.keys(fields).find((key) => !fields[key]((value as Record<string, unknown>)[key]));
}

export const isObjectOf =
  (fields: Record<string, FieldCheck>): FieldCheck =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    faultyField(value, fields) === undefined;

export const isCredit = isObjectOf({
  source: isText,
  query: isText,
  date: isText,
  licence: isText,
  citation: isText,
});

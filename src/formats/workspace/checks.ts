import { ReadError } from '../../core/errors';

export function damaged(reason: string): ReadError {
  return new ReadError(
    `this workspace is damaged: ${reason}. Copy it again, or save it again from the original data.`,
  );
}

export type Check = (value: unknown) => boolean;

export const isText: Check = (value) => typeof value === 'string';
export const isFlag: Check = (value) => typeof value === 'boolean';
export const isBelow =
  (end: number): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= 0 && (value as number) < end;
export const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
export const listOf =
  (check: Check, most = Infinity): Check =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(check);

/** The first field of an object that fails its check. */
export function faultyField(value: object, fields: Record<string, Check>): string | undefined {
  return Object.keys(fields).find((key) => !fields[key]((value as Record<string, unknown>)[key]));
}

export const objectOf =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    faultyField(value, fields) === undefined;

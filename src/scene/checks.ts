/** Says what a value should have been, or nothing if it is fine. */
export type Check = (value: unknown) => string | undefined;

export function must(holds: (value: never) => boolean, expectation: string): Check {
  return (value) => (holds(value as never) ? undefined : expectation);
}

export function oneOf(...values: unknown[]): Check {
  return must((value) => values.includes(value), `one of ${values.map(String).join(', ')}`);
}

export function between(low: number, high = Infinity, isWhole = false): Check {
  const range = high === Infinity ? `of at least ${low}` : `from ${low} to ${high}`;
  const isNumber = isWhole ? Number.isInteger : Number.isFinite;
  return must(
    (value: number) => isNumber(value) && value >= low && value <= high,
    `a ${isWhole ? 'whole ' : ''}number ${range}`,
  );
}

export function orNull(check: Check): Check {
  return (value) => (value === null ? undefined : check(value));
}

export function isNames(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((name) => typeof name === 'string');
}

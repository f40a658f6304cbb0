const MOST_SAMPLED = 200_000;

/** The quantiles at `shares` of all the values that are not NaN. Empty if there is none. */
export function quantiles(columns: readonly Float64Array[], shares: readonly number[]): number[] {
  const total = columns.reduce((sum, { length }) => sum + length, 0);
  const known = new Float64Array(total);
  let length = 0;
  for (const column of columns)
    for (const value of column) if (!Number.isNaN(value)) known[length++] = value;
  const stride = Math.ceil(length / MOST_SAMPLED);
  const sorted = known
    .subarray(0, length)
    .filter((_, at) => at % stride === 0)
    .sort();
  return length === 0 ? [] : shares.map((share) => sorted[Math.round(share * (sorted.length - 1))]);
}

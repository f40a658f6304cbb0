export interface Result {
  /** What was measured, on what. */
  name: string;
  /** NaN with a failure. */
  value: number;
  unit: 'ms' | 'MB' | 'kB' | 'count' | 'score';
  /** What it is set against, in the same run. */
  ratio?: { value: number; of: string };
  /** Binds the ratio if there is one, and else the value. */
  target?: { atMost: number } | { atLeast: number };
  /** Why there is no figure: a time-out, a crash, or that it was not tried. */
  failure?: string;
  /** Its cell in a table of networks, measures and contenders. */
  place?: Place;
}

export interface Place {
  data: string;
  measure: string;
  contender: string;
}

export const GINGHAM = 'Gingham';

export function placed(place: Place, rest: Omit<Result, 'name'>): Result {
  const { data, measure, contender } = place;
  return { name: `${data}: ${contender}, ${measure}`, ...rest, place };
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[
    Math.min(values.length - 1, Math.floor(values.length * share))
  ];
}

export function median(values: number[]): number {
  return quantile(values, 0.5);
}

/** Judged as printed, to two decimals: frames come in whole refreshes, whose clock jitters beyond that. */
export function isMet({ value, ratio, target, failure }: Result): boolean | undefined {
  if (!target) return undefined;
  if (failure) return false;
  const judged = Number((ratio?.value ?? value).toFixed(2));
  return 'atMost' in target ? judged <= target.atMost : judged >= target.atLeast;
}

import { motifClasses } from './classes';
import { classTable } from './patterns';
import type { Outcome } from './service';
import type { CensusSettings } from './settings';

/** The figures of the random networks are null until there are enough of them. */
export interface MotifCount {
  /** The id that the mfinder tool uses. */
  id: number;
  name: string;
  count: number;
  mean: number | null;
  sd: number | null;
  /** Null also where all the random networks have one count. */
  z: number | null;
  /** (1 + the random networks with at least this count) / (1 + all of them). */
  p: number | null;
  /** The same for at most this count. */
  pUnder: number | null;
}

export interface Census extends CensusSettings {
  /** How many random networks are in the figures so far. */
  random: number;
  /** With the `triads` null model: how many of them did not reach the 3-node counts. */
  unmatched: number;
  directed: boolean;
  /** Every class, by rising id. */
  motifs: MotifCount[];
}

/** Running mean and variance over the random networks, by Welford's method, so that none has to be kept. */
export class Statistics {
  private readonly rows;
  private seen = 0;
  private unmatched = 0;

  constructor(
    private readonly settings: CensusSettings,
    private readonly directed: boolean,
    counts: Float64Array,
  ) {
    this.rows = motifClasses(settings.size, directed).map(({ id, name }) => {
      const index = classTable(settings.size).ids.indexOf(id);
      return { id, name, index, count: counts[index], mean: 0, squares: 0, atLeast: 0, atMost: 0 };
    });
  }

  add({ counts, isUnmatched }: Outcome): void {
    this.seen++;
    if (isUnmatched) this.unmatched++;
    for (const row of this.rows) {
      const count = counts[row.index];
      const deviation = count - row.mean;
      row.mean += deviation / this.seen;
      row.squares += deviation * (count - row.mean);
      if (count >= row.count) row.atLeast++;
      if (count <= row.count) row.atMost++;
    }
  }

  get census(): Census {
    const { seen, unmatched, directed } = this;
    const share = (part: number): number | null => (seen > 0 ? (part + 1) / (seen + 1) : null);
    const motifs = this.rows.map(({ id, name, count, mean, squares, atLeast, atMost }) => {
      const sd = seen > 1 ? Math.sqrt(squares / (seen - 1)) : null;
      const z = sd ? (count - mean) / sd : null;
      const [p, pUnder] = [share(atLeast), share(atMost)];
      return { id, name, count, mean: seen > 0 ? mean : null, sd, z, p, pUnder };
    });
    return { ...this.settings, random: seen, unmatched, directed, motifs };
  }
}

/** Falling z, and then falling count. Without a z, a class is placed by the side of the mean that it is on. */
export function bySignificance(one: MotifCount, other: MotifCount): number {
  const score = ({ z, count, mean }: MotifCount): number =>
    z ?? Math.sign(count - (mean ?? count)) * 2;
  return score(other) - score(one) || other.count - one.count;
}

/** The significance profile: each z over the length of them all, and the tenth that the largest reaches. */
export function profileOf(motifs: MotifCount[]): { scores: number[]; reach: number } {
  const length = Math.hypot(...motifs.map(({ z }) => z ?? 0)) || 1;
  const scores = motifs.map(({ z }) => (z ?? 0) / length);
  return { scores, reach: Math.ceil(10 * Math.max(0, ...scores.map(Math.abs))) / 10 || 1 };
}

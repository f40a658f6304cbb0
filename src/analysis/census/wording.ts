import { counted, formatCount } from '../../core/wording';
import type { Census, MotifCount } from './statistics';

const NOTHING = '–';

export function formatMean(value: number | null): string {
  if (value === null) return NOTHING;
  return value >= 99.95 ? formatCount(Math.round(value)) : value.toFixed(value < 0.995 ? 2 : 1);
}

export function formatZ(z: number | null): string {
  if (z === null) return NOTHING;
  return Math.abs(z) >= 99.95 ? formatCount(Math.round(z)) : z.toFixed(1).replace('-0.0', '0.0');
}

export function formatP(p: number | null): string {
  return p === null ? NOTHING : String(Number(p.toPrecision(2)));
}

const SIGNIFICANT_P = 0.01;

/** Whether a class is rarer here than in the random networks. */
export function isDepleted({ count, mean }: MotifCount): boolean {
  return mean !== null && count < mean;
}

/** The p of the side of the random networks' mean that the count is on. */
export function tailP(motif: MotifCount): number | null {
  return isDepleted(motif) ? motif.pUnder : motif.p;
}

export function isSignificant(motif: MotifCount): boolean {
  return (tailP(motif) ?? 1) <= SIGNIFICANT_P;
}

/** "about 4 minutes". */
export function roughly(seconds: number): string {
  if (seconds < 5) return 'a few seconds';
  const units = [
    ['day', 86_400],
    ['hour', 3600],
    ['minute', 60],
    ['second', 1],
  ] as const;
  const [unit, length] = units.find(([, length]) => seconds >= 1.5 * length)!;
  return `about ${counted(Number(Math.round(seconds / length).toPrecision(2)), unit)}`;
}

/** Whether a class was met at all, in the network or in a random one. */
export function occurs({ count, mean }: MotifCount): boolean {
  return count > 0 || (mean ?? 0) > 0;
}

/** A sentence on what was counted, and what it is compared with. */
export function summaryOf({ motifs, size, directed, random, nullModel, sample }: Census): string {
  const total = motifs.reduce((sum, { count }) => sum + count, 0);
  const found = motifs.filter(({ count }) => count > 0).length;
  const classes = `${found} of ${motifs.length} ${directed ? '' : 'undirected '}classes`;
  const subgraphs = `${sample > 0 ? 'About ' : ''}${counted(total, 'subgraph')} of ${size} nodes, in ${classes}`;
  const kept = nullModel === 'triads' ? 'degrees and 3-node counts' : 'degrees';
  return random === 0
    ? `${subgraphs}.`
    : `${subgraphs}, against ${counted(random, 'random network')} with the same ${kept}.`;
}

/** What a reader must know before trusting the figures. */
export function caveatsOf({ sample, unmatched, random }: Census): string[] {
  return [
    sample > 0 &&
      `The counts are estimates from ${counted(sample, 'random subgraph')}. A rare class may show as 0.`,
    unmatched > 0 &&
      `${formatCount(unmatched)} of ${counted(random, 'random network')} did not reach the 3-node counts exactly, so the comparison is looser than it should be.`,
  ].filter((text) => text !== false);
}

const COLUMNS = ['id', 'name', 'count', 'mean', 'sd', 'z', 'p', 'pUnder'] as const;

/** Every class as tab-separated text, with a header. */
export function censusTable({ motifs }: Census): string {
  const rows = [COLUMNS, ...motifs.map((motif) => COLUMNS.map((column) => motif[column] ?? ''))];
  return rows.map((row) => `${row.join('\t')}\n`).join('');
}

import type { ColumnSample } from './column-sample';
import { areMatchingEnds, areTwins, type HeadingKind, HEADS_IDS } from './headings';

/** The columns of sources and targets, as far as they are known. */
export interface Ends {
  source?: ColumnSample;
  target?: ColumnSample;
}

export interface HeadedEnds extends Ends {
  /** Whether the headings give a direction, as `from` does and `gene1` does not. */
  isOriented: boolean;
  /** Another pair of columns that is headed as the ends of something else. */
  rival?: Required<Ends>;
}

/** More columns than this for one end are not compared. */
const MOST_CANDIDATES = 12;

/** The columns that are headed as this kind of end, and whose values could be names. */
function candidates(columns: ColumnSample[], kind: HeadingKind): ColumnSample[] {
  const holdsNames = (column: ColumnSample): boolean =>
    column.distinct.size > 0 && column.share((value) => /^(true|false|yes|no)$/i.test(value)) < 1;
  return columns
    .filter((column) => column.headedAs(kind) > 0 && holdsNames(column))
    .slice(0, MOST_CANDIDATES);
}

/** How well a column names the nodes, compared with the others that are headed as the same end. */
function merit(column: ColumnSample, kind: HeadingKind, rivals: ColumnSample[]): number {
  const hasFullRival = rivals.some(
    (rival) => rival.headedAs(kind) > HEADS_IDS && !rival.holdsAccessions && rival.filled >= 0.9,
  );
  // Beside `TF`, a column headed `source` with fewer values names the database of each row.
  const namesDatabase =
    column.key === 'source' &&
    rivals.some(
      (rival) =>
        rival.key === 'from' ||
        (/^(tf|regulator)$/.test(rival.key) &&
          !rival.holdsNumbers &&
          rival.distinct.size > column.distinct.size),
    );
  return (
    column.headedAs(kind) +
    (/symbol/.test(column.key) ? 0.25 : 0) -
    (/name/.test(column.key) && column.holdsDescriptions && rivals.some(holdsSymbols(kind))
      ? 1.5
      : 0) -
    (column.holdsAccessions ? 0.5 : 0) -
    (column.filled <= 0.6 && hasFullRival ? 2.5 : 0) -
    (column.holdsFractions ? 4 : 0) -
    (namesDatabase ? 2 : 0)
  );
}

const holdsSymbols = (kind: HeadingKind) => (column: ColumnSample) =>
  column.headedAs(kind) > HEADS_IDS && !column.holdsDescriptions && !column.holdsAccessions;

function belongTogether({ source, target }: Ends): boolean {
  if (!source || !target) return false;
  const headings = [source.heading ?? '', target.heading ?? ''] as const;
  return areMatchingEnds(...headings) || areTwins(...headings);
}

/** Every way to fill the ends that are still open, best first. */
function rankedPairs(
  columns: ColumnSample[],
  chosen: Ends,
  kinds: [HeadingKind, HeadingKind],
): Ends[] {
  const [sources, targets] = [chosen.source, chosen.target].map((given, side) => {
    const found = given ? [] : candidates(columns, kinds[side]);
    if (found.length === 0) return [{ column: given, merit: 0 }];
    return found.map((column) => ({ column, merit: merit(column, kinds[side], found) }));
  });
  return sources
    .flatMap((source) =>
      targets.map((target) => {
        const ends = { source: source.column, target: target.column };
        return { ends, score: source.merit + target.merit + (belongTogether(ends) ? 0.75 : 0) };
      }),
    )
    .filter(({ ends }) => !ends.source || ends.source !== ends.target)
    .sort((a, b) => b.score - a.score)
    .map(({ ends }) => ends);
}

/** Finds the ends by their headings. `free` are the columns without a role, `all` every column. */
export function headedEndsOf(all: ColumnSample[], free: ColumnSample[], chosen: Ends): HeadedEnds {
  const has = (kind: HeadingKind): boolean => candidates(all, kind).length > 0;
  if (has('first') && has('second') && !(has('source') && has('target')))
    return { ...rankedPairs(free, chosen, ['first', 'second'])[0], isOriented: false };

  const targetKind = has('source') && !has('target') ? 'gene' : 'target';
  const [best = chosen, ...others] = rankedPairs(free, chosen, ['source', targetKind]);
  if (!chosen.source && !has('target') && best.source?.key === 'source') {
    // With no target beside it, and after two columns of names, `source` names a database.
    const before = free.filter(({ index }) => index < best.source!.index);
    if (before.filter((column) => !column.holdsNumbers).length >= 2)
      return { ...chosen, isOriented: false };
  }
  const rival = others.find(
    (ends) =>
      belongTogether(ends) &&
      !belongTogether({ source: ends.source, target: best.target }) &&
      !belongTogether({ source: best.source, target: ends.target }),
  );
  return {
    ...best,
    isOriented: has('source') || has('target'),
    rival: rival as Required<Ends> | undefined,
  };
}

const END_KINDS = ['source', 'target', 'first', 'second'] as const;

/** The other columns that are headed as the same end as this one, names before ids. */
export function columnsBeside(end: ColumnSample, free: ColumnSample[]): ColumnSample[] {
  const kind = END_KINDS.find((each) => end.headedAs(each) > 0);
  if (!kind) return [];
  const found = candidates(free, kind).filter(
    (column) => kind === 'first' || kind === 'second' || sharesEndWord(end, column),
  );
  return found.sort((a, b) => merit(b, kind, []) - merit(a, kind, []));
}

/** `ligand_id` describes `ligand`, but `source` in the same table does not. */
function sharesEndWord(end: ColumnSample, other: ColumnSample): boolean {
  const stem = ({ key }: ColumnSample): string =>
    key.replace(/gene|protein|node|names?|symbols?|approved|official|label/g, '');
  return stem(other).includes(stem(end));
}

export function headsIds(column: ColumnSample): boolean {
  return END_KINDS.some((kind) => column.headedAs(kind) === HEADS_IDS);
}

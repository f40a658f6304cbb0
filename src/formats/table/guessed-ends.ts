import type { ColumnSample } from './column-sample';
import type { Ends } from './headed-ends';
import { areIdAndName, areTwins } from './headings';
import { commonest, shareOf } from './sample';

// Where no heading names the ends, each pair of columns is a possible reading. The first two
// columns start ahead, and lose when their values speak against them.

export interface GuessedEnds extends Ends {
  /** A column of types that stands between the two. */
  type?: ColumnSample;
  /** The columns that hold the ids of the two ends. */
  ids?: ColumnSample[];
  /** The next best reading, if it is nearly as good. */
  rival?: Required<Ends>;
}

const MOST_CANDIDATES = 16;
/** A reading that scores this much less than the best is no rival. */
const CLEAR_LEAD = 1;

/** Places of the source's name and id, and of the target's name and id, in four columns. */
const NAME_AND_ID_LAYOUTS = [
  [0, 1, 2, 3],
  [1, 0, 3, 2],
  [2, 0, 3, 1],
  [0, 2, 1, 3],
];

/** Headings over values that only tell the rows apart. */
const ROW_KEY = /^(x|index|(edge|interaction|row|pair)?(id|no))?$/;

const hasDigit = (value: string): boolean => /\d/.test(value);
const hasRepeats = (column: ColumnSample): boolean => column.distinct.size < column.values.length;

/** Whether two columns share one pattern of letters and digits, as ids do, and the names have another. */
function haveOneShape(first: ColumnSample, second: ColumnSample, names: ColumnSample[]): boolean {
  const shapesIn = (columns: ColumnSample[]): string[] =>
    columns.flatMap(({ distinct }) =>
      [...distinct].map((value) => value.replace(/\p{L}/gu, 'A').replace(/\d/g, '1')),
    );
  const { value, share } = commonest(shapesIn([first, second]));
  return share >= 0.9 && shareOf(shapesIn(names), (shape) => shape === value) < 0.5;
}

/** Reads the first four columns as a name and an id for each end, if they pair off that way. */
export function namesWithIds(columns: ColumnSample[]): GuessedEnds | undefined {
  if (columns.length < 4) return undefined;
  for (const [at, layout] of NAME_AND_ID_LAYOUTS.entries()) {
    const [source, sourceId, target, targetId] = layout.map((place) => columns[place]);
    const identifies = (id: ColumnSample, name: ColumnSample): boolean =>
      id.share(hasDigit) >= 0.95 &&
      (!id.holdsFractions || (at === 0 && hasRepeats(name))) &&
      !name.holdsAccessions &&
      !name.holdsNumbers &&
      name.pairsOffWith(id);
    if (!identifies(sourceId, source) || !identifies(targetId, target)) continue;
    // Columns without repeats always pair off, so then the ids must be recognisable as ids.
    const areAccessions = sourceId.holdsAccessions && targetId.holdsAccessions;
    const isBorneOut = hasRepeats(source) || hasRepeats(target);
    const isEvident =
      [
        isBorneOut || areAccessions,
        areAccessions || (isBorneOut && haveOneShape(sourceId, targetId, [source, target])),
      ][at] ??
      (areAccessions && isBorneOut);
    if (isEvident && sourceId.holdsNumbers === targetId.holdsNumbers)
      return { source, target, ids: [sourceId, targetId] };
  }
  return undefined;
}

/** Whether a column only joins the names in two others, as `A_B` does. */
function joinsOthers(column: ColumnSample, columns: ColumnSample[]): boolean {
  const rows = column.rows.slice(0, 30);
  const isPart = (other: ColumnSample): boolean =>
    !other.holdsNumbers &&
    shareOf(rows, (row) => {
      const [whole, part] = [column.cellIn(row), other.cellIn(row)];
      return part !== '' && whole.length > part.length + 1 && whole.includes(part);
    }) >= 0.8;
  return columns.filter(isPart).length >= 2;
}

/** What speaks for a column as an end, or against it, whatever the other end is. */
function evidenceOf(column: ColumnSample, columns: ColumnSample[]): number {
  const isWords = !column.holdsNumbers;
  const clues: [holds: boolean, points: number][] = [
    [column.holdsFractions, -10],
    [column.holdsFormulas, -10],
    [column.distinct.size === 0, -10],
    [column.holdsKnownTypes, -6],
    [isWords && column.holdsFlags && column.values[0].length > 1, -6],
    [joinsOthers(column, columns), -6],
    [column.filled <= 0.6, -3],
    [column.isUnique && column.heading !== undefined && ROW_KEY.test(column.key), -3],
    [column.headedAs('type') > 0 || column.headedAs('weight') > 0, -3],
    [column.holdsDescriptions, -0.5],
    [column.headedAs('noun') > 0, 1],
    [column.headedAs('noun') > 0 && column.holdsAccessions, -0.9],
  ];
  return clues.reduce((sum, [holds, points]) => sum + (holds ? points : 0), 0);
}

/** What speaks for two columns as the ends of the same relations, or against it. */
function evidenceOfPair(source: ColumnSample, target: ColumnSample): number {
  const areWords = !source.holdsNumbers && !target.holdsNumbers;
  const repeatsItself =
    shareOf(source.rows, (row) => source.cellIn(row) === target.cellIn(row)) > 0.8;
  const isMostlyRepeats = source.distinct.size * 1.5 <= source.values.length;
  const clues: [holds: boolean, points: number][] = [
    [source.holdsNumbers !== target.holdsNumbers, -3],
    [repeatsItself, -4],
    [areIdAndName(source.heading ?? '', target.heading ?? ''), -4],
    [isMostlyRepeats && source.pairsOffWith(target), -4],
    [areWords && !repeatsItself && source.overlapWith(target) >= 0.2, 2],
    [areTwins(source.heading ?? '', target.heading ?? ''), 3],
  ];
  return clues.reduce((sum, [holds, points]) => sum + (holds ? points : 0), 0);
}

/** Two columns of names under twin headings, such as `x_name` and `y_name`. */
function twinnedNames(columns: ColumnSample[]): Ends | undefined {
  const named = columns.filter(({ key }) => /name|symbol/.test(key));
  for (const source of named) {
    const target = named.find(
      (other) => other.index > source.index && areTwins(source.heading!, other.heading!),
    );
    if (target && !source.holdsNumbers) return { source, target };
  }
  return undefined;
}

/** The column of names that goes with a column of ids, as `drug_name` does with `drug_id`. */
function namesFor(end: ColumnSample, columns: ColumnSample[]): ColumnSample {
  const isNames = (other: ColumnSample): boolean =>
    other.filled >= 0.9 &&
    areIdAndName(end.heading!, other.heading ?? '') &&
    other.key !== end.key.slice(0, -2);
  return (/.id$/.test(end.key) && columns.find(isNames)) || end;
}

function hasTypeBetween([first, second, third]: ColumnSample[]): boolean {
  if (!third || third.holdsFractions) return false;
  if (second.distinct.size > 2 && second.share(hasDigit) === 1 && second.pairsOffWith(first))
    return false;
  if (second.headedAs('noun') + second.headedAs('identifier') > 0 || second.holdsAccessions)
    return false;
  return (
    second.holdsKnownTypes ||
    (second.holdsTypesBeside(first, third) &&
      first.holdsNumbers === third.holdsNumbers &&
      second.distinct.size <= third.distinct.size)
  );
}

/** Fills the ends that `known` leaves open from the values of the `free` columns. */
export function guessedEndsOf(free: ColumnSample[], known: Ends): GuessedEnds {
  const columns = free.slice(0, MOST_CANDIDATES);
  const isOpen = !known.source && !known.target;
  const withIds = isOpen && namesWithIds(columns);
  if (withIds) return withIds;
  const twins = isOpen && twinnedNames(columns);
  if (twins) return twins;
  const type = isOpen && hasTypeBetween(columns) ? columns[1] : undefined;

  const ends = columns.filter((column) => column !== type);
  const scores = new Map(ends.map((column, at) => [column, evidenceOf(column, ends) - at * 0.75]));
  const readings = (known.source ? [known.source] : ends)
    .flatMap((source) =>
      (known.target ? [known.target] : ends)
        .filter((target) => (isOpen ? target.index > source.index : target !== source))
        .map((target) => ({
          ends: { source, target },
          score:
            (scores.get(source) ?? 0) + (scores.get(target) ?? 0) + evidenceOfPair(source, target),
        })),
    )
    .sort((a, b) => b.score - a.score);
  if (readings.length === 0) return known;
  const [best, next] = readings;
  const isFirstTwo = best.ends.source === ends[0] && best.ends.target === ends[1];
  // Without a header, the first two columns are the convention and need no lead.
  const isClose =
    next && best.score - next.score < CLEAR_LEAD && !(isFirstTwo && ends[0].heading === undefined);
  return {
    source:
      known.source ??
      namesFor(
        best.ends.source,
        ends.filter((end) => end !== best.ends.target),
      ),
    target:
      known.target ??
      namesFor(
        best.ends.target,
        ends.filter((end) => end !== best.ends.source),
      ),
    type: isFirstTwo ? type : undefined,
    rival: isClose ? next.ends : undefined,
  };
}

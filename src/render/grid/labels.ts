import { firstLineFrom, labelOfSet, type Lines, membersOf } from '../../scene/grid/lines';
import { binCount, binOfCell, type Bins } from './bins';
import { cellSize, toPixel } from './lens';
import type { Axis } from './projection';

export type LabelStyle = 'thinned' | 'plain' | 'selected' | 'hovered';

export interface Label {
  line: number;
  name: string;
  /** The count of a line's other members, which stays when the name is cut short. */
  suffix: string;
  /** The middle of its row or column on screen. */
  at: number;
  style: LabelStyle;
}

export interface LabelRequest {
  names: string[];
  lines: Lines;
  axis: Axis;
  bins: Bins;
  /** By line. */
  isSelected?: Uint8Array | null;
  hovered?: number;
  /** Where the lines are during an animation. */
  positions?: Float64Array;
  /** Which lines may be named at the edge, if not all. */
  admits?: (line: number) => boolean;
}

export const LABEL_FONT_SIZE = 11;
/** The least distance between two labels. Those that stand for many lines keep more, to stay quiet. */
export const LABEL_PITCH = 12;
const THINNED_PITCH = 15;
export const ABOVE_ANY_IMPORTANCE = 2 ** 32;

/** Labels that never overlap: the hovered line, lines with room of their own, the selected, and then the important. */
export function placeLabels(request: LabelRequest): Label[] {
  const {
    names,
    lines,
    axis,
    isSelected,
    hovered = -1,
    positions = lines.places,
    admits,
  } = request;
  const candidates = leaders(request);
  if (hovered >= 0 && !candidates.includes(hovered) && admits?.(hovered) !== false)
    candidates.push(hovered);

  const ranked = candidates.map((line) => {
    const hasRoom = cellSize(axis.lens, positions[line]) >= LABEL_PITCH;
    const style: LabelStyle =
      line === hovered
        ? 'hovered'
        : isSelected?.[line]
          ? 'selected'
          : hasRoom
            ? 'plain'
            : 'thinned';
    const tier = line === hovered ? 3 : hasRoom ? 2 : Number(style === 'selected');
    return {
      line,
      at: toPixel(axis.lens, positions[line] + 0.5),
      style,
      rank: tier * ABOVE_ANY_IMPORTANCE + lines.importance[line],
    };
  });
  ranked.sort((a, b) => b.rank - a.rank || a.line - b.line);

  const placed: Label[] = [];
  const [from, to] = [axis.from + LABEL_FONT_SIZE / 2, axis.to - LABEL_FONT_SIZE / 2];
  for (const { line, at, style } of ranked) {
    const pitch = style === 'thinned' ? THINNED_PITCH : LABEL_PITCH - 0.01;
    if (at < from || at > to || placed.some((other) => Math.abs(other.at - at) < pitch)) continue;
    placed.push({ line, at, style, ...labelOfSet(names, membersOf(lines, line)) });
  }
  return placed;
}

type Flags = LabelRequest['isSelected'];

function rankOf({ importance }: Lines, isSelected: Flags, line: number): number {
  return importance[line] + (isSelected?.[line] ? ABOVE_ANY_IMPORTANCE : 0);
}

const RUN = 64;
const knownRuns = new WeakMap<Lines, { isSelected: Flags; leaders: Uint32Array }>();

/** The leader of each run of lines, so that a frame need not visit a million of them. */
function runLeadersOf(lines: Lines, isSelected: Flags): Uint32Array {
  const known = knownRuns.get(lines);
  if (known && known.isSelected === isSelected) return known.leaders;
  const leaders = new Uint32Array(Math.floor(lines.places.length / RUN)).map((_, run) => {
    let leader = run * RUN;
    for (let line = leader + 1; line < (run + 1) * RUN; line++)
      if (rankOf(lines, isSelected, line) > rankOf(lines, isSelected, leader)) leader = line;
    return leader;
  });
  knownRuns.set(lines, { isSelected, leaders });
  return leaders;
}

/** The line in each bin that most deserves a label. */
function leaders({ lines, bins, isSelected, positions, admits }: LabelRequest): number[] {
  const leaderOf = new Int32Array(binCount(bins)).fill(-1);
  const bestRank = new Float64Array(leaderOf.length).fill(-1);
  const consider = (line: number, bin: number): void => {
    const rank = rankOf(lines, isSelected, line);
    if (bin < 0 || rank <= bestRank[bin] || admits?.(line) === false) return;
    bestRank[bin] = rank;
    leaderOf[bin] = line;
  };
  if (positions)
    positions.forEach((position, line) => consider(line, binOfCell(bins, Math.round(position))));
  else {
    const runLeaders = admits ? null : runLeadersOf(lines, isSelected);
    for (let bin = 0, line = firstLineFrom(lines, bins.edges[0]); bin < leaderOf.length; bin++) {
      const end = firstLineFrom(lines, bins.edges[bin + 1]);
      while (line < end) {
        const isWholeRun = runLeaders && line % RUN === 0 && line + RUN <= end;
        consider(isWholeRun ? runLeaders[line / RUN] : line, bin);
        line += isWholeRun ? RUN : 1;
      }
    }
  }
  return [...leaderOf].filter((line) => line >= 0);
}

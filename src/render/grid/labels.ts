import { byFallingRank } from '../../core/arrays';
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
const SLOT = 8;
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

  const styles: LabelStyle[] = [];
  const ranks = candidates.map((line) => {
    const hasRoom = cellSize(axis.lens, positions[line]) >= LABEL_PITCH;
    const isMarked = isSelected?.[line] === 1;
    const own = isMarked ? 'selected' : hasRoom ? 'plain' : 'thinned';
    styles.push(line === hovered ? 'hovered' : own);
    const tier = line === hovered ? 3 : hasRoom ? 2 : Number(isMarked);
    return tier * ABOVE_ANY_IMPORTANCE + lines.importance[line];
  });

  const placed: Label[] = [];
  const [from, to] = [axis.from + LABEL_FONT_SIZE / 2, axis.to - LABEL_FONT_SIZE / 2];
  // By slot: where its label is. A slot is too short for two, and two slots are longer than any pitch.
  const taken = new Float64Array(Math.max(0, Math.ceil(to / SLOT)) + 5).fill(Infinity);
  for (const candidate of byFallingRank(ranks)) {
    const line = candidates[candidate];
    const style = styles[candidate];
    const at = toPixel(axis.lens, positions[line] + 0.5);
    if (at < from || at > to) continue;
    const pitch = style === 'thinned' ? THINNED_PITCH : LABEL_PITCH - 0.01;
    const slot = Math.floor(at / SLOT) + 2;
    let near = slot - 2;
    while (near <= slot + 2 && Math.abs(taken[near] - at) >= pitch) near++;
    if (near <= slot + 2) continue;
    taken[slot] = at;
    const { name, suffix } = lines.titles
      ? { name: lines.titles[line], suffix: '' }
      : labelOfSet(names, membersOf(lines, line));
    placed.push({ line, at, style, name, suffix });
  }
  return placed;
}

type Flags = LabelRequest['isSelected'];

function rankOf({ importance }: Lines, isSelected: Flags, line: number): number {
  return importance[line] + (isSelected?.[line] ? ABOVE_ANY_IMPORTANCE : 0);
}

/** Of two lines, or −1 and a line, the one that more deserves a label. */
function better(lines: Lines, isSelected: Flags, a: number, b: number): number {
  if (a < 0) return b;
  return (rankOf(lines, isSelected, a) - rankOf(lines, isSelected, b) || b - a) > 0 ? a : b;
}

const knownWinners = new WeakMap<Lines, { isSelected: Flags; winners: Uint32Array }>();

/**
 * A tournament, so that a frame need not visit a million lines. Of n lines, entry n + i is line i,
 * and each entry i below n is the better of entries 2i and 2i + 1.
 */
function winnersOf(lines: Lines, isSelected: Flags): Uint32Array {
  const known = knownWinners.get(lines);
  if (known && known.isSelected === isSelected) return known.winners;
  const count = lines.places.length;
  const winners = new Uint32Array(2 * count);
  for (let line = 0; line < count; line++) winners[count + line] = line;
  for (let at = count - 1; at > 0; at--)
    winners[at] = better(lines, isSelected, winners[2 * at], winners[2 * at + 1]);
  knownWinners.set(lines, { isSelected, winners });
  return winners;
}

/** The line in each bin that most deserves a label. */
function leaders({ lines, bins, isSelected = null, positions, admits }: LabelRequest): number[] {
  const { places } = lines;
  const { edges } = bins;
  const leaderOf = new Int32Array(binCount(bins)).fill(-1);
  const consider = (line: number, bin: number): void => {
    if (bin >= 0) leaderOf[bin] = better(lines, isSelected, leaderOf[bin], line);
  };
  if (positions) {
    for (let line = 0; line < positions.length; line++)
      if (!admits || admits(line)) consider(line, binOfCell(bins, Math.round(positions[line])));
  } else if (admits) {
    for (let bin = 0, line = firstLineFrom(lines, edges[0]); bin < leaderOf.length; bin++)
      for (; line < places.length && places[line] < edges[bin + 1]; line++)
        if (admits(line)) consider(line, bin);
  } else {
    const winners = winnersOf(lines, isSelected);
    for (let bin = 0, first = firstLineFrom(lines, edges[0]); bin < leaderOf.length; bin++) {
      const end = firstLineFrom(lines, edges[bin + 1]);
      let low = places.length + first;
      for (let high = places.length + end; low < high; low >>= 1, high >>= 1) {
        if (low & 1) consider(winners[low++], bin);
        if (high & 1) consider(winners[--high], bin);
      }
      first = end;
    }
  }
  const found: number[] = [];
  for (const line of leaderOf) if (line >= 0) found.push(line);
  return found;
}

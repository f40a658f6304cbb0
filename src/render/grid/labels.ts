import { byFallingRank } from '../../core/arrays';
import { firstLineFrom, type Lines } from '../../scene/grid/lines';
import { binCount, binOfCell, type Bins } from './bins';
import { cellSize, toPixel } from './lens';
import { labelOfLine, type LineRanks, NO_RANKS, TIERS } from './line-ranks';
import type { Axis } from './projection';
import { spreadOut } from './spread';

export type LabelStyle = 'faded' | 'thinned' | 'plain' | 'pinned' | 'selected' | 'hovered';

export interface Label {
  line: number;
  name: string;
  /** The names from which it must still differ when it is cut short. */
  among: readonly string[];
  /** The count of a line's other members, which stays when the name is cut short. */
  suffix: string;
  /** Its middle on screen, which is that of its row or column unless it has `leadsTo`. */
  at: number;
  style: LabelStyle;
  /** Set where it stands among unlabelled lines. */
  hasTick?: boolean;
  /** Where its row or column is, if a leader line joins the two. */
  leadsTo?: number;
}

export interface LabelRequest {
  names: string[];
  lines: Lines;
  axis: Axis;
  bins: Bins;
  ranks?: LineRanks;
  /** By line. */
  isSelected?: Uint8Array | null;
  lit?: Uint8Array;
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
/** Labels are this near where a line's own room is only just enough. */
const LEAST_PITCH = LABEL_PITCH - 0.01;
/** Only a pinned name may stand further than this from its line. */
const FURTHEST_ASIDE = 20;
const SLOT = 8;
export const ABOVE_ANY_IMPORTANCE = 2 ** 32;

/**
 * Labels that never overlap. The foremost lines come first, and make way for each other. Then come the
 * hovered line, those of higher tiers, those with room of their own, and the important.
 */
export function placeLabels(request: LabelRequest): Label[] {
  const { names, lines, axis, ranks = NO_RANKS, hovered = -1, admits } = request;
  const { positions = lines.places } = request;
  const [from, to] = [axis.from + LABEL_FONT_SIZE / 2, axis.to - LABEL_FONT_SIZE / 2];
  const pixelOf = (line: number): number => toPixel(axis.lens, positions[line] + 0.5);
  const hasRoom = (line: number): boolean => cellSize(axis.lens, positions[line]) >= LABEL_PITCH;
  const tierOf = (line: number): number => ranks.tiers?.[line] ?? TIERS.plain;
  const among = lines.titles ?? names;

  const placed: Label[] = [];
  // By slot: where its label is. A slot is too short for two, and two slots are longer than any pitch.
  const taken = new Float64Array(Math.max(0, Math.ceil(to / SLOT)) + 5).fill(Infinity);
  const place = (line: number, at: number, isRoomy: boolean, leadsTo?: number): void => {
    taken[Math.floor(at / SLOT) + 2] = at;
    const { name, suffix } = labelOfLine(names, lines, ranks, line);
    const style = styleOf(request, line, tierOf(line), isRoomy);
    const hasTick = !isRoomy && leadsTo === undefined;
    placed.push({ line, at, style, name, among, suffix, hasTick, leadsTo });
  };

  const isHoverNamed = hovered >= 0 && admits?.(hovered) !== false;
  const foremost = ranks.foremost.filter((line) => line !== hovered && admits?.(line) !== false);
  const first = spreadLabels(
    (isHoverNamed ? [hovered, ...foremost] : foremost).map((line) => ({
      line,
      own: pixelOf(line),
      isPinned: tierOf(line) === TIERS.pinned,
    })),
    axis,
  );
  for (const { line, own, at, isPinned } of first)
    place(line, at, hasRoom(line), isPinned || Math.abs(at - own) > 1.5 ? own : undefined);

  const candidates = candidatesIn(request);
  const merits = candidates.map(
    (line) =>
      (tierOf(line) * 2 + Number(hasRoom(line))) * ABOVE_ANY_IMPORTANCE + lines.importance[line],
  );
  const named = new Set(first.map(({ line }) => line));
  for (const candidate of byFallingRank(merits)) {
    const line = candidates[candidate];
    const at = pixelOf(line);
    if (at < from || at > to || named.has(line)) continue;
    const isRoomy = hasRoom(line);
    const pitch = isRoomy || tierOf(line) > TIERS.plain ? LEAST_PITCH : THINNED_PITCH;
    const slot = Math.floor(at / SLOT) + 2;
    let near = slot - 2;
    while (near <= slot + 2 && Math.abs(taken[near] - at) >= pitch) near++;
    if (near > slot + 2) place(line, at, isRoomy);
  }
  return placed;
}

function styleOf(request: LabelRequest, line: number, tier: number, hasRoom: boolean): LabelStyle {
  if (line === request.hovered || tier === TIERS.previewed) return 'hovered';
  if (request.isSelected?.[line]) return 'selected';
  if (tier === TIERS.pinned) return 'pinned';
  if (request.lit?.[line] === 0) return 'faded';
  return hasRoom || tier > TIERS.plain ? 'plain' : 'thinned';
}

interface Wish {
  line: number;
  /** The middle of its line. */
  own: number;
  isPinned: boolean;
}

/** Takes each wish in turn, unless that would push a name too far from its line. */
function spreadLabels(wishes: Wish[], axis: Axis): (Wish & { at: number })[] {
  const [from, to] = [axis.from + LABEL_FONT_SIZE / 2, axis.to - LABEL_FONT_SIZE / 2];
  const spread = (some: Wish[]): number[] =>
    spreadOut(
      some.sort((a, b) => a.own - b.own).map(({ own }) => own),
      LABEL_PITCH,
      from,
      to,
    );
  const most = Math.max(0, Math.floor((to - from) / LABEL_PITCH) + 1);
  const inView = wishes.filter(({ own }) => own >= axis.from && own <= axis.to);
  let kept = inView.filter(({ isPinned }) => isPinned).slice(0, most);
  let places = spread(kept);
  for (const wish of inView) {
    if (wish.isPinned || kept.length === most) continue;
    const more = [...kept, wish];
    const tried = spread(more);
    const isNear = ({ own, isPinned }: Wish, at: number): boolean =>
      isPinned || Math.abs(tried[at] - own) <= FURTHEST_ASIDE;
    if (more.every(isNear)) [kept, places] = [more, tried];
  }
  return kept.map((wish, at) => ({ ...wish, at: places[at] }));
}

type Tiers = LineRanks['tiers'];

function rankOf({ importance }: Lines, tiers: Tiers, line: number): number {
  return importance[line] + (tiers ? tiers[line] * ABOVE_ANY_IMPORTANCE : 0);
}

/** Of two lines, or −1 and a line, the one that more deserves a label. */
function better(lines: Lines, tiers: Tiers, a: number, b: number): number {
  if (a < 0) return b;
  return (rankOf(lines, tiers, a) - rankOf(lines, tiers, b) || b - a) > 0 ? a : b;
}

const knownWinners = new WeakMap<Lines | Uint8Array, Uint32Array>();

/**
 * A tournament, so that a frame need not visit a million lines. Of n lines, entry n + i is line i,
 * and each entry i below n is the better of entries 2i and 2i + 1.
 */
function winnersOf(lines: Lines, tiers: Tiers): Uint32Array {
  const known = knownWinners.get(tiers ?? lines);
  if (known) return known;
  const count = lines.places.length;
  const winners = new Uint32Array(2 * count);
  for (let line = 0; line < count; line++) winners[count + line] = line;
  for (let at = count - 1; at > 0; at--)
    winners[at] = better(lines, tiers, winners[2 * at], winners[2 * at + 1]);
  knownWinners.set(tiers ?? lines, winners);
  return winners;
}

/** The line in each bin that most deserves a label. */
function candidatesIn({
  lines,
  bins,
  ranks = NO_RANKS,
  positions,
  admits,
}: LabelRequest): number[] {
  const { tiers } = ranks;
  const { places } = lines;
  const { edges } = bins;
  const bestOf = new Int32Array(binCount(bins)).fill(-1);
  const consider = (line: number, bin: number): void => {
    if (bin >= 0) bestOf[bin] = better(lines, tiers, bestOf[bin], line);
  };
  if (positions) {
    for (let line = 0; line < positions.length; line++)
      if (!admits || admits(line)) consider(line, binOfCell(bins, Math.round(positions[line])));
  } else if (admits) {
    for (let bin = 0, line = firstLineFrom(lines, edges[0]); bin < bestOf.length; bin++)
      for (; line < places.length && places[line] < edges[bin + 1]; line++)
        if (admits(line)) consider(line, bin);
  } else {
    const winners = winnersOf(lines, tiers);
    for (let bin = 0, first = firstLineFrom(lines, edges[0]); bin < bestOf.length; bin++) {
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
  for (const line of bestOf) if (line >= 0) found.push(line);
  return found;
}
